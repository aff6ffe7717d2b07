using OffshoreOM.Results;
using OxyPlot;

namespace OffshoreOM.Reports.Charts;

/// <summary>Policies in the plane of two measures, with their intervals.</summary>
internal static class FrontChart
{
    private const int MostNames = 20;
    private const int MostIntervals = 200;
    private const int MostDots = 2000;
    private const string Intervals = "Crosses are 95 % intervals of the means.";

    public static IEnumerable<Chart> Of(Presentation shown) => shown.Rows.Count + shown.OwnPolicies.Count < 2
        ? []
        : Scatter.PlanesOf(shown).Select(plane =>
            shown.IsEachCase ? Fronts(shown, plane) : shown.IsFront ? Front(shown, plane) : Policies(shown, plane));

    /// <summary>The runs that share the first one's measures, in its units.</summary>
    public static IEnumerable<Chart> Overlay(IReadOnlyList<NamedRun> runs)
    {
        foreach (Scatter plane in runs.Select(run => Scatter.PlanesOf(run.Shown)).FirstOrDefault(planes => planes.Count > 0) ?? [])
        {
            List<Group> groups = [.. runs
                .Where(run => RunComparison.Shares(run.Shown, plane.X) && RunComparison.Shares(run.Shown, plane.Y))
                .Select(run => new Group(
                    run.Name,
                    run.Shown.Rows,
                    row => run.Shown.IsFront ? run.Shown.MarksOf(row) : run.Shown.NameOf(row),
                    run.Shown.Objectives.Count == 2))];
            if (groups.Count > 1)
            {
                yield return Draw(plane, groups, "overlay", "The runs side by side", Intervals);
            }
        }
    }

    private static Chart Front(Presentation shown, Scatter plane)
    {
        bool isLine = shown.Objectives.Count == 2;
        Group[] groups =
        [
            new(shown.Rows.Count > 1 ? "Front" : "Best policy", shown.Rows, shown.MarksOf, isLine),
            new("The study's own policies", shown.OwnPolicies, row => row.Policy),
            new($"Front of {shown.Result.Against?.Study}", shown.Result.Against?.Front ?? [], _ => ""),
        ];
        string caption = shown.Objectives.Count > 1
            ? $"No policy on the front can gain in one objective without losing in another. {Intervals}"
            : Intervals;
        return Draw(plane, groups, "front", $"{plane.Y.Label} against {plane.X.Noun}", caption);
    }

    private static Chart Fronts(Presentation shown, Scatter plane)
    {
        string title = $"{plane.Y.Label} against {plane.X.Noun}";
        if (shown.Objectives.Count == 1 || shown.EachCase.Count >= Palette.Count)
        {
            return Draw(
                plane,
                [new Group(null, shown.CaseRows, shown.CaseOf)],
                "front",
                title,
                $"The policy to choose in each case. {Intervals}{CaseCharts.Naming(shown)}");
        }

        List<Group> fronts =
        [
            .. shown.Rows.GroupBy(shown.CaseOf).Select(rows =>
                new Group(rows.Key, [.. rows], row => shown.CaseRows.Contains(row) ? rows.Key : "", shown.Objectives.Count == 2)),
            new("the study's own, where it is kept", [.. shown.CaseRows.Except(shown.Rows)], shown.CaseOf),
        ];
        return Draw(plane, fronts, "front", title, $"The policy to choose in each case is named. {Intervals}{CaseCharts.Naming(shown)}");
    }

    private static Chart Policies(Presentation shown, Scatter plane)
    {
        // The points of a grid crowd together, and its heat map tells them apart better than names would.
        bool hasRoom = shown.Result.Grid is not { Count: > 1 } || shown.Rows.Count <= MostNames / 2;
        List<Group> byPolicy =
        [
            .. shown.Rows.GroupBy(row => row.Policy).Select(rows =>
                new Group(rows.Key, [.. rows], row => rows.Key == shown.Rows[0].Policy && hasRoom ? shown.CaseOf(row) : "")),
        ];
        List<Group> groups = shown.HasCases && byPolicy.Count <= Palette.Count ? byPolicy : [new Group(null, shown.Rows, shown.NameOf)];
        return Draw(plane, groups, "policies", $"{plane.Y.Label} against {plane.X.Noun}", Intervals + CaseCharts.Naming(shown));
    }

    private static Chart Draw(Scatter plane, IReadOnlyList<Group> groups, string name, string title, string caption)
    {
        List<ScatterPoint> all = [.. groups.SelectMany(group => group.Rows).Where(plane.Holds).Select(plane.PointOf)];
        var x = Extent.Around(all.SelectMany(point => new[] { point.X - point.HalfWidthX, point.X + point.HalfWidthX }));
        var y = Extent.Around(all.SelectMany(point => new[] { point.Y - point.HalfWidthY, point.Y + point.HalfWidthY }));
        var plot = new Plot(isWide: true);
        plot.AxisX(plane.X.Title, x);
        plot.AxisY(plane.Y.Title, y);
        for (int series = 0; series < groups.Count; series++)
        {
            Draw(plot, plane, groups[series], series);
        }

        int step = Step(groups.Select(group => group.Rows.Count).DefaultIfEmpty().Max());
        return plot.ToChart(name, title, 360, caption + (step > 1 ? $" One row in {step} is drawn." : ""));
    }

    private static void Draw(Plot plot, Scatter plane, Group group, int series)
    {
        OxyColor colour = Palette.Colour(series);
        int step = Step(group.Rows.Count);
        List<ResultRow> rows = [.. group.Rows.Where((row, index) => index % step == 0 && plane.Holds(row))];
        List<ScatterPoint> points = rows.ConvertAll(plane.PointOf);
        List<DataPoint> crosses = [];
        foreach ((double x, double y, double dx, double dy) in points.Count <= MostIntervals ? points : [])
        {
            crosses.AddRange(new DataPoint[] { new(x - dx, y), new(x + dx, y), new(x, y - dy), new(x, y + dy) });
        }

        plot.Strokes(crosses, Palette.Tint(colour), 0.7);
        plot.Line(null, group.IsJoined ? Centres(points) : [], colour, 1.2);
        plot.Dots(group.Legend, Centres(points), colour, Palette.Marker(series), points.Count > MostIntervals ? 2 : 3.5);

        List<ResultRow> named = rows.FindAll(row => group.NameOf(row).Length > 0);
        if (named.Count <= MostNames)
        {
            List<DataPoint> centres = Centres(named.Select(plane.PointOf));
            plot.Dots(null, named.Count < rows.Count ? centres : [], colour, Palette.Marker(series), 5.5, isHollow: true);
            for (int index = 0; index < named.Count; index++)
            {
                plot.Name(centres[index], group.NameOf(named[index]));
            }
        }
    }

    /// <summary>Of a very large group, only one row in so many is drawn.</summary>
    private static int Step(int rows) => Math.Max(1, (rows + MostDots - 1) / MostDots);

    private static List<DataPoint> Centres(IEnumerable<ScatterPoint> points) =>
        [.. points.Select(point => new DataPoint(point.X, point.Y))];

    /// <param name="NameOf">Empty for a row that goes unnamed.</param>
    private sealed record Group(string? Legend, IReadOnlyList<ResultRow> Rows, Func<ResultRow, string> NameOf, bool IsJoined = false);
}
