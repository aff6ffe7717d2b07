using System.Globalization;
using System.Text.RegularExpressions;
using OffshoreOM.Basics;
using OffshoreOM.Site.Dates;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>
/// Dates as minutes since the year 1. Events come at no fixed step, so only an impossible date shows which number is the day.
/// </summary>
internal static partial class LogDates
{
    public const int MinutesPerDay = Stamp.MinutesPerDay;

    private const string FormatFlag = "--date-format";

    private static readonly Dictionary<string, DateOrder> Orders =
        new() { ["day-first"] = DateOrder.DayFirst, ["month-first"] = DateOrder.MonthFirst, ["year-first"] = DateOrder.YearFirst };

    public static string Show(int minutes) => Stamp.ToDateTime(minutes).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static Stamp? Parse(string cell) =>
        StampParser.Parse(cell) is { IsDate: true } stamp ? stamp : null;

    /// <summary>
    /// The time from one cell to another, in the order of day and month that brings them nearest; null unless both are dates.
    /// </summary>
    public static int? LeastMinutesBetween(string first, string second) => (Parse(first), Parse(second)) is ({ } from, { } to)
        ? Orders.Values.Select(order => to.ToMinutes(order) - from.ToMinutes(order)).MinBy(minutes => Math.Abs(minutes ?? int.MaxValue))
        : null;

    public static int? OfOption(string? text, string flag, string? format) => text is null
        ? null
        : Read([(text, null)], format, (message, _) => new InputException(message, flag))[0];

    /// <summary>Gives the date in any of these cells, or null where it is blank. All of them share one order of day and month.</summary>
    public static Func<TableRow, RecordColumn?, int?> OfCells(IEnumerable<(TableRow Row, RecordColumn Column)> cells, string? format)
    {
        (string Text, TableRow? Row)[] distinct =
        [
            .. cells.Select(cell => (Text: cell.Column.Of(cell.Row), (TableRow?)cell.Row)).DistinctBy(cell => cell.Text)
                .Where(cell => !CellText.IsBlank(cell.Text) && cell.Text != "NaT"),
        ];
        var dates = distinct.Select(cell => cell.Text).Zip(Read(distinct, format, (message, row) => row!.Fault(message))).ToDictionary();
        return (row, column) => column is not null && dates.TryGetValue(column.Of(row), out int minutes) ? minutes : null;
    }

    private static int[] Read((string Text, TableRow? Row)[] cells, string? format, Func<string, TableRow?, InputException> fault)
    {
        DateOrder[] orders = format is null ? [.. Orders.Values]
            : Orders.TryGetValue(format.ToLowerInvariant(), out DateOrder given) ? [given]
            : throw new InputException(Spelling.Unknown("order", format, Orders.Keys), FormatFlag);
        Stamp[] stamps = Array.ConvertAll(cells, cell => Parse(cell.Text)
            ?? throw fault($"{CellText.Quote(cell.Text)} is not a date; write one such as 2021-03-31", cell.Row));
        foreach ((Stamp stamp, (string text, TableRow? row)) in stamps.Zip(cells))
        {
            orders = Array.FindAll(orders, order => stamp.ToMinutes(order) is not null) is { Length: > 0 } left
                ? left
                : throw fault(
                    $"{CellText.Quote(text)} is not {Orders.First(order => order.Value == orders[0]).Key}, "
                        + (format is null ? "as the dates before it are" : $"as {FormatFlag} says"),
                    row);
        }

        foreach ((Stamp stamp, (string text, TableRow? row)) in stamps.Zip(cells))
        {
            // Nobody writes the month first with points.
            if (orders.Select(order => stamp.ToMinutes(order)!.Value).Distinct().ToArray() is { Length: > 1 } readings
                && !(orders[0] == DateOrder.DayFirst && Dotted().IsMatch(text)))
            {
                throw fault(
                    $"{CellText.Quote(text)} may be {string.Join(" or ", readings.Select(Show))}; "
                        + $"say which with {FormatFlag} "
                        + string.Join(" or ", Orders.Where(order => orders.Contains(order.Value)).Select(order => order.Key)),
                    row);
            }
        }

        return Array.ConvertAll(stamps, stamp => stamp.ToMinutes(orders[0])!.Value);
    }

    [GeneratedRegex(@"^\d\d?\. ?\d\d?\.")]
    private static partial Regex Dotted();
}
