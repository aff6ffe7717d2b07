using OffshoreOM.Backends;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.LifeDistributions;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Models.Logistics.Tracing;
using OffshoreOM.Results;
using OffshoreOM.Sections;
using OffshoreOM.Site;
using static System.FormattableString;

namespace OffshoreOM.Models.Logistics;

internal sealed class LogisticsScenario : Scenario, ITraceable
{
    /// <summary>The last services of a life may be cut short by its end, which is no fault of the policy.</summary>
    private const double EnoughServices = 0.99;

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

    public override IReadOnlyList<DecisionVariable> Variables =>
    [
        new("technicians", 0, LogisticsLimits.Technicians, IsInteger: true),
        new("season_technicians", 0, LogisticsLimits.Technicians, IsInteger: true),
        new("service_month", 1, Calendar.MonthsPerYear, IsInteger: true),
        new("replace_above", 1e-6, 1),
        .. study.Vessels.Keys.SelectMany(name => new DecisionVariable[]
        {
            new($"fleet.{name}.count", 0, LogisticsLimits.Vessels, IsInteger: true),
            new($"fleet.{name}.season_count", 0, LogisticsLimits.Vessels, IsInteger: true),
            new($"fleet.{name}.charter_days", 0, LogisticsLimits.Days, IsInteger: true),
            new($"fleet.{name}.call_at_failures", 1, 1e6, IsInteger: true),
            new($"fleet.{name}.call_at_worn", 1, 1e6, IsInteger: true),
            new($"fleet.{name}.call_after_days", 1, LogisticsLimits.Days, IsInteger: true),
        }),
    ];

    public override int SeriesInTurn => weather.Layout.Series;

    public override long ReplicationsPerBlock => SeriesInTurn > 1 ? WeatherTable.ReplicationsPerPool : long.MaxValue;

    public override long TableBytes => (long)weather.TableWords * sizeof(int);

    public override IEnumerable<string> Notes => LogisticsIdleInputs.Of(study, feasibility);

    public override bool HasCostlyLifetimes => true;

    /// <summary>Outages overlap with derating and with each other's losses, so energy is not put down to single events.</summary>
    public TraceScale Scale => TraceScale.InDays(Metrics, study.Farm.LifeYears, study.Farm.Turbines) with
    {
        LostMwh = null,
        ZoomsOnYear = true,
        IsOwnedByEvents = LogisticsTracer.OwnedByEvents(work.Length, vessels.Count),
    };

    public override IEnumerable<LineChart> InputCharts =>
    [
        InputCharting.Lives(
            "Years of running",
            study.Farm.LifeYears,
            study.Tasks.Where(task => !task.IsService).Select(task => (task.Name, task.Life is { } life
                ? LifeSurvival.ByYears(life, life.MeanLifeDays)
                : years => Math.Exp(-task.PerYear!.Value * years)))),
        .. InputCharting.OfSite(
            climate, vessels.Select(vessel => (vessel.Name, new WeatherLimits(vessel.Section.MaxWaveM, vessel.Section.MaxWindMps)))),
    ];

    public void Trace(PolicySection policy, TraceLog log) => new LogisticsTracer(study, work, vessels, log).Run();

    public override KernelJob Pack(PolicySection policy, long seed, long replication) =>
        packer.Pack((LogisticsPolicy)policy, weather.Layout, weather.For(seed, replication), seed);

    public override KernelJob PackFew(PolicySection policy, long seed, long first, int replications)
    {
        if (replications >= SeriesInTurn)
        {
            return Pack(policy, seed, first);
        }

        (WeatherLayout layout, SharedTable table) = weather.ForFew(seed, first, replications);
        return packer.Pack((LogisticsPolicy)policy, layout, table, seed);
    }

    public override IEnumerable<PolicyFault> Obstacles(PolicySection policy) => feasibility.Of((LogisticsPolicy)policy);

    public override string InWords(PolicySection policy) => FleetInWords.Of(study, (LogisticsPolicy)policy);

    public override IEnumerable<string> Warnings(Func<Share, double> meanOf)
    {
        double MeanOf(int tally) => meanOf(new Share("", LinearForm.Tally(tally)));
        (double halfway, double atEnd) = (MeanOf(LogisticsTally.BacklogAtHalfLife), MeanOf(LogisticsTally.BacklogAtEnd));
        if (study.Farm.LifeYears > 1 && atEnd > (1.25 * halfway) + 0.5 + (0.02 * study.Farm.Turbines))
        {
            yield return Invariant($"The backlog grows to the end of life, from {halfway:0.#} open jobs halfway to {atEnd:0.#}, ")
                + "so the yearly means flatter the late years.";
        }
        else if (atEnd > 0.5 + (0.5 * study.Farm.Turbines))
        {
            yield return Invariant($"A backlog stands to the end of life, with {atEnd:0.#} jobs open on average, services apart.");
        }

        Metric services = Metrics.First(metric => metric.Info.Name == "service_completion");
        if (meanOf(new Share("", services.Amount, services.Per)) is < EnoughServices and double done)
        {
            yield return Invariant($"Only {100 * done:0.#} % of services are done. ")
                + "Those that go undone cost nothing here and cause no failures, which flatters the policy.";
        }
    }
}
