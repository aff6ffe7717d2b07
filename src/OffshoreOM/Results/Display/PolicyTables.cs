using System.Globalization;

namespace OffshoreOM.Results;

/// <summary>The tables with a line for each policy. One that does not apply to a result has no rows.</summary>
internal static class PolicyTables
{
    /// <summary>The cases × policies, or the front.</summary>
    public static Table Main(Presentation shown) => shown.IsFront
        ? Table.Of(
            shown.Objectives.Count > 1 ? "Front" : "Best policy",
            shown.Rows,
            [new(Table.Policy, row => row.Policy), .. Variables(shown), .. Measures(shown), new("Mark", shown.MarksOf)],
            Intervals(shown.Rows))
        : Table.Of("Means", shown.Rows, [.. Names(shown), .. Measures(shown), .. TabledMeans(shown)], Intervals(shown.Rows));

    public static Table OwnPolicies(Presentation shown) => AgainstFront(shown, "The study's own policies", shown.OwnPolicies);

    public static Table EarlierFront(Presentation shown) =>
        AgainstFront(shown, $"The front of \"{shown.Result.Against?.Study}\" under this study", shown.Result.Against?.Front ?? []);

    public static Table Risk(Presentation shown) => Table.Of(
        "Risk",
        shown.RiskMetrics.Count > 0 ? [.. shown.Notable.Where(row => row.Replications > 0)] : (IReadOnlyList<ResultRow>)[],
        [.. Names(shown), .. shown.RiskMetrics.SelectMany(RiskLevels), new("Mark", shown.MarksOf)],
        "The level that 85, 90 and 95 % of the simulated lifetimes stay within, and the worst of them.");

    /// <summary>Such as "0.4 % behind p12".</summary>
    public static string Standing(Presentation shown, ResultRow row) => row.BehindFront switch
    {
        null => "",
        { Share: > 0 } gap =>
            $"{Numbers.Percent(gap.Share, 2)} behind {gap.NearestPolicy}{(IsClose(shown, row) ? ", intervals overlap" : "")}",
        _ => "not beaten",
    };

    /// <summary>In every objective, the row's interval overlaps that of the nearest point of the front.</summary>
    public static bool IsClose(Presentation shown, ResultRow row) =>
        shown.Rows.FirstOrDefault(point => point.Policy == row.BehindFront?.NearestPolicy) is { } nearest
            && shown.Objectives.All(objective =>
            objective.IsIn(row) && objective.IsIn(nearest)
            && Math.Abs(objective.Scaled(row) - objective.Scaled(nearest))
                < objective.ScaledHalfWidth(row) + objective.ScaledHalfWidth(nearest));

    /// <summary>The searched settings, with as many decimals in every row.</summary>
    public static IEnumerable<Column<ResultRow>> Variables(Presentation shown)
    {
        foreach (string path in shown.Result.Search?.Variables ?? [])
        {
            string ValueOf(ResultRow row) => PolicySettings.Of(row).Find(setting => setting.Path == path)?.Value ?? "";
            int decimals = shown.Rows.Select(ValueOf)
                .Select(value => value.Contains('.') ? value.Length - value.IndexOf('.') - 1 : 0)
                .DefaultIfEmpty()
                .Max();
            yield return new(path, "", row =>
                decimals > 0 && double.TryParse(ValueOf(row), CultureInfo.InvariantCulture, out double number)
                    ? Numbers.Fixed(number, decimals)
                    : ValueOf(row));
        }
    }

    public static IEnumerable<Column<ResultRow>> Measures(Presentation shown)
    {
        foreach (Measure measure in shown.Measures)
        {
            yield return new(measure.Label, measure.Format.Unit, measure.Text);
            if (measure.IsMean)
            {
                yield return Exact(measure.Format, measure.Format.Value);
            }
        }
    }

    public static IEnumerable<Column<ResultRow>> TabledMeans(Presentation shown) => shown.Metrics
        .Where(metric => metric.Info.IsTabled && !shown.Headline.Contains(metric))
        .SelectMany(metric => new[]
        {
            new(metric.Label, metric.Unit, row => Cell(row, metric, summary => metric.Rough(summary.Mean))),
            Exact(metric, metric.Rough),
        });

    public static IEnumerable<Column<ResultRow>> Names(Presentation shown) =>
        [Case<ResultRow>(shown, row => row), new(Table.Policy, row => row.Policy)];

    /// <summary>Empty, and so left out, where there is only one case.</summary>
    public static Column<TRow> Case<TRow>(Presentation shown, Func<TRow, ResultRow> rowOf) =>
        new("Case", shown.GridPaths, line => shown.HasCases ? shown.CaseOf(rowOf(line)) : "", IsNumeric: false);

    private static Table AgainstFront(Presentation shown, string title, IReadOnlyList<ResultRow> rows) => Table.Of(
        title,
        rows,
        [
            new(Table.Policy, row => row.Policy),
            .. Variables(shown),
            .. Measures(shown),
            new(shown.Objectives.Count > 1 ? "Against the front" : "Against the best", row => Standing(shown, row)),
        ],
        shown.Objectives.Count > 1 && rows.Any(row => row.BehindFront is { Share: > 0 })
            ? "Behind: that policy of the front is better by at least this share in every objective."
            : null);

    private static Column<ResultRow> Exact(MetricFormat metric, Func<double, string> write) =>
        new(
            metric.Label,
            "exact",
            row => row.Replications > 0 && row.Exact?.TryGetValue(metric.Name, out double exact) == true ? write(exact) : "");

    private static Column<ResultRow>[] RiskLevels(MetricFormat metric) =>
    [
        new(metric.Title, "85 %", row => Cell(row, metric, summary => metric.Rough(summary.P85))),
        new(metric.Title, "90 %", row => Cell(row, metric, summary => metric.Rough(summary.P90))),
        new(metric.Title, "95 %", row => Cell(row, metric, summary => metric.Rough(summary.P95))),
        new(metric.Title, "worst", row => Cell(row, metric, summary => metric.Rough(summary.Max))),
    ];

    private static string Cell(ResultRow row, MetricFormat metric, Func<MetricSummary, string> write) =>
        row.Metrics.TryGetValue(metric.Name, out MetricSummary? summary) ? write(summary) : "";

    private static string Intervals(IReadOnlyList<ResultRow> rows)
    {
        long least = long.MaxValue;
        long most = 0;
        foreach (ResultRow row in rows.Where(row => row.Replications > 0))
        {
            (least, most) = (Math.Min(least, row.Replications), Math.Max(most, row.Replications));
        }

        string lifetimes = (least < most ? $"{Numbers.Count(least)} to " : "") + Numbers.Count(most, "lifetime");
        return most == 0 ? "The figures are exact." : $"± gives the 95 % interval of the mean, from {lifetimes} a row.";
    }
}
