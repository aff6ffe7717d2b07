using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>What one table gives to a record, in the table's order and its own time.</summary>
/// <param name="Wind">A speed, or the component that <paramref name="Columns"/> tells of.</param>
/// <param name="OffsetMinutes">From UTC; null if the times do not say.</param>
/// <param name="RepeatAdvice">What to do if times repeat with other values.</param>
internal sealed record RecordPart(
    WeatherFileTable Source, WeatherColumns Columns, string TimeDescription, int? OffsetMinutes, Series? Wind, Series? Wave,
    string RepeatAdvice, IReadOnlyList<string> Warnings)
{
    /// <summary>See <see cref="WeatherRecord.WasReadDifferently"/>.</summary>
    public bool WasReadDifferently { get; init; }

    /// <summary>See <see cref="WeatherRecord.WasMisread"/>.</summary>
    public bool WasMisread { get; init; }

    public bool HasAmbiguousDates { get; init; }

    /// <summary>The name that the table gives its station; null if it gives none, or several.</summary>
    public string? Station { get; init; }

    public FileTable Table => Source.Table;

    public bool IsMinor => Source.IsMinor;

    public string Name => Path.GetFileName(Table.Path);
}
