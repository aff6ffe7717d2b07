using OffshoreOM.Models.ReplacementPlan;
using OffshoreOM.Reference;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.ReplacementPlan;

public class CalendarAndCurveTests
{
    private static readonly Study Short = Study.Load("replacement-plan", "life_months=130");

    [Fact]
    public void The_curves_are_the_plain_cost_of_each_month()
    {
        Study study = Short.With("current_month=20", "components.gearbox.age_months=20", "window_months=30");
        PlanInputs inputs = ((ReplacementPlanStudy)study.File).ToInputs();
        var (all, gearbox) = (new PlainPlans(inputs), new PlainPlans(inputs with { Parts = [inputs.Parts[0]] }));

        IReadOnlyList<Curve> curves = Runner.Plan(study).Curves;

        Assert.Equal(5, curves.Count);
        Assert.Equal(Enumerable.Range(21, 30).Select(month => (double)month), curves[0].X);
        Assert.All(Enumerable.Range(21, 30), month =>
        {
            Assert.Equal(all.CostPerMonth([month, month, month, month]), curves[0].Y[month - 21], 1e-6);
            Assert.Equal(gearbox.CostPerMonth([month]), curves[1].Y[month - 21], 1e-6);
        });
    }

    [Fact]
    public void Three_day_steps_cost_the_same_at_whole_months_and_find_a_date_between()
    {
        Study study = Short.With("visit_cost=5000");
        RunResult months = Runner.Plan(study), steps = Runner.Plan(study.With("steps_per_month=10"));

        Assert.All(Enumerable.Range(1, 60), month => Assert.Equal(months.Curves[0].Y[month - 1], steps.Curves[0].Y[10 * month - 1], 1e-6));
        Assert.InRange(steps.Plans[0].CostPerMonth / months.Plans[0].CostPerMonth, 0.999, 1 - 1e-9);
        PlannedComponent gearbox = steps.Plans[0].Components[0];
        Assert.Equal(months.Plans[0].NextMonth.Value, gearbox.Times[0], 0.95);
        Assert.Equal(Math.Ceiling(gearbox.Times[0]), gearbox.Month.Value);
        Assert.Null(months.Plans[0].Components[0].Times);
    }

    [Fact]
    public void Finer_steps_never_make_the_whole_life_dearer()
    {
        Study study = Short.With("current_month=100", "components.gearbox.age_months=70", "components.rotor.age_months=60");
        PlanResult Plan(int steps) => Runner.Plan(study.With($"steps_per_month={steps}"), new PlanRequest { WholeLife = true }).Plans[0];
        (PlanResult months, PlanResult halves) = (Plan(1), Plan(2));

        Assert.NotNull(months.NextMonth);
        Assert.InRange(halves.CostPerMonth / months.CostPerMonth, 0.97, 1 + 1e-9);
    }

    [Fact]
    public void A_simulated_failure_waits_only_for_the_end_of_its_step_and_pays_its_months_price()
    {
        Study study = Short.With(
            "life_months=20", "steps_per_month=10", "visit_cost=1000", "visit_cost_in_month={11-15: 9000}", "run.policies=[run-to-failure]",
            "components=[{name: cable, life: {distribution: exponential, mean_months: 1}, cost: {failure: 0, preventive: 0}}]");

        MetricSummary cost = Simulated.Run(study).Results[0].Metrics["cost_per_month"];

        Assert.Equal(3000 * 10 * (1 - Math.Exp(-0.1)), cost.Mean, 4 * cost.StdError);
    }

    [Fact]
    public void A_free_visit_draws_both_plans_to_its_month()
    {
        RunResult result = Runner.Plan(Short.With("visit_cost=20000", "visit_cost_in_month.47=0"), new PlanRequest { Compare = true });

        Assert.Equal([47, 47, 47], result.Plans.Select(plan => plan.NextMonth));
    }

    [Fact]
    public void Seasons_spelt_out_month_by_month_change_nothing()
    {
        var seasons = ((ReplacementPlanStudy)Short.File).VisitCost.FromJanuary;
        Study spelt = Short.With(
            "visit_cost={Jan-Oct: 1, Nov: 13000, Dec: 15000}",
            $"visit_cost_in_month=[{string.Join(", ", Enumerable.Range(0, 130).Select(month => (int)seasons[month % 12]))}]");
        static double[] Costs(Study study) =>
        [
            .. Runner.Plan(study, new PlanRequest { Compare = true }).Plans.Select(plan => plan.CostPerMonth),
            .. Simulated.Run(study.With("run.replications=50")).Results.Select(row => row.Metrics["cost_per_month"].Mean),
        ];

        Assert.Equal(Costs(Short), Costs(spelt), (left, right) => Math.Abs(left - right) < 1e-7);
    }

    [Fact]
    public void The_rolling_plan_is_costed_as_the_whole_life_plan_is()
    {
        Study study = Short.With("visit_cost=10000", "current_month=5");

        IReadOnlyList<PlanResult> plans = Runner.Plan(study, new PlanRequest { Compare = true }).Plans;

        Assert.Equal(["next-replacement", "rolling", "whole-life"], plans.Select(plan => plan.Kind));
        Assert.Equal(5 + 52, plans[1].NextMonth);
        var plain = new PlainPlans(((ReplacementPlanStudy)study.File).ToInputs());
        Assert.All(plans.Skip(1), plan =>
            Assert.Equal(plain.Total([.. plan.Components.Select(part => part.Months.ToArray())]) / 125, plan.CostPerMonth, 1e-6));
        Assert.True(plans[1].CostPerMonth > plans[2].CostPerMonth);
    }

    [Theory]
    [InlineData("visit_cost_in_month={131: 5}", "visit_cost_in_month", "life_months is 130")]
    [InlineData("visit_cost_in_month={May: 5}", "visit_cost_in_month.May", "a month of the life")]
    [InlineData("visit_cost_in_month={9-3: 5}", "visit_cost_in_month.9-3", "a month of the life")]
    [InlineData("visit_cost_in_month={1-9: 5, 4: 6}", "visit_cost_in_month.4", "second cost")]
    [InlineData("visit_cost_in_month=5", "visit_cost_in_month", "expected a list")]
    [InlineData("life_months=1000; steps_per_month=30", "steps_per_month", "at most 12")]
    [InlineData("life_months=1000; steps_per_month=7", "cells_per_month", "at most 7")]
    public void Bad_input_names_its_key(string assignments, string key, string message)
    {
        Fault fault = Assert.Single(Assert.Throws<InputException>(() => Short.With(assignments.Split("; "))).Faults);

        Assert.Equal(key, fault.Key);
        Assert.Contains(message, fault.Message);
    }
}
