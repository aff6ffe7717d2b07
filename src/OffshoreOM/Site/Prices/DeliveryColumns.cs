using System.Text.RegularExpressions;
using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Prices;

/// <summary>
/// The columns that say when a price applies: a date with its time, or a date and then a clock, a range of hours or a period's number.
/// </summary>
internal sealed partial class DeliveryColumns
{
    private const int SampleCells = 300;

    private readonly TableColumn[] date;

    public DeliveryColumns(RecordTable table)
    {
        string[] Sample(TableColumn column) =>
            [.. table.Rows.Select(row => row[column]).Where(cell => CellText.HasDigit(cell)).Take(SampleCells)];
        bool Holds(TableColumn column, Func<string, bool> test) => Sample(column) is var cells && 2 * cells.Count(test) > cells.Length;
        bool IsDated(TableColumn column) => Holds(column, cell =>
            StartOf(cell) is { IsDate: true } && (IsTimeName(column.Name) || !CellText.TryNumber(cell, out _)));
        bool HasClock(TableColumn column) => Sample(column).Any(cell => StartOf(cell)?.Seconds > 0);

        // Of several columns of dates, the best gives the start of the period in UTC.
        TableColumn[] dated = [.. table.Columns.Where(IsDated)];
        TableColumn? best = dated.Where(column => !OtherTime().IsMatch(column.Name)).MaxBy(column => (
            !IsEnd(column), HasClock(column), UtcName().IsMatch(column.Label) || StartOf(Sample(column)[0])?.OffsetMinutes is not null));
        date = best is not null ? [best] : DateParts(table);
        TableColumn[] clocks =
        [
            .. table.Columns.Except([.. dated, .. date]).Where(column =>
                Holds(column, cell => ClockSeconds(cell) is not null && !CellText.TryNumber(cell, out _))
                || ((PeriodName().IsMatch(column.Name) || (!table.Table.HasHeader && column.Index == date[^1].Index + 1))
                    && Holds(column, cell => PeriodNumber(cell) is not null))),
        ];
        Clock = best is not null && HasClock(best) ? null : clocks.OrderBy(IsEnd).FirstOrDefault();
        Others = [.. table.Columns.Except([.. dated, .. date, .. clocks])];
        IsNumbered = Clock is not null && Holds(Clock, cell => PeriodNumber(cell) is not null);
        MarksEnds = !IsNumbered && IsEnd(Clock ?? date[0]) && !Holds(Clock ?? date[0], cell => RangeMark().IsMatch(cell));
    }

    /// <summary>The column of the time of day or the period, where the date has none.</summary>
    public TableColumn? Clock { get; }

    /// <summary>Whether <see cref="Clock"/> counts the periods of a day.</summary>
    public bool IsNumbered { get; }

    /// <summary>Whether the times are those at which the periods end.</summary>
    public bool MarksEnds { get; }

    public IReadOnlyList<TableColumn> Used => Clock is null ? date : [.. date, Clock];

    /// <summary>The columns that hold no time of any kind.</summary>
    public IReadOnlyList<TableColumn> Others { get; }

    public static bool IsTimeName(string name) =>
        ColumnNames.IsDate(name) || ColumnNames.IsYear(name) || PeriodName().IsMatch(name) || TimeName().IsMatch(name);

    /// <summary>The name of a zone that follows a time, as in "02:00 (CEST)"; null if there is none.</summary>
    public static string? ZoneLabel(string cell) => Label().Match(cell) is { Success: true } label ? label.Groups["zone"].Value : null;

    /// <summary>The 3 of "3", "3A" or "H03"; null for any other cell.</summary>
    public static int? PeriodNumber(string cell) =>
        Period().Match(cell) is { Success: true } period ? int.Parse(period.Groups["number"].ValueSpan, provider: null) : null;

    public string Text(TableRow row) => Clock is null ? DateText(row) : $"{DateText(row)} {row[Clock]}";

