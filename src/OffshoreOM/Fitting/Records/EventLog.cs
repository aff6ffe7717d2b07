using System.Text.RegularExpressions;
using OffshoreOM.Basics;
using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>Turns dated events into lives. Each turbine has one part of each component, and each event puts in a new one.</summary>
internal sealed partial class EventLog
{
    private readonly RecordFiles records;
    private readonly RowFilter[] filters;
    private readonly ComponentNames components;
    private readonly bool areCodes;
    private readonly RecordColumn? farm;
    private readonly List<TableRow> selected;
    private readonly EventDates dates;
    private readonly TurbinePopulation fleet;
    private readonly RenewalHistory history;
    private readonly List<InstalledPart> installed = [];

    private EventLog(RecordFiles records, FitOptions options)
    {
        this.records = records;
        filters = RowFilter.Parse(options.Where, records);
        selected = [.. records.Rows.Where(row => filters.All(filter => filter.Keeps(row)))];
        components = new ComponentNames(records, options);
        areCodes = components.Column is { } names && HoldsCodes(names) && ColumnRole.Component.Match(names.Name) == RoleMatch.None;
        dates = new EventDates(records, selected.FindAll(components.Covers), options.DateFormat);
        farm = records.Candidates(ColumnRole.Farm) switch
        {
            [] => records.IsDenied(ColumnRole.Farm) ? null : FileLabels.OfTitles(records, ColumnRole.Farm),
            var columns => columns.MaxBy(column => column.Values.Count()),
        };
        fleet = TurbinePopulation.Read(options, records, farm, [.. records.Rows.Where(row => IsKeptBy(farm, row))]);
        history = new RenewalHistory(dates, fleet.Names);
    }

    public static FailureRecords Read(RecordFiles records, FitOptions options)
    {
        if (options.Unit is not null || options.Failed.Count > 0)
        {
            throw new InputException(
                "applies to a life table, but this is an event log, whose ages are days and whose rows --where selects",
                options.Unit is null ? "--failed" : "--unit");
        }

        var log = new EventLog(records, options);
        HashSet<TableRow> renewals = [.. log.selected];
        List<LifeSample> samples = [];
        foreach ((string name, List<TableRow> rows) in log.components.Split(
            records.Rows.Where(row => renewals.Contains(row) || log.ListsComponent(row))))
        {
            CancellableReading.ThrowIfCancelled();
            samples.Add(new LifeSample(name, log.Lives(name, rows.Where(renewals.Contains))));
        }

        string[] notes = [.. log.SelectionNotes(), .. Misspellings(samples), .. log.TimeNotes(), .. records.Notes, .. log.fleet.Notes];
        return new FailureRecords(samples, AgeUnit.Day, $"An event log ({records.Description}) of {log.FleetInWords()}.", notes)
        {
            Ages = new FleetAges(log.fleet, log.installed),
        };
    }

    /// <summary>A misspelt name would silently take a failure from its component, and lengthen that part's life.</summary>
    private static IEnumerable<string> Misspellings(IReadOnlyList<LifeSample> samples) =>
        from rare in samples
        where rare.Failures is 1 or 2 && !CellText.HasDigit(rare.Name)
        let common = Spelling.Nearest(rare.Name, samples.Where(other => other.Failures > 2 * rare.Failures).Select(other => other.Name))
        where common is not null
        select $"'{rare.Name}' is fitted apart from '{common}'. If they are one component, spell them alike.";

    private static bool HoldsCodes(RecordColumn column) => CodeName().IsMatch(ColumnRole.WordsOf(column.Name));

    [GeneratedRegex(@"\b(\w*code|alarm\w*|message|description|error|fault)\b")]
    private static partial Regex CodeName();

    private bool IsKeptBy(RecordColumn? column, TableRow row) => filters.All(filter => filter.Column != column || filter.Keeps(row));

    /// <summary>
    /// A component that was only ever repaired still has survivors to report, unless it was selected away by name.
    /// An alarm code that is never selected, such as "System OK", is no component.
    /// </summary>
    private bool ListsComponent(TableRow row) => components.Column is { } column && !areCodes
        && IsKeptBy(column, row) && IsKeptBy(farm, row) && !CellText.IsBlank(column.Of(row));

