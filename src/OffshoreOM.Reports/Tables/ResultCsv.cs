using System.Globalization;
using OffshoreOM.Results;

namespace OffshoreOM.Reports.Tables;

/// <summary>The tables of a result as CSV files. Their quantiles are the plain ones: p10 is the value that 10 % fall below.</summary>
internal static class ResultCsv
{
    private static readonly string[] LowerTail = ["p5", "p10", "p15", "cvar5"];

    /// <summary>Each table writes itself row by row, since it may be too large to hold as text.</summary>
    public static IEnumerable<(string Name, Action<TextWriter> Write)> Tables(RunResult result)
    {
        var fields = new ResultFields(result);
        if (result.Front is { } front)
        {
            yield return ("front.csv", Table(front, RowFields(result, front)));
            yield return ("evaluations.csv", Table(result.Search?.Evaluations ?? [], fields.Evaluations(result.Search)));
        }
        else if (result.Sensitivity is not null)
        {
            yield return ("results.csv", Table(fields.SobolRows, ResultFields.Sobol));
        }
        else if (result.Comparison is { } comparison)
        {
            yield return ("results.csv", Table(comparison.Backends, ResultFields.Backends));
        }
        else if (result.Results is { } rows)
        {
            yield return ("results.csv", Table(rows, RowFields(result, rows)));
        }
        else if (result.Timelines is { } timelines)
        {
            yield return ("results.csv", Table(ResultFields.EventsOf(timelines), ResultFields.Events("time")));
        }

        if (YearFigure.RowsOf(result).Any())
        {
            yield return ("years.csv", Table(YearFigure.RowsOf(result).SelectMany(row => YearFigure.AllOf(result, row)), YearFields()));
        }
    }

    /// <summary>Programs may find columns by position, so each release adds its own at the end.</summary>
    private static List<TableField<ResultRow>> RowFields(RunResult result, IReadOnlyList<ResultRow> rows)
    {
        ILookup<bool, string> changed = rows.SelectMany(row => row.ChangeFromFirstCase?.Keys ?? []).Distinct()
            .ToLookup(name => result.MetricInfo.Any(info => info.Name == name && info.IsHeadline));
        return
        [
            .. ResultFields.Names,
            ResultFields.Replications,
            .. new ResultFields(result).Grid((_, text) => text),
            .. ResultFields.Settings(rows, row => row.Settings),
            .. result.Front is null ? [] : new[] { ResultFields.Marks },
            .. Statistics(result, MetricSummary.Statistics.Except(LowerTail)),
            .. changed[true].SelectMany(Change),
            .. Splits(rows, "cost_by_", row => row.CostSplits, missing: 0),
            .. Statistics(result, LowerTail),
            .. Splits(rows, "", row => row.Breakdowns, missing: null),
            .. ResultFields.Words,
            .. Odds(result),
            .. Advice(result),
            .. changed[false].SelectMany(Change),
            .. new Standings(result).Constraints.Count > 0 ? ResultFields.Limits : [],
            .. Intervals(result, rows),
        ];
    }

    private static IEnumerable<TableField<ResultRow>> Statistics(RunResult result, IEnumerable<string> statistics) =>
        result.MetricInfo.SelectMany(metric => statistics.Select(statistic => new TableField<ResultRow>(
            statistic == "mean" ? metric.Name : $"{metric.Name}.{statistic}",
            row => row.Metrics.GetValueOrDefault(metric.Name)?.Statistic(statistic))));

    private static IEnumerable<TableField<ResultRow>> Intervals(RunResult result, IReadOnlyList<ResultRow> rows) =>
        from metric in result.MetricInfo
        where rows.Any(row => row.Metrics.GetValueOrDefault(metric.Name)?.Intervals is not null)
        from statistic in MetricSummary.Statistics.Where(name => name[0] == 'p')
        from end in Ends($"{metric.Name}.{statistic}")
        select end.Within<ResultRow>(row => row.Metrics.GetValueOrDefault(metric.Name) is not { } summary ? null
            : summary.Min == summary.Max ? new Bounds(summary.Min, summary.Max)
            : summary.Intervals?.Of(statistic));

    private static TableField<Bounds>[] Ends(string name) => [new($"{name}_low", ends => ends.Low), new($"{name}_high", ends => ends.High)];

