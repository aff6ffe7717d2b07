using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.ConditionBased;

public class ComponentKeyTests
{
    /// <summary>Nothing fails and no work takes time, so only the calendar counts.</summary>
    private static readonly Study Calm = Study.Parse("""
        model: condition-based
        farm: { life_years: 1 }
        weather: { synthetic: north-sea }
        components:
          - { name: a, degradation: &slow { exponent: 2, coefficient: 1e-30 }, hours: &none { service: 0, preventive: 0, failure: 0 },
              cost: { service: 100, preventive: 0, failure: 0, inspection: 7 } }
          - { name: b, degradation: *slow, hours: *none, cost: { service: 10000, preventive: 0, failure: 0, inspection: 50 } }
        maintenance: { initial_damage: 0.01, inspection_cost: 1 }
        policies:
          - { name: own, service_every_hours: { a: 2000, b: 3000 }, inspect_every_hours: { a: 1000, others: never }, replace_above: 0.5 }
        run: { replications: 16 }
        """);

    [Fact]
    public void Costs_follow_equations_12_and_13()
    {
        ResultRow row = Simulated.Run(Calm).Results[0];

        Assert.Equal(4 * 100 + 8 * 7, row.CostSplits["component"]["a"], 1e-9);
        Assert.Equal(2 * 10_000, row.CostSplits["component"]["b"], 1e-9);
        Assert.Equal(8 * (7 + 1), row.CostSplits["action"]["inspection"], 1e-9);

        // Hour 6000 serves both.
        Assert.Equal(4 + 2 - 1, row.Metrics["services_per_year"].Mean, 1e-9);
        Assert.StartsWith("service every 2,000 hours (a), every 3,000 hours (b); inspect", row.InWords);
    }

    [Fact]
    public void A_failure_rate_is_calibrated_from_the_components_own_initial_damage()
    {
        Study study = Calm.With(
            "farm.life_years=20",
            "components.a={initial_damage: 0.3, degradation: {coefficient: null, failures_per_year: 5}}",
            "policies=[{name: wait}]");

        Assert.Equal(5, Simulated.Run(study).Results[0].Metrics["failures_per_year"].Mean, 0.3);
    }

    [Fact]
    public void A_search_can_vary_one_components_interval()
    {
        Study study = Calm.With(
            "policies.own.service_every_hours=2000",
            "optimize={objectives: [cost_per_year], variables: {service_every_hours.b: [1000, 6000]}, population: 8, generations: 4}");

        ResultRow best = Simulated.Optimize(study).Front[0];

        Assert.Equal(4 * 100 + 10_000, best.CostSplits["action"]["service"], 1e-9);
    }

    [Theory]
    [InlineData("policy.service_every_hours.c=5", "policies.own.service_every_hours.c", "component")]
    [InlineData("policy.service_every_hours.b=null", "policies.own.service_every_hours", "has no interval for b")]
    [InlineData("policy.inspect_every_hours.a=0", "policies.own.inspect_every_hours.a", "from 1")]
    [InlineData("maintenance.initial_damage=null", "maintenance.initial_damage", "is required")]
    [InlineData("components.b.service_reduction=1", "components.b.service_reduction", "below 1")]
    public void Bad_input_names_its_key(string assignment, string key, string message)
    {
        Fault fault = Assert.Single(Assert.Throws<InputException>(() => Calm.With(assignment)).Faults);

        Assert.Equal(key, fault.Key);
        Assert.Contains(message, fault.Message);
    }
}