    private List<ObservedLife> Lives(string component, IEnumerable<TableRow> events)
    {
        ILookup<string, TableRow> byTurbine = events.ToLookup(row => TurbineNames.KeyOf(fleet.Names.Of(row)));
        HashSet<string> known = [.. fleet.Turbines.Select(turbine => turbine.Name).OfType<string>().Select(TurbineNames.KeyOf)];
        if (byTurbine.FirstOrDefault(rows => !known.Contains(rows.Key))?.First() is { } stranger)
        {
            throw stranger.Fault($"the turbine {CellText.Quote(fleet.Names.Of(stranger))} is not in the file of --fleet");
        }

        List<ObservedLife> all = [];
        foreach (ObservedTurbine turbine in fleet.Turbines)
        {
            (List<ObservedLife> lives, double? ageDays) =
                history.Of(turbine.Window, turbine.Name is null ? [] : byTurbine[TurbineNames.KeyOf(turbine.Name)]);
            all.AddRange(lives.Select(life => life with { Count = turbine.Count }));
            installed.Add(new InstalledPart(component, turbine, ageDays));
        }

        return all;
    }

    private IEnumerable<string> SelectionNotes()
    {
        yield return filters.Length == 0
            ? "Every event is taken to renew its part. If some are only repairs or alarms, select the others with --where."
            : RowFilter.Report(filters, selected, records, dates.Start, fleet.Names.Column, components.Column)
                + (selected.Count < records.Rows.Count ? " The others renew nothing." : "");
        if (components.Column is null)
        {
            string name = records.Unused.FirstOrDefault(HoldsCodes)?.Name ?? "NAME";
            yield return "No column names a component, so all events count as one. "
                + $"--column {(name.Contains(' ') ? $"\"component={name}\"" : $"component={name}")} parts them"
                + (name == "NAME" ? "." : ", and --component groups several codes under one name.");
        }

        if (filters.Any(filter => filter.Column == fleet.Names.Column || filter.Column == farm))
        {
            yield return $"--where selects turbines, but the fleet is still all {Numbers.Count(fleet.Count)} that were given: "
                + "any that it leaves out count as having had no failure.";
        }

        foreach (string note in components.Notes(selected))
        {
            yield return note;
        }
    }

    private IEnumerable<string> TimeNotes()
    {
        if (dates.UnusedEnd is { } unused)
        {
            yield return $"Events are dated by {dates.Start}, and ages include the time that a turbine stood still. Name {unused} with "
                + "--column end=NAME to start each life when the stop ends, and to count overlapping events once.";
        }

        if (installed.Where(part => part.AgeDays is null).Select(part => $"{part.Component} of {part.Turbine.Name}").ToArray()
            is { Length: > 0 } open)
        {
            yield return $"These failures have no end before the log's, and are taken to be open: {CellText.Some(open)}.";
        }

        int[] gaps = [.. fleet.Turbines.Select(turbine => turbine.Window.From - turbine.Window.Commissioned).Distinct()];
        if (gaps.Max() > 0)
        {
            string days = Numbers.Count((long)Math.Ceiling(gaps.Max() / (double)LogDates.MinutesPerDay), "day");
            yield return $"The log opens {(gaps.Length == 1 ? "" : "up to ")}{days} after commissioning. "
                + "The parts then in place are taken to be original, and enter late, at that age. "
                + "Any that had been replaced unlogged are younger than the fit assumes.";
        }

        foreach (string note in history.Notes(records))
        {
            yield return note;
        }
    }

    private string FleetInWords()
    {
        string Range(Func<ObservationWindow, int> dateIn) =>
            fleet.Turbines.Select(turbine => dateIn(turbine.Window)).Distinct().Order().ToArray() is var all && all is [int only]
                ? LogDates.Show(only)
                : $"between {LogDates.Show(all[0])} and {LogDates.Show(all[^1])}";
        return $"{Numbers.Count(fleet.Count, "turbine")}, commissioned {Range(window => window.Commissioned)}, "
            + $"logged from {Range(window => window.From)} until {Range(window => window.Until)}";
    }
}
