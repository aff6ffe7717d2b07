using OffshoreOM.Reports.Tables;
using OffshoreOM.Results;

namespace OffshoreOM.Reports.Workbooks;

/// <summary>The sheets with a row for each case and policy, or for each of their metrics.</summary>
internal sealed class PolicySheets(RunResult result)
{
    private readonly ResultRow[] rows =
        [.. result.Results ?? [], .. result.Front ?? [], .. ClosestOf(result), .. result.StudyPolicies ?? []];

    private readonly HashSet<(string Case, string Policy)> advised =
        [.. AnalysisSheets.PartsOf(result).Select(part => part.Recommended).OfType<RecommendedPolicy>().Select(one =>
            (one.Case, one.Policy))];

    private readonly ResultFields fields = new(result);
    private readonly Presentation shown = new(result);

    public IEnumerable<Sheet> Means() =>
    [
        Means("Results", result.Results),
        Means("Front", result.Front),
        Means("Closest", ClosestOf(result)),
        Means("Study policies", result.StudyPolicies),
        Means("Earlier front", result.Against?.Front),
    ];

    public IEnumerable<Sheet> Details() => [Statistics(), Differences(), Saving(), .. Splits(), .. Decisions()];

    private static ResultRow[] ClosestOf(RunResult run) =>
        [.. AnalysisSheets.PartsOf(run).Select(part => part.Closest).OfType<ResultRow>()];

    private static IEnumerable<TableField<TRow>> Interval<TRow>(string name, Func<TRow, PairedDifference> of) =>
    [
        new(name, row => of(row).Mean), new("std_error", row => of(row).StdError), new("low_95", row => of(row).Low),
        new("high_95", row => of(row).High), new("relative", row => of(row).Relative, ""), new("within_noise", row => of(row).WithinNoise),
    ];

    private string? UnitOf(string metric) => Sheet.UnitOf(fields.UnitOf(metric));

    private Sheet Means(string name, IReadOnlyList<ResultRow>? some) => Sheet.Of(
        name,
        some ?? [],
        [
            .. ResultFields.Names,
            .. fields.Grid(StudyListing.Typed),
            .. result.MetricInfo.SelectMany(MeanFields),
            ResultFields.Replications,
            .. ResultFields.Settings(some ?? [], row => row.Settings),
            new("recommended", row => advised.Contains((row.Case, row.Policy)) ? true : null),
            ResultFields.Marks,
            new("behind_front", row => row.BehindFront?.Share, ""),
            .. ResultFields.Limits,
            .. ResultFields.Words,
        ]);

    /// <summary>The mean, its interval where it is a headline, and whatever else a search judged the metric by.</summary>
    private IEnumerable<TableField<ResultRow>> MeanFields(MetricInfo metric)
    {
        MetricSummary? Of(ResultRow row) => row.Metrics.GetValueOrDefault(metric.Name);
        IEnumerable<Measure> judged = shown.Measures.Concat(shown.Constrained).Where(measure => measure.Format.Name == metric.Name);
        bool hasInterval = metric.IsHeadline || judged.Any(measure => measure.IsMean);
        return
        [
            new(metric.Name, row => Of(row)?.Mean, metric.Unit),
            new($"{metric.Name} ±95 %", row => hasInterval && row.Replications > 0 ? Of(row)?.HalfWidth95 : null, metric.Unit),
            .. judged.Where(measure => !measure.IsMean).Select(measure => new TableField<ResultRow>(
                measure.Objective.Name + (measure.Level is { } level ? $" = {level}" : ""),
                row => Of(row)?.Statistic(measure.Objective.Statistic),
                metric.Unit)),
        ];
    }

    private Sheet Statistics() => Sheet.Of(
        "Statistics",
        rows.SelectMany(row => row.Metrics, (row, metric) => (Row: row, Metric: metric.Key, Summary: metric.Value)),
        [
            new("case", line => line.Row.Case), new("policy", line => line.Row.Policy), new("metric", line => line.Metric),
            new("unit", line => UnitOf(line.Metric)),
            .. SummaryFields.Of<(ResultRow Row, string Metric, MetricSummary Summary)>(
                result, line => (line.Metric, line.Summary), $"whole {shown.Replication}s"),
            new("exact", line => line.Row.Exact?.TryGetValue(line.Metric, out double exact) == true ? exact : null),
        ]);

