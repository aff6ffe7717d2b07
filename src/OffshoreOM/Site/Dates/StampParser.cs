using OffshoreOM.Tables;

namespace OffshoreOM.Site.Dates;

/// <summary>
/// Reads a date from its runs of digits and letters, whatever stands between them. The framework's parsers
/// would have to be told the order of day and month, which only the whole column shows.
/// </summary>
internal static class StampParser
{
    private const int MostNumbers = 8;

    private static readonly DateTime ExcelEpoch = new(1899, 12, 30);

    /// <summary>How the months' names begin in English, German, Dutch, French and the Scandinavian languages.</summary>
    private static readonly string[][] MonthNames =
    [
        ["jan", "jän"], ["feb", "fév", "fev"], ["mar", "mär", "mrz", "mrt", "maa"], ["apr", "avr"], ["may", "mai", "mei", "maj"],
        ["jun", "juin"],
        ["jul", "juil"], ["aug", "aoû", "aou"], ["sep"], ["oct", "okt"], ["nov"], ["dec", "dez", "déc", "des"],
    ];

    private static readonly (string Name, int Hours)[] Zones =
        [
            ("Z", 0), ("UTC", 0), ("GMT", 0), ("BST", 1), ("CET", 1), ("MEZ", 1), ("CEST", 2), ("MESZ", 2), ("EST", -5), ("EDT", -4),
            ("PST", -8), ("PDT", -7),
        ];

    public static Stamp? Parse(ReadOnlySpan<char> cell) =>
        cell.IndexOfAny(':', '-', '/') < 0 && CellText.TryNumber(cell, out double number) ? OfNumber(number) : OfText(cell);

    /// <summary>A time of day such as 7:30, 07:30:00 PM or 07:30+01:00, as a stamp on an arbitrary day.</summary>
    /// <remarks>The cell may have a date too, such as the day zero on which spreadsheets and databases put a time of day.</remarks>
    public static Stamp? ParseClock(ReadOnlySpan<char> cell) => OfText(cell) switch
    {
        { First: 1904, Second: 1, Third: 2, Seconds: 0 } midnight => midnight with { Seconds = 24 * 3600 },
        { First: >= Stamp.FirstYear, IsDate: true } dated when cell.Contains(':') => dated,
        _ => OfText(cell, clockOnly: true),
    };

    /// <summary>A count of time units since an epoch; null where that leaves the years that are read.</summary>
    public static Stamp? Since(DateTime epoch, double seconds) =>
        epoch.Year + (seconds / (365.25 * 86400)) is > Stamp.FirstYear and < Stamp.LastYear
            ? Stamp.Of(epoch.AddSeconds(Math.Round(seconds)))
            : null;

    /// <summary>Tells a compact date, Excel's count of days and Unix time apart by the size of the number.</summary>
    private static Stamp? OfNumber(double number) => number switch
    {
        >= 10_000 and < 100_000 when number is not (>= 10_101 and <= 11_231) => Since(ExcelEpoch, number * 86400),
        (>= 1e4 and < 1e8) or (>= 1.85e9 and < 2.2e9) or (>= 1.85e11 and < 2.2e11)
            or (>= 1.85e13 and < 2.2e13) when double.IsInteger(number) =>
            OfCompact((long)number),
        >= 1e8 and < 1.85e9 => Since(DateTime.UnixEpoch, number),
        >= 2.2e11 and < 1e13 => Since(DateTime.UnixEpoch, number / 1e3),
        >= 1e14 and < 1e16 => Since(DateTime.UnixEpoch, number / 1e6),
        >= 1e17 => Since(DateTime.UnixEpoch, number / 1e9),
        _ => null,
    };

    private static Stamp? OfCompact(long number)
    {
        // A spreadsheet drops the leading zero of 01022020.
        Span<char> digits = stackalloc char[20];
        number.TryFormat(digits, out int length, number < 1_000_000 ? "D6" : "D8", null);
        return OfText(digits[..length]);
    }

