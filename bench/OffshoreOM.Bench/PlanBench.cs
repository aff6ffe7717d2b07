using OffshoreOM.Models.ReplacementPlan;
using OffshoreOM.Reference;
using OffshoreOM.Reference.Validation;

namespace OffshoreOM.Bench;

/// <summary>The <c>plans</c> command: the processor time of each plan, once, with its renewal tables and compilation.</summary>
internal static class PlanBench
{
    public static int Run()
    {
        Console.WriteLine("| Components | Plan | Seconds | Proven gap |\n|---|---|---|---|");
        foreach (PlanInputs inputs in new[] { ReplacementPlanFigures.CaseStudy, RandomPlans.Farm(seed: 1, visitScale: 1) })
        {
            Row(inputs, "next replacement", planner => Gap(planner.NextReplacement(inputs.CurrentMonth, inputs.AgesMonths())));
            Row(inputs, "whole life", planner => Gap(WholeLifeSearch.Solve(planner)));
        }

        return 0;
    }

    private static double Gap(NextPlan plan) => 1 - plan.LowerBound / plan.CostPerMonth;

    private static double Gap(ReplacementSchedule schedule) => 1 - schedule.LowerBound / schedule.Cost;

    private static void Row(PlanInputs inputs, string plan, Func<Planner, double> solve)
    {
        TimeSpan before = Environment.CpuUsage.TotalTime;
        double gap = solve(new Planner(inputs));
        Console.WriteLine(
            $"| {inputs.Parts.Count} | {plan} | {(Environment.CpuUsage.TotalTime - before).TotalSeconds:F2} | "
                + $"{(gap == 0 ? "none" : $"{100 * gap:F2} %")} |");
    }
}
