using OffshoreOM.Site.Columns;
using OffshoreOM.Site.NetCdf;
using OffshoreOM.Site.Weather.Layouts;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>
/// The files of one record. A reader for each format makes them into tables, which are then all read by the same rules and joined by time.
/// </summary>
internal sealed class WeatherFiles
{
    private readonly WeatherOptions options;
    private readonly IReadOnlyList<string> paths;
    private readonly List<string> warnings = [];
    private readonly List<WeatherFileTable> tables = [];

    public WeatherFiles(IReadOnlyList<string> paths, WeatherOptions options)
    {
        (this.paths, this.options) = (paths, options);
        Path = paths.Count <= 2 ? string.Join(" and ", paths) : $"{paths[0]} and {Numbers.Count(paths.Count - 1)} more";
        Open([.. paths.SelectMany(DataSource.In)]);
        CheckNames();
        if (tables.Count > 1)
        {
            AdaptOptionsToEachTable();
        }
    }

    public static string NoPositions => $"The data give no positions, so {GridCell.Advice} have no effect.";

    /// <summary>For faults of the record as a whole.</summary>
    public string Path { get; }

    /// <summary>A key that is equal for two hub heights if the same columns of wind are read for both.</summary>
    public string WindChoice(double? hubHeightM)
    {
        WindColumns?[] winds = [.. tables.Select(table => table.Wind(hubHeightM))];
        double? heightM = RecordJoin.NearestHeightM(winds.Select(wind => wind?.HeightM), options with { HubHeightM = hubHeightM });
        return FormattableString.Invariant(
            $"{string.Join(' ', winds.Select(wind => $"{wind?.First.Index}/{wind?.PassedOver?.Index}"))} {heightM}");
    }

    public WeatherRecord Read(double? hubHeightM)
    {
        List<RecordPart> parts = [];
        List<(string Path, string Cause)> leftOut = [];
        foreach (WeatherFileTable table in tables)
        {
            try
            {
                if (WeatherReader.Read(table, hubHeightM) is { } part)
                {
                    parts.Add(part);
                }
                else
                {
                    leftOut.Add((table.Table.Path,
                        options.IsOtherQuantity ? $"Column {CellText.Quote(options.WaveColumn)} holds no values." : table.WhyNoWind));
                }
            }
            catch (InputException error) when (table.IsMinor)
            {
                leftOut.Add((table.Table.Path, error.ToolFaults[0].Message));
            }
        }

        if (parts.Count == 0)
        {
            throw new InputException(leftOut[0].Cause, leftOut[0].Path);
        }

        IEnumerable<string> unread = leftOut.Where(left => parts.TrueForAll(part => part.Table.Path != left.Path)
            && !tables.Exists(table => table.Table.Path == left.Path && table.IceColumn is not null)).Select(LeftOut);
        WeatherRecord record = new RecordJoin(Path, options with { HubHeightM = hubHeightM }, [.. warnings, .. unread]).Join(parts);
        return options.IsOtherQuantity ? record : WithIce(record);
    }

    /// <summary>Any other column or variable by its name, from the same place and on the same clock as a record of these files.</summary>
    public (Series Series, IReadOnlyList<string> Warnings) ReadOther(string name, WeatherRecord record)
    {
        WeatherRecord other = new WeatherFiles(paths, options with { WaveColumn = name, IsOtherQuantity = true }).Read(hubHeightM: null);
        int shift = record.OffsetMinutes - other.OffsetMinutes ?? 0;
        Series series = other.Wave! with { Minutes = Array.ConvertAll(other.Wave.Minutes, time => time + shift) };
        return (series,
            [.. other.Warnings.Where(warning => warning.Contains($"Column {CellText.Quote(series.Column)}", StringComparison.Ordinal))]);
    }

    /// <summary>The names of the columns and variables of all the files.</summary>
    public IEnumerable<string> ColumnNamesSeen => tables.SelectMany(table => table.Table.Columns).Select(column => column.Name).Distinct();

    private static string LeftOut((string Path, string Cause) file) => $"{System.IO.Path.GetFileName(file.Path)} is left out. {file.Cause}";

