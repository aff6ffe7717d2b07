using System.Globalization;
using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>One figure of the rows against a number that the grid sweeps, in displayed units.</summary>
/// <param name="Within">What its lines have in common, such as "farm.turbines=80"; empty if that is nothing.</param>
public sealed record Sweep(string Path, string Label, string YTitle, string Within, IReadOnlyList<SweepLine> Lines)
{
    private const int MostLines = 8, MostCharts = 6, MostVariables = 4;

    /// <summary>What was left out, as a sentence.</summary>
    public string? Omission { get; init; }

    /// <summary>Along the grid's longest axis of numbers, if it has one. Where there are several policies, each has a line.</summary>
    public static List<Sweep> AllOf(Presentation shown)
    {
        List<(int Index, GridAxis Item)> numeric =
            [.. (shown.Result.Grid ?? []).Index()
                .Where(axis => axis.Item.Values.Count > 1 && axis.Item.Values.All(text => Parse(text) is not null))];
        if (numeric.Count == 0)
        {
            return [];
        }

        (int swept, GridAxis along) = numeric.MaxBy(axis => axis.Item.Values.Count);
        List<SweepSeries> all =
        [
            .. shown.CaseRows.Where(row => row.GridValues is not null)
                .GroupBy(row => (Slice: GridSlices.NameOf(shown, row, swept), Policy: shown.IsEachCase ? "" : row.Policy))
                .Select(rows => new SweepSeries(rows.Key.Slice, rows.Key.Policy, [.. rows])),
        ];
        bool hasPolicies = all.Exists(series => series.Policy != all[0].Policy);
        List<List<SweepSeries>> charts = all.Count <= MostLines || !hasPolicies
            ? [.. Evenly(all, 2 * MostLines).Chunk(MostLines).Select(chart => chart.ToList())]
            : Evenly([.. all.GroupBy(series => series.Slice).Select(slice => slice.Take(MostLines).ToList())], MostCharts);
        int drawn = charts.Sum(chart => chart.Count);

        Sweep Of(SweepFigure figure, List<SweepSeries> chart)
        {
            bool hasSlices = chart.Exists(series => series.Slice != chart[0].Slice);
            SweepLine Line(SweepSeries series) => new(
                !hasSlices ? series.Policy : hasPolicies ? $"{series.Policy}, {series.Slice}" : series.Slice,
                [
                    .. series.Rows.Where(row => figure.ValueOf(row) is not null)
                        .Select(row => new SweepPoint(
                            row, new(Parse(row.GridValues![swept])!.Value, figure.ValueOf(row)!.Value, 0, figure.HalfWidthOf(row))))
                        .OrderBy(point => point.At.X),
                ]);

            return new(
                along.Path,
                figure.Label,
                figure.Title,
                hasSlices ? "" : chart[0].Slice,
                [.. chart.Select(Line).Where(line => line.Points.Count > 0)])
            {
                Omission = drawn < all.Count ? $"{Numbers.Count(drawn)} of the grid's {Numbers.Count(all.Count)} lines are drawn." : null,
            };
        }

        return [.. Figures(shown).SelectMany(_ => charts, Of).Where(sweep => sweep.Lines.Count > 0)];
    }

    /// <summary>Null if the row is on none of its lines.</summary>
    public ScatterPoint? PointOf(ResultRow row) =>
        Lines.SelectMany(line => line.Points).FirstOrDefault(point => ReferenceEquals(point.Row, row))?.At;

    public LineChart ToChart() => new(
        $"{Label} by {Path}",
        Path,
        YTitle,
        [
            .. Lines.Select(line => new ChartLine(
                line.Name, [.. line.Points.Select(point => point.At.X)], [.. line.Points.Select(point => point.At.Y)])
            {
                HalfWidths = [.. line.Points.Select(point => point.At.HalfWidthY)],
            }),
        ])
    {
        Caption = string.Join(' ', new[]
        {
            Within.Length > 0 ? $"With {Within}." : null,
            Lines.Any(line => line.Points.Any(point => point.At.HalfWidthY > 0)) ? "Bars are 95 % intervals of the means." : null,
            Omission,
        }.OfType<string>()),
    };

    private static IEnumerable<SweepFigure> Figures(Presentation shown) =>
    [
        .. shown.Measures.Take(2).Append(shown.Decisive).OfType<Measure>().Distinct().Select(measure => new SweepFigure(
            measure.Label, measure.Title, row => measure.IsIn(row) ? measure.Scaled(row) : null, measure.ScaledHalfWidth)),
        .. (shown.IsEachCase ? shown.Result.Search!.Variables : []).Take(MostVariables)
            .Select(path => new SweepFigure($"Chosen {path}", path, row => PolicySettings.NumberAt(row, path), _ => 0)),
    ];

    private static double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number
            : null;

    /// <summary>The first, the last, and others at even steps.</summary>
    private static List<T> Evenly<T>(List<T> items, int most) =>
        items.Count <= most
            ? items
            : [.. Enumerable.Range(0, most).Select(index => items[(int)((long)index * (items.Count - 1) / (most - 1))])];

    private sealed record SweepSeries(string Slice, string Policy, List<ResultRow> Rows);

    private sealed record SweepFigure(string Label, string Title, Func<ResultRow, double?> ValueOf, Func<ResultRow, double> HalfWidthOf);
}

/// <param name="Points">In order of the swept number.</param>
public sealed record SweepLine(string Name, IReadOnlyList<SweepPoint> Points);

public sealed record SweepPoint(ResultRow Row, ScatterPoint At);