    /// <summary>The start of the row's period, or of its day if periods are numbered; null if it cannot be read.</summary>
    public Stamp? Read(TableRow row)
    {
        Stamp? day = StartOf(DateText(row));
        return Clock is null ? day
            : IsNumbered ? PeriodNumber(row[Clock]) is null ? null : day
            : day is { } stamp && ClockSeconds(row[Clock]) is { } seconds ? stamp with { Seconds = seconds } : null;
    }

    private static bool IsEnd(TableColumn column) => EndName().IsMatch(column.Name);

    /// <summary>
    /// A zone's label is dropped. Files write CET in summer too, and the order of the rows tells the repeated hour apart.
    /// </summary>
    private static ReadOnlySpan<char> FirstOfRange(ReadOnlySpan<char> cell) => Before(Label(), Before(RangeMark(), cell));

    private static ReadOnlySpan<char> Before(Regex mark, ReadOnlySpan<char> text) =>
        mark.EnumerateMatches(text) is var matches && matches.MoveNext() ? text[..matches.Current.Index].TrimEnd() : text;

    private static Stamp? StartOf(string cell) => StampParser.Parse(FirstOfRange(cell));

    private static double? ClockSeconds(string cell) => HourRange().Match(cell) is { Success: true } range
        ? StampParser.ParseClock(range.Groups["start"].ValueSpan)?.Seconds
        : cell.Contains(':') ? StampParser.ParseClock(FirstOfRange(cell))?.Seconds : null;

    /// <summary>The year, the month and the day, by their names or as the first three columns of a file without a header.</summary>
    private static TableColumn[] DateParts(RecordTable table)
    {
        Func<string, bool>[] names = [ColumnNames.IsYear, ColumnNames.IsMonth, ColumnNames.IsDay];
        TableColumn[] parts = table.Table.HasHeader
            ? [.. names.SelectMany(isNamed => table.Columns.Where(column => isNamed(column.Name)).Take(1))]
            : [.. table.Columns.Take(3)];
        return parts.Length == 3 ? parts : throw table.Fault($"No column of dates was found among {FileTable.List(table.Columns)}.");
    }

    private string DateText(TableRow row) => date is [var only] ? row[only] : string.Join('-', date.Select(part => row[part]));

    [GeneratedRegex(@"-(?<=\s-)\s|–|to(?<=\sto)\s|bis(?<=\sbis)\s|/(?<=:[0-9]{2}Z?/)")]
    private static partial Regex RangeMark();

    [GeneratedRegex(
        @"^(?<start>[0-9]{1,2}(:[0-9]{2})?)[ab]?(\s|&nbsp;)*[-–](\s|&nbsp;)*[0-9]{1,2}(:[0-9]{2})?[ab]?$", RegexOptions.IgnoreCase)]
    private static partial Regex HourRange();

    [GeneratedRegex(@"\b(?<zone>[CEW]ES?T|MES?Z|BST|GMT)\)?(?=\s*$|\s+[-–])")]
    private static partial Regex Label();

    [GeneratedRegex(@"^(H|HE|SP)?(?<number>[0-9]{1,3})([AB]|\.0)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Period();

    [GeneratedRegex(@"period|hour|interval|stunde|^(sp|he?|ora|hora|heure|uur|time|godzina)$", RegexOptions.IgnoreCase)]
    private static partial Regex PeriodName();

    [GeneratedRegex(@"\b(mtu|delivery|data|start|from|von|anfang)\b", RegexOptions.IgnoreCase)]
    private static partial Regex TimeName();

    [GeneratedRegex(@"(\b|_)(end(ing|e)?|to|bis|until)(\b|_)|(?-i:End|^end\p{Lu})", RegexOptions.IgnoreCase)]
    private static partial Regex EndName();

    [GeneratedRegex("publish|creat|updat|auction|trad(e|ing) ?da", RegexOptions.IgnoreCase)]
    private static partial Regex OtherTime();

    [GeneratedRegex("utc|gmt", RegexOptions.IgnoreCase)]
    private static partial Regex UtcName();
}
