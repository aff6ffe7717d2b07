using System.Runtime.InteropServices;
using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Models.LifeDistributions;
using OffshoreOM.Models.Opportunistic.Sections;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>Packs a farm study for the kernel. All that no policy changes is packed once.</summary>
internal sealed class OpportunisticPacker
{
    private readonly OpportunisticStudy study;
    private readonly FarmParameters farm;
    private readonly RepairBand[] bands;
    private readonly VesselParameters[] vessels;
    private readonly int[] commonWords;

    public OpportunisticPacker(OpportunisticStudy study, StudyInputs inputs)
    {
        this.study = study;
        var writer = new ParameterWriter();
        writer.Append(farm);
        IReadOnlyList<FarmAction> actions = study.Actions;
        ComponentParameters[] components = [.. study.Components.Select(component => PackComponent(component, actions, writer))];
        bands = [.. Enumerable.Range(0, study.Maintenance.Major.AgeFactors.Count).Select(band => PackBand(band, writer, inputs))];
        vessels = [.. study.UsedVessels.Select(vessel => new VesselParameters { Actions = vessel.Actions, LeadTicks = vessel.LeadTicks })];
        (UncertaintySection uncertainty, MajorRepairSection major) = (study.Uncertainty, study.Maintenance.Major);
        farm = new FarmParameters
        {
            Turbines = study.Farm.Turbines,
            Steps = study.Farm.Steps,
            Components = components.Length,
            ComponentsOffset = writer.Append<ComponentParameters>(components),
            Bands = bands.Length,
            Vessels = study.HasOwnVessels ? 0 : vessels.Length,
            OwnVessels = study.HasOwnVessels ? PackOwnVessels(writer) : default,
            Record = new() { TicksPerStep = (int)Math.Round(study.Farm.StepDays * 24 * RecordParameters.TicksPerHour) },
            LeadSteps = study.LeadSteps,
            Features = If(study.Maintenance.Basic is not null, FarmFeatures.BasicService)
                | If(ImpactShare(ImpactKind.Critical) + ImpactShare(ImpactKind.Influential) > 0, FarmFeatures.Impacts)
                | If(uncertainty.PredictionError is { IsZero: false }, FarmFeatures.PredictionError)
                | If(uncertainty.HasRandomRepairs, FarmFeatures.RandomRepairs)
                | If(study.HasRandomCostsByBand, FarmFeatures.RepairCostsByBand)
                | If(study.HasOwnVessels, FarmFeatures.OwnVessels)
                | If(major.LifeAfter == LifeAfterRepair.Blended, FarmFeatures.BlendedLives),
            Impacts = PackImpacts(writer),
            PredictionError = uncertainty.PredictionError is { } error
                ? new()
                {
                    Mean = (float)error.Mean,
                    MeanSlope = (float)error.MeanSlope,
                    Sd = (float)error.Sd,
                    SdSlope = (float)error.SdSlope,
                }
                : default,
            Repair = new()
            {
                CostExponent = (float)major.CostExponentOf(study.Components[0], band: 0),
                CostExponentsOffset = study.HasRandomCostsByBand ? PackCostExponents(writer) : 0,
                CostExponentSd = (float)uncertainty.CostExponentSd,
                TimeExponent = (float)major.TimeExponent,
                TimeExponentSd = (float)uncertainty.TimeExponentSd,
            },
        };
        commonWords = writer.ToArray();
    }

    public static int TurbinesOf(KernelJob job) => MemoryMarshal.Cast<int, FarmParameters>(job.Parameters.AsSpan())[0].Turbines;

    public static int WordsForOneLane(KernelJob job)
    {
        FarmParameters packed = MemoryMarshal.Cast<int, FarmParameters>(job.Parameters.AsSpan())[0];
        return FarmState.WordsForOneLane(packed.Turbines, packed.Components, packed.Features);
    }

    public KernelJob Pack(OpportunisticPolicy policy, RecordTables? record, long seed)
    {
        var writer = new ParameterWriter();
        writer.Append<int>(commonWords);
        RepairBand[] policyBands = [.. bands];
        for (int band = 0; band < bands.Length; band++)
        {
            policyBands[band].WearAbove = (float)(policy.RepairAbove + ((policy.ReplaceAbove - policy.RepairAbove) * band / bands.Length));
        }

        writer.Replace(0, farm with
        {
            BandsOffset = writer.Append<RepairBand>(policyBands),
            VesselsOffset = writer.Append<VesselParameters>(record?.Vessels ?? vessels),
            Features = farm.Features | If(record is not null, FarmFeatures.WeatherRecord),
            ReplaceAbove = (float)policy.ReplaceAbove,
            WatchAbove = (float)WatchAbove(policy.ReplaceAbove, Variates.NormalLimit),
            NearAbove = (float)WatchAbove(policy.ReplaceAbove, FarmParameters.UsualScore),
            DispatchAtAged = policy.DispatchAtAged.Among(study.Parts),
            SeasonOffset = policy.PlannedMonths is { } months ? writer.Append<int>(SeasonBits(months)) : 0,
            Record = record?.Parameters ?? farm.Record,
        });
        return new KernelJob(
            farm.Has(FarmFeatures.Uncertain) ? OpportunisticModel.UncertainKernel : OpportunisticModel.CertainKernel,
            seed,
            writer.ToArray(),
            record?.Table ?? SharedTable.Empty,
            FarmState.WordsFor(farm.Turbines, farm.Components, farm.Features),
            study.FirstOwnVesselTally + (farm.Has(FarmFeatures.OwnVessels) ? OwnVesselTally.OfVessel(vessels.Length) : 0));
    }

