using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>What each dimension of a variable stands for: time, place, height, or something else.</summary>
internal sealed class DimensionRoles
{
    private const int MostLevels = 200;

    private readonly Variable variable;
    private readonly Variable? vertical;

    private DimensionRoles(Variable variable, Variable time, Variable[] coordinates)
    {
        this.variable = variable;
        Time = time;
        string[] listed = variable.Text("coordinates").Split(' ', ',');
        Variable? Find(Func<Variable, bool> isWanted) => coordinates
            .Where(found => found.Storage != NetCdfType.Text && isWanted(found))
            .MaxBy(found => (listed.Contains(found.Name), found.Dimensions.Length));
        (Latitude, Longitude) = (Find(CfNames.IsLatitude), Find(CfNames.IsLongitude));

        // Where each station has times of its own, the stations' dimension is still one of place.
        bool IsOfStations(string dimension) => (Latitude?.Dimensions is [var only] && only == dimension) || ColumnNames.IsStation(dimension)
            || coordinates.Any(found => CfNames.IsStation(found) && found.Dimensions.SequenceEqual([dimension]));
        TimeDimensions = time.Dimensions.Length == 1 ? time.Dimensions : [.. time.Dimensions.Where(dimension => !IsOfStations(dimension))];
        PlaceDimensions = Latitude is null || Longitude is null || AreLevelsOfOnePlace(coordinates) ? []
            : [.. variable.Dimensions.Intersect(Latitude.Dimensions.Concat(Longitude.Dimensions)).Except(TimeDimensions)];
        string[] Further(Variable of) => [.. of.Dimensions.Except(TimeDimensions).Except(PlaceDimensions)];

        // A depth or an altitude for each station may be that of the sea bed or the ground, so it must be marked as the variable's own.
        bool IsOwnHeight(Variable found) => found.Dimensions.Length == 0 ? listed.Contains(found.Name)
            : (listed.Contains(found.Name) || found.Text("axis") == "Z") && CfNames.HeightM(variable) is null
                && (found.Dimensions.Intersect(TimeDimensions).Any() || found.Text("standard_name") == "height" || found.Name == "height");
        vertical = coordinates
            .Where(found => CfNames.UpwardFactor(found) is not null && found.Fits(variable)
                && (Further(found).Length == 1 || (Further(found).Length == 0 && IsOwnHeight(found))))
            .MaxBy(found => (Further(found).Length, Further(found).Length > 0 || found.Dimensions.Length == 0, -found.Dimensions.Length));
        HeightDimension = vertical is null ? null : Further(vertical).FirstOrDefault();
    }

    public Variable Time { get; }

    public Variable? Latitude { get; }

    public Variable? Longitude { get; }

    /// <summary>Usually one. A forecast has two, for its start and its step, and a file with a single time has none.</summary>
    public string[] TimeDimensions { get; }

    public string[] PlaceDimensions { get; }

    public string? HeightDimension { get; }

    public bool HasHeights => vertical is not null;

    /// <summary>ERA5 keeps its final and its preliminary data side by side, and each time is in one of them.</summary>
    public string? VersionDimension => Array.Find(variable.Dimensions, dimension => dimension == "expver");

    public IEnumerable<string> OtherDimensions =>
        variable.Dimensions.Except(TimeDimensions).Except(PlaceDimensions)
            .Where(other => other != HeightDimension && other != VersionDimension);

    /// <summary>Null if the variable does not vary in time.</summary>
    /// <param name="timeName">The variable of times that the user named, if any.</param>
    public static DimensionRoles? Of(Variable variable, IReadOnlyList<Variable> all, string? timeName)
    {
        // A buoy's position may lie along a dimension that no other variable has, and still describe them all.
        Variable[] coordinates = [.. all.Where(other => other.Fits(variable) || (other.Shape.Length == 1 && IsLoosePosition(other, all)))];

        // A forecast's "time" is when it was made, and its "valid_time" what it is for.
        Variable? time = coordinates.Where(CfNames.IsTime).MaxBy(found => (
            found.Name.Equals(timeName, StringComparison.OrdinalIgnoreCase),
            found.Dimensions.Length,
            found.Storage != NetCdfType.Text,
            found.Name == "valid_time",
            found.Text("standard_name") == "time",
            found.Name.Equals("time", StringComparison.OrdinalIgnoreCase) || found.Dimensions.Contains(found.Name)));
        return time is null ? null : new DimensionRoles(variable, time, coordinates);
    }

