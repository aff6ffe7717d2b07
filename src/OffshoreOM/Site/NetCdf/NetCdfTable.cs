using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>The series of a NetCDF file that share their times, as columns of a table.</summary>
/// <param name="times">As text; empty where a time is missing.</param>
internal sealed class NetCdfTable(string timeName, string[] times)
{
    private readonly List<TableColumn> columns = [new TableColumn(0, timeName) { Meaning = "" }];
    private readonly List<Func<int, string?>> cells = [row => times[row]];
    private readonly List<double[]> values = [];
    private readonly Dictionary<int, TableColumn> flagsByColumn = [];

    public List<string> Warnings { get; } = [];

    /// <summary>See <see cref="WeatherRecord.WasMisread"/>.</summary>
    public bool WasMisread { get; set; }

    public void Add(TableColumn column, CellSeries series, string? flagsName)
    {
        values.Add(series.Values);
        columns.Add(column with { Index = columns.Count });
        cells.Add(row => row < series.Values.Length ? CellText.Of(series.Values[row]) : "");
        if (series.Flags is { } flags)
        {
            columns.Add(flagsByColumn[columns.Count - 1] = new TableColumn(columns.Count, flagsName!) { Meaning = "" });
            cells.Add(flags.ElementAtOrDefault);
        }
    }

    /// <param name="unread">The file's other variables. They become empty columns, so that messages can list them.</param>
    public WeatherFileTable ToTable(string path, string format, IEnumerable<string> unread, WeatherOptions options)
    {
        // Where each height had a row of its own, the values have moved to the first row of their time.
        HashSet<string> seen = [];
        int[] kept = [.. Enumerable.Range(0, times.Length).Where(row => times[row].Length > 0
            && (seen.Add(times[row]) || values.Exists(series => row < series.Length && double.IsFinite(series[row]))))];
        TableColumn[] all =
        [
            .. columns,
            .. unread.Except(columns.Select(column => column.Name))
                .Select((name, index) => new TableColumn(columns.Count + index, name) { Meaning = "" }),
        ];
        FileTable table = FileTable.Of(path, format, all, kept.Select(row => new ListedRow(0, cells.ConvertAll(cell => cell(row)))));
        return new WeatherFileTable(table, options with { TimeColumn = "1" })
        {
            FlagsByColumn = flagsByColumn,
            Warnings = Warnings,
            WasMisread = WasMisread,
        };
    }
}
