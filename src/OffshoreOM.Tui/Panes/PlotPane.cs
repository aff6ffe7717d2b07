using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>Where a row is drawn, so that a click can find it.</summary>
internal sealed record PlotMark(ResultRow Row, System.Drawing.Point Cell);

/// <summary>The policies as points. Shape tells the kinds apart, and colour only repeats it.</summary>
internal static class PlotPane
{
    public const char Selected = '●';
    public const char Marked = '◆';
    public const char Own = '▲';
    public const char Earlier = '×';

    private const int MostNames = 24;

    public static List<PlotMark> Draw(Area area, Presentation shown, Selection selection, int planeIndex)
    {
        List<Scatter> planes = Scatter.PlanesOf(shown);
        List<Sweep> sweeps = SweepPane.Around(shown.Sweeps, selection.Row);
        planeIndex %= Math.Max(1, sweeps.Count + planes.Count);
        List<PlotMark> marks = [];
        if (planeIndex < sweeps.Count)
        {
            marks = SweepPane.Draw(area, sweeps[planeIndex], selection.Row);
        }
        else if (shown.Objectives.Count == 1 && shown.Result.Curves is [Curve curve, ..])
        {
            CurvePane.Draw(area, curve);
        }
        else if (planes.Count > 0)
        {
            Scatter plane = planes[planeIndex - sweeps.Count];
            Area inside = area.Frame($"↑ {plane.Y.Title}", $"{plane.X.Title} →");
            marks = Draw(
                inside,
                shown,
                selection,
                [.. selection.Rows.Select(row => plane.Holds(row) ? plane.PointOf(row) : null)],
                plane.Dominated(shown),
                hasScaleY: true);
            Legend(area, shown, plane.Y.Title.Length + 6);
        }
        else if (shown.Measures is [Measure only])
        {
            // With one measure, the rows stand under each other in the order of the table.
            List<ScatterPoint?> points =
            [
                .. selection.Rows.Select((row, index) => only.IsIn(row)
                    ? new ScatterPoint(only.Scaled(row), -index, only.ScaledHalfWidth(row))
                    : null),
            ];
            marks = Draw(area.Frame("Means and 95 % intervals", $"{only.Title} →"), shown, selection, points, [], hasScaleY: false);
        }

        return marks;
    }

    /// <summary>The symbol and ink of a row of the selection. A blank stands for plain dots.</summary>
    public static (char Symbol, Ink Ink) StyleOf(Presentation shown, int index) =>
        index >= shown.Rows.Count + shown.OwnPolicies.Count ? (Earlier, Ink.Warning)
        : index >= shown.Rows.Count ? (Own, Ink.Own)
        : shown.Rows[index].Marks is { Count: > 0 } ? (Marked, Ink.Marked)
        : (' ', Ink.Data);

    private static List<PlotMark> Draw(
        Area area, Presentation shown, Selection selection, List<ScatterPoint?> points, IEnumerable<ScatterPoint> dominated, bool hasScaleY)
    {
        List<ScatterPoint> present = [.. points.OfType<ScatterPoint>()];
        var x = Extent.Around(present.SelectMany(point => new[] { point.X - point.HalfWidthX, point.X + point.HalfWidthX }), 0.08);
        var y = Extent.Around(
            present.SelectMany(point => new[] { point.Y - point.HalfWidthY, point.Y + point.HalfWidthY }), hasScaleY ? 0.08 : 0.3);
        var plot = new BraillePlot(PlotAxes.Draw(area, x, hasScaleY ? y : null), x, y);
        foreach (ScatterPoint point in dominated)
        {
            plot.Dot(point, Ink.Faint);
        }

        foreach (ScatterPoint point in hasScaleY || present.Count > MostNames ? [] : present)
        {
            plot.Line([point with { X = point.X - point.HalfWidthX }, point with { X = point.X + point.HalfWidthX }], Ink.Data);
        }

        // The selected row comes first, so that its name gets the best place and its symbol is drawn last.
        bool namesAll = !shown.IsFront && points.Count <= Math.Min(MostNames, area.Height);
        List<int> singledOut = [.. Enumerable.Range(0, points.Count)
            .Where(index => index != selection.Index && (namesAll || StyleOf(shown, index).Symbol != ' '))
            .Prepend(selection.Index)
            .Where(index => points[index] is not null)];
        foreach (int index in Enumerable.Range(0, points.Count).Except(singledOut).Where(index => points[index] is not null))
        {
            plot.Dot(points[index]!, Ink.Data, size: 2);
        }

        for (int rank = singledOut.Count - 1; rank >= 0; rank--)
        {
            int index = singledOut[rank];
            (char symbol, Ink ink) = index == selection.Index ? (Selected, Ink.Inverse) : StyleOf(shown, index);
            plot.Symbol(points[index]!, symbol == ' ' ? '○' : symbol, ink);
        }

        foreach (int index in singledOut
            .Where(index => index == selection.Index || StyleOf(shown, index).Symbol != Earlier)
            .Take(MostNames))
        {
            plot.Name(
                points[index]!, NameOf(shown, selection.Rows[index]), index == selection.Index ? Ink.Inverse : StyleOf(shown, index).Ink);
        }

        return [.. selection.Rows.Zip(points).Where(row => row.Second is not null)
            .Select(row => new PlotMark(row.First, plot.CellOf(row.Second!)))];
    }

    private static string NameOf(Presentation shown, ResultRow row) =>
        !shown.IsEachCase && shown.MarksOf(row) is { Length: > 0 } marks ? marks : shown.NameOf(row);

    private static void Legend(Area area, Presentation shown, int titleWidth)
    {
        string own = shown.OwnPolicies.Count > 0 ? $"  {Own} the study's" : "";
        string earlier = shown.Result.Against is null ? "" : $"  {Earlier} earlier front";
        string legend = $" ⠶ front  ⠂ dominated  {Marked} marked{own}{earlier} ";
        if (shown.IsFront && legend.Length + titleWidth < area.Width)
        {
            area.Columns(0, area.Width - 1).WriteRight(0, legend);
        }
    }
}
