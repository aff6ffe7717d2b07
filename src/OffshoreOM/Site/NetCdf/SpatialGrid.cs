using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>A point of a grid, by its indices along the grid's one or two dimensions.</summary>
internal readonly record struct GridPoint(long Row, long Column, Position Position, double DistanceKm);

/// <summary>
/// The places at which a variable has values: a regular grid, a curvilinear one, or a list of stations or mesh nodes.
/// </summary>
internal sealed class SpatialGrid
{
    /// <summary>If the nearest cell is on land, a square with this many cells a side is searched for the sea.</summary>
    private const int SearchedSide = 65, SearchedPoints = SearchedSide * SearchedSide;

    private readonly string?[] dimensions;
    private readonly long[] lengths;
    private readonly Coordinate latitude, longitude;

    /// <param name="picked">Dimensions along which the user has already chosen.</param>
    public SpatialGrid(Variable variable, DimensionRoles axes, IReadOnlyDictionary<string, Slice> picked)
    {
        string[] free = [.. axes.PlaceDimensions.Where(dimension => !picked.ContainsKey(dimension))];
        if (free.Length > 2)
        {
            throw new NotSupportedException($"the positions of '{variable.Name}' have more than two dimensions");
        }

        dimensions = [free.ElementAtOrDefault(0), free.ElementAtOrDefault(1)];
        lengths = [.. dimensions.Select(dimension => dimension is null ? 1 : variable.Length(dimension))];
        (latitude, longitude) = (Read(axes.Latitude!, picked), Read(axes.Longitude!, picked));
    }

    public long Count => lengths[0] * lengths[1];

    public string Extent => GridCell.Extent(latitude.Degrees, longitude.Degrees);

    public GridPoint First => new(0, 0, At(0, 0), 0);

    public IEnumerable<string> Dimensions => dimensions.OfType<string>();

    private bool IsRegular =>
        dimensions[1] is not null && latitude.RowStep * latitude.ColumnStep == 0 && longitude.RowStep * longitude.ColumnStep == 0;

    /// <summary>The points nearest to the site, the nearest first.</summary>
    public List<GridPoint> Near(Position site)
    {
        // The queue gives up its farthest point first, so that the nearest ones remain.
        PriorityQueue<GridPoint, (double, long, long)> kept = new();
        long[] columns = Searched(1, site);
        foreach (long row in Searched(0, site))
        {
            foreach (long column in columns.Where(column => At(row, column).IsValid))
            {
                var point = new GridPoint(row, column, At(row, column), site.DistanceKm(At(row, column)));
                kept.Enqueue(point, (-point.DistanceKm, -row, -column));
                if (kept.Count > SearchedPoints)
                {
                    kept.Dequeue();
                }
            }
        }

        return [.. kept.UnorderedItems.Select(item => item.Element).OrderBy(point => (point.DistanceKm, point.Row, point.Column))];
    }

    /// <summary>The length of a cell's diagonal at a point; 0 in a list of stations.</summary>
    public double CellKm(GridPoint point)
    {
        long Beside(long index, int axis) => index > 0 ? index - 1 : Math.Min(1, lengths[axis] - 1);
        Position corner = At(Beside(point.Row, 0), Beside(point.Column, 1));
        return dimensions[1] is not null && corner.IsValid ? point.Position.DistanceKm(corner) : 0;
    }

    /// <summary>The smallest box around some points, and where each of them lies among the values read from it.</summary>
    public (Dictionary<string, Slice> Slices, Func<GridPoint, long> IndexOf) Box(params IReadOnlyList<GridPoint> points)
    {
        Slice Span(Func<GridPoint, long> index) => new(points.Min(index), points.Max(index) - points.Min(index) + 1);
        Slice[] spans = [Span(point => point.Row), Span(point => point.Column)];
        return (
            Dimensions.Zip(spans).ToDictionary(),
            point => ((point.Row - spans[0].Start) * spans[1].Count) + point.Column - spans[1].Start);
    }

    private Position At(long row, long column) => new(latitude.At(row, column), longitude.At(row, column));

    /// <summary>A regular grid may be far too fine to visit whole, but its nearest rows and columns can be found apart.</summary>
    private long[] Searched(int axis, Position site)
    {
        IEnumerable<long> indices = Enumerable.Range(0, (int)lengths[axis]).Select(index => (long)index);
        bool isLatitude = (axis == 0 ? latitude.RowStep : latitude.ColumnStep) != 0;
        double Apart(Position point) =>
            Math.Abs(isLatitude ? point.Latitude - site.Latitude : Math.IEEERemainder(point.Longitude - site.Longitude, 360));
        return IsRegular ? [.. indices.OrderBy(index => Apart(axis == 0 ? At(index, 0) : At(0, index))).Take(SearchedSide)] : [.. indices];
    }

    private Coordinate Read(Variable variable, IReadOnlyDictionary<string, Slice> picked)
    {
        // A position that is stated for each time is taken from the first, or for a single place from the first that has one.
        double[] degrees = variable.Read(variable.Dimensions.Except(Dimensions)
            .ToDictionary(dimension => dimension, dimension => picked.GetValueOrDefault(dimension, new Slice(0))));
        if (degrees is [double.NaN] && !Dimensions.Any() && !variable.Dimensions.Any(picked.ContainsKey))
        {
            degrees = [variable.ReadAll().FirstOrDefault(double.IsFinite, double.NaN)];
        }

        string[] own = [.. variable.Dimensions.Intersect(Dimensions)];
        long Step(string? dimension) => !own.Contains(dimension) ? 0 : dimension == own[^1] ? 1 : variable.Length(own[^1]);

        // Rounding restores 6.6, which single precision stores as 6.5999999.
        return new Coordinate(Array.ConvertAll(degrees, value => Math.Round(value, 5)), Step(dimensions[0]), Step(dimensions[1]));
    }

    private sealed record Coordinate(double[] Degrees, long RowStep, long ColumnStep)
    {
        public double At(long row, long column) => Degrees[(row * RowStep) + (column * ColumnStep)];
    }
}
