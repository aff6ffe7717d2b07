using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Sampling;

namespace OffshoreOM.Analyses.Search.Local;

/// <summary>
/// Measures what one step of each variable would change in the recommended policy, so that a reader sees which ones matter.
/// </summary>
internal static class StepCosts
{
    /// <param name="row">The policy's row of the final check.</param>
    public static List<PolicyStep> Around(RunSession session, SearchPlan plan, Trial policy, ResultRow row, Action<double> report)
    {
        List<(int Variable, double From, double To, Trial Trial)> steps =
        [
            .. from variable in Enumerable.Range(0, plan.Variables.Count)
               let value = plan.ValueIn(policy.Policy, variable)
               where value is not null
               from to in Neighbours(plan.Space.Bounds[variable], value.Value)
               let trial = plan.TryWith(policy.Policy, variable, to)
               where trial is not null
               select (variable, value.Value, to, trial),
        ];
        if (steps.Count == 0)
        {
            return [];
        }

        Objective[] shown =
        [
            .. new[] { plan.RankedBy }.OfType<Objective>().Concat(plan.Goals.Measured).DistinctBy(goal => goal.Name),
        ];
        string key = CandidateScorer.KeyOf($"steps of {row.Policy}", [new Individual([.. steps.Select(step => step.To)])]);
        var sampler = new RowSampler(session, key, new RowDetail(HasHistograms: false) { IsInFull = false }, report)
        {
            FirstReplication = SearchPlan.FreshReplications,
            CanStop = false,
        };

        // Every step has the policy's name, which only the first row is looked up by.
        Trial Renewing(Trial trial) => trial with { RenewsWeather = true };
        List<ResultRow> rows = sampler.Run(
            RowGroup.Against([Renewing(policy)], steps.Select(step => Renewing(step.Trial))), plan.Budget.StepReplications);
        return
        [
            .. steps.Zip(rows.Skip(1), (step, stepped) => new PolicyStep(
                plan.Variables[step.Variable], step.From, step.To,
                shown.ToDictionary(goal => goal.Name, goal => Change(goal, stepped, rows[0])))
            {
                Unmet = Unmet(plan, row, stepped, rows[0]),
            }),
        ];
    }

    /// <summary>Within the search's range, unless the policy is one of the study's own and lies outside it.</summary>
    private static IEnumerable<double> Neighbours(Bound bound, double value)
    {
        double step = Neighbourhood.StepOf(bound);
        bool isInside = bound.Low <= value && value <= bound.High;
        return new[] { value - step, value + step }.Select(to => isInside ? bound.Snap(to) : Math.Round(to, 12)).Where(to => to != value);
    }

    private static PairedDifference Change(Objective goal, ResultRow stepped, ResultRow from) =>
        (goal with { IsMaximised = true }).Lead(stepped, from);

    /// <summary>The steps have fewer lifetimes than the final check, so their changes are added to its values.</summary>
    private static List<string>? Unmet(SearchPlan plan, ResultRow checkedRow, ResultRow stepped, ResultRow from) => plan.Goals.Constraints
        .Where(limit => limit.Excess(limit.Measured.ValueOf(checkedRow) + Change(limit.Measured, stepped, from).Mean) > 0)
        .Select(limit => limit.Name).ToList() is { Count: > 0 } unmet ? unmet : null;
}
