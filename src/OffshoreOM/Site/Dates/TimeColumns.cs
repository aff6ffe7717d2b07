using System.Text.RegularExpressions;
using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Tables;

namespace OffshoreOM.Site.Dates;

/// <summary>
/// The columns that give a row's time: one for all of it, a date and a clock, or one each for year, month, day and so on.
/// </summary>
internal sealed partial class TimeColumns
{
    private readonly Func<RowReader, Stamp?> readDate;
    private readonly Column? clock;
    private readonly Column? minute;

    /// <summary>What a bare number in the clock column stands for; null if it is written as HHMM.</summary>
    private readonly double? secondsPerClockUnit;

    private TimeColumns(Table table, Column[] date, Func<RowReader, Stamp?> readDate, bool dateHasClock)
    {
        this.readDate = readDate;
        Column[] others = dateHasClock ? [] : [.. table.Columns.Except(date)];
        clock = others.FirstOrDefault(column =>
            ColumnNames.IsClock(column.Name)
                && IsMostly(table, column, cell => IsSmallNumber(cell) || StampParser.ParseClock(cell) is not null))
            ?? others.FirstOrDefault(column =>
                column.Index == date[^1].Index + 1
                    && IsMostly(table, column, cell => cell.Contains(':') && StampParser.ParseClock(cell) is not null));
        minute = clock is null ? null : others.FirstOrDefault(column => column.Index > clock.Index && ColumnNames.IsMinute(column.Name));
        Columns = [.. date, .. new[] { clock, minute }.OfType<Column>()];
        if (clock is null)
        {
            return;
        }

        double[] numbers = [.. table.SampleOf(clock).Select(cell => CellText.TryNumber(cell, out double number) ? number : 0)];
        bool isCompact =
            numbers.Any(number => number > 24) || table.SampleOf(clock).All(cell => cell.Length == 4 && cell.All(char.IsAsciiDigit));
        secondsPerClockUnit = isCompact ? null : numbers.All(number => number <= 1) && !numbers.All(double.IsInteger) ? 86400 : 3600;
    }

    public IReadOnlyList<Column> Columns { get; }

    /// <param name="named">The column that the user named, if any.</param>
    public static TimeColumns? Find(Table table, string? named)
    {
        if (named is not null)
        {
            return OfDateColumn(table, table.Named(named, FileSetting.TimeColumn));
        }

        // A forecast table's "time" is when the forecast was made; its "valid_time" is what it is for.
        Column? date = table.Columns
            .Where(column =>
                ColumnNames.IsDate(column.Name) && IsMostly(table, column, cell => DateParser(column)(cell) is { } stamp && IsDate(stamp)))
            .MaxBy(column => column.Name.StartsWith("valid", StringComparison.OrdinalIgnoreCase));
        if (date is null && OfParts(table) is { } parts)
        {
            return parts;
        }

        date ??= table.Columns.FirstOrDefault(column =>
            IsMostly(table, column, cell => !CellText.TryNumber(cell, out _) && StampParser.Parse(cell) is { } stamp && IsDate(stamp)));
        return date is null ? null : OfDateColumn(table, date);
    }

    /// <summary>The row's time, or null if it has none that can be read.</summary>
    public Stamp? Read(RowReader row)
    {
        if (readDate(row) is not { } date)
        {
            return null;
        }

        if (clock is null)
        {
            return date;
        }

        if (!CellText.TryNumber(row[clock.Index], out double number))
        {
            return StampParser.ParseClock(row[clock.Index]) is { } time
                ? date with { Seconds = time.Seconds, OffsetMinutes = time.OffsetMinutes ?? date.OffsetMinutes }
                : null;
        }

        double seconds = number * secondsPerClockUnit ?? (3600 * Math.Floor(number / 100)) + (60 * (number % 100));
        if (minute is not null)
        {
            seconds += Whole(row, minute) is >= 0 and < 60 and int minutes ? 60 * minutes : double.NaN;
        }

        return seconds is >= 0 and < 25 * 3600 ? date with { Seconds = seconds } : null;
    }

    public string Text(RowReader row) => string.Join(' ', Columns.Select(column => row[column.Index].ToString())).Trim();

    private static TimeColumns OfDateColumn(Table table, Column date)
    {
        Func<ReadOnlySpan<char>, Stamp?> parse = DateParser(date);
        return new TimeColumns(table, [date], row => parse(row[date.Index]), table.SampleOf(date).Any(cell => parse(cell)?.Seconds > 0));
    }

    private static TimeColumns? OfParts(Table table)
    {
        Column? Part(Func<string, bool> isNamed) => table.Columns.FirstOrDefault(column => isNamed(column.Name));
        if (Part(ColumnNames.IsYear) is not { } year)
        {
            return null;
        }

        if (Part(ColumnNames.IsMonth) is { } month && Part(ColumnNames.IsDay) is { } day)
        {
            return new TimeColumns(
                table,
                [year, month, day],
                row => Whole(row, year) is >= 0 and int y ? new Stamp(y, Whole(row, month), Whole(row, day), DateOrder.YearFirst) : null,
                false);
        }

        if (Part(ColumnNames.IsDayOfYear) is not { } dayOfYear)
        {
            return null;
        }

        return new TimeColumns(
            table,
            [year, dayOfYear],
            row => (Whole(row, year), Whole(row, dayOfYear)) is ( >= Stamp.FirstYear and <= Stamp.LastYear
                and var y, >= 1 and <= 366 and var d)
                ? Stamp.Of(new DateTime(y, 1, 1).AddDays(d - 1))
                : null,
            false);
    }

    /// <summary>Tables made from NetCDF count time in units such as "hours since 1900-01-01".</summary>
    private static Func<ReadOnlySpan<char>, Stamp?> DateParser(Column column)
    {
        Match since = UnitsSince().Match(column.Label);
        if (!since.Success || StampParser.Parse(since.Groups["epoch"].ValueSpan)?.ToMinutes(DateOrder.YearFirst) is not { } epoch)
        {
            return StampParser.Parse;
        }

        int unitSeconds = char.ToLowerInvariant(since.Value[0]) switch { 'd' => 86400, 'h' => 3600, 'm' => 60, _ => 1 };
        return cell => CellText.TryNumber(cell, out double count)
            ? StampParser.Since(Stamp.ToDateTime(epoch), count * unitSeconds)
            : StampParser.Parse(cell);
    }

    private static bool IsDate(Stamp stamp) => Enum.GetValues<DateOrder>().Any(order => stamp.ToMinutes(order) is not null);

    private static bool IsSmallNumber(string cell) => CellText.TryNumber(cell, out double number) && number is >= 0 and <= 2400;

    private static bool IsMostly(Table table, Column column, Func<string, bool> test) =>
        2 * table.SampleOf(column).Count(test) > table.SampleOf(column).Count();

    /// <summary>The cell as a whole number; -1 if it is none.</summary>
    private static int Whole(RowReader row, Column column) =>
        CellText.TryNumber(row[column.Index], out double number) && double.IsInteger(number) && number is >= 0 and < 10_000
            ? (int)number
            : -1;

    [GeneratedRegex(@"(day|hour|minute|second)s? since (?<epoch>[0-9][-0-9T:. ]+)", RegexOptions.IgnoreCase)]
    private static partial Regex UnitsSince();
}
