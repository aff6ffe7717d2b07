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

    public WindColumns? Wind(double? hubHeightM)
    {
        double heightM = (Options with { HubHeightM = hubHeightM }).WantedHeightM;
        return SkipsWind ? null
            : (HasComponentsApart ? WindColumns.Lone(Table, heightM, Options.WindColumn) : null)
                ?? (Options.WindColumn is { } name ? WindColumns.Named(Table, name, heightM) : WindColumns.Nearest(Table, heightM));
    }

    public TableColumn? Wave() => Options.WaveColumn switch
    {
        null => ColumnChoice.Single(Table, ColumnNames.WaveHeight, "the significant wave height", FileSetting.WaveColumn),
        _ when Options.SkipsWaves => null,
        var name => Table.Named(name, FileSetting.WaveColumn),
    };
}
