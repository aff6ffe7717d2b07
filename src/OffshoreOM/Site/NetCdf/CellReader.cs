using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>A variable's values through time, at one place and height.</summary>
internal sealed record CellSeries(double? HeightM, double[] Values);

/// <summary>Reads one variable at the site's cell, and nothing of the rest of its grid but a few maps of where the land is.</summary>
internal sealed class CellReader(Variable variable, DimensionRoles axes, Dictionary<string, Slice> picked, string path)
{
    /// <summary>Land has no data at any time, and ice or a tidal flat at some. So many times are looked at.</summary>
    private const int ProbedTimes = 7;

    /// <summary>The indices of the place that was read, along every dimension but those of time, height and version.</summary>
    public Dictionary<string, Slice> Place { get; private set; } = [];

    public GridCell? Cell { get; private set; }

    /// <summary>The values at each height that has any, at the nearest point that has any. Without any, one profile of NaN.</summary>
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

        List<CellSeries> profiles = ReadAt(grid, near[0], near[0].DistanceKm);
        if (!profiles.Exists(HasValues) && near.Count > 1 && NearestWithData(grid, near) is { } point)
        {
            profiles = ReadAt(grid, point, point.DistanceKm);
            Cell = Cell! with { IsNearest = false };
        }

        return profiles;
    }

    private static bool HasValues(CellSeries profile) => profile.Values.Any(double.IsFinite);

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
        double[] heightsM = axes.HeightsM(Place);
        double? HeightOf(Dictionary<string, Slice> level) =>
            heightsM.Length == 0 ? null : heightsM[level.Values.FirstOrDefault().Start];
        List<CellSeries> profiles =
            [.. Steps(axes.HeightDimension).Select(level => new CellSeries(HeightOf(level), ReadVersions(Joined(level, Place))))];
        return profiles.Exists(HasValues) ? profiles.FindAll(HasValues) : [.. profiles.Take(1)];
    }

    private double[] ReadVersions(Dictionary<string, Slice> slices) => Steps(axes.VersionDimension)
        .Select(version => variable.Read(Joined(version, slices)))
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
                double[] map = ReadVersions(Joined(box, time, level, picked));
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