    private static T If<T>(bool isOn, T flag)
        where T : struct, Enum => isOn ? flag : default;

    private ComponentParameters PackComponent(ComponentSection component, IReadOnlyList<FarmAction> actions, ParameterWriter writer)
    {
        // Rounded down, so that a sum of ticks never passes the hours that it stands for.
        int Ticks(FarmActions kind)
        {
            for (int index = 0; index < actions.Count; index++)
            {
                if (actions[index].Kind == kind)
                {
                    return (int)(actions[index].Hours(component) * RecordParameters.TicksPerHour);
                }
            }

            return 0;
        }

        return new ComponentParameters
        {
            Life = LifePacking.Of(
                study.Uncertainty.Life ?? component.Life, component.Life.MeanLifeDays, study.Farm.StepDays, writer.AppendSeries),
            Exposure = If(component.ExposedTo.Contains(ImpactKind.Critical), Exposure.Critical)
                | If(component.ExposedTo.Contains(ImpactKind.Influential), Exposure.Influential),
            FailureTicks = Ticks(FarmActions.Failure),
            PreventiveTicks = Ticks(FarmActions.Preventive),
            BasicTicks = Ticks(FarmActions.Basic),
        };
    }

    private OwnVesselParameters PackOwnVessels(ParameterWriter writer) => new()
    {
        Count = study.UsedVessels.Count,
        ActionsOffset = writer.Append<FarmActions>([.. study.UsedVessels.SelectMany(vessel => vessel.ActionsByComponent!)]),
        FirstTally = study.FirstOwnVesselTally,
    };

    private int PackCostExponents(ParameterWriter writer) => writer.Append<float>(
    [
        .. study.Components.SelectMany(component =>
            bands.Select((_, band) => (float)study.Maintenance.Major.CostExponentOf(component, band))),
    ]);

    private RepairBand PackBand(int band, ParameterWriter writer, StudyInputs inputs)
    {
        MajorRepairSection major = study.Maintenance.Major;
        (double factor, double sd) = (major.AgeFactors[band], study.Uncertainty.RepairQualitySd);
        int FixedTimeShare(int of) => of < 0 ? 0 : (int)((major.TimeShare(of) * FarmTally.FixedOne) + 1e-6);

        float[] quality = sd == 0 ? [(float)factor]
            : inputs
                .Cached("beta series", () => new RecentCache<(double, double), float[]>(256))
                .Get((factor, sd), () => LifePacking.BetaSeries(factor, sd));
        return new RepairBand
        {
            MinusAgeFactor = -(float)factor,
            TimeShareStep = study.Uncertainty.HasRandomRepairs ? 0 : FixedTimeShare(band) - FixedTimeShare(band - 1),
            Quality = writer.AppendSeries(quality),
        };
    }

    private ImpactParameters PackImpacts(ParameterWriter writer)
    {
        double critical = ImpactShare(ImpactKind.Critical), share = critical + ImpactShare(ImpactKind.Influential);
        return share == 0 ? default : new ImpactParameters
        {
            Log2Scale = (float)(Math.Log2(study.Impacts!.ScaleDays / study.Farm.StepDays)
                - (Math.Log2(share * study.Farm.Turbines) / study.Impacts.Shape)),
            InverseShape = (float)(1 / study.Impacts.Shape),
            CriticalShare = (float)(critical / share),
            AgeingOffset = writer.Append<float>([.. study.Impacts.AgeIncrease?.Select(increase => (float)(1 + increase)) ?? []]),
        };
    }

    private double ImpactShare(ImpactKind kind) =>
        (kind == ImpactKind.Critical ? study.Impacts?.CriticalProbability : study.Impacts?.InfluentialProbability) ?? 0;

    /// <summary>The least wear from which an error with this normal score reaches the threshold.</summary>
    private double WatchAbove(double replaceAbove, double score)
    {
        if (study.Uncertainty.PredictionError is not { IsZero: false } error)
        {
            return replaceAbove;
        }

        const double RoundingMargin = 1e-3;
        double atEnd = error.Mean + (score * error.Sd), slope = error.MeanSlope + (score * error.SdSlope);
        return atEnd + slope < replaceAbove ? ((replaceAbove - atEnd - slope) / (1 - slope)) - RoundingMargin : -1;
    }

    private int[] SeasonBits(IReadOnlyList<int> months)
    {
        int[] bits = new int[(farm.Steps >> 5) + 1];
        for (int step = 1; step <= farm.Steps; step++)
        {
            bits[step >> 5] |= months.Contains(study.Farm.MonthOf(step)) ? 1 << (step & 31) : 0;
        }

        return bits;
    }
}
