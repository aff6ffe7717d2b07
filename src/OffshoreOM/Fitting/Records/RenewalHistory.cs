using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>
/// Turns the events of one component on one turbine into the lives of its parts, and keeps the events that need a remark.
/// </summary>
internal sealed class RenewalHistory(EventDates dates, TurbineNames names)
{
    private const double MinutesPerDay = LogDates.MinutesPerDay;

    /// <summary>A part that fails again so soon was more likely mended, or logged twice, than replaced.</summary>
    private const int SuspectDays = 7;

    /// <summary>Turbines run on trial, and log events, for up to about this long before they are commissioned.</summary>
    private const int TrialDays = 183;

    private readonly List<TableRow> onTrial = [], early = [], late = [], repeated = [], overlapping = [], atStart = [], soon = [];
    private readonly List<TableRow> backward = [];

    /// <returns>The lives, and the age of the part in place when the log ends. That is null if its failure is still open.</returns>
    public (List<ObservedLife> Lives, double? AgeDays) Of(ObservationWindow window, IEnumerable<TableRow> events)
    {
        // Plain dates are whole days apart. Beside times of day, the last day lasts until its midnight.
        int end = window.Until + (dates.HasClock && window.Until % LogDates.MinutesPerDay == 0 ? LogDates.MinutesPerDay : 0);
        (int installed, int? lastFailure, bool isOpen) = (window.Commissioned, null, false);
        ObservedLife Ending(int time, bool failed) =>
            new(Math.Max(0, window.From - installed) / MinutesPerDay, (time - installed) / MinutesPerDay, failed);
        List<ObservedLife> lives = [];
        foreach ((int time, TableRow row) in events.Select(row => (Time: dates.StartOf(row), row)).OrderBy(entry => entry.Time))
        {
            if (time < window.Commissioned - (TrialDays * MinutesPerDay))
            {
                throw row.Fault(
                    $"the event on {LogDates.Show(time)} is before {names.Of(row)} was commissioned on "
                        + $"{LogDates.Show(window.Commissioned)}");
            }

            if (time > end || time <= window.Commissioned)
            {
                (time > end ? late : time < window.Commissioned ? onTrial : atStart).Add(row);
                continue;
            }

            if (time <= installed)
            {
                (time == lastFailure ? repeated : overlapping).Add(row);
            }
            else if (time < window.From)
            {
                early.Add(row);
            }
            else
            {
                soon.AddRange(lastFailure is not null && time - installed <= SuspectDays * MinutesPerDay ? [row] : []);
                lives.Add(Ending(time, failed: true));
            }

            backward.AddRange(dates.EndOf(row) < time ? [row] : []);
            (installed, lastFailure) = (Math.Max(installed, Math.Max(time, dates.EndOf(row) ?? time)), time);
            isOpen = dates.End is not null && (dates.EndOf(row) is null || installed > end);
        }

        if (end > installed && !isOpen)
        {
            lives.Add(Ending(end, failed: false));
        }

        return (lives, isOpen ? null : (end - installed) / MinutesPerDay);
    }

    /// <summary>Remarks on all the events that have been turned into lives.</summary>
    public IEnumerable<string> Notes(RecordFiles records)
    {
        (List<TableRow> Rows, string What)[] all =
        [
            (onTrial, "Events in the months before commissioning belong to trial runs, and are left out"),
            (early, "Events before the log opens renew their part, but are not counted as failures"),
            (late, "Events after the log ends are left out"),
            (repeated, "Events that repeat the turbine, component and date of another are counted once"),
            (overlapping, "Events that begin before an earlier one of their component has ended are counted with it"),
            (backward, "Events that end before they begin are taken to end at once"),
            (atStart, "Events at the moment of commissioning end no life, and are left out"),
            (soon, $"Some parts fail again within {SuspectDays} days. If those are repairs or second reports, they hide wear-out"),
        ];
        return all.Where(entry => entry.Rows.Count > 0).Select(entry => $"{entry.What} ({records.Places(entry.Rows)}).");
    }
}
