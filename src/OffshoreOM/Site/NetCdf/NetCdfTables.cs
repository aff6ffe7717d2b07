using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>
/// Makes a NetCDF file into tables like any other: one for each axis of time, with a column for each wind and wave variable at each
/// height. The other variables are named as empty columns, so that messages can list them.
/// </summary>
internal sealed class NetCdfTables
{
    /// <summary>A century of hours at thirty heights.</summary>
    private const int MostValues = 30_000_000;

    private readonly string path;
    private readonly WeatherOptions options;
    private readonly List<string> unread = [];
    private readonly HashSet<Condition> met = [];
    private readonly OrderedDictionary<(Variable Time, string Place), TimeCoordinate> tables = [];
    private double valuesRead;

    private NetCdfTables(string path, WeatherOptions options) => (this.path, this.options) = (path, options);

    public static List<WeatherFileTable> Read(DataSource source, WeatherOptions options) => DataFile.Guard(source.Path, () =>
    {
        var reader = new NetCdfTables(source.Path, options);
        using Stream stream = source.OpenSeekable();
        if (source.Head(1) is [(byte)'C'])
        {
            IReadOnlyList<Variable> variables = ClassicHeader.Read(stream);
            reader.Add(variables, variables);
            return reader.ToTables($"NetCDF-3{source.Packing}");
        }

        using var file = new HdfFile(stream);
        foreach ((IReadOnlyList<Variable> own, IReadOnlyList<Variable> visible) in file.Groups())
        {
            reader.Add(own, visible);
        }

        return reader.ToTables($"NetCDF-4{source.Packing}");
    });

    private static bool IsAmong(Variable variable, string? names) =>
        names?.Split(',', StringSplitOptions.TrimEntries).Contains(variable.Name, StringComparer.OrdinalIgnoreCase) is true;

    private void Add(IReadOnlyList<Variable> own, IReadOnlyList<Variable> visible)
    {
        var choice = new DimensionChoice(visible, options.Where, path);
        Dictionary<Variable, string> meanings = own.ToDictionary(variable => variable, variable => CfNames.Meaning(variable, own));
        bool IsComponent(Variable variable) => ColumnNames.WindComponent(meanings[variable]) is not null;
        bool namesComponent = own.Any(variable => IsAmong(variable, options.WindColumn) && IsComponent(variable));
        foreach ((Variable variable, string meaning) in meanings)
        {
            bool isWave = IsAmong(variable, options.WaveColumn) || (options.WaveColumn is null && ColumnNames.IsWave(meaning));
            bool isWind = IsAmong(variable, options.WindColumn) || (namesComponent && IsComponent(variable))
                || (options.WindColumn is null && ColumnNames.IsWind(meaning));
            if (!isWave && !isWind)
            {
                unread.Add(variable.Name);
                continue;
            }

            DimensionRoles axes = DimensionRoles.Of(variable, visible, options.TimeColumn) ?? throw new InputException(
                $"{CellText.Quote(variable.Name)} has no times: no variable along it has units such as 'hours since 1900-01-01'.", path);
            Add(variable, meaning, isWave, axes, choice.Pick(variable, axes));
        }

        met.UnionWith(choice.Met);
    }

    private void Add(Variable variable, string meaning, bool isWave, DimensionRoles axes, Dictionary<string, Slice> picked)
    {
        double rows = axes.TimeDimensions.Aggregate(1.0, (product, dimension) => product * variable.Length(dimension));
        valuesRead += rows * (axes.HeightDimension is { } heights && !picked.ContainsKey(heights) ? variable.Length(heights) : 1);
        if (rows > FileTable.MostRows || valuesRead > MostValues)
        {
            throw new InputException(
                $"The limits are {FileTable.MostRows:N0} times, and {MostValues:N0} values of wind and waves at one place. "
                    + $"Name the variable with {FileSetting.WindColumn}, or pick its height with {FileSetting.Where}.",
                path);
        }

        var reader = new CellReader(variable, axes, picked, path);
        List<CellSeries> profiles = reader.Read(options.Site);
        (Variable, string) key = (axes.Time, string.Join(' ', axes.Time.Dimensions.Select(reader.Place.GetValueOrDefault)));
        if (!tables.TryGetValue(key, out TimeCoordinate? timeline))
        {
            timeline = tables[key] = new TimeCoordinate(axes.Times(reader.Place, path), []);
        }

        foreach (CellSeries profile in isWave ? profiles.OrderBy(profile => Math.Abs(profile.HeightM ?? 0)).Take(1) : profiles)
        {
            double? heightM = profile.HeightM > 0 ? profile.HeightM : CfNames.HeightM(variable);
            var column = new TableColumn(timeline.Columns.Count + 1, variable.Name, variable.Units);
            timeline.Columns.Add((column with { Meaning = meaning, Level = heightM, Cell = reader.Cell }, profile.Values));
        }
    }

    private List<WeatherFileTable> ToTables(string format)
    {
        WeatherFileTable Of(string timeName, string[] times, List<(TableColumn Column, double[] Values)> read)
        {
            TableColumn[] columns =
            [
                new TableColumn(0, timeName) { Meaning = "" },
                .. read.Select(column => column.Column),
                .. unread.Except([timeName]).Select((name, index) => new TableColumn(1 + read.Count + index, name) { Meaning = "" }),
            ];
            IEnumerable<ListedRow> rows = times.Index().Where(time => time.Item.Length > 0).Select(time => new ListedRow(
                0, [time.Item, .. read.Select(column => time.Index < column.Values.Length ? CellText.Of(column.Values[time.Index]) : "")]));
            return new WeatherFileTable(FileTable.Of(path, format, columns, rows), options with { TimeColumn = "1" }) { Met = [.. met] };
        }

        return tables.Count == 0 ? [Of(unread.Find(ColumnNames.IsDate) ?? "time", [], [])]
            : [.. tables.Select(table => Of(table.Key.Time.Name, table.Value.Times, table.Value.Columns))];
    }

    private sealed record TimeCoordinate(string[] Times, List<(TableColumn Column, double[] Values)> Columns);
}
