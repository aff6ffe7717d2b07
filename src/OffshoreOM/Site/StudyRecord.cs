using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;

namespace OffshoreOM.Site;

/// <summary>A column of a record other than wind and waves, with a value for each of the record's hours.</summary>
/// <param name="Unit">As the file states it, and may be empty. The values are not converted.</param>
internal sealed record HourlyColumn(string Name, string Unit, float[] Values, IReadOnlyList<string> Warnings)
{
    public float Least { get; } = Values.Min();

    public float Greatest { get; } = Values.Max();

    /// <summary>A clause that shows a limit in the wrong unit for what it is.</summary>
    public string Range => $"{CellText.Quote(Name)} runs from {Numbers.Short(Least, 3)} to {Numbers.Short(Greatest, 3)}"
        + (Unit is "" or "1" ? "" : $" {Unit}");
}

/// <summary>A study's weather files as whole years on the clock of its shifts. Other columns are read when a limit asks for them.</summary>
internal sealed class StudyRecord
{
    private readonly WeatherFiles files;
    private readonly WeatherRecord read;
    private readonly WholeYears years;

    /// <param name="zone">Null leaves the hours on the files' own clock.</param>
    public StudyRecord(WeatherFiles files, WeatherRecord read, LocalClock? zone)
    {
        (this.files, this.read, years) = (files, read, new WholeYears(read));
        HourlyWeather own = years.Weather;
        RecordClock clock = own.Clock! with { Zone = zone };
        string assumed = $"The times state no zone, so they are taken for UTC and moved to {zone}. "
            + "Leave out weather.time_zone if they are local.";
        Weather = zone is null ? own : new HourlyWeather(clock.InZone(own.WindMps), own.WaveM is null ? null : clock.InZone(own.WaveM))
        {
            HeightM = own.HeightM,
            SourceStep = own.SourceStep,
            HasDailyWind = own.HasDailyWind,
            IceWithoutWaves = own.IceWithoutWaves,
            Clock = clock,
            Warnings = read.OffsetMinutes is null ? [.. own.Warnings, assumed] : own.Warnings,
        };
    }

    public HourlyWeather Weather { get; }

    public HourlyColumn Column(string name)
    {
        (Series series, IReadOnlyList<string> ofReading) = files.ReadOther(name, read);
        List<string> warnings = [.. ofReading];
        float[] values = years.FillOther(series, warnings);
        if (series.Step > TimeSpan.FromHours(1))
        {
            warnings.Add(
                $"Column {CellText.Quote(series.Column)} has a step of {Numbers.Count((int)series.Step.TotalHours, "hour")}, "
                    + "so limits on it miss what changes faster.");
        }

        return new HourlyColumn(series.Column, series.Unit, Weather.Clock!.InZone(values), warnings);
    }
}