    private static TableField<ResultRow>[] Change(string name) =>
    [
        new($"{name}.change", row => row.ChangeFromFirstCase?.GetValueOrDefault(name)?.Mean),
        new($"{name}.change_std_error", row => row.ChangeFromFirstCase?.GetValueOrDefault(name)?.StdError),
    ];

    private static IEnumerable<TableField<ResultRow>> Splits(
        IReadOnlyList<ResultRow> rows,
        string prefix,
        Func<ResultRow, IReadOnlyDictionary<string, IReadOnlyDictionary<string, double>>?> splitsOf,
        double? missing) =>
        from split in rows.SelectMany(row => splitsOf(row)?.Keys ?? []).Distinct()
        from entry in ResultFields.Entries(rows, row => splitsOf(row)?.GetValueOrDefault(split), missing, unit: null)
        select entry with { Name = $"{prefix}{split}.{entry.Name}" };

    private static IEnumerable<TableField<ResultRow>> Odds(RunResult result)
    {
        ILookup<(string, string), PolicyOdds> odds = (result.Decisions ?? [])
            .SelectMany(decision => decision.Policies, (decision, own) => (decision.Case, own))
            .ToLookup(entry => (entry.Case, entry.own.Policy), entry => entry.own);
        return new ResultFields(result).Odds.Where(_ => odds.Count > 0)
            .Select(field => field.Within<ResultRow>(row => odds[(row.Case, row.Policy)].FirstOrDefault()));
    }

    private static IEnumerable<TableField<ResultRow>> Advice(RunResult result)
    {
        RecommendedPolicy[] advice =
            [.. (result.Cases?.Select(each => each.Recommended) ?? [result.Recommended]).OfType<RecommendedPolicy>()];
        ILookup<(string, string), RecommendedPolicy> byRow = advice.ToLookup(each => (each.Case, each.Policy));
        TableField<RecommendedPolicy>[] fields =
        [
            new("recommended", own => own.Reason), new("saving_against", own => own.Against),
            .. advice.SelectMany(each => each.Saving?.Keys ?? []).Distinct()
                .Select(name => new TableField<RecommendedPolicy>($"{name}.saving", own => own.Saving?.GetValueOrDefault(name)?.Mean)),
        ];
        return fields.Where(_ => advice.Length > 0)
            .Select(field => field.Within<ResultRow>(row => byRow[(row.Case, row.Policy)].FirstOrDefault()));
    }

    private static IEnumerable<TableField<YearFigure>> YearFields()
    {
        TableField<YearEstimate>[] estimate =
        [
            new("mean", own => own.Mean), new("std_error", own => own.Spread?.StdError),
            .. YearEstimate.Quantiles.Select(name => new TableField<YearEstimate>(name, own => own.Spread?.Quantile(name))),
            .. YearEstimate.Quantiles.SelectMany(name => Ends(name).Select(end => end.Within<YearEstimate>(own => own.IntervalOf(name)))),
        ];
        return
        [
            .. ResultFields.Names.Select(field => field.Within<YearFigure>(figure => figure.Row)),
            new("year", figure => figure.Year), new("metric", figure => figure.Metric.Name), new("unit", figure => figure.Unit),
            .. estimate.Select(field => field.Within<YearFigure>(figure => figure.Real)),
            .. estimate.Select(field => field.Within<YearFigure>(figure => figure.Nominal) with { Name = $"nominal_{field.Name}" }),
        ];
    }

    private static Action<TextWriter> Table<TRow>(IEnumerable<TRow> rows, IEnumerable<TableField<TRow>> described) => text =>
    {
        List<TableField<TRow>> fields = [.. described];
        var csv = new CsvWriter(text);
        csv.Row(fields.Select(field => field.Name));
        foreach (TRow row in rows)
        {
            foreach (TableField<TRow> field in fields)
            {
                _ = field.Cell(row) switch
                {
                    null or double.NaN => csv.Number(null),
                    string words => csv.Text(words),
                    bool isOn => csv.Text(isOn ? "true" : "false"),
                    var number => csv.Number(Convert.ToDouble(number, CultureInfo.InvariantCulture)),
                };
            }

            csv.EndRow();
        }
    };
}