    private WeatherRecord WithIce(WeatherRecord record)
    {
        if (tables.Select(table => table.IceColumn).FirstOrDefault(name => name is not null) is not { } ice)
        {
            return record;
        }

        try
        {
            return record with { Ice = ReadOther(ice, record).Series };
        }
        catch (InputException refusal)
        {
            string warning = $"The sea ice in {CellText.Quote(ice)} is not read. {refusal.ToolFaults[0].Message}";
            return record with { Warnings = [.. record.Warnings, warning] };
        }
    }

    private void Open(DataSource[] sources)
    {
        InputException? firstRefusal = null;
        foreach (DataSource source in sources)
        {
            if (DataFile.IsNetCdf(source.Head(4)))
            {
                tables.AddRange(NetCdfTables.Read(source, options));
                continue;
            }

            // An archive also holds notes and licences, and a list of files may hold other stations.
            bool isDated = false, isOptional = source.IsMember;
            try
            {
                WeatherFileTable table = PlainTables.Find(source, options, isAlone: sources.Length == 1);
                (isDated, isOptional) = (true, true);
                table = PlainTables.Filtered(table);
                isOptional = source.IsMinor;
                tables.AddRange(PlainTables.ByQuantity(table).Select(site => site with { IsMinor = source.IsMinor }));
            }
            catch (InputException error) when (isOptional)
            {
                firstRefusal ??= error;
                warnings.AddRange(source.IsMinor && !isDated ? [] : [LeftOut((source.Path, error.ToolFaults[0].Message))]);
            }
        }

        if (tables.Count == 0)
        {
            throw firstRefusal!;
        }
    }

    /// <summary>What the user named must be in some table, though not in all.</summary>
    private void CheckNames()
    {
        FileTable first = tables[0].Table;
        void Check(IEnumerable<string> names, FileSetting setting)
        {
            foreach (string name in names.Where(name => tables.TrueForAll(table => table.Table.Called(name).Length == 0)))
            {
                first.Named(name, setting);
            }
        }

        if (options is { IsOtherQuantity: true, WaveColumn: { } other }
            && tables.TrueForAll(table => table.Table.Called(other).Length == 0))
        {
            throw new InputException($"There is no column {CellText.Quote(other)}. The record has {CellText.List(ColumnNamesSeen)}.", Path);
        }

        if (options is { IsOtherQuantity: false, WindColumn: { } wind } && tables.TrueForAll(table => table.Table.Called(wind).Length == 0))
        {
            Check(first.NamesIn(wind), FileSetting.WindColumn);
        }

        Check(options is { WaveColumn: { } wave, SkipsWaves: false } ? [wave] : [], FileSetting.WaveColumn);
        if (!options.IsOtherQuantity && options.Where.Except(tables.SelectMany(table => table.Met)).FirstOrDefault() is { } unmet)
        {
            throw first.Fault(
                $"{FileSetting.Where} names {CellText.Quote(unmet.Column)}, which tells no series apart. "
                    + $"The file has {FileTable.List(first.Columns)}.");
        }

        if (options.Site is not null && tables.TrueForAll(table => table.Table.Columns.All(column => column.Cell is null)))
        {
            warnings.Add(NoPositions);
        }
    }

    /// <summary>
    /// Adapts the options to each of several tables. A table that lacks the named wind gives only waves, and the other way round. A lone
    /// column u is a speed, unless another table has the v.
    /// </summary>
    private void AdaptOptionsToEachTable()
    {
        bool areApart = tables.Select(table => WindColumns.Lone(table.Table, options.WantedHeightM, options.WindColumn)?.LoneComponent)
            .OfType<char>().Distinct().Count() == 2;
        for (int index = 0; index < tables.Count; index++)
        {
            (FileTable table, WeatherOptions own) = tables[index];

            // A column's number is in every table, but need not be the same quantity there.
            bool Lacks(string? names, Func<string, bool> isOther) =>
                names is not null
                    && table.NamesIn(names).SelectMany(table.Called).All(column => int.TryParse(names, out _) && isOther(column.Meaning));
            tables[index] = tables[index] with
            {
                SkipsWind = tables[index].SkipsWind || Lacks(own.WindColumn, ColumnNames.IsWave),
                Options = Lacks(own.WaveColumn, ColumnNames.IsWind) ? own with { WaveColumn = WeatherOptions.NoColumn } : own,
                HasComponentsApart = areApart,
            };
        }
    }
}
