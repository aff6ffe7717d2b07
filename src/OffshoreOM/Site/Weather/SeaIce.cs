using System.Text.RegularExpressions;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>
/// The hours in which a record has sea ice. Wave models give no waves or calm ones then, and either would pass for a sea that vessels
/// can work in.
/// </summary>
internal sealed partial class SeaIce
{
    /// <summary>The share of the surface from which the sea is usually counted as covered.</summary>
    private const double CoveredShare = 0.15;

    /// <summary>Where a record has only the thickness, ice counts from this on.</summary>
    private const double CoveredThicknessM = 0.05;

    private readonly HourlySeries cover;
    private readonly double covered;

    public SeaIce(Series series, int firstHour, int endHour)
    {
        cover = new HourlySeries(series, firstHour, endHour);
        Column = series.Column;
        bool isPercent = series.Unit.Contains('%') || series.Unit.Contains("percent", StringComparison.OrdinalIgnoreCase)
            || series.Values.Any(value => value > 1.5);
        covered = Units.Length.Named(series.Unit) is { } length ? Math.Round(CoveredThicknessM / length.Factor, 3)
            : IsThickness(Column) ? CoveredThicknessM
            : isPercent ? 100 * CoveredShare
            : CoveredShare;
    }

    public string Column { get; }

    public string Advice => FormattableString.Invariant(
        $"A vessel of the logistics model keeps out of it with limits: {{ {Column}: {{ max: {covered} }} }}.");

    /// <summary>Whether a name, or a standard name of the CF conventions, is that of the share of the sea that ice covers.</summary>
    public static bool IsCover(string name) => Cover().IsMatch(Words(name));

    public static bool IsThickness(string name) => Thickness().IsMatch(Words(name));

    /// <summary>For long gaps in the waves of a record that says nothing of ice.</summary>
    public static string Suspicion(Series waves, IEnumerable<Gap> gaps)
    {
        const int WeekHours = 7 * 24;
        const double NearestIceDegrees = 38;
        bool IsInIceSeason(Gap gap, double latitude) =>
            ModelCalendar.TimeOf((gap.First + gap.End) / 2).AddMonths(latitude < 0 ? 6 : 0).Month <= 4;
        return waves.Cells is [{ Position.Latitude: var latitude }, ..] && Math.Abs(latitude) > NearestIceDegrees
            && gaps.Any(gap => gap.Hours >= WeekHours && IsInIceSeason(gap, latitude))
            ? " If that is sea ice, under which wave models give no waves, add the ice cover to the record."
            : "";
    }

    public bool Covers(int hour) => cover[hour] > covered;

    /// <summary>What the user must know of the ice in the hours that a study uses; null if there is none.</summary>
    /// <param name="hasWaves">Whether the record has waves in a given hour; null if it has none at all.</param>
    public string? Warning(int firstHour, int endHour, Func<int, bool>? hasWaves)
    {
        int[] hours = [.. Enumerable.Range(firstHour, endHour - firstHour).Where(Covers)];
        int withoutWaves = hasWaves is null ? 0 : hours.Count(hour => !hasWaves(hour));
        return hours.Length == 0 ? null
            : $"Sea ice covers the site in {Numbers.Count(hours.Length, "hour")}, by {CellText.Quote(Column)}. "
                + (withoutWaves == 0 ? ""
                    : $"{Numbers.Count(withoutWaves)} of them have no waves, and get the open water of other years, or else a calm sea. ")
                + $"Ice alone stops no vessel. {Advice}";
    }

    private static string Words(string name) => name.Split('(', '[')[0].Trim().Replace('_', ' ').Replace('-', ' ');

    [GeneratedRegex(@"^(sithick|sit|icetk|hice|(sea ?)?ice ?thickness)$", RegexOptions.IgnoreCase)]
    private static partial Regex Thickness();

    [GeneratedRegex(
        @"^(siconca?|sic|ci|icec|aice|iceconc|fice|(sea ?)?ice( (area )?(fraction|frac|concentration|conc|cover|coverage))?)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Cover();
}
