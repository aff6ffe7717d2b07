using OffshoreOM.Backends;
using OffshoreOM.Kernels.Farm;
using OffshoreOM.Site;
using OffshoreOM.Studies;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>Opportunistic maintenance of a whole farm: whenever the team goes out, it treats every part by its wear.</summary>
internal sealed class OpportunisticModel : IModel
{
    public static Kernel CertainKernel { get; } = new Kernel<FarmKernel<Certain>>("farm", FarmPacker.TurbinesOf);

    public static Kernel UncertainKernel { get; } = new Kernel<FarmKernel<Uncertain>>("farm-uncertain", FarmPacker.TurbinesOf);

    public string Name => "opportunistic";

    public Type StudyType => typeof(FarmStudy);

    public IReadOnlyList<Kernel> Kernels => [CertainKernel, UncertainKernel];

    public Scenario? Build(StudyFile study, StudyContext context)
    {
        var farm = (FarmStudy)study;
        var climate = SiteClimate.Resolve(farm.Weather, farm.Turbine, context);
        if (context.FaultCount > 0)
        {
            return null;
        }

        if ((double)farm.Farm.Turbines * farm.LeadSteps * farm.LeadSteps > FarmLimits.PartSteps)
        {
            context.Fault(
                $"vessels.{farm.Maintenance.Failure.Vessel}.lead_days",
                $"spans {farm.LeadSteps} steps, which is too many for this farm; lengthen farm.decision_interval_days");
        }

        FarmRecord? record = climate is { HasRecord: true } ? new FarmRecord(farm, climate, context.Inputs) : null;
        foreach (FarmVessel vessel in FarmVessel.AllOf(farm).Where(vessel => vessel.Section.HasLimits))
        {
            foreach ((string key, string problem) in ProblemsOfLimits(vessel.Section, climate, record))
            {
                context.Fault($"vessels.{vessel.Name}.{key}", problem);
            }
        }

        return new FarmScenario(farm, climate, record, context.Inputs);
    }

    private static List<(string Key, string Problem)> ProblemsOfLimits(VesselSection vessel, SiteClimate? climate, FarmRecord? record)
    {
        const string Wave = "max_wave_m", Wind = "max_wind_mps", Never = "lets the vessel work in no shift hour of the whole record";
        string first = vessel.MaxWaveM is null ? Wind : Wave;
        if (record is null || climate!.SourceStep > TimeSpan.FromHours(1))
        {
            return
            [
                (first, record is null
                    ? "needs hourly weather: give weather.file or weather.synthetic"
                    : "needs a record that is hourly or finer, or synthetic weather"),
            ];
        }

        if (vessel.MaxWaveM is not null && !climate.HasWaves)
        {
            return [(Wave, "needs waves, and the weather record has none; see weather.wave_column")];
        }

        if (record.CanEverWork(vessel))
        {
            return [];
        }

        List<(string, string)> alone =
        [
            .. record.CanEverWork(new() { MaxWaveM = vessel.MaxWaveM }) ? [] : new[] { (Wave, Never) },
            .. record.CanEverWork(new() { MaxWindMps = vessel.MaxWindMps })
                ? []
                : new[] { (Wind, $"{Never}; it is held against the wind at the hub") },
        ];
        return alone.Count > 0 ? alone : [(Wave, $"together with {Wind}, {Never}")];
    }
}
