using OffshoreOM.Site.Columns;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Dates;

/// <summary>
/// The columns that give a row's time: one for all of it, a date and a clock, or one each for year, month, day and so on.
/// </summary>
internal sealed class TimeColumns
{
    private readonly Func<RowReader, Stamp?> readDate;
    private readonly TableColumn? clock;
    private readonly TableColumn? minute;

    /// <summary>What a bare number in the clock column stands for; null if it is written as HHMM.</summary>
    private readonly double? secondsPerClockUnit;

    /// <param name="named">The hour and minute that the user named; if there are none, they are looked for.</param>
    private TimeColumns(
        FileTable table, TableColumn[] date, Func<RowReader, Stamp?> readDate, bool dateHasClock, params TableColumn[] named)
    {
        this.readDate = readDate;
        TableColumn[] others = dateHasClock ? [] : [.. table.Columns.Except(date)];

        // A column with a name such as WAARNEMINGTIJD gives the time of day only if the dates repeat, and so need one.
        bool MayBeClock(TableColumn column) => column.Index == date[^1].Index + 1
            || (column.Name.All(char.IsLetter) && ColumnNames.IsDate(column.Name)
                && 2 * table.SampleOf(date[^1]).Distinct().Count() <= table.Sample.Count && date.Length == 1);
        clock = named.FirstOrDefault() ?? others.FirstOrDefault(column =>
            ColumnNames.IsClock(column.Name)
                && IsMostly(table, column, cell => IsSmallNumber(cell) || StampParser.ParseClock(cell) is not null))
            ?? others.FirstOrDefault(column =>
                MayBeClock(column) && IsMostly(table, column, cell => cell.Contains(':') && StampParser.ParseClock(cell) is not null));
        minute = named.Length > 0 ? named.ElementAtOrDefault(1)
            : clock is null ? null
            : others.FirstOrDefault(column => column.Index > clock.Index && ColumnNames.IsMinute(column.Name));
        Columns = [.. date, .. new[] { clock, minute }.OfType<TableColumn>()];
        if (clock is null)
        {
            return;
        }

        double[] numbers = [.. table.SampleOf(clock).Select(cell => CellText.TryNumber(cell, out double number) ? number : 0)];
        bool isCompact =
            numbers.Any(number => number > 24) || table.SampleOf(clock).All(cell => cell.Length == 4 && cell.All(char.IsAsciiDigit));
        secondsPerClockUnit = isCompact ? null : numbers.All(number => number <= 1) && !numbers.All(double.IsInteger) ? 86400 : 3600;
    }

    public IReadOnlyList<TableColumn> Columns { get; }

    /// <param name="named">The columns that the user named, if any, parted by commas.</param>
    public static TimeColumns? Find(FileTable table, string? named)
    {
        if (named is not null)
        {
            return OfNamed(table, [.. table.NamesIn(named).Select(name => table.Named(name, FileSetting.TimeColumn))]);
        }

        // A forecast table's "time" is when the forecast was made; its "valid_time" is what it is for.
        TableColumn? date = table.Columns
            .Where(column => ColumnNames.IsDate(column.Name) && HoldsDates(table, column))
            .MaxBy(column => (
                !IsMostly(table, column, cell => StampParser.Parse(cell) is { IsDayZero: true }),
                column.Name.StartsWith("valid", StringComparison.OrdinalIgnoreCase)));
        if (date is null && OfParts(table) is { } parts)
        {
            return parts;
        }

        date ??= table.Columns.FirstOrDefault(column =>
            IsMostly(table, column, cell => !CellText.TryNumber(cell, out _) && StampParser.Parse(cell) is { IsDate: true }));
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

    /// <summary>A date and then its clock, or the parts of a date and then the hour and the minute.</summary>
    private static TimeColumns OfNamed(FileTable table, TableColumn[] columns)
    {
        if (columns.Length == 1 || HoldsDates(table, columns[0]))
        {
            return OfDateColumn(table, columns[0], columns[1..]);
        }

        if (Array.Find(columns, column => HoldsDates(table, column)) is { } date)
        {
            return OfDateColumn(table, date, [.. columns.Except([date])]);
        }

        if (OfParts(table, columns) is { } parts)
        {
            return parts;
        }

        if (columns is not [var first, var second, var third, ..])
        {
            return OfDayOfYear(table, columns[0], columns[1]);
        }

        // The names do not say which column is the day, so the values of all rows decide, as they do for dates in one cell.
        Stamp? Read(RowReader row) => (Whole(row, first), Whole(row, second), Whole(row, third)) is ( >= 0 and var a, >= 0 and var b, var c)
            ? new Stamp(a, b, c, a > 31 ? DateOrder.YearFirst : null)
            : null;
        return new TimeColumns(table, columns[..3], Read, false, columns[3..]);
    }

    private static TimeColumns OfDateColumn(FileTable table, TableColumn date, params TableColumn[] named)
    {
        Func<ReadOnlySpan<char>, Stamp?> parse = DayCounts.Parser(table, date);
        bool hasClock = table.SampleOf(date).Any(cell => parse(cell)?.Seconds > 0);
        return new TimeColumns(table, [date], row => parse(row[date.Index]), hasClock, named);
    }

    private static TimeColumns? OfParts(FileTable table, TableColumn[]? named = null)
    {
        TableColumn? Part(Func<string, bool> isNamed) => (named ?? table.Columns).FirstOrDefault(column => isNamed(column.Name));
        TableColumn[] Others(params TableColumn[] date) => [.. (named ?? []).Except(date)];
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
                false,
                Others(year, month, day));
        }

        return Part(ColumnNames.IsDayOfYear) is { } dayOfYear ? OfDayOfYear(table, year, dayOfYear, Others(year, dayOfYear)) : null;
    }

    private static TimeColumns OfDayOfYear(FileTable table, TableColumn year, TableColumn day, params TableColumn[] named) => new(
        table,
        [year, day],
        row => (Whole(row, year), Whole(row, day)) is ( >= Stamp.FirstYear and <= Stamp.LastYear and var y, >= 1 and <= 366 and var d)
            ? Stamp.Of(new DateTime(y, 1, 1).AddDays(d - 1))
            : null,
        false,
        named);

    private static bool HoldsDates(FileTable table, TableColumn column)
    {
        Func<ReadOnlySpan<char>, Stamp?> parse = DayCounts.Parser(table, column);
        return IsMostly(table, column, cell => parse(cell) is { IsDate: true });
    }

    private static bool IsSmallNumber(string cell) => CellText.TryNumber(cell, out double number) && number is >= 0 and <= 2400;

    private static bool IsMostly(FileTable table, TableColumn column, Func<string, bool> test) =>
        2 * table.SampleOf(column).Count(test) > table.SampleOf(column).Count();

    /// <summary>The cell as a whole number, or the number of the month that it names; -1 if it is neither.</summary>
    private static int Whole(RowReader row, TableColumn column) =>
        CellText.TryNumber(row[column.Index], out double number) && double.IsInteger(number) && number is >= 0 and < 10_000 ? (int)number
        : StampParser.MonthOf(row[column.Index]) is > 0 and int month ? month
        : -1;
}
