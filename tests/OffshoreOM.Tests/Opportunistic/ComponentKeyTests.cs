using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Opportunistic;

public class ComponentKeyTests
{
    [Fact]
    public void A_repair_costs_what_equation_18_says()
    {
        // With one band, every repair of the only component with a material cost has the same price.
        ResultRow row = Run(
            "north-sea", "impacts=null", "maintenance.major={age_factors: [0.6], vessel: null, technicians: 0}",
            "components=[{name: a, life: {distribution: weibull, scale_days: 3000, shape: 3}, material_cost: {preventive: 1000}, "
                + "major: {cost_factor: 1.5, cost_exponent: 3}}]");

        Assert.Equal(1.5 * 1000 * Math.Pow(0.4, 3), row.CostSplits["action"]["major"] / row.Metrics["major_repairs_per_year"].Mean, 1e-9);
    }

    [Theory]
    [InlineData("north-sea")]
    [InlineData("north-sea-uncertain")]
    public void The_bands_add_up_to_the_whole(string example)
    {
        double Material(string factors) => Run(example, $"maintenance.major.cost_factor={factors}").CostSplits["resource"]["material"];
        double none = Material("0"), young = Material("[1, 0]") - none, old = Material("[0, 1]") - none;

        Assert.Equal(Material("1") - none, young + old, 1e-6);
        Assert.All([young, old], share => Assert.InRange(share, 1e4, 1e6));
    }

    [Fact]
    public void A_twin_of_the_vessel_for_failures_changes_only_the_mobilisations()
    {
        string[] farm = ["vessels.heavy_lift={lead_days: 21, mobilisation: 0}", "vessels.twin={day_rate: 50000, lead_days: 21}"];
        ResultRow one = Run("north-sea", farm), two = Run("north-sea", [.. farm, "components.gearbox.vessel.failure=twin"]);
        ResultRow paid = Run("north-sea", [.. farm, "components.gearbox.vessel.failure=twin", "vessels.twin.mobilisation=1"]);

        Assert.All(one.Metrics, metric => Assert.Equal(metric.Value.Mean, two.Metrics[metric.Key].Mean, 1e-6 * metric.Value.Mean));
        Assert.InRange(paid.CostSplits["resource"]["mobilisation"] / one.Metrics["failures_per_year"].Mean, 0.05, 0.5);
    }

    [Fact]
    public void A_turbine_waits_for_the_slower_of_two_vessels()
    {
        // Both parts fail on day 90, are found on day 100, and do not fail again.
        const string Life = "life: {distribution: uniform, mean_days: 90, spread: 0}";
        ResultRow row = Simulated.Run(Study.Parse($$"""
            model: opportunistic
            farm: { turbines: 1, life_years: 0.410958904109589, decision_interval_days: 50 }
            components: [{ name: a, {{Life}}, vessel: quick }, { name: b, {{Life}}, vessel: slow }]
            vessels: { quick: { lead_days: 3, mobilisation: 10 }, slow: { lead_days: 20, mobilisation: 200 } }
            maintenance: { major: { age_factors: [0.5] } }
            policies: [{ name: wait, repair_above: 0.98, replace_above: 0.99, dispatch_at_aged: never }]
            run: { replications: 2 }
            """)).Results[0];

        Assert.Equal(10 + 20, row.Metrics["downtime_days_per_year"].Mean * 150 / 365, 1e-3);
        Assert.Equal(210, row.Metrics["cost_per_year"].Mean * 150 / 365, 1e-9);
    }

    [Theory]
    [InlineData("components.pitch.vessel=cvt", "components.pitch.vessel", "ctv")]
    [InlineData("components.pitch.vessel.basic=barge", "components.pitch.vessel.basic", "barge")]
    [InlineData("components.pitch.vessel.repair=ctv", "components.pitch.vessel.repair", "major")]
    [InlineData("components.pitch.major.cost_factor=[1]", "components.pitch.major.cost_factor", "a list of 2")]
    [InlineData("maintenance.major.cost_exponent=[1, 2, 3]", "maintenance.major.cost_exponent", "has 3 entries")]
    [InlineData("maintenance.major.cost_factor=[1, -2]", "maintenance.major.cost_factor.2", "from 0")]
    public void Bad_input_names_its_key(string assignment, string key, string message)
    {
        Fault fault = Assert.Single(Assert.Throws<InputException>(() => Study.Load("north-sea", assignment)).Faults);

        Assert.Equal(key, fault.Key);
        Assert.Contains(message, fault.Message);
    }

    private static ResultRow Run(string example, params string[] overrides) =>
        Simulated.Run(Study.Load(example, ["run={replications: 100, policies: [compromise]}", .. overrides])).Results[0];
}
