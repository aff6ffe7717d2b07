using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>Plans of several kinds for the same case.</summary>
public static class PlanTables
{
    /// <summary>A table for each case that has a timeline, and none if a case has only one plan.</summary>
    public static List<Table> SideBySide(Presentation shown)
    {
        List<PlanResult[]> cases = [.. (shown.Result.Plans ?? []).GroupBy(plan => plan.Case).Select(plans => plans.ToArray())];
        return
        [
            .. cases.Where(plans => plans.Length > 1).Take(shown.Result.Timelines?.Count ?? 0).Select(plans => Of(
                cases.Count > 1 ? $"Case {plans[0].Case}: months of replacement" : "Months of replacement",
                plans,
                shown.Result.MetricInfo[0])),
        ];
    }

    private static Table Of(string title, PlanResult[] plans, MetricInfo cost)
    {
        int components = plans[0].Components.Count;
        string Cell(PlanResult plan, int row) => row == components ? Numbers.Short(plan.CostPerMonth, 5)
            : plan.Components[row].Dates() is [_, ..] dates ? string.Join(", ", dates.Select(date => Numbers.Short(date)))
            : "none";

        return Table.Of(
            title,
            [.. Enumerable.Range(0, components + 1)],
            [
                new("Component", row => row == components ? $"{cost.Label}, {cost.Unit}" : plans[0].Components[row].Name),
                .. plans.Select(plan => new Column<int>(
                    char.ToUpperInvariant(plan.Kind[0]) + plan.Kind[1..].Replace('-', ' '), row => Cell(plan, row))),
            ],
            "The first cost runs only to the next replacement, and cannot be compared with the other two. Rolling is one next "
                + "replacement after another, if nothing fails. Every cost includes the expected failures.");
    }
}
