using System.Text.RegularExpressions;
using OffshoreOM.Fitting.Estimation;

namespace OffshoreOM.Fitting.Records;

/// <summary>A file of either kind, as lives.</summary>
internal sealed record FailureRecords(IReadOnlyList<LifeSample> Components, AgeUnit Unit, string ReadAs, IReadOnlyList<string> Notes)
{
    /// <summary>More than this is a column of remarks or serial numbers.</summary>
    private const int MostComponents = 500;

    /// <summary>The rows of each component, in the order of the names. Spellings that differ only in case or blanks are one.</summary>
    public static List<(string Name, List<RecordRow> Rows)> ByComponent(RecordTable table, IEnumerable<RecordRow> rows, int? column)
    {
        if (column is not { } names)
        {
            return [("all", [.. rows])];
        }

        List<(string, List<RecordRow>)> components =
        [
            .. rows.GroupBy(row => ColumnRole.Key(table.Text(row, names))).OrderBy(same => same.Key, StringComparer.Ordinal)
                .Select(same => (same.CountBy(row => row[names]).MaxBy(spelling => spelling.Value).Key, same.ToList())),
        ];
        return components.Count <= MostComponents
            ? components
            : throw table.Fault(
                $"'{table.Names[names]}' names {Numbers.Count(components.Count)} components, and the limit is {MostComponents}; "
                    + "choose another column with --column component=NAME");
    }
}

/// <param name="Days">Null where it is not one of time.</param>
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
            Regex.IsMatch(header, $@"((?<!\p{{L}})|(?<=\p{{Ll}})(?=\p{{Lu}}\p{{Ll}}))(?i:{known.Words})(?!\p{{L}})")).Unit;

    /// <summary>Such as "4041 days".</summary>
    public string Show(double age) => Numbers.Short(age) + (this == Unknown ? "" : $" {Name}");
}
