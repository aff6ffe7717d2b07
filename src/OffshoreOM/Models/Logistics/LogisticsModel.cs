using OffshoreOM.Backends;
using OffshoreOM.Kernels.Logistics;
using OffshoreOM.Site;
using OffshoreOM.Studies;

namespace OffshoreOM.Models.Logistics;

/// <summary>A farm whose technicians and vessels are scarce, with charters, cables and downtime that overlaps.</summary>
internal sealed class LogisticsModel : IModel
{
    public static Kernel Kernel { get; } = new Kernel<LogisticsKernel<NoLog>>("logistics");

    public string Name => "logistics";

    public Type StudyType => typeof(LogisticsStudy);

    public IReadOnlyList<Kernel> Kernels => [Kernel];

    public Scenario? Build(StudyFile study, StudyContext context)
    {
        var farm = (LogisticsStudy)study;
        if (SiteClimate.Resolve(farm.Weather, farm.Turbine, context) is not { } climate)
        {
            return null;
        }

        Vessel[] vessels = Vessel.AllOf(farm);
        var weather = new WeatherTable(farm, climate, vessels, context.Inputs);
        var scenario = new LogisticsScenario(farm, climate, vessels, weather);
        foreach (Obstacle obstacle in farm.Policies.SelectMany(scenario.Obstacles).Distinct())
        {
            context.Fault(obstacle.Path, obstacle.Cause);
        }

        foreach (Vessel vessel in vessels.Where(vessel => vessel.Section is { MaxWaveM: not null } or { MaxWindMps: not null }))
        {
            string? problem =
                climate.SourceStep > TimeSpan.FromHours(1) ? "needs a record that is hourly or finer, or synthetic weather"
                : vessel.Section.MaxWaveM is not null && !climate.HasWaves ? "needs waves, and the weather record has none; see weather.wave_column"
                : vessel.WorkMinutes > 0 && !weather.EverLetsWork(vessel) ? "leaves the vessel no time to work on any day of the weather"
                : null;
            if (problem is not null)
            {
                context.Fault($"vessels.{vessel.Name}.{(vessel.Section.MaxWaveM is null ? "max_wind_mps" : "max_wave_m")}", problem);
            }
        }

        return scenario;
    }
}
