using OffshoreOM.Site;
using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Models;

/// <summary>The range of one of a record's other columns within which a vessel works, in that column's own unit.</summary>
internal sealed record ColumnLimit(string Column, double? Min, double? Max)
{
    /// <summary>Records hold single precision, in which a period of 9.1 s is longer than 9.1.</summary>
    public (float Least, float Greatest) Bounds => ((float)(Min ?? double.NegativeInfinity), (float)(Max ?? double.PositiveInfinity));
}

/// <summary>The conditions in which a vessel works. Null is no limit.</summary>
internal sealed record WeatherLimits(double? MaxWaveM, double? MaxWindMps)
{
    private const string Wave = "max_wave_m", Wind = "max_wind_mps", Daylight = "daylight";

    public IReadOnlyList<ColumnLimit> Columns { get; init; } = [];

    public bool NeedsDaylight { get; init; }

    public bool HasAny => MaxWaveM is not null || MaxWindMps is not null || Columns.Count > 0 || NeedsDaylight;

    /// <summary>Equal for equal limits.</summary>
    public string Identity => Invariant($"{MaxWaveM} {MaxWindMps} {NeedsDaylight}")
        + string.Concat(Columns.Select(limit => Invariant($" {limit.Column} {limit.Min} {limit.Max}")));

    /// <summary>The hours of a series of this climate that are within all the limits.</summary>
    public HourSet HoursWithin(HourlyWeather weather, SiteClimate climate)
    {
        var hours = new HourSet(weather.WindMps.Length);

        // Records hold single precision, in which a wave of 1.1 m is higher than 1.1.
        if (MaxWaveM is { } maxWaveM && weather.WaveM is not null)
        {
            hours.KeepWithin(weather.WaveM, float.NegativeInfinity, (float)maxWaveM);
        }

        if (MaxWindMps is { } maxWindMps)
        {
            hours.KeepWithin(weather.WindMps, float.NegativeInfinity, (float)(maxWindMps / climate.HubWindFactor));
        }

        foreach (ColumnLimit limit in Columns)
        {
            hours.KeepWithin(climate.Column(limit.Column).Values, limit.Bounds.Least, limit.Bounds.Greatest);
        }

        if (NeedsDaylight)
        {
            hours.KeepThoseOf(climate.DaylightHours!);
        }

        return hours;
    }

    /// <summary>The reasons why the limits cannot be used in this climate, each with the key that it concerns.</summary>
    /// <param name="canWork">Whether the vessel could ever work, if it had these limits.</param>
    /// <param name="never">What to say of a limit under which it cannot.</param>
    public List<(string Key, string Problem)> Problems(SiteClimate? climate, Func<WeatherLimits, bool> canWork, string never) =>
        !HasAny ? []
        : climate is not { HasRecord: true } ? [(EachAlone().First().Key, "needs hourly weather: give weather.file or weather.synthetic")]
        : MissingData(climate) is { Count: > 0 } missing ? missing
        : canWork(this) ? []
        : Culprits(canWork, never, climate);

    /// <summary>
    /// For limits under which no work is possible: each that forbids it alone, or else the first, together with the rest.
    /// </summary>
    public List<(string Key, string Problem)> Culprits(Func<WeatherLimits, bool> canWork, string never, SiteClimate climate)
    {
        string Hint(WeatherLimits alone) => alone.MaxWindMps is not null ? "; it is held against the wind at the hub"
            : alone.Columns is [var limit] ? $"; {climate.Column(limit.Column).Range}"
            : "";
        (string Key, WeatherLimits Limits)[] each = [.. EachAlone()];
        List<(string, string)> culprits =
            [.. each.Where(alone => !canWork(alone.Limits)).Select(alone => (alone.Key, never + Hint(alone.Limits)))];
        return culprits.Count > 0 ? culprits
            : [(each[0].Key, $"{never}, together with {Prose.List([.. each[1..].Select(other => other.Key)])}")];
    }

    private List<(string Key, string Problem)> MissingData(SiteClimate climate)
    {
        List<(string, string)> problems = [];
        if ((MaxWaveM ?? MaxWindMps) is not null && !climate.ServesVesselLimits())
        {
            problems.Add((EachAlone().First().Key, "needs a record that is six-hourly or finer, or synthetic weather"));
        }
        else if (MaxWaveM is not null && !climate.HasWaves)
        {
            problems.Add((Wave, "needs waves, and the weather record has none; see weather.wave_column"));
        }

        if (NeedsDaylight && climate.DaylightHours is null)
        {
            problems.Add((Daylight, "needs the site's position, to place the sun: give weather.latitude and weather.longitude"));
        }

        problems.AddRange(
            from limit in Columns let problem = WhyNoColumn(limit, climate) where problem is not null select (KeyOf(limit), problem));
        if (problems.Count == 0 && MaxWaveM is not null && climate.IceWithoutWaves is { } ice
            && !Columns.Any(limit => limit.Max is not null && climate.Column(limit.Column).Name == ice))
        {
            problems.Add((Wave, $"needs waves, and under the sea ice in '{ice}' no year of the record has any. "
                + $"A vessel of the logistics model can be kept out of the ice with a max under limits.{ice}"));
        }

        return problems;
    }

    private static string? WhyNoColumn(ColumnLimit limit, SiteClimate climate)
    {
        if (climate.IsGenerated)
        {
            return "needs a column of a weather record, and generated weather has only wind and waves. Give weather.file, without generate";
        }

        try
        {
            climate.Column(limit.Column);
            return null;
        }
        catch (InputException refusal)
        {
            return refusal.ToolFaults[0].Message.TrimEnd('.');
        }
    }

    private static string KeyOf(ColumnLimit limit) => $"limits.{limit.Column}";

    private IEnumerable<(string Key, WeatherLimits Limits)> EachAlone()
    {
        var none = new WeatherLimits(null, null);
        (string Key, WeatherLimits Limits)[] each =
        [
            (Wave, none with { MaxWaveM = MaxWaveM }),
            (Wind, none with { MaxWindMps = MaxWindMps }),
            .. Columns.Select(limit => (KeyOf(limit), none with { Columns = [limit] })),
            (Daylight, none with { NeedsDaylight = NeedsDaylight }),
        ];
        return each.Where(alone => alone.Limits.HasAny);
    }
}
