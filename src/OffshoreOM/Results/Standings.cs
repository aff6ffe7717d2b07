namespace OffshoreOM.Results;

/// <summary>The rows of a result and what they are judged by, whichever analysis made it.</summary>
public sealed class Standings
{
    /// <summary>Marks the metric that weighs cost and lost energy together, in a study with a price.</summary>
    internal const string PricedMark = "least-profit-loss";

    private readonly RunResult result;

    public Standings(RunResult result)
    {
        this.result = result;
        Rows = result.Results ?? result.Front ?? [];
        OwnPolicies = result.StudyPolicies ?? [];
        Closest = [.. (result.Cases?.Select(each => each.Closest) ?? [result.Closest]).OfType<ResultRow>()];
        EveryRow = [.. Rows, .. OwnPolicies, .. result.Against?.Front ?? [], .. Closest];
        Metrics = [.. result.MetricInfo.Where(info => EveryRow.Any(row => row.Metrics.ContainsKey(info.Name)))];
        Headline = [.. Metrics.Any(metric => metric.IsHeadline) ? Metrics.Where(metric => metric.IsHeadline) : Metrics.Take(1)];
    }

    /// <summary>The cases × policies, or the front.</summary>
    public IReadOnlyList<ResultRow> Rows { get; }

    /// <summary>The study's policies beside a front.</summary>
    public IReadOnlyList<ResultRow> OwnPolicies { get; }

    /// <summary>For each search in which no policy met the constraints, the one that came closest.</summary>
    public IReadOnlyList<ResultRow> Closest { get; }

    public IReadOnlyList<ResultRow> EveryRow { get; }

    public IReadOnlyList<ResultRow> FirstCase => [.. Rows.TakeWhile(row => row.Case == Rows[0].Case)];

    /// <summary>Those that some row has.</summary>
    public IReadOnlyList<MetricInfo> Metrics { get; }

    public IReadOnlyList<MetricInfo> Headline { get; }

    public IReadOnlyList<Objective> Objectives => result.Search?.Objectives ?? [];

    /// <summary>Those of the search or, in a simulation, of the study.</summary>
    public IReadOnlyList<Constraint> Constraints => result.Search?.Constraints ?? result.Constraints ?? [];

    /// <summary>The mean that weighs all else together: that of <c>run.rank_by</c>, or the loss of profit where there is a price.</summary>
    public Objective? Price =>
        Metrics.FirstOrDefault(metric => result.RankBy is { } chosen ? metric.Name == chosen : metric.BestMark == PricedMark)?.Mean();

    /// <summary>All that rows are paired in: the headline means, the objectives, the constraints, and what decides.</summary>
    internal IEnumerable<Objective> Compared => Headline.Select(Ranking.Mean)
        .Concat(Objectives)
        .Concat(Constraints.Select(constraint => ObjectiveNamed(constraint.Name)))
        .Concat(Price is { } price ? [price] : [])
        .Concat(EveryRow.Select(row => row.Versus?.Values.FirstOrDefault()?.Keys).FirstOrDefault(keys => keys is not null)
            ?.Select(ObjectiveNamed) ?? [])
        .DistinctBy(objective => objective.Name);

    /// <summary>What ranks the policies of a case.</summary>
    public Objective? Decisive => Price ?? Objectives.ElementAtOrDefault(0) ?? Headline.ElementAtOrDefault(0)?.Mean();

    /// <summary>Null where there is nothing to choose from. With cases, it is of the first.</summary>
    public Verdict? Verdict => field ??= result.Cases is [_, ..] ? new Standings(result.ByCase().First()).Verdict
        : result.Front is not null ? VerdictOfSearch()
        : result.Plans is null ? VerdictOfSimulation()
        : null;

    private Objective? OnlyObjective => Objectives is [Objective only] ? only : null;

    /// <summary>The verdict as a result stores it.</summary>
    internal RecommendedPolicy? Recommended => Verdict is not { Row: var row, Rival: var rival } verdict
        ? null
        : new(row.Case, row.Policy, ReasonFor(verdict))
        {
            InWords = row.InWords,
            Against = rival?.Policy,
            Saving = rival is null ? null : Compared
                .Where(measure => measure.IsIn(row) && measure.IsIn(rival))
                .ToDictionary(measure => measure.Name, measure => measure.Lead(row, rival)),
        };

    /// <summary>Such as "lowest cost".</summary>
    public string ReasonFor(Verdict verdict) => verdict.Criterion?.Best(InfoOf(verdict.Criterion.Metric)) ?? "best balance";

    public MetricInfo InfoOf(string metric) =>
        result.MetricInfo.FirstOrDefault(info => info.Name == metric) ?? new MetricInfo(metric, metric, "units");

    /// <summary>Less spread is better even in a metric of which more is better.</summary>
    private Objective ObjectiveNamed(string name) => name.Split('.', 2) is [string metric, string statistic]
        ? new(metric, statistic, InfoOf(metric).HigherIsBetter && statistic is not ("sd" or "std_error"))
        : InfoOf(name).Mean();

    /// <summary>A policy that breaks a constraint cannot win. It is the rival only where no other is left.</summary>
    private Verdict? VerdictOfSimulation() =>
        Decisive?.Rank(FirstCase).OrderBy(row => row.Unmet is not null).ToList() is [{ Unmet: null } best, ResultRow next, ..]
            ? new(best, Decisive, next)
            : null;

    private Verdict? VerdictOfSearch()
    {
        List<ResultRow> allowed = [.. OwnPolicies.Where(row => row.Unmet is null)];
        Objective? criterion = result.RankBy is null ? OnlyObjective ?? Price : Price ?? OnlyObjective;
        if (Rows.Count == 0)
        {
            criterion ??= Decisive;
            return criterion?.Rank(allowed) is [ResultRow kept, ..] ? new(kept, criterion, null, IsOwn: true) : null;
        }

        // A policy that breaks a constraint cannot win, but it is still what the user has today.
        IReadOnlyList<ResultRow> rivals = allowed.Count > 0 ? allowed : OwnPolicies;
        if (criterion?.Rank(Rows) is [ResultRow best, ..])
        {
            return criterion.Rank(allowed) is [ResultRow own, ..] && criterion.IsNoWorse(own, best)
                ? new(own, criterion, best, IsOwn: true)
                : new(best, criterion, criterion.Rank(rivals).FirstOrDefault());
        }

        ResultRow knee = Rows.FirstOrDefault(Ranking.IsKnee) ?? Rows[0];
        return allowed.Find(own => Objectives.All(objective => objective.IsNoWorse(own, knee))) is { } better
            ? new(better, null, knee, IsOwn: true)
            : new(knee, null, rivals.MinBy(own => own.BehindFront?.Share));
    }
}
