using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>The tables of paired differences. One that does not apply to a result has no rows.</summary>
public static class DifferenceTables
{
    public const string WithinNoise = "within noise";

    private const string Caption =
        "Differences on the same random numbers, ± their 95 % interval. Within noise: the interval includes zero.";

    public static Table FromFirstCase(Presentation shown)
    {
        List<ComparedRows> pairs =
        [
            .. shown.Rows
                .Where(row => row.ChangeFromFirstCase is { Count: > 0 })
                .Select(row => new ComparedRows(row, "", row.ChangeFromFirstCase!)),
        ];
        return Of(shown, $"Change from the first case, {(shown.Rows.Count > 0 ? shown.Rows[0].Case : "")}", pairs);
    }

    public static Table BetweenPolicies(Presentation shown) => Of(
        shown,
        "Policy against policy",
        [.. (shown.IsFront ? shown.Featured : shown.Rows)
            .Where(row => row.Versus is not null)
            .SelectMany(row => row.Versus!.Keys.Select(other => new ComparedRows(row, other, row.Versus[other])))]);

    /// <summary>Such as "+15.2 ± 2.1".</summary>
    public static string Amount(MetricFormat metric, PairedDifference difference) =>
        metric.Signed(difference.Mean) + metric.Margin((difference.High - difference.Low) / 2);

    /// <summary>Such as "+0.5 %", unless the difference says nothing.</summary>
    public static string Verdict(PairedDifference difference) => difference switch
    {
        { Mean: 0, StdError: 0 } => "same",
        { WithinNoise: true } => WithinNoise,
        { Relative: 0 } => "from zero",
        _ => Numbers.SignedPercent(difference.Relative),
    };

    private static Table Of(Presentation shown, string title, List<ComparedRows> pairs)
    {
        List<Column<ComparedRows>> columns =
        [
            PolicyTables.Case<ComparedRows>(shown, pair => pair.Row),
            new(Table.Policy, pair => pair.Row.Policy),
            new(Table.Against, pair => pair.Other),
        ];
        IEnumerable<string> names = shown.Measures.Concat(shown.Constrained).Select(measure => measure.Objective.Name)
            .Concat(pairs.Take(1).SelectMany(pair => pair.Differences.Keys));
        foreach (string name in names.Distinct())
        {
            (Measure measure, PairedDifference[] all) =
                (shown.MeasureNamed(name), [.. pairs.Select(pair => pair.Differences.GetValueOrDefault(name)).OfType<PairedDifference>()]);
            MetricFormat format = measure.FormatFor(all);
            Column<ComparedRows> Column(string subheading, Func<PairedDifference, string> write) =>
                new(measure.Label, subheading, pair => pair.Differences.TryGetValue(name, out PairedDifference? found) ? write(found) : "");

            columns.AddRange(Column(measure.GapUnit, found => Amount(format, found)), Column("change", Verdict));
        }

        return Table.Of(title, pairs, columns, Caption);
    }

    private sealed record ComparedRows(ResultRow Row, string Other, IReadOnlyDictionary<string, PairedDifference> Differences);
}
