using OffshoreOM.Backends;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Packing;
using OffshoreOM.Models.Logistics.Pricing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Models.Logistics.Tracing;
using OffshoreOM.Models.Logistics.Weather;
using OffshoreOM.Results;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics;

internal sealed class LogisticsScenario : Scenario, ITraceable, IYearlyResults
{
    private readonly LogisticsStudy study;
    private readonly SiteClimate climate;
    private readonly IReadOnlyList<Vessel> vessels;
    private readonly Feasibility feasibility;
    private readonly WeatherTable weather;
    private readonly LogisticsPacker packer;

    public LogisticsScenario(
        LogisticsStudy study, SiteClimate climate, IReadOnlyList<Vessel> vessels, WeatherTable weather, ScaledPrices? market)
    {
        (this.study, this.climate, this.vessels, this.weather) = (study, climate, vessels, weather);
        feasibility = new Feasibility(study, vessels, weather);
        Pricing = new LogisticsPricing(study, vessels, climate.Curve!, market);
        packer = new LogisticsPacker(study, Pricing.Accounts, vessels, feasibility, Pricing.Tallies, Pricing.Damages);
    }

    public LogisticsPricing Pricing { get; }

    public override IReadOnlyList<Metric> Metrics => field ??=
        [.. new LogisticsMetrics(study, Pricing, study.Farm.Turbines * (study.Turbine.RatedPowerMw ?? climate.Curve!.MaxPowerMw)).All()];

    public override IReadOnlyList<CostShare> CostShares => field ??=
        [.. Pricing.Costs.ByResource().Select(share => new CostShare("resource", share.Name, share.Amount / study.Farm.SimulatedYears))];

    public override IReadOnlyList<Breakdown> Breakdowns => field ??= [.. new LogisticsBreakdowns(study, Pricing).All()];

    public override ReplicationLayout Replications => field ??= new()
    {
        SeriesInTurn = weather.Series,
        PerBlock = weather.Series > 1 ? WeatherTable.ReplicationsPerPool : long.MaxValue,
        TableBytes = (long)weather.TableWords * sizeof(int),
        AreCostly = true,
    };

    public override SearchRules SearchRules => field ??= new LogisticsSearchRules(study, feasibility);

    public override Commentary Commentary => field ??= new LogisticsCommentary(study, climate, vessels, feasibility, Pricing);

    public TraceScale Scale => TraceScale.InDays(Metrics, study.Farm.SimulatedYears, study.Farm.Turbines) with
    {
        FirstYear = study.Farm.StartYear,
        ZoomsOnYear = true,
        IsOwnedByEvents = Pricing.Tallies.OwnedByEvents().Contains,
    };

    public IReadOnlyList<YearForms> Years => field ??= [.. Enumerable.Range(0, study.Farm.SimulatedYears).Select(Pricing.Years.FormsOf)];

    public double Inflation => study.Inflation;

    public IReadOnlyList<MarkedYear> MarkedYears =>
    [
        .. study.Farm.Years.SkipLast(1).Where(year => year == study.Warranty?.Years).Select(year => new MarkedYear(year, "warranty ends")),
        .. study.Farm.Years.SkipLast(1).Where(EndsFixedPrice).Take(1).Select(year => new MarkedYear(year, "fixed price ends")),
    ];

    public int? WeatherRecordYears => climate.IsGenerated ? null : climate.Record(0, 0).Years;

    public void Trace(PolicySection policy, TraceLog log) =>
        new LogisticsTracer(study, (LogisticsPolicy)policy, vessels, Pricing, log).Run();

    public override KernelJob Pack(PolicySection policy, long seed, long replication)
    {
        (WeatherLayout layout, SharedTable table) = weather.For((LogisticsPolicy)policy, seed, replication);
        return packer.Pack((LogisticsPolicy)policy, layout, table, seed);
    }

    public override KernelJob PackFew(PolicySection policy, long seed, long first, int replications)
    {
        if (replications >= Replications.SeriesInTurn)
        {
            return Pack(policy, seed, first);
        }

        (WeatherLayout layout, SharedTable table) = weather.ForFew((LogisticsPolicy)policy, seed, first, replications);
        return packer.Pack((LogisticsPolicy)policy, layout, table, seed);
    }

    public KernelJob Trimmed(KernelJob job, IReadOnlyCollection<string> metrics)
    {
        bool NeedsYears(LinearForm? form) => form is not null
            && (form.TalliesRead > Pricing.Tallies.OfWholeLife || form.Reads(Pricing.Tallies.IndexOf(LogisticsTally.CompensatedOutput)));

        return Metrics.Any(metric => metrics.Contains(metric.Info.Name) && (NeedsYears(metric.Amount) || NeedsYears(metric.Per)))
            ? job
            : packer.WithoutYears(job);
    }

    /// <summary>
    /// A price that is indexed moves a little every year. The end of a contract is a step of a tenth or more, or a move to the market.
    /// </summary>
    private bool EndsFixedPrice(int year) => study.ElectricityPricePerMwh is { } price && price.In(year) > 0
        && (Math.Abs(price.In(year + 1) - price.In(year)) >= 0.1 * price.In(year)
            || (study.Market?.Share is { } share && share.In(year + 1) > share.In(year)));
}
