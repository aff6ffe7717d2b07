using OffshoreOM.Backends;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Models.Logistics.Tracing;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics;

internal sealed class LogisticsScenario : Scenario, ITraceable
{
    private readonly LogisticsStudy study;
    private readonly SiteClimate climate;
    private readonly IReadOnlyList<Vessel> vessels;
    private readonly Work[] work;
    private readonly Feasibility feasibility;
    private readonly WeatherTable weather;
    private readonly LogisticsPacker packer;
    private readonly LogisticsCosts costs;
    private readonly LogisticsMetrics formulas;

    public LogisticsScenario(LogisticsStudy study, SiteClimate climate, IReadOnlyList<Vessel> vessels, WeatherTable weather)
    {
        (this.climate, this.vessels, work) = (climate, vessels, Work.AllOf(study));
        var money = new Money(study, work);
        (this.study, this.weather, feasibility) = (study, weather, new Feasibility(study, vessels));
        packer = new LogisticsPacker(study, work, vessels, feasibility, money);
        costs = new LogisticsCosts(study, work, vessels, money);
        formulas = new LogisticsMetrics(study, work, vessels, costs, climate.Curve!);
    }

    public override IReadOnlyList<Metric> Metrics => field ??= [.. formulas.Metrics()];

    public override IReadOnlyList<CostShare> CostShares =>
        field ??= [.. costs.ByResource.Select(share => new CostShare("resource", share.Name, share.Amount / study.Farm.LifeYears))];

    public override IReadOnlyList<Breakdown> Breakdowns => field ??= [.. formulas.Breakdowns()];

    /// <summary>Outages overlap with derating and with each other's losses, so energy is not put down to single events.</summary>
    public override ReplicationLayout Replications => field ??= new()
    {
        SeriesInTurn = weather.Layout.Series,
        PerBlock = weather.Layout.Series > 1 ? WeatherTable.ReplicationsPerPool : long.MaxValue,
        TableBytes = (long)weather.TableWords * sizeof(int),
        AreCostly = true,
    };

    public override SearchRules SearchRules => field ??= new LogisticsSearchRules(study, feasibility);

    public override Commentary Commentary => field ??= new LogisticsCommentary(study, climate, vessels, feasibility, Metrics);

    public TraceScale Scale => TraceScale.InDays(Metrics, study.Farm.LifeYears, study.Farm.Turbines) with
    {
        LostMwh = null,
        ZoomsOnYear = true,
        IsOwnedByEvents = LogisticsTracer.OwnedByEvents(work.Length, vessels.Count),
    };

    public void Trace(PolicySection policy, TraceLog log) => new LogisticsTracer(study, work, vessels, log).Run();

    public override KernelJob Pack(PolicySection policy, long seed, long replication) =>
        packer.Pack((LogisticsPolicy)policy, weather.Layout, weather.For(seed, replication), seed);

    public override KernelJob PackFew(PolicySection policy, long seed, long first, int replications)
    {
        if (replications >= Replications.SeriesInTurn)
        {
            return Pack(policy, seed, first);
        }

        (WeatherLayout layout, SharedTable table) = weather.ForFew(seed, first, replications);
        return packer.Pack((LogisticsPolicy)policy, layout, table, seed);
    }
}
