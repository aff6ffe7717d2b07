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
    public const int Day = Stamp.MinutesPerDay;

    private const string FormatOption = "--date-format";

    private static readonly Dictionary<string, DateOrder> Orders =
        new() { ["day-first"] = DateOrder.DayFirst, ["month-first"] = DateOrder.MonthFirst, ["year-first"] = DateOrder.YearFirst };

    public static string Show(int minutes) => Stamp.ToDateTime(minutes).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static Stamp? Parse(string cell) =>
        StampParser.Parse(cell) is { IsDate: true } stamp ? stamp : null;

    public static int? OfOption(string? text, string option, string? format) => text is null
        ? null
        : Read([(text, 0)], format, (message, _) => new InputException(message, option))[0];

    /// <summary>The date of each row, or null where its cell is blank. The columns of one file share an order.</summary>
    public static Func<RecordRow, int?, int?> OfColumns(RecordTable table, IEnumerable<RecordRow> rows, int?[] columns, string? format)
    {
        (string Text, int Line)[] cells =
        [
            .. rows.SelectMany(row => columns.OfType<int>().Select(column => (Text: row[column], row.Line)))
                .Where(cell => !CellText.IsBlank(cell.Text)).DistinctBy(cell => cell.Text),
        ];
        Dictionary<string, int> dates = cells.Select(cell => cell.Text)
            .Zip(Read(cells, format, (message, line) => new InputException(message, table.Path, line))).ToDictionary();
        return (row, column) => column is { } index && dates.TryGetValue(row[index], out int minutes) ? minutes : null;
    }

    private static int[] Read((string Text, int Line)[] cells, string? format, Func<string, int, InputException> fault)
    {
        DateOrder[] orders = format is null ? [.. Orders.Values]
            : Orders.TryGetValue(format.ToLowerInvariant(), out DateOrder given) ? [given]
            : throw new InputException(Spelling.Unknown("order", format, Orders.Keys), FormatOption);
        Stamp[] stamps = Array.ConvertAll(cells, cell => Parse(cell.Text)
            ?? throw fault($"{CellText.Quote(cell.Text)} is not a date; write one such as 2021-03-31", cell.Line));
        foreach ((Stamp stamp, (string text, int line)) in stamps.Zip(cells))
        {
            orders = Array.FindAll(orders, order => stamp.ToMinutes(order) is not null) is { Length: > 0 } left
                ? left
                : throw fault(
                    $"{CellText.Quote(text)} is not {Orders.First(order => order.Value == orders[0]).Key}, "
                        + (format is null ? "as the dates before it are" : $"as {FormatOption} says"),
                    line);
        }

        foreach ((Stamp stamp, (string text, int line)) in stamps.Zip(cells))
        {
            // Nobody writes the month first with points.
            if (orders.Select(order => stamp.ToMinutes(order)!.Value).Distinct().ToArray() is { Length: > 1 } readings
                && !(orders[0] == DateOrder.DayFirst && Dotted().IsMatch(text)))
            {
                throw fault(
                    $"{CellText.Quote(text)} may be {string.Join(" or ", readings.Select(Show))}; "
                        + $"say which with {FormatOption} "
                        + string.Join(" or ", Orders.Where(order => orders.Contains(order.Value)).Select(order => order.Key)),
                    line);
            }
        }

        return Array.ConvertAll(stamps, stamp => stamp.ToMinutes(orders[0])!.Value);
    }

    [GeneratedRegex(@"^\d\d?\. ?\d\d?\.")]
    private static partial Regex Dotted();
}
