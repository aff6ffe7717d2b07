using System.Text.RegularExpressions;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>Tells on which turbine each event happened: by a column, else by its file, and with the farm where names repeat.</summary>
internal sealed partial class TurbineNames
{
    /// <param name="rows">Those of the farms that are selected.</param>
    /// <param name="fleetSize">The turbines that the user says the log covers, if that is known.</param>
    /// <param name="fleetRepeatsNames">The file of the fleet has a name in two farms, though the log may not.</param>
    public TurbineNames(RecordFiles records, RecordColumn? farm, IReadOnlyList<TableRow> rows, int? fleetSize, bool fleetRepeatsNames)
    {
        Column = records.Find(ColumnRole.Turbine) ?? OfFiles(records, fleetSize);
        TableRow[] named = [.. rows.Where(row => !CellText.IsBlank(NameAlone(row))).DistinctBy(row => (NameAlone(row), farm?.Of(row)))];
        string? repeated = named.GroupBy(row => KeyOf(NameAlone(row)))
            .FirstOrDefault(same => same.DistinctBy(row => CellText.Key(farm?.Of(row) ?? "")).Count() > 1)?.Select(NameAlone).First();
        Farm = farm is not null && (repeated is not null || fleetRepeatsNames) ? records.Use(farm, ColumnRole.Farm) : null;

        // A turbine that has a file of its own belongs to the fleet even if the file has no rows.
        IEnumerable<string> silent = Column is { IsOfFile: true } && Farm is null && rows.Count == records.Rows.Count ? Column.Values : [];
        All = [.. named.Select(Of).Concat(silent).DistinctBy(KeyOf)];
        if (Farm is not null && repeated is not null)
        {
            Notes.Add($"Several farms have a turbine {CellText.Quote(repeated)}, so turbines are told apart by {Farm} too. "
                + "If it holds no farms, give --column farm=none.");
        }
        else if (Column is { IsOfFile: true })
        {
            Notes.Add($"No column names a turbine, so {Column.Name} do: {CellText.Some(All)}.");
        }
        else if (Column is not null && SharedByFiles(rows) is { } shared)
        {
            Notes.Add($"Turbine {CellText.Quote(shared)} is in several files, and is taken to be one turbine. "
                + "If each file is another farm, give --column farm=file.");
        }
    }

    /// <summary>Null in the log of a single turbine.</summary>
    public RecordColumn? Column { get; }

    /// <summary>Null unless it is needed to tell turbines apart.</summary>
    public RecordColumn? Farm { get; }

    /// <summary>Each turbine that the log names, once.</summary>
    public IReadOnlyList<string> All { get; }

    public List<string> Notes { get; } = [];

    /// <summary>T01, t1 and T-1 are one turbine, since a spreadsheet drops leading zeros.</summary>
    public static string KeyOf(string turbine) => Padding().Replace(CellText.Key(turbine), "");

    public string Of(TableRow row) => (Farm is null ? "" : $"{Farm.Text(row)} ") + (Column?.Text(row) ?? NameAlone(row));

    private static RecordColumn? OfFiles(RecordFiles records, int? fleetSize)
    {
        RecordColumn? labels = records.IsDenied(ColumnRole.Turbine) ? null
            : FileLabels.OfTitles(records, ColumnRole.Turbine)
                ?? (FileLabels.OfNames(records) is var names && names.Values.Count() > 1 ? names : null);
        return labels is not null ? records.Use(labels, ColumnRole.Turbine)
            : fleetSize > 1 ? throw records.Fault(
                $"the log names no turbine, so its events cannot be shared out among {fleetSize} turbines. If one of "
                    + $"{CellText.Some([.. records.Unused.Select(column => column.Name)], 12)} does, name it with --column turbine=NAME. "
                    + "Otherwise give a file for each turbine, or --turbines 1 if all events are of one")
            : null;
    }

    private string NameAlone(TableRow row) => Column?.Of(row) ?? "the turbine";

    private string? SharedByFiles(IReadOnlyList<TableRow> rows) => rows.DistinctBy(row => (row.Source, NameAlone(row)))
        .GroupBy(NameAlone).FirstOrDefault(same => same.Count() > 1)?.Key;

    [GeneratedRegex(@"(?<![0-9])0+(?=[0-9])|(?<![0-9]) | (?![0-9])|(?<=^[0-9]+)\.0$")]
    private static partial Regex Padding();
}
