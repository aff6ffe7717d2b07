using OffshoreOM.Backends;
using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.BladeDamage;

/// <summary>A replication is one renewal cycle. Each metric is defined once, on a cycle, and serves both simulation and formulas.</summary>
internal sealed class BladeScenario(Rotor rotor, string currency) : Scenario, IFormulas, ITraceable
{
    public const string CallAtMinor = "call_at_minor";
    private const string Cost = "cost_per_day";
    private const string Split = "action";

    private readonly CycleSimulation simulation = new(rotor);

    public override IReadOnlyList<Metric> Metrics => field ??=
        [.. Quantities.Select(quantity =>
            new Metric(quantity.Info, simulation.FormOf(quantity.Of), quantity.IsPerDay ? simulation.FormOf(cycle => cycle.Days) : null))];

    public override IReadOnlyList<CostShare> CostShares => field ??=
        [.. Shares.Select(share => new CostShare(Split, share.Name, simulation.FormOf(cycle => share.Of(rotor.Price(cycle)))))];

    private static (string Name, Func<CycleCost, double> Of)[] Shares =>
    [
        ("logistics", cost => cost.Logistics),
        ("replacement", cost => cost.Replacement),
        ("preventive", cost => cost.Preventive),
        ("minor_damage", cost => cost.MinorDamage),
        ("downtime", cost => cost.Downtime),
    ];

    private BladeQuantity[] Quantities =>
    [
        new(
            new(Cost, "Cost", $"{currency}/day") { IsHeadline = true, BestMark = "cheapest" },
            cycle => rotor.Price(cycle).Total,
            IsPerDay: true),
        new(
            CommonMetrics.Availability,
            cycle => cycle.Days - cycle.DowntimeDays,
            IsPerDay: true),
        new(new("cycle_days", "Cycle length", "days") { HigherIsBetter = true, IsTabled = true }, cycle => cycle.Days),
        new(new("cost_per_cycle", "Cost of a cycle", currency), cycle => rotor.Price(cycle).Total),
        new(new("downtime_days_per_cycle", "Downtime", "days/cycle"), cycle => cycle.DowntimeDays),
        new(new("minor_damages_per_cycle", "Minor damages", "/cycle") { IsTabled = true }, cycle => cycle.MinorDamages),
        new(new("no_major_probability", "Renewed in time", "") { HigherIsBetter = true, IsTabled = true }, cycle => 1 - cycle.Failures),
        new(new("major_before_call_probability", "Major damage before the call", ""), cycle => cycle.MajorBeforeCall),
        new(new("major_while_waiting_probability", "Major damage while waiting", ""), cycle => cycle.MajorWhileWaiting),
    ];

    /// <summary>A cycle is very cheap, and a draw's cost per day is a ratio, which few cycles would bias.</summary>
    public override ReplicationLayout Replications { get; } = new() { PerDraw = 64 };

    public override SearchRules SearchRules => new(new DecisionVariable(CallAtMinor, 1, BladePolicy.MostMinorDamages, IsInteger: true));

    public override Commentary Commentary => new BladeCommentary(rotor);

    public TraceScale Scale => new("day", 365, simulation.FormOf(cycle => rotor.Price(cycle).Total))
    {
        DowntimeDays = simulation.FormOf(cycle => cycle.DowntimeDays),
    };

    public void Trace(PolicySection policy, TraceLog log) => CycleTracer.Run(rotor, ((BladePolicy)policy).CallAtMinor, log);

    public override KernelJob Pack(PolicySection policy, long seed, long replication) =>
        simulation.Pack(((BladePolicy)policy).CallAtMinor, seed);

    public IReadOnlyDictionary<string, double> ExactMeans(PolicySection policy) =>
        ExactValues(rotor.MeanCycle(((BladePolicy)policy).CallAtMinor));

    public ResultRow Evaluate(PolicySection policy, ResultRow row)
    {
        RenewalCycle mean = rotor.MeanCycle(((BladePolicy)policy).CallAtMinor);
        return row with
        {
            Metrics = ExactValues(mean).ToDictionary(metric => metric.Key, metric => MetricSummary.OfMean(metric.Value)),
            CostSplits = new Dictionary<string, IReadOnlyDictionary<string, double>>
            {
                [Split] = Shares.ToDictionary(share => share.Name, share => share.Of(rotor.Price(mean)) / mean.Days),
            },
        };
    }

    public ExactOptimum? Optimise(IReadOnlyList<Objective> objectives, IReadOnlyList<Bound> bounds, CancellationToken cancellation)
    {
        if (objectives is not [{ Name: Cost }])
        {
            return null;
        }

        var curve = new CostCurve(rotor, (int)bounds[0].Low, (int)bounds[0].High, cancellation);
        double[] numbers = [.. Enumerable.Range(curve.First, curve.CostsPerDay.Count).Select(number => (double)number)];
        return new ExactOptimum(
            [curve.Best],
            new Curve(
                "Cost by the number of minor damages", "Minor damages at the call", $"Cost, {currency}/day", numbers, curve.CostsPerDay,
                curve.Best),
            [.. CurveFindings.Of(rotor, curve, currency)]);
    }

    private Dictionary<string, double> ExactValues(RenewalCycle mean) =>
        Quantities.ToDictionary(quantity => quantity.Info.Name, quantity => quantity.Of(mean) / (quantity.IsPerDay ? mean.Days : 1));

    /// <param name="IsPerDay">The metric is the mean of this over the mean length of a cycle.</param>
    private sealed record BladeQuantity(MetricInfo Info, Func<RenewalCycle, double> Of, bool IsPerDay = false);
}