    private static Stamp? OfText(ReadOnlySpan<char> cell, bool clockOnly = false)
    {
        Span<int> numbers = stackalloc int[MostNumbers];
        int count = clockOnly ? 3 : 0, namedMonthAt = -1;
        int? offset = null, halfDayHours = null;
        bool inClock = clockOnly;
        for (int start = 0, end; start < cell.Length; start = end)
        {
            end = start + 1;
            if (char.IsAsciiDigit(cell[start]))
            {
                while (end < cell.Length && char.IsAsciiDigit(cell[end]))
                {
                    end++;
                }

                bool isFractionOfSecond = count == 6 && cell[start - 1] is '.' or ',';
                if (!isFractionOfSecond && !AddDigits(cell[start..end], numbers, ref count))
                {
                    return null;
                }
            }
            else if (char.IsLetter(cell[start]))
            {
                while (end < cell.Length && char.IsLetter(cell[end]))
                {
                    end++;
                }

                ReadOnlySpan<char> word = cell[start..end];
                if (word is "T" or "t" or "h")
                {
                    inClock = true;
                }
                else if (count < 2 && namedMonthAt < 0 && MonthOf(word) is > 0 and int month)
                {
                    numbers[namedMonthAt = count++] = month;
                }
                else if (word.Equals("AM", StringComparison.OrdinalIgnoreCase) || word.Equals("PM", StringComparison.OrdinalIgnoreCase))
                {
                    halfDayHours = word[0] is 'P' or 'p' ? 12 : 0;
                }
                else if (ZoneHours(word) is { } hours)
                {
                    offset = 60 * hours;
                }
                else if (count > 0 && word is not ("st" or "nd" or "rd" or "th" or "Uhr"))
                {
                    return null;
                }
            }
            else if (count > 3 && (cell[start] == '+' || (cell[start] == '-' && inClock)))
            {
                if ((offset = OffsetMinutes(cell[start..])) is null)
                {
                    return null;
                }

                break;
            }
            else
            {
                inClock |= cell[start] == ':';
            }
        }

        int hour = halfDayHours is { } half ? (numbers[3] % 12) + half : numbers[3];
        int seconds = (3600 * hour) + (60 * numbers[4]) + numbers[5];
        if (count is < 3 or > 6 || (clockOnly && count == 3) || numbers[3] > 24 || numbers[4] > 59 || numbers[5] > 60
            || seconds >= 25 * 3600)
        {
            return null;
        }

        DateOrder? order = numbers[0] > 31
            ? DateOrder.YearFirst
            : namedMonthAt switch { 0 => DateOrder.MonthFirst, 1 => DateOrder.DayFirst, _ => null };
        return new Stamp(numbers[0], numbers[1], numbers[2], order, seconds, offset);
    }

    /// <summary>Adds a run of digits, cutting up compact dates (20200131, 31012020, 200131) and compact times (0730).</summary>
    private static bool AddDigits(ReadOnlySpan<char> digits, Span<int> numbers, ref int count)
    {
        bool isCompactDate = count == 0 && digits.Length >= 6;
        if (digits.Length > (isCompactDate ? 14 : count < 3 ? 4 : 6))
        {
            return false;
        }

        int yearAt = !isCompactDate || digits.Length < 8 ? -1 : digits[4..6] is "19" or "20" ? 2 : 0;
        while (!digits.IsEmpty)
        {
            int length = count == yearAt ? 4 : isCompactDate ? 2 : count < 3 ? digits.Length : 2 - (digits.Length % 2);
            if (count == MostNumbers || length > digits.Length)
            {
                return false;
            }

            foreach (char digit in digits[..length])
            {
                numbers[count] = (10 * numbers[count]) + (digit - '0');
            }

            count++;
            digits = digits[length..];
        }

        return true;
    }

    /// <summary>Reads +01, +0100 or +01:00, which may be followed by the zone's name.</summary>
    private static int? OffsetMinutes(ReadOnlySpan<char> text)
    {
        int value = 0, digits = 0;
        foreach (char character in text[1..])
        {
            if (char.IsAsciiDigit(character) && digits++ < 4)
            {
                value = (10 * value) + (character - '0');
            }
            else if (character != ':')
            {
                break;
            }
        }

        (int hours, int minutes) = digits <= 2 ? (value, 0) : Math.DivRem(value, 100);
        return digits is 0 or > 4 || hours > 14 || minutes > 59 ? null : (text[0] == '-' ? -1 : 1) * ((60 * hours) + minutes);
    }

    /// <summary>From 1 for January; 0 if the word names no month.</summary>
    public static int MonthOf(ReadOnlySpan<char> word)
    {
        for (int month = 1; month <= 12; month++)
        {
            foreach (string name in MonthNames[month - 1])
            {
                if (word.StartsWith(name, StringComparison.OrdinalIgnoreCase))
                {
                    return month;
                }
            }
        }

        return 0;
    }

    private static int? ZoneHours(ReadOnlySpan<char> word)
    {
        foreach ((string name, int hours) in Zones)
        {
            if (word.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return hours;
            }
        }

        return null;
    }
}
