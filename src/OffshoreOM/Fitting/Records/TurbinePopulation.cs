using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>When a turbine started, and the time for which its failures were logged, in minutes since the year 1.</summary>
internal readonly record struct ObservationWindow(int Commissioned, int From, int Until);

/// <param name="Name">Null for the turbines that the log never names.</param>
/// <param name="Count">How many turbines are alike; more than one only without a name.</param>
internal sealed record ObservedTurbine(string? Name, ObservationWindow Window, int Count = 1);

/// <summary>The turbines behind an event log. A log shows only what failed, so all of this comes from the user.</summary>
internal sealed record TurbinePopulation(IReadOnlyList<ObservedTurbine> Turbines, TurbineNames Names, IReadOnlyList<string> Notes)
{
    public int Count => Turbines.Sum(turbine => turbine.Count);

    /// <param name="rows">Those of the farms that are selected.</param>
    public static TurbinePopulation Read(FitOptions options, RecordFiles log, RecordColumn? farm, IReadOnlyList<TableRow> rows)
    {
        var common = new CommonDates(
            LogDates.OfOption(options.Commissioned, "--commissioned", options.DateFormat),
            LogDates.OfOption(options.From, "--from", options.DateFormat),
            LogDates.OfOption(options.Until, "--until", options.DateFormat));
        if (options.Fleet is { } file)
        {
            return OfFile(RecordFiles.ReadFleet(file), options, common, log, farm, rows);
        }

        var names = new TurbineNames(log, farm, rows, options.Turbines, fleetRepeatsNames: false);
        RequireFleetAndWindow(options);
        ObservationWindow window =
            Checked(common.Commissioned!.Value, common.From!.Value, common.Until!.Value, message => new InputException(message, "--until"));
        int unnamed = options.Turbines!.Value - names.All.Count;
        if (unnamed < 0)
        {
            throw new InputException(
                $"is {options.Turbines}, but the log names {Numbers.Count(names.All.Count, "turbine")}: "
                    + CellText.Some([.. names.All.Order(StringComparer.Ordinal)], 12)
                    + (names.Farm is null ? "" : $". They are told apart by {names.Farm} too, unless --column farm=none is given"),
                "--turbines");
        }

        ObservedTurbine[] others = unnamed > 0 ? [new(null, window, unnamed)] : [];
        return new TurbinePopulation(
            [.. names.All.Select(name => new ObservedTurbine(name, window)), .. others], names,
            [.. names.Notes, .. UnnamedNote(names, unnamed, log)]);
    }

    /// <summary>Many turbines without an event are also what two farms with the same names would look like.</summary>
    private static string[] UnnamedNote(TurbineNames names, int unnamed, RecordFiles log) => unnamed == 0 ? [] :
    [
        $"The log names {Numbers.Count(names.All.Count)} of the {Numbers.Count(names.All.Count + unnamed)} turbines. "
            + $"The other{(unnamed == 1 ? " counts" : "s count")} as having had no failure."
            + (unnamed >= names.All.Count && names is { Farm: null, Column.IsOfFile: false } && log.Unused.Count > 0
                ? " If several farms use the same names, give their column with --column farm=NAME."
                : ""),
    ];

    private static void RequireFleetAndWindow(FitOptions options)
    {
        (string Flag, object? Value, string Meaning)[] needs =
        [
            ("--turbines", options.Turbines, "the number of turbines, those without failures included"),
            ("--commissioned", options.Commissioned, "the date on which they started"),
            ("--from", options.From, "the first day that the log covers, which may be that of commissioning"),
            ("--until", options.Until, "the last day that the log covers"),
        ];
        if (needs.Any(need => need.Value is null))
        {
            throw new InputException(
            [
                .. needs.Where(need => need.Value is null)
                    .Select(need => new Fault($"is required for an event log: {need.Meaning}", need.Flag)),
                new Fault("a log shows only what failed, so the fleet and the window are never guessed. For dates that differ by turbine, "
                    + "use --fleet FILE"),
            ]);
        }
    }

