using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.UncertainInputs;

/// <summary>A farm whose cost is its failures and replacements at their prices, so that a decision has a closed form.</summary>
internal static class OnePart
{
    public const string Cost = "cost_per_year";
    public const string FailureCost = "components.part.material_cost.failure", PreventiveCost = "components.part.material_cost.preventive";
    public const string FixedLife = "components.part.life={distribution: normal, mean_days: 1000, sd_days: 0}";

    public static Backend Cpu { get; } = Backend.Open("cpu");

    public static Study Farm { get; } = Study.Parse("""
        model: opportunistic
        farm: { turbines: 2, life_years: 20, decision_interval_days: 73 }
        components:
          - name: part
            life: { distribution: weibull, scale_days: 1000, shape: 3 }
            material_cost: { failure: 100000, preventive: 40000 }
        vessels: { spare: { day_rate: 1000 } }
        maintenance: { major: { age_factors: [1], cost_exponent: 1 } }
        policies:
          - { name: late, repair_above: 0.98, replace_above: 0.999, dispatch_at_aged: never }
          - { name: early, repair_above: 0.5, replace_above: 0.6, dispatch_at_aged: 1 }
        optimize:
          objectives: [cost_per_year]
          variables: { replace_above: [0.51, 0.99] }
          from: early
          population: 8
          generations: 4
        run: { replications: 2000 }
        """);

    public static RunResult Simulate(params string[] changes) => Runner.Simulate(Farm.With(changes), Cpu);

    /// <summary>By policy, the cost for given prices of a failure and of a replacement.</summary>
    public static Func<double, double, double>[] Costs(params string[] changes) =>
    [
        .. Simulate(changes).Results.Select(Func<double, double, double> (row) => (failure, preventive) =>
            (failure * row.Metrics["failures_per_year"].Mean) + (preventive * row.Metrics["preventive_replacements_per_year"].Mean)),
    ];

    /// <summary>The midpoints of equal parts of a range.</summary>
    public static double[] Grid(double low, double high, int points) =>
        [.. Enumerable.Range(0, points).Select(point => low + ((high - low) * (point + 0.5) / points))];
}
