using static System.FormattableString;

namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>Writes the two programmes in the CPLEX LP format. Both objectives are a cost a month.</summary>
/// <remarks>
/// Parts are numbered, since the format allows few characters in a name; and each term has a line, since readers limit a line's
/// length.
/// </remarks>
internal static class LpFormat
{
    public static IEnumerable<string> NextReplacement(Planner planner)
    {
        int now = planner.Inputs.CurrentMonth, perMonth = planner.Inputs.StepsPerMonth;
        var choice = planner.Programme(now, planner.Inputs.AgesMonths());
        int[] months = [.. Enumerable.Range(now + 1, choice.Dates)];
        var allowed = choice.PartCosts
            .SelectMany((costs, part) => costs.Select((cost, date) => (Part: part + 1, Month: months[date], Cost: cost)))
            .Where(option => double.IsFinite(option.Cost)).ToList();

        return Programme(
            planner.Inputs,
            Invariant($"NextPM. x_J_T: component J is replaced in month T; month {months[^1]} stands for no replacement. z_T: ")
                + "a visit in month T.",
            objective: allowed.Select(x => Term(x.Cost * perMonth, Invariant($"x_{x.Part}_{x.Month}")))
                .Concat(months.Select((month, date) => Term(choice.VisitCosts[date] * perMonth, Visit(month)))),
            constraints: allowed.GroupBy(x => x.Part)
                .SelectMany(part =>
                    Constraint(Invariant($"once_{part.Key}"), part.Select(x => Invariant($"  + x_{x.Part}_{x.Month}")), "= 1"))
                .Concat(allowed.Select(x => Invariant($" visit_{x.Part}_{x.Month}: x_{x.Part}_{x.Month} - {Visit(x.Month)} <= 0"))),
            months);
    }

    public static IEnumerable<string> WholeLife(Planner planner)
    {
        var inputs = planner.Inputs;
        var networks = RenewalNetwork.Of(planner);
        int now = inputs.CurrentMonth, end = inputs.LifeMonths, monthsLeft = inputs.MonthsLeft / inputs.StepsPerMonth;
        int[] months = [.. Enumerable.Range(now + 1, end - now - 1)], parts = [.. Enumerable.Range(1, networks.Length)];

        static string Arc(int part, int from, int to) => Invariant($"x_{part}_{from}_{to}");
        IEnumerable<int> After(int month) => Enumerable.Range(month + 1, end - month);
        IEnumerable<string> Out(int part, int month, char sign) => After(month).Select(to => $"  {sign} {Arc(part, month, to)}");
        IEnumerable<string> In(int part, int month) => Enumerable.Range(now, month - now).Select(from => $"  + {Arc(part, from, month)}");
        IEnumerable<string> Balance(int part, int month) =>
        [
            .. Constraint(Invariant($"flow_{part}_{month}"), In(part, month).Concat(Out(part, month, '-')), "= 0"),
            .. Constraint(Invariant($"visit_{part}_{month}"), In(part, month).Append($"  - {Visit(month)}"), "<= 0"),
        ];

        var arcs =
            from part in parts
            from start in months.Prepend(now)
            from to in After(start)
            select Term(networks[part - 1].ArcsFrom(start - now)[to - start - 1] / monthsLeft, Arc(part, start, to));
        return Programme(
            inputs,
            "PMSPIC. x_J_U_T: component J has no planned replacement between months U and T. z_T: a visit in month T.",
            objective: arcs.Concat(months.Select(month => Term(inputs.VisitCost(month) / monthsLeft, Visit(month)))),
            constraints: parts.SelectMany(part =>
                Constraint(Invariant($"start_{part}"), Out(part, now, '+'), "= 1")
                    .Concat(months.SelectMany(month => Balance(part, month)))),
            months);
    }

    /// <summary>Only the visits are binary: once they are whole, a best x is whole too.</summary>
    private static IEnumerable<string> Programme(
        PlanInputs inputs, string legend, IEnumerable<string> objective, IEnumerable<string> constraints, int[] visitMonths)
    {
        var names = inputs.Parts.Select((part, index) =>
            Invariant($"\\ Component {index + 1}: {string.Concat(part.Name.Where(letter => !char.IsControl(letter)).Take(60))}"));
        IEnumerable<string>[] sections =
        [
            [$"\\ {legend}"],
            inputs.StepsPerMonth > 1 ? [Invariant($"\\ Dates count steps, of which a month has {inputs.StepsPerMonth}.")] : [],
            names,
            ["Minimize", " cost_per_month:"], objective,
            ["Subject To"], constraints,
            visitMonths.Length > 0 ? ["Binary"] : [], visitMonths.Select(month => $" {Visit(month)}"),
            ["End"],
        ];
        return sections.SelectMany(lines => lines);
    }

    private static IEnumerable<string> Constraint(string name, IEnumerable<string> terms, string limit) =>
        [$" {name}:", .. terms, $"  {limit}"];

    private static string Term(double coefficient, string variable) =>
        Invariant($"  {(coefficient < 0 ? '-' : '+')} {Math.Abs(coefficient):R} {variable}");

    private static string Visit(int month) => Invariant($"z_{month}");
}
