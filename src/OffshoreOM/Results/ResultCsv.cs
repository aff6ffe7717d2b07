using System.Text.Json;
using System.Text.Json.Nodes;

namespace OffshoreOM.Results;

/// <summary>The tables of a result as CSV files.</summary>
internal static class ResultCsv
{
    public static IReadOnlyList<string> FileNames { get; } = ["results.csv", "front.csv", "evaluations.csv"];

    /// <summary>Each table writes itself row by row, since it may be too large to hold as text.</summary>
    public static IEnumerable<(string Name, Action<TextWriter> Write)> Tables(RunResult result)
    {
        if (result.Front is { } front)
        {
            yield return ("front.csv", Table(front, RowColumns(result, front)));
            yield return ("evaluations.csv", Table(
                result.Search?.Evaluations ?? [], EvaluationColumns(result.Search).DistinctBy(column => column.Name)));
        }
        else if (result.Sensitivity is { } sensitivity)
        {
            yield return ("results.csv", SobolTable(sensitivity));
        }
        else if (result.Comparison is { } comparison)
        {
            yield return ("results.csv", BackendTable(comparison));
        }
        else if (result.Results is { } rows)
        {
            yield return ("results.csv", Table(rows, RowColumns(result, rows)));
        }
        else if (result.Timelines is { } timelines)
        {
            var events = timelines.SelectMany(timeline =>
                timeline.Tracks.SelectMany(track => track.Times.Select(time => (timeline.Title, track.Name, Time: time))));
            yield return (
                "results.csv",
                Table([.. events], [new("timeline", row => row.Title), new("track", row => row.Name), new("time", row => row.Time)]));
        }
    }

    private static List<CsvColumn<ResultRow>> RowColumns(RunResult result, IReadOnlyList<ResultRow> rows)
    {
        List<CsvColumn<ResultRow>> columns =
            [new("case", row => row.Case), new("policy", row => row.Policy), new("replications", row => (double)row.Replications)];
        columns.AddRange((result.Grid ?? []).Select((axis, index) => new CsvColumn<ResultRow>(axis.Path, row => row.GridValues?[index])));
        columns.AddRange(SettingColumns(rows, row => row.Settings));
        if (result.Front is not null)
        {
            columns.Add(new("marks", row => string.Join(' ', row.Marks ?? [])));
        }

        columns.AddRange(StatisticColumns(result, MetricSummary.StatisticNames.Except(MetricSummary.LowerTailNames)));
        foreach (string metric in rows.SelectMany(row => row.ChangeFromFirstCase?.Keys ?? []).Distinct())
        {
            columns.Add(new($"{metric}.change", row => row.ChangeFromFirstCase?.GetValueOrDefault(metric)?.Mean));
            columns.Add(new($"{metric}.change_std_error", row => row.ChangeFromFirstCase?.GetValueOrDefault(metric)?.StdError));
        }

        columns.AddRange(SplitColumns(rows, "cost_by_", row => row.CostSplits));

        // Programs may find columns by position, so those that the first release lacks come last.
        columns.AddRange(StatisticColumns(result, MetricSummary.LowerTailNames));
        columns.AddRange(SplitColumns(rows, "", row => row.Breakdowns));
        columns.AddRange(new("in_words", row => row.InWords), new("warnings", row => string.Join(' ', row.Warnings ?? [])));
        if (result.Decisions is { } decisions)
        {
            ILookup<(string, string), PolicyOdds> odds =
                decisions.SelectMany(decision => decision.Policies, (decision, own) => (decision.Case, own))
                .ToLookup(entry => (entry.Case, entry.own.Policy), entry => entry.own);
            PolicyOdds? OddsOf(ResultRow row) => odds[(row.Case, row.Policy)].FirstOrDefault();
            columns.AddRange(
                new("chance_best", row => OddsOf(row)?.ChanceBest),
                new("expected_regret", row => OddsOf(row)?.ExpectedRegret),
                new("ignorance_share", row => OddsOf(row)?.Spread.IgnoranceShare));
        }

        RecommendedPolicy[] advice =
            [.. (result.Cases?.Select(each => each.Recommended) ?? [result.Recommended]).OfType<RecommendedPolicy>()];
        if (advice.Length > 0)
        {
            ILookup<(string, string), RecommendedPolicy> byRow = advice.ToLookup(each => (each.Case, each.Policy));
            RecommendedPolicy? AdviceOf(ResultRow row) => byRow[(row.Case, row.Policy)].FirstOrDefault();
            columns.AddRange(new("recommended", row => AdviceOf(row)?.Reason), new("saving_against", row => AdviceOf(row)?.Against));
            columns.AddRange(advice.SelectMany(each => each.Saving?.Keys ?? []).Distinct()
                .Select(metric =>
                    new CsvColumn<ResultRow>($"{metric}.saving", row => AdviceOf(row)?.Saving?.GetValueOrDefault(metric)?.Mean)));
        }

        return columns;
    }

    private static IEnumerable<CsvColumn<ResultRow>> StatisticColumns(RunResult result, IEnumerable<string> statistics) =>
        result.MetricInfo.SelectMany(metric => statistics.Select(statistic => new CsvColumn<ResultRow>(
            statistic == "mean" ? metric.Name : $"{metric.Name}.{statistic}",
            row => row.Metrics.GetValueOrDefault(metric.Name)?.Statistic(statistic) is { } value and not double.NaN ? value : null)));

