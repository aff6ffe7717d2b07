using OffshoreOM.Studies;
using OffshoreOM.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site.Weather;

/// <summary>Where an observation was made.</summary>
/// <param name="Id">The name of its station; empty if the file gives none.</param>
internal readonly record struct StationPoint(Position Position, string Id);

/// <summary>
/// Tells stations apart in data that give a position for each observation. A buoy that swings on its mooring has many positions too, but
/// they are close together, and it has only one at a time.
/// </summary>
internal sealed class StationPoints
{
    public static readonly Position Unknown = new(double.NaN, double.NaN);

    /// <summary>A buoy's mooring in deep water allows it some kilometres.</summary>
    private const double WidestSwingKm = 5;

    /// <summary>Local clocks repeat an hour each autumn, so a few times may have two positions at one station.</summary>
    private const double LargestShareOfSharedTimes = 0.05;

    private readonly StationPoint[] all, located;

    /// <param name="observed">The point of each observation.</param>
    public StationPoints(IEnumerable<StationPoint> observed)
    {
        all = [.. observed.Distinct()];
        located = Array.FindAll(all, point => point.Position.IsValid);
        Ids = [.. all.Select(point => point.Id).Where(id => id.Length > 0).Distinct()];
    }

    public IReadOnlyList<string> Ids { get; }

    public int Count => all.Length;

    public bool HasPositions => located.Length > 0;

    /// <summary>The points with a position, the nearest first. A site that is far from all of them is refused.</summary>
    public StationPoint[] ByDistance(Position site, string path)
    {
        StationPoint[] near = [.. located.OrderBy(point => site.DistanceKm(point.Position))];
        double spacingKm = near.Length > 1 ? near[0].Position.DistanceKm(near[1].Position) : 0;
        string extent = GridCell.Extent(near.Select(point => point.Position.Latitude), near.Select(point => point.Position.Longitude));
        return GridCell.Objection(site, near[0].Position, spacingKm, extent) is { } objection
            ? throw new InputException(objection, path)
            : near;
    }

    /// <summary>The points that make one series with the given point.</summary>
    /// <param name="observations">The point and the time of each observation. They are read only if there is a doubt.</param>
    public HashSet<StationPoint> StationAt(StationPoint point, Func<IEnumerable<(StationPoint Point, string Time)>> observations)
    {
        HashSet<StationPoint> station = Ids.Count > 1 ? [.. all.Where(other => other.Id == point.Id)]
            : [.. located.Where(other => point.Position.DistanceKm(other.Position) <= WidestSwingKm)];
        station = Ids.Count <= 1 && station.Count == located.Length ? [.. all] : station;
        if (station.Count(other => other.Position.IsValid) <= 1)
        {
            return station;
        }

        // Points that have values at the same times are cells of a fine grid, or masts that stand close together.
        Dictionary<string, StationPoint> pointByTime = [];
        int sharedTimes = observations().Where(seen => station.Contains(seen.Point) && seen.Point.Position.IsValid)
            .Count(seen => !pointByTime.TryAdd(seen.Time, seen.Point) && pointByTime[seen.Time] != seen.Point);
        return sharedTimes > LargestShareOfSharedTimes * pointByTime.Count ? [point] : station;
    }

    /// <summary>For data that are read whole, because no site was given.</summary>
    public string[] WarningOfSpread()
    {
        double spreadKm = located.Select(point => located[0].Position.DistanceKm(point.Position)).DefaultIfEmpty().Max();
        return spreadKm <= WidestSwingKm ? [] :
        [
            Invariant($"The data come from positions up to {spreadKm:N0} km apart, and are read as one record. ")
                + $"To keep only the nearest, give the site's position with {GridCell.Advice}.",
        ];
    }

    /// <summary>Without names of stations, other positions may be those of the same buoy, laid out again after a service.</summary>
    public string[] WarningOfOthers(HashSet<StationPoint> station) =>
        Ids.Count <= 1 && station.Count(point => point.Position.IsValid) is var kept && kept > 1 && kept < located.Length
            ? [Invariant($"Data from over {WidestSwingKm} km beyond the nearest position are taken for another station's, and left out.")]
            : [];
}
