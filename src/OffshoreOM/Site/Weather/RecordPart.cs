using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>What one table gives to a record, in the table's order and its own time.</summary>
/// <param name="Wind">A speed, or the component that <paramref name="Columns"/> tells of.</param>
/// <param name="OffsetMinutes">From UTC; null if the times do not say.</param>
/// <param name="RepeatAdvice">What to do if times repeat with other values.</param>
internal sealed record RecordPart(
    FileTable Table, WeatherColumns Columns, string TimeDescription, int? OffsetMinutes, Series? Wind, Series? Wave, bool IsMinor,
    string RepeatAdvice, IReadOnlyList<string> Warnings)
{
    /// <summary>See <see cref="WeatherRecord.IsReadAnew"/>.</summary>
    public bool IsReadAnew { get; init; }

    public string Name => Path.GetFileName(Table.Path);
}