    private Sheet Differences()
    {
        IEnumerable<Difference> Of(ResultRow row) =>
        [
            .. (row.ChangeFromFirstCase?.AsEnumerable() ?? []).Select(one =>
                new Difference(row, rows[0].Case, row.Policy, one.Key, one.Value)),
            .. (row.Versus?.AsEnumerable() ?? []).SelectMany(
                rival => rival.Value, (rival, one) => new Difference(row, row.Case, rival.Key, one.Key, one.Value)),
        ];
        return Sheet.Of(
            "Differences",
            rows.SelectMany(Of),
            [
                new("case", line => line.Row.Case), new("policy", line => line.Row.Policy), new("less_case", line => line.Case),
                new("less_policy", line => line.Policy), new("metric", line => line.Metric), new("unit", line => UnitOf(line.Metric)),
                .. Interval<Difference>("difference", line => line.Paired),
            ]);
    }

    private Sheet Saving() => Sheet.Of(
        "Saving",
        AnalysisSheets.PartsOf(result).Select(part => part.Recommended).OfType<RecommendedPolicy>()
            .SelectMany(advice => advice.Saving?.AsEnumerable() ?? [], (advice, one) =>
                (Advice: advice, Metric: one.Key, Paired: one.Value)),
        [
            new("case", line => line.Advice.Case), new("recommended", line => line.Advice.Policy),
            new("against", line => line.Advice.Against), new("metric", line => line.Metric), new("unit", line => UnitOf(line.Metric)),
            .. Interval<(RecommendedPolicy Advice, string Metric, PairedDifference Paired)>("saving", line => line.Paired),
        ]);

    private IEnumerable<Sheet> Splits()
    {
        Sheet Split(string name, string unit, Func<ResultRow, IReadOnlyDictionary<string, double>?> of, double? missing) => Sheet.Of(
            name,
            rows.Where(row => of(row) is not null),
            [.. ResultFields.Names, .. ResultFields.Entries(rows, of, missing, unit)]);

        return
        [
            .. rows.SelectMany(row => row.CostSplits?.Keys ?? []).Distinct()
                .Select(by => Split($"Cost by {by}", result.MetricInfo[0].Unit, row => row.CostSplits?.GetValueOrDefault(by), 0)),
            .. (result.BreakdownInfo ?? []).Select(info => Split(
                char.ToUpperInvariant(info.Name[0]) + info.Name[1..].Replace('_', ' '),
                info.Unit,
                row => row.Breakdowns?.GetValueOrDefault(info.Name),
                null)),
        ];
    }

    private IEnumerable<Sheet> Decisions()
    {
        IReadOnlyList<Decision> decisions = result.Decisions ?? [];
        string? unit = decisions.Select(decision => UnitOf(decision.Metric)).FirstOrDefault();
        string? money = decisions.Select(decision => decision.ValueOfInformation.Unit).FirstOrDefault();
        yield return Sheet.Of(
            "Decision",
            decisions.SelectMany(decision => decision.Policies, (decision, odds) => (decision.Case, decision.Metric, Odds: odds)),
            [
                new("case", line => line.Case), new("policy", line => line.Odds.Policy), new("metric", line => line.Metric),
                .. fields.Odds.Select(field => field.Within<(string Case, string Metric, PolicyOdds Odds)>(line => line.Odds)),
                new("ignorance_sd", line => line.Odds.Spread.IgnoranceSd, unit), new("chance_sd", line => line.Odds.Spread.ChanceSd, unit),
                new("breaks_a_constraint", line => line.Odds.IsExcluded),
            ]);
        static IEnumerable<InputValue> WithAll(InformationValue value) => value.Inputs.Prepend(new("all", value.All, value.StdError, []));
        yield return Sheet.Of(
            "Value of information",
            decisions.SelectMany(decision => WithAll(decision.ValueOfInformation), (decision, input) => (decision.Case, Input: input)),
            [
                new("case", line => line.Case), new("input", line => line.Input.Path), new("value", line => line.Input.Value, money),
                new("std_error", line => line.Input.StdError, money), new("choices", line => string.Join(", ", line.Input.Choices)),
            ]);
    }

    /// <summary>A row, less that of another case or policy.</summary>
    private sealed record Difference(ResultRow Row, string Case, string Policy, string Metric, PairedDifference Paired);
}