    private static TurbinePopulation OfFile(
        RecordFiles fleet, FitOptions options, CommonDates common, RecordFiles log, RecordColumn? logFarm, IReadOnlyList<TableRow> logRows)
    {
        RecordColumn? farm = fleet.Find(ColumnRole.Farm);
        bool repeatsNames = farm is not null && fleet.Candidates(ColumnRole.Turbine) is [var first, ..]
            && fleet.Rows.DistinctBy(row => TurbineNames.KeyOf(first.Of(row))).Count() < fleet.Rows.Count;
        var names = new TurbineNames(log, logFarm, logRows, fleet.Rows.Count, repeatsNames);
        farm = names.Farm is null
            ? null
            : farm ?? throw fleet.Missing(ColumnRole.Farm, ", since the log has several farms with the same names");
        string NameOf(TableRow row, RecordColumn column) => (farm is null ? "" : $"{farm.Of(row)} ") + column.Of(row);

        // A list of a farm's assets has several names for each, of which the log uses one.
        RecordColumn turbine = fleet.Candidates(ColumnRole.Turbine).Concat(fleet.Columns).FirstOrDefault(column =>
                !names.All.Select(TurbineNames.KeyOf).Except(fleet.Rows.Select(row => TurbineNames.KeyOf(NameOf(row, column)))).Any())
            ?? fleet.Require(ColumnRole.Turbine);
        (RecordColumn? commissioned, RecordColumn? from, RecordColumn? until) =
            (fleet.Find(ColumnRole.Commissioned), fleet.Find(ColumnRole.From), fleet.Find(ColumnRole.Until));
        Func<TableRow, RecordColumn?, int?> dateOf = LogDates.OfCells(
            fleet.Rows.SelectMany(row => new[] { commissioned, from, until }.OfType<RecordColumn>().Select(column => (row, column))),
            options.DateFormat);
        OrderedDictionary<string, ObservedTurbine> turbines = [];
        foreach (TableRow row in fleet.Rows)
        {
            string listed = turbine.Text(row), name = names.Column is null ? names.All[0] : NameOf(row, turbine);
            int Date(ColumnRole role, RecordColumn? column, int? otherwise) => dateOf(row, column) ?? otherwise
                ?? throw row.Fault($"{listed} has no '{role.Name}' date; give it in a column of that name, or for all turbines "
                    + $"with --{role.Name}. The log cannot show it, and a guess would bias every life.");
            ObservationWindow window = Checked(
                Date(ColumnRole.Commissioned, commissioned, common.Commissioned),
                Date(ColumnRole.From, from, common.From),
                Date(ColumnRole.Until, until, common.Until),
                message => row.Fault($"for {listed}, {message}"));
            if (!turbines.TryAdd(TurbineNames.KeyOf(name), new ObservedTurbine(name, window)))
            {
                throw row.Fault($"{name} is listed twice");
            }
        }

        return options.Turbines is { } count && count != turbines.Count
            ? throw new InputException(
                $"is {count}, but {options.Fleet} lists {turbines.Count}; it must list those without failures too", "--turbines")
            : new TurbinePopulation([.. turbines.Values], names, [.. names.Notes, .. fleet.Notes]);
    }

    private static ObservationWindow Checked(int commissioned, int from, int until, Func<string, InputException> fault) =>
        until > Math.Max(commissioned, from)
            ? new ObservationWindow(commissioned, Math.Max(commissioned, from), until)
            : throw fault(
                $"the log must end after {(from > commissioned ? "it opens" : "commissioning")} on "
                    + $"{LogDates.Show(Math.Max(commissioned, from))}, not on {LogDates.Show(until)}");

    /// <summary>The dates that the options give for all turbines.</summary>
    private sealed record CommonDates(int? Commissioned, int? From, int? Until);
}
