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

        FarmRecord? record = climate is { HasRecord: true } ? new FarmRecord(farm, climate, context.Inputs) : null;
        foreach (FarmVessel vessel in FarmVessel.AllOf(farm).Where(vessel => vessel.Section.HasLimits))
        {
            string? problem =
                record is null ? "needs hourly weather: give weather.file or weather.synthetic"
                : climate!.SourceStep > TimeSpan.FromHours(1) ? "needs a record that is hourly or finer, or synthetic weather"
                : vessel.Section.MaxWaveM is not null && !climate.HasWaves
                    ? "needs waves, and the weather record has none; see weather.wave_column"
                : !record.CanEverWork(vessel.Section) ? "lets the vessel work in no shift hour of the whole record"
                : null;
            if (problem is not null)
            {
                context.Fault($"vessels.{vessel.Name}.{(vessel.Section.MaxWaveM is null ? "max_wind_mps" : "max_wave_m")}", problem);
            }
        }

        return new FarmScenario(farm, climate, record, context.Inputs);
    }
}
