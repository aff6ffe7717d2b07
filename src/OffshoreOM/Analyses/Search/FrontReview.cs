using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Running.Review;
using OffshoreOM.Statistics;

namespace OffshoreOM.Analyses.Search;

/// <summary>Turns evaluated policies into a front with names and marks, and holds other policies against it.</summary>
internal sealed class FrontReview
{
    private readonly SearchPlan plan;

    public FrontReview(SearchPlan plan, IReadOnlyList<ResultRow> candidates)
    {
        this.plan = plan;
        List<ResultRow> front = [.. Dominance.Filter(candidates, plan.MinimisedOf).OrderBy(plan.Objectives[0].ValueOf)];
        ILookup<int, string> marks = Marks(front).ToLookup(mark => mark.Index, mark => mark.Name);
        Front =
        [
            .. front.Select((row, index) =>
                row with { Policy = $"front-{index + 1}", Marks = marks.Contains(index) ? [.. marks[index]] : null }),
        ];
    }

    public IReadOnlyList<ResultRow> Front { get; }

    /// <summary>Null unless no candidate met the constraints.</summary>
    public ResultRow? Closest { get; private init; }

    /// <summary>The front of those candidates that meet the constraints.</summary>
    public static FrontReview Of(SearchPlan plan, IReadOnlyList<ResultRow> candidates)
    {
        double Shortfall(ResultRow row) => plan.Goals.Shortfall(plan.Goals.MeasuredOf(row));
        ResultRow? closest = candidates.MinBy(row => (Shortfall(row), plan.MinimisedOf(row)[0]));
        return new FrontReview(plan, [.. candidates.Where(row => Shortfall(row) == 0).Select(row => Judged(plan, row))])
        {
            Closest = closest is not null && Shortfall(closest) > 0 ? Judged(plan, closest) with { Policy = "closest" } : null,
        };
    }

    /// <summary>
    /// Adds the multiplicative epsilon indicator: the share by which some point of the front beats the row in every objective.
    /// </summary>
    public ResultRow Held(ResultRow row)
    {
        row = Judged(plan, row);
        double[] own = plan.MinimisedOf(row);
        double Lead(ResultRow point) => own.Zip(plan.MinimisedOf(point), (behind, ahead) =>
            behind == ahead ? 0 : (behind - ahead) / Math.Max(Math.Abs(behind), Math.Abs(ahead))).Min();

        return Front.MaxBy(Lead) is not { } nearest ? row : row with
        {
            BehindFront = new FrontGap(
                nearest.Policy,
                Lead(nearest),
                plan.Objectives.ToDictionary(
                    objective => objective.Name, objective => objective.ValueOf(row) - objective.ValueOf(nearest)))
            {
                Paired = PairedWith(nearest, row) is { Count: > 0 } paired ? paired : null,
            },
        };
    }

    public EarlierFront Against(string study, IReadOnlyList<ResultRow> earlier)
    {
        List<ResultRow> held = [.. earlier.Select(Held)];
        var box = new ObjectiveBox([.. Front.Concat(earlier).Select(plan.MinimisedOf)]);
        return new EarlierFront(
            study,
            held,
            held.Average(row => row.BehindFront!.Share),
            box.ShareDominated(earlier.Select(plan.MinimisedOf)) / box.ShareDominated(Front.Select(plan.MinimisedOf)));
    }

    private static ResultRow Judged(SearchPlan plan, ResultRow row) => ConstraintReview.Judged(row, plan.Goals.Constraints);

    /// <summary>By objective, the row less a point of the front.</summary>
    private Dictionary<string, PairedDifference> PairedWith(ResultRow point, ResultRow row)
    {
        Dictionary<string, PairedDifference> paired = ErrorTerms.Differences(plan.Objectives, row, point);
        foreach (Objective objective in plan.Objectives)
        {
            // A pair that was followed through the run has the better interval.
            if (point.Versus?.GetValueOrDefault(row.Policy)?.GetValueOrDefault(objective.Name) is { } reverse)
            {
                paired[objective.Name] =
                    PairedDifference.Of(-reverse.Mean, reverse.StdError, reverse.High - reverse.Mean, objective.ValueOf(point));
            }
        }

        return paired;
    }

    private IEnumerable<(int Index, string Name)> Marks(List<ResultRow> front)
    {
        if (front.Count == 0)
        {
            yield break;
        }

        int Least(Func<ResultRow, double> measure) => front.Index().MinBy(entry => measure(entry.Item)).Index;

        foreach (MetricInfo metric in plan.Case.Scenario.Metrics.Select(metric => metric.Info))
        {
            // A lone optimum is not the best in what was not asked for.
            if (metric.BestMark is { } mark && front[0].Metrics.ContainsKey(metric.Name)
                && (plan.Objectives.Count > 1 || plan.Objectives[0].Metric == metric.Name))
            {
                yield return (Least(row => row.Metrics[metric.Name].Mean * (metric.HigherIsBetter ? -1 : 1)), mark);
            }
        }

        // The knee bulges furthest towards the ideal point, once each objective is scaled to the front's range.
        if (plan.Objectives.Count > 1)
        {
            var box = new ObjectiveBox(front.ConvertAll(plan.MinimisedOf));
            yield return (Least(row => box.Normalise(plan.MinimisedOf(row)).Sum()), ResultRow.KneeMark);
        }
    }
}
