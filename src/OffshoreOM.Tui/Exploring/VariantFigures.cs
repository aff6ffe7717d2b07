using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;
using OffshoreOM.Tui.Panes;

namespace OffshoreOM.Tui.Exploring;

/// <summary>The table and the charts of an exploration's latest result.</summary>
internal sealed class VariantFigures(ExploredResult latest)
{
    private readonly Presentation shown = new(latest.Result);

    public ResultRow Start => shown.Rows[0];

    /// <summary>Until something is changed, the starting point is the only row.</summary>
    public ResultRow Now => RowOf(ExploredResult.NowName) ?? Start;

    public string Replication => shown.Replication;

    public bool IsFinal => latest.Result.Status == RunStatus.Complete;

    /// <summary>What a reader must know of the present variant.</summary>
    public IEnumerable<string> Warnings =>
    [
        .. Now.Unmet is { } unmet ? [$"This breaks the constraint on {Prose.List(unmet)}."] : Array.Empty<string>(),
        .. Now.Warnings ?? [],
        .. (latest.Result.Notes ?? []).Where(note => note.StartsWith($"Case {ExploredResult.NowName}", StringComparison.Ordinal))
            .Select(note => note[(note.IndexOf(':', StringComparison.Ordinal) + 2)..]),
    ];

    /// <summary>What decides comes first, since a small screen has no room for the last rows.</summary>
    private List<Measure> Measures =>
    [
        .. latest.Goals.Select(shown.MeasureOf).Prepend(shown.Decisive).Concat(shown.Measures).OfType<Measure>()
            .DistinctBy(measure => measure.Objective.Name).Where(measure => measure.IsIn(Start)),
    ];

    public int MetricCount => Measures.Count;

    /// <summary>A row for each metric. Where the pins need the room, the present values give way.</summary>
    public Table Metrics(IReadOnlyList<PinnedVariant> pins, int width)
    {
        Table Of(bool hasValues, bool hasShares) => Table.Of(
            "",
            Measures,
            [
                new("", measure => measure.Title),
                new("Start", "", measure => measure.Format.Value(measure.Objective.ValueOf(Start))),
                new("Now", "", measure => hasValues && measure.IsIn(Now) ? measure.Format.Value(measure.Objective.ValueOf(Now)) : ""),
                new("Change", "", measure => Change(measure, Now)),
                new("", measure => hasShares ? Verdict(measure) : ""),
                .. pins.Select(pin => new Column<Measure>(pin.Name, "", measure => Change(measure, RowOf(pin.Name)))),
            ]);

        Table[] forms = [Of(true, true), Of(true, false), Of(false, false)];
        return forms.FirstOrDefault(form => new TableLayout(form).Width < width, forms[^1]);
    }

    /// <summary>The model's first breakdown, such as why turbines stand still, or else its costs. Each part has its change.</summary>
    public void DrawParts(Area area)
    {
        Split? split = Split.Breakdowns(shown, [Now, Start]).Concat(Split.Costs(shown, [Now, Start]))
            .FirstOrDefault(each => each is { Info.Kind: BreakdownKind.Parts, Entries.Count: > 0, Values.Count: 2 });
        Area inside = area.Frame(split?.Info.Title ?? "Parts", split?.Format.Unit ?? "");
        if (split is null)
        {
            return;
        }

        split = split.AtMost(Math.Max(2, inside.Height));
        string ChangeOf(int entry) =>
            ReferenceEquals(Now, Start) ? "" : Signed(split, (split.Values[0][entry] - split.Values[1][entry]) ?? 0);
        int changeWidth = Enumerable.Range(0, split.Entries.Count).Max(entry => ChangeOf(entry).Length);
        int valueWidth = split.Values[0].Max(value => split.Text(value).Length);
        double longest = split.Values[0].Max() ?? 0;
        foreach ((int entry, string name) in split.Entries.Index())
        {
            Bars.Labelled(
                inside.Rows(entry, entry < inside.Height ? 1 : 0),
                name,
                Math.Min(inside.Width / 3, split.Entries.Max(each => each.Length)),
                (split.Values[0][entry] ?? 0) / longest,
                $"{split.Text(split.Values[0][entry]).PadLeft(valueWidth)} {ChangeOf(entry).PadLeft(changeWidth)}".TrimEnd());
        }
    }