    /// <summary>Metres above the sea at one place and level: one height, one for each time, or none if the file gives none.</summary>
    public double[] HeightsM(IReadOnlyDictionary<string, Slice> level) => vertical is null ? []
        : Array.ConvertAll(vertical.Read(level), height => Math.Round(height * CfNames.UpwardFactor(vertical)!.Value, 3));

    /// <summary>The position at each time; null unless the file has a single place whose position is given for each time.</summary>
    public Position[]? PositionsInTime()
    {
        double[]? Degrees(Variable? of) =>
            of is not null && TimeDimensions is [var time] && of.Dimensions.Contains(time) && PlaceDimensions.Length == 0
                ? Array.ConvertAll(
                    LevelsOf(of).Aggregate((first, next) => [.. first.Zip(next, (one, other) => double.IsNaN(one) ? other : one)]),
                    degrees => Math.Round(degrees, 5))
                : null;
        return (Degrees(Latitude), Degrees(Longitude)) is ({ } north, { } east)
            ? [.. north.Zip(east, (latitude, longitude) => new Position(latitude, longitude))]
            : null;
    }

    /// <summary>Each time as text, in the order of the variable's values; empty where it is missing.</summary>
    public string[] Times(IReadOnlyDictionary<string, Slice> place, string path)
    {
        if (!variable.Dimensions.Where(Time.Dimensions.Contains).SequenceEqual(Time.Dimensions))
        {
            throw new NotSupportedException($"'{variable.Name}' and '{Time.Name}' have their dimensions in different orders");
        }

        if (Time.Storage == NetCdfType.Text)
        {
            return Time.Labels();
        }

        string calendar = Time.Text("calendar");
        CountedTime counted = CountedTime.Parse(Time.Units, calendar) ?? throw new InputException(
            $"The times in {CellText.Quote(Time.Name)} are {CellText.Quote(Time.Units)}"
                + $"{(calendar.Length > 0 ? $" in the calendar {CellText.Quote(calendar)}" : "")}, which gives no real dates. "
                + (CountedTime.IsInMonthsOrYears(Time.Units)
                    ? $"The file holds monthly or yearly means. {RowOrder.AdviceOnMeans}"
                    : "Days or shorter units are read, in the standard, proleptic_gregorian, julian and noleap calendars."),
            path);
        double[] counts = Time.Read(place.Where(slice => !TimeDimensions.Contains(slice.Key)).ToDictionary());

        // Single precision puts a full hour at 00:58 or 01:02.
        double largestSeconds = counts.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max() * counted.UnitSeconds;
        int resolutionSeconds = Time.Storage == NetCdfType.Float32 && largestSeconds > 30.0 * (1 << 23) ? 600 : 1;
        return Array.ConvertAll(counts, count => counted.TimeAt(count, resolutionSeconds) is { } time ? $"{CellText.Of(time)}Z" : "");
    }

    private static bool IsLoosePosition(Variable position, IReadOnlyList<Variable> all) =>
        (CfNames.IsLatitude(position) || CfNames.IsLongitude(position))
            && !all.Any(other => other.Dimensions.Length > 1 && other.Dimensions.Contains(position.Dimensions[0]));

    /// <summary>Copernicus Marine repeats a buoy's position for each time and each of its sensors' levels.</summary>
    private bool AreLevelsOfOnePlace(Variable[] coordinates)
    {
        bool IsSameAtEachLevel(Variable position) => LevelsOf(position).ToArray() is [var first, .. var others]
            && others.All(level => !level.Zip(first).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-3));
        return TimeDimensions is [var time] && Latitude!.Dimensions.Length == 2 && Latitude.Dimensions.Contains(time)
            && Longitude!.Dimensions.SequenceEqual(Latitude.Dimensions)
            && Latitude.Dimensions.Except([time]).ToArray() is [var levels] && !ColumnNames.IsStation(levels)
            && Latitude.Length(levels) <= MostLevels
            && coordinates.Any(found => CfNames.UpwardFactor(found) is not null && found.Dimensions.Contains(levels))
            && IsSameAtEachLevel(Latitude) && IsSameAtEachLevel(Longitude);
    }

    /// <summary>A position through time, at each step of the one other dimension that it may have.</summary>
    private IEnumerable<double[]> LevelsOf(Variable position) => position.Dimensions.Except(TimeDimensions).ToArray() is [var levels]
        ? Enumerable.Range(0, (int)Math.Max(1, position.Length(levels)))
            .Select(level => position.Read(new Dictionary<string, Slice> { [levels] = new(level) }))
        : [position.ReadAll()];
}
