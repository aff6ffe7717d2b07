using OffshoreOM.Site.Columns;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>A table of one site with a row for each time, and the options as they apply to it.</summary>
internal sealed record WeatherFileTable(FileTable Table, WeatherOptions Options)
{
    /// <summary>It may be a summary or a note beside the real data, and is left out if it does not fit in.</summary>
    public bool IsMinor { get; init; }

    /// <summary>The wind is read from another table.</summary>
    public bool SkipsWind { get; init; }

    /// <summary>Another table has the other component of the wind.</summary>
    public bool HasComponentsApart { get; init; }

    public IReadOnlyList<Condition> Met { get; init; } = [];

    /// <summary>What was assumed in order to make the table.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Where the format itself links flags to values: the column of flags, by the index of the flagged column.</summary>
    public IReadOnlyDictionary<int, TableColumn>? FlagsByColumn { get; init; }

    /// <summary>Why variables that are named like the wind were not read, a sentence for each.</summary>
    public IReadOnlyList<string> PassedOverWinds { get; init; } = [];

    public IReadOnlyList<string> PassedOverWaves { get; init; } = [];

    /// <summary>The name of the column of sea ice cover, or else of its thickness, if there is either.</summary>
    public string? IceColumn
    {
        get => field ?? Table.Columns.Select(column => column.Name).OrderBy(SeaIce.IsThickness)
            .FirstOrDefault(name => SeaIce.IsCover(name) || SeaIce.IsThickness(name));
        init;
    }

    /// <summary>See <see cref="WeatherRecord.WasMisread"/>.</summary>
    public bool WasMisread { get; init; }

    public string WhyNoWind => string.Join(' ', PassedOverWinds.Prepend(WindColumns.WhyNone(Table)));

    public TableColumn? FlagsOf(TableColumn column) =>
        FlagsByColumn is null ? QualityFlags.ColumnFor(Table, column) : FlagsByColumn.GetValueOrDefault(column.Index);

    public WindColumns? Wind(double? hubHeightM)
    {
        double heightM = (Options with { HubHeightM = hubHeightM }).WantedHeightM;
        return SkipsWind || Options.IsOtherQuantity ? null
            : (HasComponentsApart ? WindColumns.Lone(Table, heightM, Options.WindColumn) : null)
                ?? (Options.WindColumn is { } name ? WindColumns.Named(Table, name, heightM) : WindColumns.Nearest(Table, heightM));
    }

    public TableColumn? Wave(List<string>? warnings = null) => Options.WaveColumn switch
    {
        null => ColumnChoice.Waves(Table, warnings),
        _ when Options.SkipsWaves => null,
        var name => Table.Named(name, FileSetting.WaveColumn),
    };
}
