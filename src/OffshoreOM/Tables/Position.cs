using static System.FormattableString;

namespace OffshoreOM.Tables;

/// <summary>A place on the Earth, in degrees north and east. Longitudes may run from -180 or from 0.</summary>
internal readonly record struct Position(double Latitude, double Longitude)
{
    private const double EarthRadiusKm = 6371;

    public bool IsValid => Math.Abs(Latitude) <= 90 && Math.Abs(Longitude) <= 720;

    /// <summary>From -180 to 180.</summary>
    public double SignedLongitude => Math.IEEERemainder(Longitude, 360);

    public double DistanceKm(Position other)
    {
        static double Haversine(double degrees) => (1 - double.CosPi(degrees / 180)) / 2;
        double haversine = Haversine(other.Latitude - Latitude)
            + (double.CosPi(Latitude / 180) * double.CosPi(other.Latitude / 180) * Haversine(other.Longitude - Longitude));

        // Rounded to a millimetre, so that every platform picks the same of two cells that are equally near.
        return Math.Round(2 * EarthRadiusKm * Math.Asin(Math.Sqrt(Math.Min(haversine, 1))), 6);
    }

    public override string ToString() =>
        Invariant($"{Math.Abs(Latitude):0.###} {(Latitude < 0 ? 'S' : 'N')} {Math.Abs(SignedLongitude):0.###} ")
            + (SignedLongitude < 0 ? 'W' : 'E');
}

/// <summary>The point of a grid that was read.</summary>
/// <param name="DistanceKm">From the site; null if the user named none.</param>
/// <param name="IsNearest">False where a nearer cell has no data, as on land.</param>
internal sealed record GridCell(Position Position, double? DistanceKm, bool IsNearest = true)
{
    /// <summary>A site this far from every point, and more than two cells, is taken to be mistyped.</summary>
    private const double FarthestKm = 200;

    public static string Advice => $"{FileSetting.Latitude} and {FileSetting.Longitude}";

    /// <summary>Why the site cannot be read from a file whose nearest point is this; null if it can.</summary>
    public static string? Objection(Position site, Position nearest, double cellKm, string extent) =>
        site.DistanceKm(nearest) is var distanceKm && distanceKm > Math.Max(FarthestKm, 2 * cellKm)
            ? Invariant($"The site at {site} is {distanceKm:N0} km from the nearest point of the file, which covers {extent}. ")
                + $"Check {Advice}; south and west are negative."
            : null;

    public static string Extent(IEnumerable<double> latitudes, IEnumerable<double> longitudes)
    {
        static string Range(IEnumerable<double> degrees) => degrees.Where(value => Math.Abs(value) <= 720).DefaultIfEmpty() is var valid
            && valid.Min() == valid.Max() ? Invariant($"{valid.Min():0.###}") : Invariant($"{valid.Min():0.###} to {valid.Max():0.###}");
        return $"latitude {Range(latitudes)} and longitude {Range(longitudes)}";
    }

    public override string ToString() => $"the cell at {Position}"
        + (DistanceKm is { } distanceKm ? Invariant($", {distanceKm:0.0} km from the site") : "")
        + (IsNearest ? "" : ", the nearest with data");
}
