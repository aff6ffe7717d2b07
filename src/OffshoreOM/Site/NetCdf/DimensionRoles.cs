using OffshoreOM.Site.Dates;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>What each dimension of a variable stands for: time, place, height, or something else.</summary>
internal sealed class DimensionRoles
{
    private readonly Variable variable;
    private readonly Variable? vertical;

    private DimensionRoles(Variable variable, Variable time, Variable[] coordinates)
    {
        this.variable = variable;
        Time = time;
        string[] listed = variable.Text("coordinates").Split(' ');
        Variable? Find(Func<Variable, bool> isWanted) => coordinates
            .Where(found => found.Storage != NetCdfType.Text && isWanted(found))
            .MaxBy(found => (listed.Contains(found.Name), found.Dimensions.Length));
        (Latitude, Longitude) = (Find(CfNames.IsLatitude), Find(CfNames.IsLongitude));

        // Where each station has times of its own, the stations' dimension is still one of place.
        TimeDimensions = [.. time.Dimensions.Where(
            dimension => time.Dimensions.Length == 1 || Latitude?.Dimensions is not [var only] || only != dimension)];
        PlaceDimensions = Latitude is null || Longitude is null ? []
            : [.. variable.Dimensions.Intersect(Latitude.Dimensions.Concat(Longitude.Dimensions)).Except(TimeDimensions)];
        string[] Further(Variable of) => [.. of.Dimensions.Except(TimeDimensions).Except(PlaceDimensions)];
        vertical = coordinates
            .Where(found => CfNames.UpwardFactor(found) is not null && found.Fits(variable)
                && (Further(found).Length == 1 || (found.Dimensions.Length == 0 && listed.Contains(found.Name))))
            .MaxBy(found => (found.Dimensions.Length > 0, -found.Dimensions.Length));
        HeightDimension = vertical is null ? null : Further(vertical).FirstOrDefault();
    }

    public Variable Time { get; }

    public Variable? Latitude { get; }

    public Variable? Longitude { get; }

    /// <summary>Two for forecasts, by start and by step; none for a file of a single time.</summary>
    public string[] TimeDimensions { get; }

    public string[] PlaceDimensions { get; }

    public string? HeightDimension { get; }

    /// <summary>ERA5 keeps its final and its preliminary data side by side, and each time is in one of them.</summary>
    public string? VersionDimension => Array.Find(variable.Dimensions, dimension => dimension == "expver");

    public IEnumerable<string> OtherDimensions =>
        variable.Dimensions.Except(TimeDimensions).Except(PlaceDimensions)
            .Where(other => other != HeightDimension && other != VersionDimension);

    /// <summary>Null if the variable does not vary in time.</summary>
    /// <param name="timeName">The variable of times that the user named, if any.</param>
    public static DimensionRoles? Of(Variable variable, IReadOnlyList<Variable> all, string? timeName)
    {
        // A buoy's position may have a dimension that nothing else has.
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

    /// <summary>Metres above the sea for each step of <see cref="HeightDimension"/>; without that, one height or none.</summary>
    public double[] HeightsM(IReadOnlyDictionary<string, Slice> place) => vertical is null ? [] :
    [
        .. vertical.Read(vertical.Dimensions.Where(dimension => dimension != HeightDimension)
                .ToDictionary(dimension => dimension, dimension => place.GetValueOrDefault(dimension, new Slice(0))))
            .Select(level => Math.Round(level * CfNames.UpwardFactor(vertical)!.Value, 3)),
    ];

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
                + "Days or shorter units are read, in the standard, proleptic_gregorian and noleap calendars.",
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
}
