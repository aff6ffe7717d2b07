using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>A variable's values through time, at one place and height.</summary>
/// <param name="Flags">What the quality flags say of each value; null if there are none.</param>
internal sealed record CellSeries(double? HeightM, double[] Values, string?[]? Flags);

/// <summary>Reads one variable at the site's cell, and nothing of the rest of its grid but a few maps of where the land is.</summary>
internal sealed class CellReader(Variable variable, DimensionRoles axes, CfFlags? flags, Dictionary<string, Slice> picked, string path)
{
    /// <summary>
    /// The number of times at which a cell is checked for data. One would not do, since ice or a tidal flat lacks data only at some.
    /// </summary>
    private const int ProbedTimes = 7;

    /// <summary>The indices of the place that was read, along every dimension but those of time, height and version.</summary>
    public Dictionary<string, Slice> Place { get; private set; } = [];

    public GridCell? Cell { get; private set; }

    /// <summary>The values at each height that has any, at the nearest point that has any. Without any, one series of NaN.</summary>
    public List<CellSeries> Read(Position? site)
    {
        Place = picked;
        if (axes is not { Latitude: not null, Longitude: not null })
        {
            return ReadHere();
        }

        var grid = new SpatialGrid(variable, axes, picked);
        List<GridPoint> near = site is null ? [] : grid.Near(site.Value);
        if (near.Count == 0)
        {
            return grid.Count == 1 ? ReadAt(grid, grid.First, null) : throw new InputException(
                $"{CellText.Quote(variable.Name)} has {Numbers.Count(grid.Count, "point")}, over {grid.Extent}. "
                    + $"Give the site's position with {GridCell.Advice}"
                    + (grid.Dimensions.ToArray() is [var list] ? $", or pick one {CellText.Quote(list)} with {FileSetting.Where}." : "."),
                path);
        }

        if (GridCell.Objection(site!.Value, near[0].Position, grid.CellKm(near[0]), grid.Extent) is { } objection)
        {
            throw new InputException(objection, path);
        }

        List<CellSeries> heights = ReadAt(grid, near[0], near[0].DistanceKm);
        if (!heights.Exists(HasValues) && near.Count > 1 && NearestWithData(grid, near) is { } point)
        {
            heights = ReadAt(grid, point, point.DistanceKm);
            Cell = Cell! with { IsNearest = false };
        }

        return heights;
    }

    public static bool HasValues(CellSeries series) => series.Values.Any(double.IsFinite);

    private static Dictionary<string, Slice> Joined(params IEnumerable<KeyValuePair<string, Slice>>[] slices) =>
        slices.SelectMany(some => some).DistinctBy(slice => slice.Key).ToDictionary();

    private List<CellSeries> ReadAt(SpatialGrid grid, GridPoint point, double? distanceKm)
    {
        Place = Joined(grid.Box(point).Slices, picked);
        Cell = point.Position.IsValid ? new GridCell(point.Position, distanceKm) : null;
        return ReadHere();
    }

    private List<CellSeries> ReadHere()
    {
        List<(CellSeries Series, double[] HeightsM)> levels =
            [.. Steps(axes.HeightDimension).Select(level => ReadLevel(Joined(level, Place)))];
        bool AreInTime(double[] heightsM) => heightsM.Length > 1 && heightsM.Length == levels[0].Series.Values.Length;
        List<CellSeries> heights =
            levels.TrueForAll(level => AreInTime(level.HeightsM)) && levels.Exists(level => level.HeightsM.Distinct().Count() > 1)
                ? MovingLevels.ByHeight(levels, FirstRowsOfTimes())
                : levels.ConvertAll(level => level.Series);
        return heights.Exists(HasValues) ? heights.FindAll(HasValues) : [.. heights.Take(1)];
    }

    private (CellSeries, double[] HeightsM) ReadLevel(Dictionary<string, Slice> slices)
    {
        double[] values = ReadVersions(variable, slices), heightsM = axes.HeightsM(Joined(slices, Steps(axes.VersionDimension).First()));
        double? heightM = heightsM.Where(double.IsFinite).Cast<double?>().FirstOrDefault();
        return (new CellSeries(heightM, values, flags?.Read(flag => ReadVersions(flag, slices), values.Length)), heightsM);
    }

    /// <summary>Without a dimension of heights, each height has a row of its own, and so the times repeat.</summary>
    private Func<int, int> FirstRowsOfTimes()
    {
        if (axes.HeightDimension is not null)
        {
            return row => row;
        }

        Dictionary<string, int> firstRows = [];
        int[] rows = [.. axes.Times(Place, path).Select((time, row) => firstRows.TryAdd(time, row) ? row : firstRows[time])];
        return row => row < rows.Length ? rows[row] : row;
    }

    private double[] ReadVersions(Variable source, Dictionary<string, Slice> slices) => Steps(axes.VersionDimension)
        .Select(version => source.Read(Joined(version, slices)))
        .Aggregate((final, preliminary) => [.. final.Zip(preliminary, (value, other) => double.IsNaN(value) ? other : value)]);

    private GridPoint? NearestWithData(SpatialGrid grid, List<GridPoint> near)
    {
        (Dictionary<string, Slice> box, Func<GridPoint, long> indexOf) = grid.Box(near);
        int nearest = near.Count;
        for (int probe = 0; probe < ProbedTimes; probe++)
        {
            Dictionary<string, Slice> time = axes.TimeDimensions.ToDictionary(
                dimension => dimension, dimension => new Slice(Math.Max(0, variable.Length(dimension) - 1) * probe / (ProbedTimes - 1)));
            foreach (Dictionary<string, Slice> level in Steps(axes.HeightDimension))
            {
                double[] map = ReadVersions(variable, Joined(box, time, level, picked));
                nearest = near.FindIndex(0, nearest, point => !double.IsNaN(map[indexOf(point)])) is >= 0 and int found ? found : nearest;
            }
        }

        return nearest < near.Count ? near[nearest] : null;
    }

    /// <summary>
    /// Each index along a dimension, or the one that the user picked. Without the dimension, one step that slices nothing.
    /// </summary>
    private IEnumerable<Dictionary<string, Slice>> Steps(string? dimension) => dimension is null ? [[]]
        : picked.TryGetValue(dimension, out Slice slice) ? [new() { [dimension] = slice }]
        : Enumerable.Range(0, (int)variable.Length(dimension)).Select(index => new Dictionary<string, Slice> { [dimension] = new(index) });
}
