using System.Text.RegularExpressions;

namespace OffshoreOM.Fitting.Records;

/// <summary>The unit in which records count ages.</summary>
/// <param name="Days">The days in one unit; null for a unit such as miles.</param>
internal sealed record AgeUnit(string Name, double? Days)
{
    public static readonly AgeUnit Day = new("days", 1), Unknown = new("unknown", null);

    /// <summary>Months and years are the calendar's, as in a table that was worked out from dates.</summary>
    private static readonly (AgeUnit Unit, string Words)[] Known =
    [
        (new("hours", 1.0 / 24), "hours?|hrs?|h|stunden"), (Day, "days?|d|tage"), (new("weeks", 7), "weeks?"),
        (new("months", 365.25 / 12), "months?|monate"), (new("years", 365.25), "years?|yrs?|y|jahre"),
        (new("miles", null), "miles"), (new("km", null), "km"), (new("cycles", null), "cycles"),
    ];

    public static IEnumerable<string> Names => Known.Select(known => known.Unit.Name);

    /// <summary>The unit that a header names. One with a multiple, such as "1000 h", counts as none.</summary>
    public static AgeUnit? In(string header) => Regex.IsMatch(header, "[0-9]|thousand", RegexOptions.IgnoreCase)
        ? null
        : Array.Find(Known, known =>
            Regex.IsMatch(header,
                $@"((?<!\p{{L}})|(?<=\p{{Ll}})(?=\p{{Lu}}\p{{Ll}}))(?i:{known.Words})((?!\p{{L}})|(?<=\p{{Ll}})(?=\p{{Lu}}))")).Unit;

    /// <summary>Such as "4041 days".</summary>
    public string Show(double age) => Numbers.Short(age) + (this == Unknown ? "" : $" {Name}");
}
