using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.ReplacementPlan;

public class PlanStudyTests
{
    [Fact]
    public void Seasons_follow_the_first_month_in_every_case()
    {
        RunResult result = Runner.Plan(Study.Load("replacement-plan", "grid={first_month: [january, July]}"));

        Assert.Equal([54, 49], result.Plans.Select(plan => plan.NextMonth));
        Assert.Equal(4994.5, result.Results[1].Metrics["cost_per_month"].Mean, 0.05);
        Assert.Contains("month 49 (July)", result.Findings[1]);
    }

    [Fact]
    public void A_worn_part_that_is_put_off_is_pointed_out()
    {
        RunResult result = Runner.Plan(Study.Load(
            "replacement-plan", "visit_cost=10000", "current_month=100", "components.gearbox.age_months=40",
            "components.rotor.age_months=10", "components.generator.age_months=70"));

        Assert.Null(result.Plans[0].NextMonth);
        Assert.Contains(result.Notes, note => note.Contains("not planned: gearbox and generator"));
    }

    [Fact]
    public void A_repair_takes_along_a_part_that_is_about_to_fail()
    {
        Study study = Study.Load(
            "replacement-plan",
            "current_month=10",
            "components.rotor={age_months: 10, life: {scale_months: 12, shape: 9}, cost: {preventive: 500}}");

        PlanResult plan = Runner.Plan(study, new PlanRequest { Failed = ["gearbox"] }).Plans[0];

        Assert.Equal([11, 11, null, null], plan.Components.Select(component => component.Month));
    }

    [Theory]
    [InlineData(350, true, "exact optimum")]
    [InlineData(200, false, "upper bound")]
    public void A_whole_life_schedule_says_whether_it_is_exact(int currentMonth, bool isExact, string label)
    {
        RunResult result =
            Runner.Plan(Study.Load("replacement-plan", $"current_month={currentMonth}"), new PlanRequest { WholeLife = true });

        Assert.Equal(isExact, result.Plans[0].IsExact);
        Assert.Contains(label, result.Findings[0]);
    }

    [Fact]
    public void Simulated_failures_follow_the_closed_form_whatever_the_age()
    {
        // A part without memory fails in each month with the same chance, and every failure is a visit.
        Study study = Study.Load(
            "replacement-plan", "current_month=60", "visit_cost=1000", "run.policies=[run-to-failure]",
            "components=[{name: cable, life: {distribution: exponential, mean_months: 20}, cost: {failure: 9000, preventive: "
                + "1}, age_months: 33.5}]");

        MetricSummary cost = Simulated.Run(study).Results[0].Metrics["cost_per_month"];

        Assert.Equal(10_000 * (1 - Math.Exp(-1 / 20.0)), cost.Mean, 4 * cost.StdError);
    }

    [Fact]
    public void An_aged_part_is_simulated_from_its_age()
    {
        Study study = Study.Load(
            "replacement-plan", "current_month=359", "visit_cost=0", "run={replications: 20000, policies: [rolling]}",
            "components=[{name: gearbox, life: {distribution: weibull, scale_months: 20, shape: 3}, cost: {failure: 1, preventive: "
                + "0}, age_months: 30}]");

        MetricSummary cost = Simulated.Run(study).Results[0].Metrics["total_cost"];

        Assert.Equal(1 - Math.Exp(Math.Pow(1.5, 3) - Math.Pow(1.55, 3)), cost.Mean, 4 * cost.StdError);
    }

    [Theory]
    [InlineData("current_month=360", "current_month", "nothing is left")]
    [InlineData("visit_cost=[1, 2, 3]", "visit_cost", "has 3 entries")]
    [InlineData("cells_per_month=100", "cells_per_month", "at most 33")]
    [InlineData("components.rotor.life.mean_months=90", "components.rotor.life.scale_months", "give one of")]
    public void Bad_input_names_its_key(string assignment, string key, string message)
    {
        Fault fault = Assert.Single(Assert.Throws<InputException>(() => Study.Load("replacement-plan", assignment)).Faults);

        Assert.Equal(key, fault.Key);
        Assert.Contains(message, fault.Message);
    }
}
