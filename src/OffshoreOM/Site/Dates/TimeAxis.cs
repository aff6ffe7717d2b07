using OffshoreOM.Tables;

namespace OffshoreOM.Site.Dates;

/// <summary>
/// Gathers a column of times. Dates are read in every order of day, month and year at once,
/// and an order drops out at the first date that does not exist in it.
/// </summary>
internal sealed class TimeAxis
{
    private readonly FileTable table;
    private readonly List<DateReading> readings;
    private readonly bool isOrderGiven;
    private string? firstAmbiguous;

    /// <param name="dateFormat">An order such as day-first, or a pattern such as dd.MM.yyyy or %m/%d/%y. Its first field decides.</param>
    public TimeAxis(FileTable table, string? dateFormat)
    {
        this.table = table;
        isOrderGiven = dateFormat is not null;
        DateOrder[] orders = dateFormat is null
            ? Enum.GetValues<DateOrder>()
            : [OrderOf(dateFormat) ?? throw table.Fault(FormatAdvice(dateFormat))];
        readings = [.. orders.Select(order => new DateReading(order, []))];
    }

    /// <summary>The smallest offset from UTC, which is standard time where clocks change; null if no time has one.</summary>
    public int? OffsetMinutes { get; private set; }

    /// <summary>Whether any date could be read with its day and month swapped.</summary>
    public bool HasAmbiguousDates => firstAmbiguous is not null;

    public bool HasCorrectedCenturies { get; private set; }

    public static DateOrder? OrderOf(string dateFormat) => dateFormat.TrimStart('%', '-', ' ').ToLowerInvariant() switch
    {
        ['d', ..] => DateOrder.DayFirst,
        ['m' or 'b', ..] => DateOrder.MonthFirst,
        ['y', ..] or "iso" or "iso8601" => DateOrder.YearFirst,
        _ => null,
    };

    public static string FormatAdvice(string dateFormat) =>
        $"{CellText.Quote(dateFormat)} is no date format. "
            + $"Set {FileSetting.DateFormat} to day-first, month-first, year-first or a pattern such as dd.MM.yyyy.";

    public void Add(Stamp stamp, TimeColumns columns, RowReader row)
    {
        if (stamp.Order is null)
        {
            firstAmbiguous ??= columns.Text(row);
        }

        if (stamp.OffsetMinutes is { } offset)
        {
            OffsetMinutes = Math.Min(offset, OffsetMinutes ?? offset);
        }

        DateOrder likeliest = readings[0].Order;
        for (int i = readings.Count - 1; i >= 0; i--)
        {
            if (stamp.ToMinutes(readings[i].Order) is { } minutes)
            {
                readings[i].Minutes.Add(minutes);
                readings[i].HasOnlyShortYears &= stamp.HasShortYear(readings[i].Order);
            }
            else
            {
                readings.RemoveAt(i);
            }
        }

        if (readings.Count == 0)
        {
            string reason = stamp.Order is not null ? $"between {Stamp.FirstYear} and {Stamp.LastYear}"
                : isOrderGiven ? $"when read {Name(likeliest)}, as {FileSetting.DateFormat} asks"
                : $"when read {Name(likeliest)}, as the rows above are. "
                    + $"All rows must share one order, which {FileSetting.DateFormat} can state";
            throw table.Fault($"{CellText.Quote(columns.Text(row))} is not a date {reason}.", row.Line);
        }
    }

    /// <summary>
    /// The times in file order, as minutes since the year 1 in the record's time, and the order of a date's fields if that was in
    /// doubt.
    /// </summary>
    public (int[] Minutes, string? Order) Finish(List<string> warnings)
    {
        for (int i = 0; i < readings.Count; i++)
        {
            if (readings[i].HasOnlyShortYears && Centuries.Correct(readings[i].Minutes) is { } mended)
            {
                readings[i] = readings[i] with { Minutes = mended, IsCorrected = true };
            }
        }

        // A record is close to unbroken. Read in the wrong order, its days scatter over months or years.
        DateReading best = firstAmbiguous is null ? readings[0] : readings.MinBy(reading => reading.Span)!;
        if (firstAmbiguous is { } text
            && readings.Find(other =>
                other != best && other.Order != DateOrder.YearFirst && !other.Minutes.SequenceEqual(best.Minutes)) is { } rival)
        {
            if (rival.Span < 2L * best.Span || best.Span == 0)
            {
                throw table.Fault(
                    $"Dates such as {CellText.Quote(text)} can be read {Name(best.Order)} or {Name(rival.Order)}. "
                        + $"Set {FileSetting.DateFormat} to one of those.");
            }

            warnings.Add(
                $"Dates were read {Name(best.Order)}, since {Name(rival.Order)} would scatter the rows. "
                    + $"Set {FileSetting.DateFormat} if that is wrong.");
        }

        HasCorrectedCenturies = best.IsCorrected;
        if (HasCorrectedCenturies)
        {
            warnings.Add(
                $"The two-digit years were read as {Stamp.ToDateTime(best.Minutes.Min()).Year} to "
                    + $"{Stamp.ToDateTime(best.Minutes.Max()).Year}, which keeps the rows in order.");
        }

        int offset = OffsetMinutes ?? 0;
        return ([.. best.Minutes.Select(minutes => minutes + offset)], firstAmbiguous is null ? null : Name(best.Order));
    }

    private static string Name(DateOrder order) => order switch
    {
        DateOrder.DayFirst => "day-first",
        DateOrder.MonthFirst => "month-first",
        _ => "year-first",
    };

    private sealed record DateReading(DateOrder Order, List<int> Minutes)
    {
        public bool HasOnlyShortYears { get; set; } = true;

        public bool IsCorrected { get; init; }

        public int Span => Minutes.Max() - Minutes.Min();
    }
}