    /// <summary>One metric by year, now and at the start. A model without years shows how its lifetimes spread.</summary>
    public void DrawYears(Area area, int which)
    {
        if (YearSeries.Charted(shown, [Now, Start]).ToList() is not [_, ..] all)
        {
            MetricFormat[] varying =
                [.. shown.Headline.Where(each => Now.Metrics.GetValueOrDefault(each.Name) is { } all && all.Max > all.Min)];
            Area inside = area.Frame($"How one {shown.Replication} can stray");
            if (varying.Length > 0 && varying[which % varying.Length] is var metric
                && Now.Histograms?.GetValueOrDefault(metric.Name) is { Width: > 0 } histogram)
            {
                Bars.Histogram(inside, histogram, metric);
            }

            return;
        }

        YearSeries series = all[which % all.Count];
        List<ScatterPoint>[] lines =
            [.. series.Lines.Select(
                line => line.Years.Select(year => new ScatterPoint(year.Year, year.Summary.Mean * series.Format.Factor)).ToList())];
        var x = Extent.Around(lines.SelectMany(line => line, (_, at) => at.X), 0);
        var y = Extent.Around(lines.SelectMany(line => line, (_, at) => at.Y));
        Area room = area.Frame(
            $"{series.Format.Label} by year, {series.Format.Unit}", ReferenceEquals(Now, Start) ? "year →" : "line: now, dots: start");
        var plot = new BraillePlot(PlotAxes.DrawIfRoom(room, x, y), x, y);
        lines[^1].ForEach(point => plot.Dot(point, Ink.Own));
        plot.Line(lines[0], Ink.Data);
    }

    /// <summary>False if nothing is swept.</summary>
    public bool DrawSweep(Area area, int which, string? valueNow)
    {
        if (latest.SweptName is not { } name)
        {
            return false;
        }

        Measure measure = Measures[which % Measures.Count];
        List<(ScatterPoint At, ResultRow Row)> points =
        [
            .. from point in latest.Swept
               let row = RowOf(point.Key)
               let change = row?.ChangeFromFirstCase?.GetValueOrDefault(measure.Objective.Name)
               where change is not null
               orderby point.Value
               select (new ScatterPoint(
                   point.Value, change.Mean * measure.Format.Factor, 0, (change.High - change.Mean) * measure.Format.Factor), row),
        ];
        bool hasUnmet = points.Any(point => point.Row.Unmet is not null);
        Area inside = area.Frame($"Change in {measure.Noun}, {measure.Format.Unit}", $"{(hasUnmet ? "× breaks a limit  " : "")}{name} →");
        inside.Write(1, 0, points.Count > 0 ? "" : "Sweeping…", Ink.Faint);
        var x = Extent.Around(points.Select(point => point.At.X), 0.03);
        var y = Extent.Around(points.SelectMany(point => new[] { point.At.Y - point.At.HalfWidthY, point.At.Y + point.At.HalfWidthY }));
        var plot = new BraillePlot(points.Count > 0 ? PlotAxes.Draw(inside, x, y) : inside, x, y);
        points.ForEach(point => plot.Line(
            [point.At with { Y = point.At.Y - point.At.HalfWidthY }, point.At with { Y = point.At.Y + point.At.HalfWidthY }], Ink.Faint));
        plot.Line([.. points.Select(point => point.At)], Ink.Data);
        foreach ((ScatterPoint at, ResultRow row) in points)
        {
            bool isNow = double.TryParse(valueNow, System.Globalization.CultureInfo.InvariantCulture, out double now) && now == at.X;
            if (isNow || row.Unmet is not null)
            {
                plot.Symbol(at, row.Unmet is null ? PlotPane.Selected : '×', isNow ? Ink.Inverse : Ink.Warning);
            }
        }

        return true;
    }

    private static string Signed(Split split, double change) =>
        split.Text(change) is var text && change > 0 && text.Any(digit => digit is > '0' and <= '9') ? $"+{text}" : text;

    private ResultRow? RowOf(string caseName) => shown.Rows.FirstOrDefault(row => row.Case == caseName);

    private static string Change(Measure measure, ResultRow? row) =>
        row?.ChangeFromFirstCase?.GetValueOrDefault(measure.Objective.Name) is not { } change ? ""
        : change is { Mean: 0, StdError: 0 } ? "0"
        : DifferenceTables.Amount(
            change.High - change.Mean is > 0 and double half ? measure.Format.ToResolve(half) : measure.Format, change);

    private string Verdict(Measure measure) => Now.ChangeFromFirstCase?.GetValueOrDefault(measure.Objective.Name) switch
    {
        null or { Mean: 0, StdError: 0 } => "",
        { WithinNoise: true } => DifferenceTables.WithinNoise,
        var change => measure.Objective.Minimised(change.Mean) < 0 ? "better" : "worse",
    };
}
