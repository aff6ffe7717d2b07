using System.Text.Json.Nodes;
using OffshoreOM.Results;

namespace OffshoreOM.Reports.Tables;

/// <summary>The columns that the CSV files and the workbook share.</summary>
internal sealed class ResultFields(RunResult result)
{
    public static TableField<ResultRow>[] Names => [new("case", row => row.Case), new("policy", row => row.Policy)];

    public static TableField<ResultRow> Replications => new("replications", row => row.Replications);

    public static TableField<ResultRow> Marks => new("marks", row => string.Join(' ', row.Marks ?? []));

    public static TableField<ResultRow>[] Words =>
        [new("in_words", row => row.InWords), new("warnings", row => string.Join(' ', row.Warnings ?? []))];

    public static TableField<ResultRow>[] Limits =>
    [
        new("unmet", row => string.Join(' ', row.Unmet ?? [])),
        new("near_limits", row => string.Join(' ', (row.NearLimits ?? []).Select(near => near.Constraint).Distinct())),
    ];

    public static TableField<BackendAgreement>[] Backends =>
    [
        new("backend", row => row.Backend), new("device", row => row.Device), new("driver", row => row.Driver),
        new("lifetimes_per_second", row => row.LifetimesPerSecond), new("compile_seconds", row => row.CompileSeconds),
        new("identical_share", row => row.IdenticalShare, ""), new("largest_difference", row => row.LargestDifference, ""),
        new("largest_mean_shift", row => row.LargestMeanShift, "standard errors"), new("verdict", row => row.Verdict),
    ];

    public static TableField<(MetricSensitivity Metric, InputSensitivity Input)>[] Sobol =>
    [
        new("metric", row => row.Metric.Metric), new("input", row => row.Input.Path), new("distribution", row => row.Input.Distribution),
        new("first_order", row => row.Input.FirstOrder.Value, ""), new("first_order_low", row => row.Input.FirstOrder.Low, ""),
        new("first_order_high", row => row.Input.FirstOrder.High, ""), new("total", row => row.Input.Total.Value, ""),
        new("total_low", row => row.Input.Total.Low, ""), new("total_high", row => row.Input.Total.High, ""),
        new("noise_share", row => row.Metric.NoiseShare, ""),
    ];

    public IEnumerable<(MetricSensitivity Metric, InputSensitivity Input)> SobolRows =>
        (result.Sensitivity?.Metrics ?? []).SelectMany(metric => metric.Inputs, (metric, input) => (metric, input));

    public IEnumerable<TableField<PolicyOdds>> Odds
    {
        get
        {
            string? unit = result.Decisions is [Decision first, ..] ? UnitOf(first.Metric) : null;
            return
            [
                new("chance_best", odds => odds.ChanceBest, ""), new("expected_regret", odds => odds.ExpectedRegret, unit),
                new("ignorance_share", odds => odds.Spread.IgnoranceShare, ""),
            ];
        }
    }

    public static IEnumerable<(string Timeline, string Track, double Time)> EventsOf(IEnumerable<Timeline> timelines) =>
        timelines.SelectMany(line => line.Tracks.SelectMany(track => track.Times, (track, time) => (line.Title, track.Name, time)));

    public static TableField<(string Timeline, string Track, double Time)>[] Events(string timeHeading) =>
        [new("timeline", row => row.Timeline), new("track", row => row.Track), new(timeHeading, row => row.Time)];

    /// <summary>A policy's settings, each under its dotted path.</summary>
    public static IEnumerable<TableField<TRow>> Settings<TRow>(IEnumerable<TRow> rows, Func<TRow, JsonObject> settingsOf)
    {
        static IEnumerable<(string Path, JsonNode? Value)> Leaves(JsonObject map) => map.SelectMany(entry => entry.Value is JsonObject inner
            ? Leaves(inner).Select(leaf => ($"{entry.Key}.{leaf.Path}", leaf.Value))
            : [(entry.Key, entry.Value)]);

        static object? CellOf(JsonObject settings, string path) =>
            (settings[path] ?? Leaves(settings).FirstOrDefault(leaf => leaf.Path == path).Value) switch
            {
                null or JsonObject => null,
                JsonArray list => string.Join(' ', list),
                JsonValue value when value.TryGetValue(out double number) => number,
                JsonValue value when value.TryGetValue(out bool isOn) => isOn,
                var other => other.ToString(),
            };

        return rows.SelectMany(row => Leaves(settingsOf(row))).Select(leaf => leaf.Path).Distinct()
            .Select(path => new TableField<TRow>(path, row => CellOf(settingsOf(row), path)));
    }

    /// <summary>A column for each entry of a cost split or a breakdown.</summary>
    /// <param name="missing">What a row that lacks the entry gets: a missing share of a cost is 0, but a missing ratio is unknown.</param>
    public static IEnumerable<TableField<ResultRow>> Entries(
        IEnumerable<ResultRow> rows, Func<ResultRow, IReadOnlyDictionary<string, double>?> entriesOf, double? missing, string? unit) =>
        rows.SelectMany(row => entriesOf(row)?.Keys ?? []).Distinct().Select(key => new TableField<ResultRow>(
            key, row => entriesOf(row) is not { } entries ? null : entries.TryGetValue(key, out double value) ? value : missing, unit));

    /// <param name="name">Of a metric, or of one of its statistics.</param>
    public string? UnitOf(string name) => result.MetricInfo.FirstOrDefault(info => info.Name == name.Split('.')[0])?.Unit;

    /// <param name="cellOf">Gets an axis's path, and the row's value on it.</param>
    public IEnumerable<TableField<ResultRow>> Grid(Func<string, string, object> cellOf) => (result.Grid ?? []).Select((axis, index) =>
        new TableField<ResultRow>(axis.Path, row => row.GridValues is { } values ? cellOf(axis.Path, values[index]) : null));

    public IEnumerable<TableField<CandidateEvaluation>> Evaluations(SearchSummary? search)
    {
        List<TableField<CandidateEvaluation>> fields =
        [
            new("generation", row => row.Generation),
            .. Settings(search?.Evaluations ?? [], row => row.Settings),
            new("replications", row => row.Replications),
            .. (search?.Objectives ?? []).Select((goal, index) =>
                new TableField<CandidateEvaluation>(goal.Name, row => row.Objectives[index], UnitOf(goal.Metric))),
            .. (search?.Constraints ?? []).Select((limit, index) =>
                new TableField<CandidateEvaluation>(limit.Name, row => row.Constrained[index], UnitOf(limit.Metric))),
        ];
        if (search?.Evaluations is [{ Case: not null }, ..])
        {
            fields.Add(new("case", row => row.Case));
        }

        return fields.DistinctBy(field => field.Name);
    }
}
