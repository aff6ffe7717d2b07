using OffshoreOM.Results;
using OffshoreOM.Running;

namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>Solves the programme that a request asks for, and says what the answer means.</summary>
internal sealed class PlanAdvisor(PlanInputs inputs, string currency, int firstMonth) : IPlanAdvisor
{
    private const int MostNamesInSentence = 8;

    public IReadOnlyList<string> Components => [.. inputs.Parts.Select(part => part.Name)];

    private int Now => inputs.CurrentMonth;

    private int StepsPerMonth => inputs.StepsPerMonth;

    private int MonthsLeft => inputs.MonthsLeft / StepsPerMonth;

    private IEnumerable<int> AllParts => Enumerable.Range(0, inputs.Parts.Count);

    public Advice Advise(string caseName, PlanRequest request, CancellationToken cancellation)
    {
        var planner = new Planner(inputs);
        return request.Compare ? Compare(caseName, planner, cancellation)
            : request.WholeLife ? WholeLife(caseName, planner, cancellation)
            : request.Failed.Count > 0
                ? DuringRepair(
                    caseName, planner, [.. AllParts.Where(part => request.Failed.Contains(inputs.Parts[part].Name))], cancellation)
            : NextReplacement(caseName, planner, cancellation);
    }

    public IEnumerable<string> Programme(PlanRequest request) =>
        request.WholeLife ? LpFormat.WholeLife(new Planner(inputs)) : LpFormat.NextReplacement(new Planner(inputs));

    private Advice NextReplacement(string caseName, Planner planner, CancellationToken cancellation)
    {
        NextPlan next = planner.NextReplacement(Now, inputs.AgesMonths(), cancellation);
        PlanResult plan = Result(
            caseName,
            "next-replacement",
            next.CostPerMonth * StepsPerMonth,
            next.LowerBound * StepsPerMonth,
            part => next.Months[part] <= next.WindowEnd ? [next.Months[part]] : []);
        List<string> notes =
        [
            "This cost covers only the time to each component's next replacement, so it is no long-run rate. "
                + "Use simulate for the saving over run-to-failure.",
        ];
        int[] overdue = [.. AllParts.Where(part => plan.Components[part].Month is null && IsWornOut(inputs.Parts[part]))];
        if (overdue.Length > 0)
        {
            notes.Add(
                $"Past half of a mean life and yet not planned: {Names(overdue)}. "
                    + "Spreading costs over the months to a replacement favours putting it off; compare with plan --whole-life.");
        }

        return new Advice(
            plan,
            Timeline(plan, "Next replacements", next.WindowEnd),
            [
                FirstVisit(plan) ?? $"Plan no replacement up to {Month(next.WindowEnd)}.",
                $"The plan costs {Money(plan.CostPerMonth)} a month, expected failures included. {Proof(plan)}",
            ],
            notes)
        {
            Curves = CostCurves.Of(planner, currency),
        };
    }

    private Advice DuringRepair(string caseName, Planner planner, int[] failed, CancellationToken cancellation)
    {
        Opportunity opportunity = planner.WhileCrewIsThere(Now, inputs.AgesMonths(), failed, cancellation);
        PlanResult plan = Result(
            caseName,
            "during-repair",
            opportunity.CostPerMonth * StepsPerMonth,
            opportunity.CostPerMonth * StepsPerMonth,
            part => failed.Contains(part) || opportunity.Replaced.Contains(part) ? [Now + 1] : []);
        string others = opportunity.Replaced.Length == 0 ? "replace nothing else" : $"also replace {Names(opportunity.Replaced)}";
        return new Advice(
            plan,
            Timeline(plan, "Replacements during the repair", Now + 2),
            [$"While the crew repairs {Names(failed)} in {Month(Now + 1)}, {others}."],
            [
                $"The cost weighs replacing each working component now against {(StepsPerMonth > 1 ? "a step" : "a month")} later, "
                    + "and leaves out the repair. Plan again after the visit.",
            ]);
    }

    private Advice WholeLife(string caseName, Planner planner, CancellationToken cancellation)
    {
        ReplacementSchedule schedule = WholeLifeSearch.Solve(planner, cancellation: cancellation);
        PlanResult plan = Result(
            caseName,
            "whole-life",
            schedule.Cost / MonthsLeft,
            schedule.LowerBound / MonthsLeft,
            part => schedule.Months[part]);
        string visits = Numbers.Count(schedule.Months.SelectMany(months => months).Distinct().Count(), "planned visit");
        return new Advice(
            plan,
            Timeline(plan, "Replacements to the end of life", inputs.LifeMonths),
            [
                FirstVisit(plan) ?? "Plan no replacement before the end of life.",
                $"With {visits}, the schedule costs {Money(schedule.Cost)}, or {Money(plan.CostPerMonth)} a month, "
                    + $"expected failures included. {Proof(plan)}",
            ],
            ["The cost includes a last replacement of every component at the end of life, as the PMSPIC model has it."]);
    }

