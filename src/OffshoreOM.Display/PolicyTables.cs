using System.Globalization;
using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>The tables with a line for each policy. One that does not apply to a result has no rows.</summary>
public static class PolicyTables
{
    /// <summary>The cases × policies, or the front.</summary>
    public static Table Main(Presentation shown) => shown.IsFront
        ? Table.Of(
            shown.Objectives.Count > 1 ? shown.IsEachCase ? "The front of each case" : "Front" : "Best policy",
            shown.IsEachCase && shown.Objectives.Count == 1 ? [] : shown.Rows,
            [
                .. Names(shown),
                .. Variables(shown),
                .. Measures(shown),
                .. Constrained(shown),
                new("Mark", shown.MarksOf),
            ],
            Intervals(shown))
        : Table.Of(
            "Means",
            shown.Rows,
            [.. Names(shown), Labels(shown), .. Measures(shown), .. Constrained(shown), .. TabledMeans(shown), new("Constraints", Breach)],
            Intervals(shown));

    /// <summary>Where every case was searched: the policy to choose in each, and what it gains over the study's own.</summary>
    public static Table OfEachCase(Presentation shown)
    {
        Dictionary<ResultRow, Verdict> verdicts =
            shown.EachCase.Select(part => part.Verdict).OfType<Verdict>().ToDictionary(each => each.Row);
        Measure? criterion = shown.MeasureOf(verdicts.Values.FirstOrDefault()?.Criterion);
        ResultRow? RivalOf(ResultRow row) =>
            criterion is not null && verdicts[row] is { IsOwn: false, Rival: { } own } && criterion.IsIn(own) && criterion.IsIn(row)
                ? own
                : null;

        return Table.Of(
            "The policy to choose in each case",
            shown.IsEachCase ? shown.CaseRows : [],
            [
                .. Names(shown),
                .. Variables(shown),
                .. Measures(shown),
                .. Constrained(shown),
                new(
                    "Gain",
                    criterion?.Format.Unit ?? "",
                    row => RivalOf(row) is { } own ? DifferenceTables.Amount(criterion!.Format, criterion.Lead(row, own)) : ""),
                new("Gain", "over", row => RivalOf(row)?.Policy ?? "", IsNumeric: false),
            ],
            Intervals(shown) + (criterion is null ? " Each is the best balance of its front." : $" Each has the {criterion.Best}."));
    }

    public static Table OwnPolicies(Presentation shown) => AgainstFront(shown, "The study's own policies", shown.OwnPolicies);

    public static Table EarlierFront(Presentation shown) =>
        AgainstFront(shown, $"The front of \"{shown.Result.Against?.Study}\" under this study", shown.Result.Against?.Front ?? []);

    public static Table Closest(Presentation shown) => AgainstFront(shown, "Closest to the constraints", shown.Closest);

    /// <summary>Such as "0.4 % behind p12".</summary>
    public static string Standing(Presentation shown, ResultRow row) => row.BehindFront switch
    {
        _ when row.Unmet is not null => Breach(row),
        null => "",
        { Share: > 0 } gap =>
            $"{Numbers.Percent(gap.Share, 2)} behind {gap.NearestPolicy}{(IsClose(shown, row) ? $", {DifferenceTables.WithinNoise}" : "")}",
        _ => "not beaten",
    };

    /// <summary>
    /// In some objective, the paired difference from the nearest point of the front is noise, so the row may not be beaten.
    /// </summary>
    public static bool IsClose(Presentation shown, ResultRow row) => row.BehindFront?.Paired is { } paired
        ? paired.Values.Any(difference => difference is { WithinNoise: true, StdError: > 0 })
        : shown.Rows.FirstOrDefault(point => point.Policy == row.BehindFront?.NearestPolicy && point.Case == row.Case) is { } nearest
            && shown.Objectives.Any(objective =>
                objective.IsIn(row) && objective.IsIn(nearest) && objective.Lead(nearest, row) is { WithinNoise: true, StdError: > 0 });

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

            // A long dotted name takes both lines of the heading, and shares the first with its neighbours.
            int dot = path.LastIndexOf('.');
            yield return new(dot < 0 ? path : path[..dot], dot < 0 ? "" : path[dot..], row =>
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
        .Where(metric => metric.Info.IsTabled && !shown.Measures.Concat(shown.Constrained).Contains(Measure.MeanOf(metric)))
        .SelectMany(metric => new[]
        {
            new(metric.Label, metric.Unit, row => Cell(row, metric, summary => metric.Rough(summary.Mean))),
            Exact(metric, metric.Rough),
        });

    public static IEnumerable<Column<ResultRow>> Names(Presentation shown) =>
        [Case<ResultRow>(shown, row => row), new(Table.Policy, row => row.Policy)];

    /// <summary>Tables keep the names, which flags and keys take. The main ones say what the charts and the summary call them.</summary>
    private static Column<ResultRow> Labels(Presentation shown) =>
        new("Label", row => shown.Result.Labels?.Policies.GetValueOrDefault(row.Policy) ?? "");

    /// <summary>Empty, and so left out, where there is only one case.</summary>
    public static Column<TRow> Case<TRow>(Presentation shown, Func<TRow, ResultRow> rowOf) =>
        new("Case", shown.GridPaths, line => shown.HasCases ? shown.CaseOf(rowOf(line)) : "", IsNumeric: false);

    private static string Breach(ResultRow row) => row switch
    {
        { Unmet: { } unmet } =>
            $"breaks {string.Join(", ", unmet)}{(LimitFindings.IsNearMiss(row) ? $", {DifferenceTables.WithinNoise}" : "")}",
        { NearLimits: not null } => $"met, {DifferenceTables.WithinNoise}",
        _ => "",
    };

    private static Table AgainstFront(Presentation shown, string title, IReadOnlyList<ResultRow> rows) => Table.Of(
        title,
        rows,
        [
            .. Names(shown),
            Labels(shown),
            .. Variables(shown),
            .. Measures(shown),
            .. Constrained(shown),
            new(shown.Objectives.Count > 1 ? "Against the front" : "Against the best", row => Standing(shown, row)),
        ],
        shown.Objectives.Count > 1 && rows.Any(row => row.BehindFront is { Share: > 0 })
            ? "Behind: that policy of the front is better by at least this share in every objective."
            : null);

    private static IEnumerable<Column<ResultRow>> Constrained(Presentation shown) =>
        shown.Constrained.Select(measure => new Column<ResultRow>(measure.Label, measure.Format.Unit, measure.Text));

    private static Column<ResultRow> Exact(MetricFormat metric, Func<double, string> write) =>
        new(
            metric.Label,
            "exact",
            row => row.Replications > 0 && row.Exact?.TryGetValue(metric.Name, out double exact) == true ? write(exact) : "");

    public static string Cell(ResultRow row, MetricFormat metric, Func<MetricSummary, string> write) =>
        row.Metrics.TryGetValue(metric.Name, out MetricSummary? summary) ? write(summary) : "";

    private static string Intervals(Presentation shown)
    {
        long least = long.MaxValue;
        long most = 0;
        foreach (ResultRow row in shown.Rows.Where(row => row.Replications > 0))
        {
            (least, most) = (Math.Min(least, row.Replications), Math.Max(most, row.Replications));
        }

        string lifetimes = (least < most ? $"{Numbers.Count(least)} to " : "") + Numbers.Count(most, shown.Replication);
        return most == 0 ? "The figures are exact." : $"± gives the 95 % interval of the mean, from {lifetimes} a row.";
    }
}
