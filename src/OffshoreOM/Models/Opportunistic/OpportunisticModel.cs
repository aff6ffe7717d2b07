using OffshoreOM.Backends;
using OffshoreOM.Binding;
using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>Opportunistic maintenance of a whole farm: whenever the team goes out, it treats every part by its wear.</summary>
internal sealed class OpportunisticModel : IModel
{
    public static Kernel CertainKernel { get; } = KernelFor<Certain>("farm");

    public static Kernel UncertainKernel { get; } = KernelFor<Uncertain>("farm-uncertain");

    public string Name => "opportunistic";

    public Type StudyType => typeof(OpportunisticStudy);

    public IReadOnlyList<Kernel> Kernels => [CertainKernel, UncertainKernel];

    public Scenario? Build(StudyFile study, StudyContext context)
    {
        var farm = (OpportunisticStudy)study;
        var climate = SiteClimate.Resolve(farm.Weather, farm.Turbine, context);
        if (context.FaultCount > 0)
        {
            return null;
        }

        if ((double)farm.Farm.Turbines * farm.LeadSteps * farm.LeadSteps > FarmLimits.PartSteps)
        {
            context.Fault(
                $"vessels.{farm.UsedVessels[0].Name}.lead_days",
                $"spans {farm.LeadSteps} steps, which is too many for this farm; lengthen farm.decision_interval_days");
        }

        if (farm.HasOwnVessels)
        {
            CheckOwnVessels(farm, context);
        }

        FarmRecord? record = climate is { HasRecord: true } ? new FarmRecord(farm, climate, context.Inputs) : null;
        if (farm.Vessels?.Values.Any(vessel => vessel.HasLimits) == true)
        {
            CheckLimits(farm, climate, record, context);
        }

        if (farm.UsedVessels is [{ Section: { LeadDays: > 0 } or { HasLimits: true } } first, ..]
            && first.Actions.HasFlag(FarmActions.Failure))
        {
            context.Inputs.Correct(["let waits run on past the end of life"]);
        }

        return new OpportunisticScenario(farm, climate, record, context.Inputs);
    }

    private static Kernel<OpportunisticKernel<TUncertainty>> KernelFor<TUncertainty>(string name)
        where TUncertainty : struct, IUncertainty =>
        new(name, OpportunisticPacker.TurbinesOf) { WordsForOneLane = OpportunisticPacker.WordsForOneLane };

    private static void CheckOwnVessels(OpportunisticStudy farm, StudyContext context)
    {
        if (farm.UsedVessels.Count > FarmLimits.Vessels)
        {
            context.Fault("vessels", $"the components use {farm.UsedVessels.Count} of them; the limit is {FarmLimits.Vessels}");
        }

        FarmVessel slowest = farm.UsedVessels.MaxBy(vessel => vessel.Section.LeadDays)!;
        if ((double)farm.Farm.Turbines * farm.Farm.Steps * slowest.LeadTicks > KernelJob.TallyLimit)
        {
            context.Fault(
                $"vessels.{slowest.Name}.lead_days", "is too long for so many turbines and steps; lengthen farm.decision_interval_days");
        }
    }

    private static void CheckLimits(OpportunisticStudy farm, SiteClimate? climate, FarmRecord? record, StudyContext context)
    {
        foreach ((string name, FarmVesselSection vessel, _) in farm.UsedVessels)
        {
            foreach ((string key, string problem) in vessel.WeatherLimits.Problems(
                climate,
                limits => record!.CanEverWork(new() { MaxWaveM = limits.MaxWaveM, MaxWindMps = limits.MaxWindMps }),
                "lets the vessel work in no shift hour of the whole record"))
            {
                context.Fault($"vessels.{name}.{key}", problem);
            }
        }
    }
}
