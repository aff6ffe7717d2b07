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
    /// <summary>The most values that are kept from one file, which is about a century of hours at thirty heights.</summary>
    private const int MostValues = 30_000_000;

    private readonly string path;
    private readonly WeatherOptions options;
    private readonly List<string> unread = [];
    private readonly HashSet<Condition> met = [];
    private readonly List<string> passedOverWinds = [], passedOverWaves = [];
    private readonly OrderedDictionary<(Variable Time, string Place), NetCdfTable> tables = [];
    private string? iceColumn, iceThicknessColumn;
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

    /// <summary>Whether the variable has any of the traits that the releases called 1.0.0 did not heed.</summary>
    private static bool WasMisread(Variable variable, DimensionRoles roles) => roles.HasHeights || variable is SelectedVariable
        || variable.Text("cell_methods").Length > 0 || roles.Time.Units.Contains("1582", StringComparison.Ordinal)
        || (roles.Time.Attributes["valid_max"] ?? roles.Time.Attributes["valid_range"]
            ?? variable.Attributes["sensor_height"] ?? variable.Attributes["sensor_depth"]) is not null;

    private void Add(IReadOnlyList<Variable> own, IReadOnlyList<Variable> visible)
    {
        var stations = new StationChoice(visible, options, path);
        Dictionary<Variable, string> meanings = own.ToDictionary(variable => variable, variable => CfNames.Meaning(variable, own));
        bool IsComponent(Variable variable) => ColumnNames.WindComponent(meanings[variable]) is not null;
        bool namesComponent = own.Any(variable => IsAmong(variable, options.WindColumn) && IsComponent(variable));
        foreach ((Variable variable, string meaning) in meanings)
        {
            bool isWave = IsAmong(variable, options.WaveColumn) || (options.WaveColumn is null && ColumnNames.IsWave(meaning));
            bool isWind = IsAmong(variable, options.WindColumn) || (namesComponent && IsComponent(variable))
                || (options.WindColumn is null && ColumnNames.IsWind(meaning));
            if (isWave || (isWind && !options.IsOtherQuantity))
            {
                Add(variable, meaning, isWave, stations, visible);
                continue;
            }

            unread.Add(variable.Name);
            passedOverWinds.AddRange(CfNames.WhyPassedOver(variable, own, isWave: false) is { } ofWind ? [ofWind] : []);
            passedOverWaves.AddRange(CfNames.WhyPassedOver(variable, own, isWave: true) is { } ofWaves ? [ofWaves] : []);
            string[] words = [variable.Name, variable.Text("standard_name"), variable.Text("long_name")];
            iceColumn = words.Any(SeaIce.IsCover) ? variable.Name : iceColumn;
            iceThicknessColumn = words.Any(SeaIce.IsThickness) ? variable.Name : iceThicknessColumn;
        }

        met.UnionWith(stations.Met);
    }

    /// <summary>Reads a variable at the nearest station that has values of it.</summary>
    private void Add(Variable variable, string meaning, bool isWave, StationChoice stations, IReadOnlyList<Variable> visible)
    {
        StationReading? chosen = null;
        foreach (StationSeries station in stations.Candidates(variable))
        {
            StationReading reading = ReadAt(station);
            bool hasValues = reading.Heights.Exists(CellReader.HasValues);
            chosen = chosen is null ? reading : hasValues ? reading with { Cell = reading.Cell! with { IsNearest = false } } : chosen;
            if (hasValues)
            {
                break;
            }
        }

        (StationSeries at, DimensionRoles roles, Dictionary<string, Slice> place, List<CellSeries> heights, GridCell? cell, string? flags) =
            chosen!;
        (Variable, string) key = (visible.First(other => other.Name == roles.Time.Name),
            $"{at.Key} {string.Join(' ', roles.Time.Dimensions.Select(dimension => (dimension, place.GetValueOrDefault(dimension))))}");
        NetCdfTable table = tables.GetValueOrDefault(key) ?? (tables[key] = new NetCdfTable(roles.Time.Name, roles.Times(place, path)));
        table.Warnings.AddRange(at.Warnings.Except(table.Warnings).ToArray());
        table.WasMisread |= WasMisread(at.Variable, roles);
        foreach (CellSeries series in isWave ? heights.OrderBy(series => Math.Abs(series.HeightM ?? 0)).Take(1) : heights)
        {
            double? heightM = series.HeightM > 0 ? series.HeightM : CfNames.HeightM(variable);
            table.Add(new TableColumn(0, variable.Name, variable.Units) { Meaning = meaning, Level = heightM, Cell = cell }, series, flags);
        }
    }

    private StationReading ReadAt(StationSeries station)
    {
        Variable variable = station.Variable;
        DimensionRoles roles = DimensionRoles.Of(variable, station.All, options.TimeColumn) ?? throw new InputException(
            $"{CellText.Quote(variable.Name)} has no times: no variable along it has units such as 'hours since 1900-01-01'.", path);
        var choice = new DimensionChoice(station.All, options.Where, path);
        Dictionary<string, Slice> picked = choice.Pick(variable, roles);
        met.UnionWith(choice.Met);
        double rows = roles.TimeDimensions.Aggregate(1.0, (product, dimension) => product * variable.Length(dimension));
        valuesRead += rows * (roles.HeightDimension is { } heights && !picked.ContainsKey(heights) ? variable.Length(heights) : 1);
        if (rows > FileTable.MostRows || valuesRead > MostValues)
        {
            throw new InputException(
                $"The limits are {FileTable.MostRows:N0} times, and {MostValues:N0} values of wind and waves at one place. "
                    + $"Name the variable with {FileSetting.WindColumn}, or pick its height with {FileSetting.Where}.",
                path);
        }

        CfFlags? flags = CfFlags.Of(variable, roles, station.All);
        var reader = new CellReader(variable, roles, flags, picked, path);
        List<CellSeries> series = reader.Read(options.Site);
        return new StationReading(station, roles, reader.Place, series, reader.Cell, flags?.Name);
    }

    private List<WeatherFileTable> ToTables(string format) =>
    [
        .. tables.Values.DefaultIfEmpty(new NetCdfTable(unread.Find(ColumnNames.IsDate) ?? "time", []))
            .Select(table => table.ToTable(path, format, unread, options) with
            {
                Met = [.. met],
                PassedOverWinds = passedOverWinds,
                PassedOverWaves = passedOverWaves,
                IceColumn = iceColumn ?? iceThicknessColumn,
            }),
    ];

    private sealed record StationReading(
        StationSeries Station, DimensionRoles Roles, Dictionary<string, Slice> Place, List<CellSeries> Heights, GridCell? Cell,
        string? FlagsName);
}
