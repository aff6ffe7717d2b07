using OffshoreOM.Basics;
using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>Turns dated events into lives. Each turbine has one part of each component, and each event puts in a new one.</summary>
internal sealed class EventLog
{
    private const double MinutesPerDay = LogDates.Day;

    /// <summary>A part that fails again so soon was more likely mended, or logged twice, than replaced.</summary>
    private const int SuspectDays = 7;

    private readonly RecordTable table;
    private readonly int turbine, date;
    private readonly TurbinePopulation fleet;
    private readonly Func<RecordRow, int?, int?> dateOf;
    private readonly bool hasClock;
    private readonly List<int> early = [], late = [], repeated = [], atStart = [], soon = [];

    private EventLog(RecordTable table, FitOptions options, List<RecordRow> events)
    {
        (this.table, turbine, date) = (table, table.Require(ColumnRole.Turbine), table.Require(ColumnRole.Date));
        dateOf = LogDates.OfColumns(
            table, table.Rows.Where(row => LogDates.Parse(row[date]) is not null).Concat(events), [date], options.DateFormat);
        fleet = TurbinePopulation.Read(options, table, turbine);
        hasClock = events.Any(row => dateOf(row, date) % LogDates.Day > 0);
    }

    /// <summary>A life table may carry a turbine and a date beside its ages, and a log a status and a duration.</summary>
    public static bool IsOne(RecordTable table, FitOptions options) => options.Turbines is not null || options.Fleet is not null
        ? table.Has(ColumnRole.Turbine) || !table.Has(ColumnRole.Outcome)
        : !(table.Has(ColumnRole.Age) && table.Has(ColumnRole.Outcome)
            && (table.SurelyHas(ColumnRole.Age) || !table.SurelyHas(ColumnRole.Date)))
            && (table.Has(ColumnRole.Turbine) || table.SurelyHas(ColumnRole.Date));

    public static FailureRecords Read(RecordTable table, FitOptions options)
    {
        if (options.Unit is not null || options.Failed.Count > 0)
        {
            throw new InputException(
                "applies to a life table, but this is an event log, whose ages are days and whose rows --where selects",
                options.Unit is null ? "--failed" : "--unit");
        }

        RowFilter[] filters = RowFilter.Parse(options.Where, table);
        bool Renews(RecordRow row) => filters.All(filter => filter.Keeps(row));
        List<RecordRow> events = table.Rows.FindAll(Renews);
        int? component = table.Find(ColumnRole.Component);
        var log = new EventLog(table, options, events);

        // A component that was only ever repaired still has survivors to report, unless it was selected away by name.
        IEnumerable<RecordRow> listed = table.Rows.Where(row => Renews(row) || (component is { } names && !CellText.IsBlank(row[names])
            && filters.All(filter => filter.Column != names || filter.Keeps(row))));
        LifeSample[] samples =
        [
            .. FailureRecords.ByComponent(table, listed, component)
                .Select(group => new LifeSample(group.Name, log.Lives(group.Rows.Where(Renews)))),
        ];
        List<string> notes =
        [
            filters.Length == 0
                ? "Every event is taken to renew its part. If some are only repairs or alarms, select the others with --where."
                : $"--where selects {Numbers.Count(events.Count)} of {Numbers.Count(table.Rows.Count, "row")}"
                    + (events.Count < table.Rows.Count ? ". The others renew nothing." : "."),
            .. component is null
                ? ["No column names a component, so all events count as one. --column component=NAME parts them."]
                : Array.Empty<string>(),
            .. filters.Any(filter => filter.Column == log.turbine)
                ? ["--where selects by turbine, but the fleet stays whole: turbines left out count as having had no failure."]
                : Array.Empty<string>(),
            .. Slips(samples), .. log.Notes(), .. table.Notes, .. log.fleet.Notes,
        ];
        return new FailureRecords(samples, AgeUnit.Day, $"An event log ({table.Description}) of {log.Window()}.", notes);
    }

    /// <summary>A misspelt name would silently take a failure from its component, and lengthen that part's life.</summary>
    private static IEnumerable<string> Slips(IReadOnlyList<LifeSample> samples) =>
        from rare in samples
        where rare.Failures is 1 or 2
        let common = Spelling.Nearest(rare.Name, samples.Where(other => other.Failures > 2 * rare.Failures).Select(other => other.Name))
        where common is not null
        select $"'{rare.Name}' is fitted apart from '{common}'. If they are one component, spell them alike.";

