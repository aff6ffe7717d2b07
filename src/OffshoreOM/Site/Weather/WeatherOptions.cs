using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>One entry of <c>weather.where</c> or <c>turbine.where</c>: the value that a column must have.</summary>
internal sealed record Condition(string Column, string Value)
{
    public string Unmet(IEnumerable<string> values, FileSetting? setting = null) =>
        $"No {CellText.Quote(Column)} is {CellText.Quote(Value)}. Set {setting ?? FileSetting.Where} to one of {CellText.List(values)}.";
}

/// <summary>What the user has said about a weather file. Whatever is left out is read from the file.</summary>
internal sealed record WeatherOptions
{
    /// <summary>The height to which the wind is chosen when no turbine is known.</summary>
    public const double UsualHubHeightM = 100;

    /// <summary>As <see cref="WaveColumn"/>, this leaves the waves unread.</summary>
    public const string NoColumn = "none";

    public string? WindColumn { get; init; }

    public string? WaveColumn { get; init; }

    public string? TimeColumn { get; init; }

    public string? WindUnit { get; init; }

    public string? WaveUnit { get; init; }

    /// <summary>The height at which the wind was measured.</summary>
    public double? HeightM { get; init; }

    public double? HubHeightM { get; init; }

    public string? DateFormat { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Picks the cell of a grid.</summary>
    public Position? Site { get; init; }

    public IReadOnlyList<Condition> Where { get; init; } = [];

    /// <summary>
    /// <see cref="WaveColumn"/> names some other quantity, such as visibility. It is found in the same way as waves are, but has no
    /// known unit or range, and the wind is not read.
    /// </summary>
    public bool IsOtherQuantity { get; init; }

    public bool SkipsWaves => NoColumn.Equals(WaveColumn, StringComparison.OrdinalIgnoreCase);

    /// <summary>Of several heights, the nearest to this is read.</summary>
    public double WantedHeightM => HeightM ?? HubHeightM ?? UsualHubHeightM;

    /// <summary>Equal for equal options.</summary>
    public string Identity() => FormattableString.Invariant($"{this} {Site?.Latitude} {Site?.Longitude} {string.Join(' ', Where)}");
}
