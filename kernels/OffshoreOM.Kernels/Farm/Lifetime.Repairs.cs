using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Farm;

// Major repairs whose effect, cost and duration are not known until they are done.
internal partial struct Lifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>Redoes the repairs that the sweep has just made in a block, with drawn outcomes.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly void RepairAtRandom(int component, int firstTurbine)
    {
        int part = state.Part(component, firstTurbine);
        TFloat seemsBorn = Floats(state.RepairSeemsBorn), life = Life(part), now = step, factor = 1f;
        TFloat quality = Farm.Has(FarmFeatures.RandomRepairs) ? Score(Purpose.RepairQuality) * (1 / Variates.NormalLimit) : 0f;
        for (int band = 0; band < Farm.Bands; band++)
        {
            ref readonly RepairBand repair = ref Band(band);
            factor = TFloat.Select(TimeAtWear(repair.WearAbove, seemsBorn, life) < now, repair.Quality.At<TFloat, TInt, TMemory>(quality, memory), factor);
        }

        factor = TFloat.Min(TFloat.Max(factor, 0f), 1f);
        TFloat repairedBorn = TFloat.MultiplyAdd(Floats(state.RepairAge), 0f - factor, now);
        TFloat.Store(TFloat.Select(NeedsRepair(seemsBorn, life), repairedBorn, Born(part)), ref memory.State(FarmState.Born(part)));
        TFloat.Store(factor, ref memory.State(state.RepairFactor));
        if (Farm.Has(FarmFeatures.RandomRepairs))
        {
            TallyShares(component, part);
        }

        if (Farm.Has(FarmFeatures.BlendedLives))
        {
            BlendLives(component, firstTurbine);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly void TallyShares(int component, int part)
    {
        ref readonly RandomRepairParameters repair = ref Farm.Repair;
        int tallies = FarmTally.OfComponent(component, Farm.Bands);
        TFloat log2Gain = LaneMath<TFloat, TInt>.Log2(TFloat.Max(1f - Floats(state.RepairFactor), 1e-37f));
        TInt isRepaired = NeedsRepair(Floats(state.RepairSeemsBorn), Life(part));
        memory.Tally(tallies + FarmTally.MaterialShares) += FixedSum(Share(log2Gain, Purpose.CostExponent, repair.CostExponent, repair.CostExponentSd), isRepaired);
        memory.Tally(tallies + FarmTally.TimeShares) += FixedSum(Share(log2Gain, Purpose.TimeExponent, repair.TimeExponent, repair.TimeExponentSd), isRepaired);
    }

    /// <summary>(1 - age factor)^exponent, for an exponent that is normal but never negative.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly TFloat Share(TFloat log2Gain, Purpose exponent, float mean, float sd) =>
        LaneMath<TFloat, TInt>.Exp2(TFloat.Max(TFloat.MultiplyAdd(Score(exponent), sd, mean), 0f) * log2Gain);
}
