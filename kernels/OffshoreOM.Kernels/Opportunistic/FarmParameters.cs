using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Opportunistic;

// The constants of a job, as the host packs them. Time is in steps between decision points, so decision point n
// falls at time n exactly. Wear is age over life. Offsets count words from the start of the job's parameters.

/// <summary>The farm and its policy. This struct comes first in a job's parameters.</summary>
internal struct FarmParameters
{
    /// <summary>
    /// Only the lowest thirty-second of all random words, those below <see cref="UnusualBelow"/>, give a lower score than -1.863.
    /// </summary>
    public const float UsualScore = 1.87f;
    public const int UnusualBelow = int.MinValue + (1 << 27);

    public int Turbines;
    public int Steps;
    public int Components;
    public int ComponentsOffset;
    public int Bands;
    public int BandsOffset;
    public int Vessels;
    public int VesselsOffset;
    public FarmFeatures Features;

    public float ReplaceAbove;

    /// <summary>Below this wear no prediction error can make a part seem aged. Without errors, <see cref="ReplaceAbove"/>.</summary>
    public float WatchAbove;

    /// <summary>The same for errors whose normal score is no further below zero than <see cref="UsualScore"/>.</summary>
    public float NearAbove;

    /// <summary>The number of aged parts at which the team goes out; 0 if it never does for age alone.</summary>
    public int DispatchAtAged;

    /// <summary>A bit for each step, set where planned work is allowed; 0 if it always is.</summary>
    public int SeasonOffset;

    /// <summary>The lead time of the vessel for failures, rounded up. With fewer steps left, the life ends before it comes.</summary>
    public int LeadSteps;

    public ImpactParameters Impacts;
    public PredictionErrorParameters PredictionError;
    public RandomRepairParameters Repair;
    public RecordParameters Record;
    public OwnVesselParameters OwnVessels;

    [MethodImpl(AggressiveInlining)]
    public readonly bool Has(FarmFeatures feature) => (Features & feature) != 0;
}

[Flags]
internal enum FarmFeatures
{
    None = 0,
    BasicService = 1,
    Impacts = 2,
    PredictionError = 4,

    /// <summary>At least one of the age factor and the two exponents is drawn anew for each repair.</summary>
    RandomRepairs = 8,
    BlendedLives = 16,
    WeatherRecord = 32,

    /// <summary>Random repairs whose cost depends on the component or the band.</summary>
    RepairCostsByBand = 64,

    /// <summary>Components differ in the vessel that an action needs.</summary>
    OwnVessels = 128,

    /// <summary>The features that only the kernel for uncertainty has, so that the other kernel is smaller.</summary>
    Uncertain = PredictionError | RandomRepairs | BlendedLives | OwnVessels,
}

[Flags]
internal enum FarmActions
{
    None = 0,
    Failure = 1,
    Preventive = 2,
    Major = 4,
    Basic = 8,
}

[Flags]
internal enum Exposure
{
    None = 0,
    Critical = 1,
    Influential = 2,
}

internal struct ComponentParameters
{
    public LifeParameters Life;
    public Exposure Exposure;

    // How long each action takes; see RecordParameters.TicksPerHour.
    public int FailureTicks;
    public int PreventiveTicks;
    public int BasicTicks;
}

/// <summary>A range of wear between the policy's two thresholds.</summary>
internal struct RepairBand
{
    public float WearAbove;

    /// <summary>Negated, so that one multiply-add turns an age into a birth time.</summary>
    public float MinusAgeFactor;

    /// <summary>This band's share of the preventive hours, less the previous band's, in fixed point.</summary>
    public int TimeShareStep;

    /// <summary>The random age factor, as a function of the normal score over its limit.</summary>
    public ChebyshevSeries Quality;
}

/// <summary>The critical and influential impacts on all turbines, as one Poisson process.</summary>
internal struct ImpactParameters
{
    /// <summary>Impact k comes at 2^Log2Scale × Eₖ^InverseShape, where Eₖ is a sum of k unit exponentials.</summary>
    public float Log2Scale;
    public float InverseShape;
    public float CriticalShare;

    /// <summary>
    /// Where the floats start by which an influential impact multiplies a part's age: one below the bands, one for each band, and one
    /// above.
    /// </summary>
    public int AgeingOffset;
}

/// <summary>The error is normal, and its mean and sd grow with the share of life that remains.</summary>
internal struct PredictionErrorParameters
{
    public float Mean;
    public float MeanSlope;
    public float Sd;
    public float SdSlope;
}

internal struct RandomRepairParameters
{
    public float CostExponent;
    public float CostExponentSd;
    public float TimeExponent;
    public float TimeExponentSd;

    /// <summary>Where costs differ by band, the start of the floats that give each component's mean cost exponent in each band.</summary>
    public int CostExponentsOffset;
}

/// <summary>The vessels of a farm whose components have their own. The farm's ordinary list of vessels is then empty.</summary>
internal struct OwnVesselParameters
{
    public int Count;

    /// <summary>For each vessel and component, the <see cref="FarmActions"/> that it does there.</summary>
    public int ActionsOffset;

    /// <summary>Where <see cref="OwnVesselTally"/> starts.</summary>
    public int FirstTally;
}
