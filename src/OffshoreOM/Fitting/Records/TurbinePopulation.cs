using System.Text.RegularExpressions;
using OffshoreOM.Studies;

namespace OffshoreOM.Fitting.Records;

/// <summary>When a turbine started, and the time for which its failures were logged, in minutes since the year 1.</summary>
internal readonly record struct ObservationWindow(int Commissioned, int From, int Until);

/// <summary>The turbines behind an event log. A log shows only what failed, so all of this comes from the user.</summary>
/// <param name="Named">By <see cref="KeyOf"/>.</param>
/// <param name="Others">Turbines that the log never names, which all share the dates of the options.</param>
internal sealed partial record TurbinePopulation(
    IReadOnlyDictionary<string, ObservationWindow> Named, (ObservationWindow Watch, int Count) Others, IReadOnlyList<string> Notes)
{
    private const string Reason = "The log cannot show it, and a guess would bias every life.";

    public int Count => Named.Count + Others.Count;

    public IEnumerable<ObservationWindow> Watches => Others.Count > 0 ? Named.Values.Append(Others.Watch) : Named.Values;

    /// <summary>T01, t1 and T-1 are one turbine, since a spreadsheet drops leading zeros.</summary>
    public static string KeyOf(string turbine) => Padding().Replace(ColumnRole.Key(turbine), "");

    public static TurbinePopulation Read(FitOptions options, RecordTable log, int turbineColumn)
    {
        int? commissioned = LogDates.OfOption(options.Commissioned, "--commissioned", options.DateFormat);
        int? from = LogDates.OfOption(options.From, "--from", options.DateFormat);
        int? until = LogDates.OfOption(options.Until, "--until", options.DateFormat);
        if (options.Fleet is { } file)
        {
            return OfFile(file, options, (commissioned, from, until));
        }

        (string Option, bool IsGiven, string Meaning)[] needs =
        [
            ("--turbines", options.Turbines is not null, "the number of turbines, those without failures included"),
            ("--commissioned", commissioned is not null, "the date on which they started"),
            ("--from", from is not null, "the first day that the log covers, which may be that of commissioning"),
            ("--until", until is not null, "the last day that the log covers"),
        ];
        if (needs.Any(need => !need.IsGiven))
        {
            throw new InputException(
            [
                .. needs.Where(need => !need.IsGiven).Select(need =>
                    new Fault($"is required for an event log: {need.Meaning}", need.Option)),
                new Fault("a log shows only what failed, so the fleet and the window are never guessed. For dates that differ by turbine, "
                    + "use --fleet FILE"),
            ]);
        }

        ObservationWindow watch =
            Checked(commissioned!.Value, from!.Value, until!.Value, message => new InputException(message, "--until"));
        string[] names =
            [.. log.Rows.Select(row => row[turbineColumn]).Where(name => !Tables.CellText.IsBlank(name)).DistinctBy(KeyOf)];
        return names.Length <= options.Turbines
            ? new TurbinePopulation(names.ToDictionary(KeyOf, _ => watch), (watch, options.Turbines.Value - names.Length), [])
            : throw new InputException(
                $"is {options.Turbines}, but the log names {Numbers.Count(names.Length, "turbine")}: "
                    + string.Join(", ", names.Order(StringComparer.Ordinal).Take(12)) + (names.Length > 12 ? ", …" : ""),
                "--turbines");
    }

    private static TurbinePopulation OfFile(string file, FitOptions options, (int? Commissioned, int? From, int? Until) common)
    {
        var table = RecordTable.Read(file, ColumnRole.OfFleet, sheet: null, columns: []);
        int turbine = table.Require(ColumnRole.Turbine);
        (int? commissioned, int? from, int? until) =
            (table.Find(ColumnRole.Commissioned), table.Find(ColumnRole.From), table.Find(ColumnRole.Until));
        Func<RecordRow, int?, int?> dateOf = LogDates.OfColumns(table, table.Rows, [commissioned, from, until], options.DateFormat);
        Dictionary<string, ObservationWindow> watches = [];
        foreach (RecordRow row in table.Rows)
        {
            string name = table.Text(row, turbine);
            int Date(ColumnRole role, int? column, int? otherwise) => dateOf(row, column) ?? otherwise
                ?? throw table.Fault($"{name} has no '{role.Name}' date; give it in a column of that name, "
                    + $"or for all turbines with --{role.Name}. {Reason}", row);
            ObservationWindow watch = Checked(
                Date(ColumnRole.Commissioned, commissioned, common.Commissioned),
                Date(ColumnRole.From, from, common.From),
                Date(ColumnRole.Until, until, common.Until),
                message => table.Fault($"for {name}, {message}", row));
            if (!watches.TryAdd(KeyOf(name), watch))
            {
                throw table.Fault($"{name} is listed twice", row);
            }
        }

        return options.Turbines is { } count && count != watches.Count
            ? throw new InputException(
                $"is {count}, but {file} lists {watches.Count}; it must list those without failures too", "--turbines")
            : new TurbinePopulation(watches, default, table.Notes);
    }

    private static ObservationWindow Checked(int commissioned, int from, int until, Func<string, InputException> fault) =>
        until > Math.Max(commissioned, from)
            ? new ObservationWindow(commissioned, Math.Max(commissioned, from), until)
            : throw fault(
                $"the log must end after {(from > commissioned ? "it opens" : "commissioning")} on "
                    + $"{LogDates.Show(Math.Max(commissioned, from))}, "
                    + $"not on {LogDates.Show(until)}");

    [GeneratedRegex(@"(?<![0-9])0+(?=[0-9])|(?<![0-9]) | (?![0-9])|(?<=^[0-9]+)\.0$")]
    private static partial Regex Padding();
}
