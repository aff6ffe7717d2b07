using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>
/// An availability guarantee. Damages are not a sum of counts, since they have a floor and a cap in each year, so the kernel
/// works out how much of each year's potential output is compensated. The host chooses the units and prices the result.
/// </summary>
internal struct WarrantyTerms
{
    /// <summary>With weights below 2^27, a year's weighted output fits 63 bits, and 31 after this shift.</summary>
    public const int WeightBits = 27, OutputShift = 32;

    /// <summary>Keeps the sum of the longest life within a tally.</summary>
    public const int DamagesShift = 17;

    /// <summary>For each simulated year that is guaranteed, from the first.</summary>
    public ParameterList<OutputWeights> Weights;

    /// <summary>
    /// Turbine-minutes are shifted left by so many bits, so that a small farm's guarantee is held as finely as a large one's.
    /// </summary>
    public int MinuteBits;

    /// <summary>The downtime of a year that the guarantee allows, in those finer units.</summary>
    public int AllowedDowntime;

    /// <summary>Their sum is the downtime that counts as available.</summary>
    public ParameterList<SignedTally> Exclusions;

    public SplitInt64 Cap;
}

/// <summary>What a unit of energy and a unit of market value count for in one year.</summary>
internal struct OutputWeights
{
    public int Energy;
    public int MarketValue;
}

/// <summary>A tally of the first year's row, to be added or subtracted.</summary>
internal struct SignedTally
{
    public int Index;
    public int Sign;
}