    private List<ObservedLife> Lives(IEnumerable<RecordRow> events)
    {
        ILookup<string, RecordRow> byTurbine = events.ToLookup(row => TurbinePopulation.KeyOf(table.Text(row, turbine)));
        if (byTurbine.FirstOrDefault(rows => !fleet.Named.ContainsKey(rows.Key))?.First() is { } stranger)
        {
            throw table.Fault($"the turbine {CellText.Quote(stranger[turbine])} is not in the file of --fleet", stranger);
        }

        return
        [
            .. fleet.Named.SelectMany(entry => Lives(entry.Value, byTurbine[entry.Key])),
            .. Lives(fleet.Others.Watch, []).Select(life => life with { Count = fleet.Others.Count }),
        ];
    }

    private IEnumerable<ObservedLife> Lives(ObservationWindow watch, IEnumerable<RecordRow> events)
    {
        // Plain dates are whole days apart. Beside times of day, the last day lasts until its midnight.
        int end = watch.Until + (hasClock && watch.Until % LogDates.Day == 0 ? LogDates.Day : 0), born = watch.Commissioned;
        ObservedLife Ending(int time, bool failed) =>
            new(Math.Max(0, watch.From - born) / MinutesPerDay, (time - born) / MinutesPerDay, failed);
        int TimeOf(RecordRow row) => dateOf(row, date) ?? throw table.Fault($"the row has nothing for '{table.Names[date]}'", row);
        foreach ((int time, RecordRow row) in events.Select(row => (TimeOf(row), row)).OrderBy(entry => entry.Item1))
        {
            if (time < watch.Commissioned)
            {
                throw table.Fault(
                    $"the event on {LogDates.Show(time)} is before {row[turbine]} was commissioned on {LogDates.Show(watch.Commissioned)}",
                    row);
            }

            if (time > end || time == born)
            {
                (time > end ? late : time == watch.Commissioned ? atStart : repeated).Add(row.Line);
                continue;
            }

            if (time < watch.From)
            {
                early.Add(row.Line);
            }
            else
            {
                soon.AddRange(born > watch.Commissioned && time - born <= SuspectDays * LogDates.Day ? [row.Line] : []);
                yield return Ending(time, failed: true);
            }

            born = time;
        }

        if (end > born)
        {
            yield return Ending(end, failed: false);
        }
    }

    private IEnumerable<string> Notes()
    {
        if (fleet.Watches.Max(watch => watch.From - watch.Commissioned) is > 0 and int gap)
        {
            bool isSame = fleet.Watches.All(watch => watch.From - watch.Commissioned == gap);
            yield return $"The log opens {(isSame ? "" : "up to ")}{Numbers.Count((long)Math.Ceiling(gap / MinutesPerDay), "day")} after "
                + "commissioning. The parts then in place are taken to be original, and enter late, at that age. "
                + "Any that had been replaced unlogged are younger than the fit assumes.";
        }

        (List<int> Lines, string What)[] all =
        [
            (early, "Events before the log opens renew their part, but are not counted as failures"),
            (late, "Events after the log ends are left out"),
            (repeated, "Events that repeat the turbine, component and date of another are counted once"),
            (atStart, "Events at the moment of commissioning end no life, and are left out"),
            (soon, $"Some parts fail again within {SuspectDays} days. If those are repairs or second reports, they hide wear-out"),
        ];
        foreach ((List<int> lines, string what) in all.Where(entry => entry.Lines.Count > 0))
        {
            yield return $"{what} ({RecordTable.Lines(lines)}).";
        }
    }

    private string Window()
    {
        string Range(Func<ObservationWindow, int> dateIn) =>
            (fleet.Watches.Min(dateIn), fleet.Watches.Max(dateIn)) is var (first, last) && first == last
            ? LogDates.Show(first)
            : $"between {LogDates.Show(first)} and {LogDates.Show(last)}";
        return $"{Numbers.Count(fleet.Count, "turbine")}, commissioned {Range(watch => watch.Commissioned)}, "
            + $"logged from {Range(watch => watch.From)} until {Range(watch => watch.Until)}";
    }
}
