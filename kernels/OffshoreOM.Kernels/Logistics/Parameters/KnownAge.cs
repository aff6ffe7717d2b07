using OffshoreOM.Kernels.Lanes;

namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>A part whose state at the start of the simulation is on record.</summary>
internal struct KnownAge
{
    /// <summary>In place of an age: the part has failed, and its spare is at hand.</summary>
    public const int Failed = -1;

    /// <summary>
    /// The least and greatest base-2 logarithm of a unit exponential variate, which <see cref="Log2RemainingMinutes"/> spans.
    /// </summary>
    public const float LeastLog2Hazard = -24, GreatestLog2Hazard = 4.1f;

    public int Failure;
    public int Asset;
    public int AgeMinutes;

    /// <summary>
    /// The remaining life against the cumulative hazard that the part has yet to meet, both as base-2 logarithms. It is left
    /// empty for exponential and Weibull lives, which have a formula.
    /// </summary>
    public ChebyshevSeries Log2RemainingMinutes;
}

/// <summary>A failure's rate changes at the turn of a year.</summary>
internal struct RateChange
{
    /// <summary>The first simulated year of the new rate, from 0.</summary>
    public int Year;

    public int Failure;
    public float MeanLifeMinutes;
}
