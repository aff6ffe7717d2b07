using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>Holds a year's availability against the warranty's guarantee.</summary>
internal static class Guarantee<TMemory>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>The shortfall in availability, times the year's potential output, is compensated up to the cap.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Settle(TMemory memory, int downtimeMinutes)
    {
        ref readonly WarrantyTerms terms = ref memory.Farm().Warranty;
        long counted = downtimeMinutes;
        for (int index = 0; index < terms.Exclusions.Count; index++)
        {
            ref readonly SignedTally excluded = ref terms.Exclusions.At(ref memory, index);
            counted -= excluded.Sign * Tallies<TMemory>.ThisYear(ref memory, excluded.Index);
        }

        long shortfall = (counted << terms.MinuteBits) - terms.AllowedDowntime;
        if (shortfall > 0)
        {
            ref readonly OutputWeights weights = ref terms.Weights.At(ref memory, memory.Site().Year);
            long output = (weights.Energy * Tallies<TMemory>.ThisYear(ref memory, LogisticsTally.PotentialEnergy))
                + (weights.MarketValue * Tallies<TMemory>.ThisYear(ref memory, LogisticsTally.PotentialValue));
            long compensated = (shortfall * (output >> WarrantyTerms.OutputShift)) >> WarrantyTerms.DamagesShift;
            Tallies<TMemory>.Count(memory, LogisticsTally.CompensatedOutput, Math.Min(compensated, terms.Cap.Value()));
        }
    }
}
