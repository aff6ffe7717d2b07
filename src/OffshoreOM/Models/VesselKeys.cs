using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Models;

/// <summary>The keys that a vessel has in every model.</summary>
internal abstract class VesselKeys
{
    [Key("What reports call one such vessel within a sentence, such as crew transfer vessel. Its name by default.")]
    public string? Label { get; init; }

    [Key("Paid for each day on hire.", Unit = "currency/day", Min = 0, Max = StudyLimits.Money)]
    public double DayRate { get; init; }

    [Key("The highest significant wave in which it works.", Unit = "m", Min = 0, Max = 100)]
    public double? MaxWaveM { get; init; }

    [Key("The strongest wind at hub height in which it works.", Unit = "m/s", Min = 0, Max = 200)]
    public double? MaxWindMps { get; init; }

    public bool HasLimits => MaxWaveM is not null || MaxWindMps is not null;

    public virtual WeatherLimits WeatherLimits => new(MaxWaveM, MaxWindMps);
}
