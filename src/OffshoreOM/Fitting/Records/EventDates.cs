using System.Text.RegularExpressions;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>When each event of a log began and, if the log says so, ended. Times are minutes since the year 1.</summary>
internal sealed partial class EventDates
{
    private readonly Func<TableRow, RecordColumn?, int?> dateOf;

    /// <param name="events">The rows whose dates must be readable.</param>
    public EventDates(RecordFiles records, IReadOnlyList<TableRow> events, string? format)
    {
        RecordColumn[] dated = Candidates(records);
        End = records.Find(ColumnRole.End);
        Start = records.Use(
            dated switch
            {
                [] => throw records.Missing(ColumnRole.Date),
                [var only] => only,
                _ => dated.Where(start => OnsetName().IsMatch(ColumnRole.WordsOf(start.Name))).ToArray() is var starts
                    && Array.Find(starts, start => dated.All(other => other == start || IsEndOf(start, other, events))) is { } onset
                    ? onset
                    : throw records.Ambiguous(ColumnRole.Date, dated),
            },
            ColumnRole.Date);
        UnusedEnd = End is null ? records.Unused.FirstOrDefault(other => IsEndOf(Start, other, events)) : null;

        // Rows that are not selected still help to show which number is the day.
        IEnumerable<(TableRow, RecordColumn)> cells = records.Rows.Where(row => LogDates.Parse(Start.Of(row)) is not null).Concat(events)
            .Select(row => (row, Start));
        dateOf = LogDates.OfCells(End is null ? cells : cells.Concat(events.Select(row => (row, End))), format);
        HasClock = events.Any(row => dateOf(row, Start) % LogDates.MinutesPerDay > 0);
    }

    public RecordColumn Start { get; }

    /// <summary>The column of the times at which the turbine ran again, if the user named one.</summary>
    public RecordColumn? End { get; }

    /// <summary>A column that looks like <see cref="End"/>, but was not named.</summary>
    public RecordColumn? UnusedEnd { get; }

    public bool HasClock { get; }

    /// <summary>Whether some column holds dates. A number such as 26000 is a spreadsheet's date only under a date's whole name.</summary>
    public static bool AreIn(RecordFiles records) => records.SurelyHas(ColumnRole.Date) || records.Columns.Any(HoldsWrittenDates)
        || (records.Has(ColumnRole.Date) && records.Has(ColumnRole.Turbine) && !records.Has(ColumnRole.Outcome));

    public int StartOf(TableRow row) => dateOf(row, Start) ?? throw row.Fault($"the row has nothing for {Start}");

    /// <summary>Null where there is no column of ends, or the event has none. A faulty clock may put it before the start.</summary>
    public int? EndOf(TableRow row) => dateOf(row, End);

    private static bool HoldsWrittenDates(RecordColumn column) =>
        ColumnRole.Date.Suits(column) && !column.Sample.Any(cell => CellText.TryNumber(cell, out _))
        && column.Sample.Any(cell => CellText.IsValue(cell) && !cell.Split(':').All(part => part.All(char.IsAsciiDigit)));

    /// <summary>The columns named like a date, or else any that hold dates.</summary>
    private static RecordColumn[] Candidates(RecordFiles records) => records.Candidates(ColumnRole.Date) is var named
        && (records.IsChosen(ColumnRole.Date) || named.Any(ColumnRole.Date.Suits)) ? named
        : records.Columns.Except(records.Candidates(ColumnRole.End)).Where(HoldsWrittenDates).ToArray() is { Length: > 0 } dated ? dated
        : named;

    /// <summary>
    /// Names alone cannot tell, since a "stop" may begin an outage and a "start" may end it. The later times are the ends.
    /// </summary>
    private static bool IsEndOf(RecordColumn start, RecordColumn other, IReadOnlyList<TableRow> events)
    {
        int[] signs =
        [
            .. events.Take(1000).Select(row => LogDates.LeastMinutesBetween(start.Of(row), other.Of(row))).OfType<int>()
                .Select(Math.Sign).Where(sign => sign != 0),
        ];
        return EndName().IsMatch(ColumnRole.WordsOf(other.Name)) && (other.Sample.Count == 0 || ColumnRole.End.Suits(other))
            && (signs.Length == 0 ? !OnsetName().IsMatch(ColumnRole.WordsOf(other.Name)) : signs.Average() > 0.8);
    }

    [GeneratedRegex(
        @"\b(start\w*|(time)?on|beginn?\w*|from|von|detected|occur\w*|stop\w*|raised|reported|open\w*|down|activ\w*|anfang|ini\w*)\b")]
    private static partial Regex OnsetName();

    [GeneratedRegex(
        @"\b(end\w*|(time)?off|reset|to|until|bis|(re)?start\w*|stop\w*|clear\w*|close\w*|resolved|finish\w*|repair\w*|up|ack\w*)\b")]
    private static partial Regex EndName();
}