    /// <summary>The next plan's objective is no long-run rate, so the rolling plan is also costed as the whole-life plan is.</summary>
    private Advice Compare(string caseName, Planner planner, CancellationToken cancellation)
    {
        Advice next = NextReplacement(caseName, planner, cancellation), whole = WholeLife(caseName, planner, cancellation);
        PlannedVisit[] visits = [.. RollingLife.Visits(planner, Strategy.NextPm, (_, _, _) => double.PositiveInfinity, cancellation)];
        int[] MonthsOf(int part) => [.. visits.Where(visit => visit.Preventive.Contains(part)).Select(visit => visit.Month)];
        double cost = visits.Sum(visit => inputs.VisitCost(visit.Month)) + RenewalNetwork.Of(planner, cancellation)
            .Select((network, part) => network.CostThrough(Array.ConvertAll(MonthsOf(part), month => month - Now))).Sum();
        PlanResult rolling = Result(caseName, "rolling", cost / MonthsLeft, whole.Plan.LowerBoundPerMonth, MonthsOf);

        double best = whole.Plan.CostPerMonth, excess = rolling.CostPerMonth - best;
        string against = Math.Abs(excess) <= 1e-9 * Math.Abs(best) ? "the same as"
            : $"{Numbers.Short(100 * Math.Abs(excess / best), 2)} % {(excess > 0 ? "more" : "less")} than";
        IEnumerable<TimelineTrack> Tracks(PlanResult plan, string name) =>
            Timeline(plan, "", 0).Tracks.Select(track => track with { Name = $"{track.Name}, {name}" });

        return next with
        {
            Beside = [rolling, whole.Plan],
            Timeline = whole.Timeline with { Tracks = [.. Tracks(rolling, "rolling"), .. Tracks(whole.Plan, "whole life")] },
            Findings =
            [
                $"Planning one visit at a time costs {Money(rolling.CostPerMonth)} a month to the end of life, {against} the "
                    + $"whole-life plan's {Money(best)}.",
                whole.Plan.IsExact ? "That plan is the exact optimum." : $"No plan costs less than {Money(whole.Plan.LowerBoundPerMonth)}.",
            ],
            Notes = whole.Notes,
        };
    }

    private static bool IsWornOut(PlannedPart part) => part.Life.Shape > 1 && part.AgeMonths > part.Life.MeanMonths / 2;

    private PlanResult Result(string caseName, string kind, double cost, double lowerBound, Func<int, int[]> months) => new()
    {
        Case = caseName,
        Kind = kind,
        CostPerMonth = cost,
        IsExact = lowerBound == cost,
        LowerBoundPerMonth = lowerBound,
        Components = [.. inputs.Parts.Select((part, index) => Planned(part, months(index)))],
    };

    private PlannedComponent Planned(PlannedPart part, int[] steps) => new(part.Name, Array.ConvertAll(steps, MonthOf))
    {
        Times = StepsPerMonth > 1 ? Array.ConvertAll(steps, step => (double)step / StepsPerMonth) : null,
    };

    private int MonthOf(int step) => (step + StepsPerMonth - 1) / StepsPerMonth;

    private Timeline Timeline(PlanResult plan, string title, int end) =>
        new(
            title,
            "Month",
            Now / StepsPerMonth,
            (double)end / StepsPerMonth,
            [.. plan.Components.Select(component => new TimelineTrack(component.Name, component.Dates()))]);

    private string? FirstVisit(PlanResult plan)
    {
        int[] firsts = [.. plan.Components.Select(part => part.Dates() is [double first, ..] ? (int)Math.Round(first * StepsPerMonth) : 0)];
        if (firsts.Where(first => first > 0).DefaultIfEmpty().Min() is not (> 0 and int step))
        {
            return null;
        }

        string ahead = (step - Now) % StepsPerMonth == 0
            ? Numbers.Count((step - Now) / StepsPerMonth, "month")
            : $"{Numbers.Short((double)(step - Now) / StepsPerMonth)} months";
        return $"Replace {Names([.. AllParts.Where(part => firsts[part] == step)])} in {Month(step)}, {ahead} from now.";
    }

    private string Proof(PlanResult plan) => plan.IsExact
        ? "This is the exact optimum."
        : $"This is an upper bound: the optimum is proven to be at least {Money(plan.LowerBoundPerMonth)} a month, "
            + $"which is {Numbers.Short(100 * (plan.CostPerMonth - plan.LowerBoundPerMonth) / Math.Abs(plan.CostPerMonth), 2)} % less.";

    private string Names(int[] parts) =>
        Prose.List(
        [
            .. parts.Take(MostNamesInSentence).Select(part => inputs.Parts[part].Name),
            .. parts.Length > MostNamesInSentence ? [$"{parts.Length - MostNamesInSentence} more"] : (string[])[],
        ]);

    private string Month(int step) =>
        $"month {Numbers.Short(MonthOf(step))} ({MonthNames.Long(((firstMonth + MonthOf(step) + 10) % 12) + 1)})";

    private string Money(double amount) => $"{Numbers.Short(amount, 5)} {currency}";
}