    private static IEnumerable<CsvColumn<ResultRow>> SplitColumns(
        IReadOnlyList<ResultRow> rows, string prefix, Func<ResultRow, IReadOnlyDictionary<string, IReadOnlyDictionary<string,
            double>>?> splitsOf)
    {
        foreach (string split in rows.SelectMany(row => splitsOf(row)?.Keys ?? []).Distinct())
        {
            IReadOnlyDictionary<string, double>? SharesOf(ResultRow row) => splitsOf(row)?.GetValueOrDefault(split);
            foreach (string share in rows.SelectMany(row => SharesOf(row)?.Keys ?? []).Distinct())
            {
                // A missing share of a cost is nothing, but a missing ratio is unknown.
                yield return new(
                    $"{prefix}{split}.{share}",
                    row => prefix.Length > 0 || SharesOf(row)?.ContainsKey(share) == true ? SharesOf(row)?.GetValueOrDefault(share) : null);
            }
        }
    }

    private static IEnumerable<CsvColumn<CandidateEvaluation>> EvaluationColumns(SearchSummary? search) =>
    [
        new("generation", row => (double)row.Generation),
        .. SettingColumns(search?.Evaluations ?? [], row => row.Settings),
        new("replications", row => (double)row.Replications),
        .. (search?.Objectives ?? [])
            .Select((objective, index) => new CsvColumn<CandidateEvaluation>(objective.Name, row => row.Objectives[index])),
        .. (search?.Constraints ?? [])
            .Select((constraint, index) => new CsvColumn<CandidateEvaluation>(constraint.Name, row => row.Constrained[index])),
        .. search?.Evaluations is [{ Case: not null }, ..] ? [new("case", row => row.Case)] : Array.Empty<CsvColumn<CandidateEvaluation>>(),
    ];

    private static IEnumerable<CsvColumn<TRow>> SettingColumns<TRow>(IReadOnlyList<TRow> rows, Func<TRow, JsonObject> settings)
    {
        static IEnumerable<(string Key, string? Inner)> PathsIn(JsonObject map) => map.SelectMany(entry =>
            entry.Value is JsonObject inner ? inner.Select(part => (entry.Key, (string?)part.Key)) : [(entry.Key, null)]);

        static object? CellOf(JsonNode? value) => value switch
        {
            JsonArray list => string.Join(' ', list),
            JsonValue when value.GetValueKind() == JsonValueKind.Number => value.GetValue<double>(),
            _ => (value as JsonValue)?.ToString(),
        };

        IEnumerable<(string Key, string? Inner)> paths = rows.SelectMany(row => PathsIn(settings(row)));
        return paths.DistinctBy(path => path.Inner is null ? path.Key : $"{path.Key}.{path.Inner}").Select(path => path.Inner is null
            ? new CsvColumn<TRow>(path.Key, row => CellOf(settings(row)[path.Key]))
            : new CsvColumn<TRow>($"{path.Key}.{path.Inner}", row => CellOf((settings(row)[path.Key] as JsonObject)?[path.Inner])));
    }

    private static Action<TextWriter> SobolTable(SensitivityResult sensitivity) => Table(
        [.. sensitivity.Metrics.SelectMany(metric => metric.Inputs.Select(input => (Metric: metric, Input: input)))],
        [
            new("metric", row => row.Metric.Metric),
            new("input", row => row.Input.Path),
            new("distribution", row => row.Input.Distribution),
            new("first_order", row => row.Input.FirstOrder.Value),
            new("first_order_low", row => row.Input.FirstOrder.Low),
            new("first_order_high", row => row.Input.FirstOrder.High),
            new("total", row => row.Input.Total.Value),
            new("total_low", row => row.Input.Total.Low),
            new("total_high", row => row.Input.Total.High),
            new("noise_share", row => row.Metric.NoiseShare),
        ]);

    private static Action<TextWriter> BackendTable(BackendComparison comparison) => Table(
        comparison.Backends,
        [
            new("backend", row => row.Backend),
            new("device", row => row.Device),
            new("driver", row => row.Driver),
            new("lifetimes_per_second", row => row.LifetimesPerSecond),
            new("compile_seconds", row => row.CompileSeconds),
            new("identical_share", row => row.IdenticalShare),
            new("largest_difference", row => row.LargestDifference),
            new("largest_mean_shift", row => row.LargestMeanShift),
            new("verdict", row => row.Verdict),
        ]);

    private static Action<TextWriter> Table<TRow>(IReadOnlyList<TRow> rows, IEnumerable<CsvColumn<TRow>> described) => text =>
    {
        List<CsvColumn<TRow>> columns = [.. described];
        var csv = new CsvWriter(text);
        csv.Row(columns.Select(column => column.Name));
        foreach (TRow row in rows)
        {
            foreach (object? cell in columns.Select(column => column.Cell(row)))
            {
                _ = cell is double number ? csv.Number(number) : csv.Text((string?)cell);
            }

            csv.EndRow();
        }
    };

    /// <param name="Cell">A double, text, or null for an empty cell.</param>
    private sealed record CsvColumn<TRow>(string Name, Func<TRow, object?> Cell);
}
