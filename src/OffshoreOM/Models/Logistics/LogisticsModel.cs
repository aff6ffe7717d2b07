using OffshoreOM.Backends;
using OffshoreOM.Binding;
using OffshoreOM.Kernels.Logistics;
using OffshoreOM.Models.Logistics.Packing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Models.Logistics.Weather;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics;

/// <summary>A farm whose technicians and vessels are scarce, with charters, cables and downtime that overlaps.</summary>
internal sealed class LogisticsModel : IModel
{
    public static Kernel Kernel { get; } = new Kernel<LogisticsKernel>("logistics")
    {
        WordsForOneLane = job => LogisticsPacker.ParametersOf(job).State.LivesAhead,
    };

    public string Name => "logistics";

    public Type StudyType => typeof(LogisticsStudy);

    public IReadOnlyList<Kernel> Kernels => [Kernel];

    public Scenario? Build(StudyFile study, StudyContext context)
    {
        var farm = (LogisticsStudy)study;
        if (SiteClimate.Resolve(farm.Weather, farm.Turbine, context, farm.Vessels.Values.Any(vessel => vessel.Daylight)) is not { } climate)
        {
            return null;
        }

        MarketPrices? market = farm.Market?.Resolve(context, farm.Currency, climate.IsGenerated ? null : climate.Record(0, 0));
        if (farm.Market is not null && market is null)
        {
            return null;
        }

        Vessel[] vessels = Vessel.AllOf(farm);
        ScaledPrices? prices = market is null ? null : ScaledPrices.Of(market, context.Inputs);
        var weather = new WeatherTable(farm, climate, vessels, prices, context.Inputs);
        if (!CheckLimits(vessels, climate, weather, context))
        {
            return null;
        }

        var scenario = new LogisticsScenario(farm, climate, vessels, weather, prices);
        context.Inputs.Correct(Release.Second, CorrectedCharters.FaultsIn(farm));
        foreach (PolicyFault fault in farm.Policies.SelectMany(scenario.SearchRules.FaultsOf).Distinct())
        {
            context.Fault(fault.Path, fault.Cause);
        }

        return scenario;
    }

    /// <summary>Reports limits that the weather cannot serve or never meets, and returns whether there were none.</summary>
    private static bool CheckLimits(Vessel[] vessels, SiteClimate climate, WeatherTable weather, StudyContext context)
    {
        bool areSound = true;
        foreach (Vessel vessel in vessels)
        {
            // A trip too long for the shift is no fault of the weather, and nor is a closed season.
            bool CanWork(WeatherLimits limits) => (vessel.WorkMinutes <= 0 && !vessel.IsTug) || 0 < weather.LongestWorkMinutes(
                vessel with { Section = new() { TransferMinutes = vessel.Section.TransferMinutes }, Limits = limits });

            foreach ((string key, string problem) in
                vessel.Limits.Problems(climate, CanWork, "leaves the vessel no time to work on any day of the weather"))
            {
                context.Fault($"vessels.{vessel.Name}.{key}", problem);
                areSound = false;
            }
        }

        return areSound;
    }
}
