using System.Runtime.InteropServices;
using OffshoreOM.Backends;
using OffshoreOM.Binding;
using OffshoreOM.Kernels.Logistics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics;

/// <summary>A farm whose technicians and vessels are scarce, with charters, cables and downtime that overlaps.</summary>
internal sealed class LogisticsModel : IModel
{
    public static Kernel Kernel { get; } = new Kernel<LogisticsKernel>("logistics")
    {
        WordsForOneLane = job => MemoryMarshal.Read<LogisticsParameters>(MemoryMarshal.AsBytes<int>(job.Parameters)).State.LivesAhead,
    };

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
        foreach (PolicyFault obstacle in farm.Policies.SelectMany(scenario.SearchRules.FaultsOf).Distinct())
        {
            context.Fault(obstacle.Path, obstacle.Cause);
        }

        foreach (Vessel vessel in vessels)
        {
            // A trip too long for the shift is no fault of the weather.
            bool CanWork(WeatherLimits limits) => vessel.WorkMinutes <= 0 || weather.EverLetsWork(vessel with
            {
                Section = new()
                {
                    TransferMinutes = vessel.Section.TransferMinutes,
                    MaxWaveM = limits.MaxWaveM,
                    MaxWindMps = limits.MaxWindMps,
                },
            });

            foreach ((string key, string problem) in vessel.Section.Limits
                .Problems(climate, CanWork, "leaves the vessel no time to work on any day of the weather"))
            {
                context.Fault($"vessels.{vessel.Name}.{key}", problem);
            }
        }

        return scenario;
    }
}
