using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Opportunistic;

// Major repairs whose effect is not known until they are done.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>
    /// Passes a block's repairs to <see cref="RepairAtRandom"/> through memory. Inlining that method would make the sweep too large for the
    /// JIT, and a vector is slow to pass as an argument.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly unsafe void PassOnRepairs(int component, int firstTurbine, TFloat seemsBorn, TFloat age)
    {
        if (sizeof(TInt) == OneLaneBytes)
        {
            RepairAtRandom(component, firstTurbine, TFloat.Least(seemsBorn), TFloat.Least(age));
            return;
        }

        TFloat.Store(seemsBorn, ref memory.State(state.RepairSeemsBorn));
        TFloat.Store(age, ref memory.State(state.RepairAge));
        RepairAtRandom(component, firstTurbine);
    }

    /// <summary>Redoes the repairs that the sweep has just made in a block, with drawn outcomes.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly unsafe void RepairAtRandom(int component, int firstTurbine, float oneSeemsBorn = 0, float oneAge = 0)
    {
        TFloat seemsBorn = sizeof(TInt) == OneLaneBytes ? oneSeemsBorn : Floats(state.RepairSeemsBorn);
        TFloat age = sizeof(TInt) == OneLaneBytes ? oneAge : Floats(state.RepairAge);
        int part = state.Part(component, firstTurbine);
        TFloat life = Life(part);
        TFloat quality = Farm.Has(FarmFeatures.RandomRepairs) ? QualityScore(component, firstTurbine) * (1 / Variates.NormalLimit) : 0f;
        TFloat factor = sizeof(TInt) == OneLaneBytes ? OneAgeFactor(quality, seemsBorn, life) : AgeFactors(quality, seemsBorn, life);
        factor = TFloat.Min(TFloat.Max(factor, 0f), 1f);
        TFloat repairedBorn = TFloat.MultiplyAdd(age, 0f - factor, step);
        TInt isRepaired = sizeof(TInt) == OneLaneBytes ? -1 : NeedsRepair(seemsBorn, life);
        repairedBorn = sizeof(TInt) == OneLaneBytes ? repairedBorn : TFloat.Select(isRepaired, repairedBorn, Born(part));
        TFloat.Store(repairedBorn, ref memory.State(FarmState.Born(part)));
        if (Farm.Has(FarmFeatures.BlendedLives | FarmFeatures.RepairCostsByBand))
        {
            TFloat.Store(seemsBorn, ref memory.State(state.RepairSeemsBorn));
            TFloat.Store(factor, ref memory.State(state.RepairFactor));
            if (Farm.Has(FarmFeatures.RepairCostsByBand))
            {
                TallyMaterialByBand(component, firstTurbine);
            }
        }

        if (sizeof(TInt) == OneLaneBytes && Farm.Has(FarmFeatures.RandomRepairs))
        {
            TallyOneRepair(component, firstTurbine, factor);
        }
        else if (Farm.Has(FarmFeatures.RandomRepairs))
        {
            QueueRepairs(component, firstTurbine, isRepaired, factor);
        }

        if (Farm.Has(FarmFeatures.BlendedLives))
        {
            BlendLives(component, firstTurbine);
        }
    }

    /// <summary>The age factor of each part, which is that of the oldest band that the part seems to have reached.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly TFloat AgeFactors(TFloat quality, TFloat seemsBorn, TFloat life)
    {
        TFloat now = step, factor = 1f;
        for (int band = 0; band < Farm.Bands; band++)
        {
            ref readonly RepairBand repair = ref Band(band);
            TInt reachesBand = TimeAtWear(repair.WearAbove, seemsBorn, life) < now;
            factor = TFloat.Select(reachesBand, repair.Quality.At<TFloat, TInt, TMemory>(quality, memory), factor);
        }

        return factor;
    }

    /// <summary>The same for a single lane, which finds its band first and then works out only that band's factor.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly TFloat OneAgeFactor(TFloat quality, TFloat seemsBorn, TFloat life)
    {
        TFloat now = step;
        int oldest = 0;
        for (int band = 1; band < Farm.Bands; band++)
        {
            oldest += TInt.CountSet(TimeAtWear(Band(band).WearAbove, seemsBorn, life) < now);
        }

        return Band(oldest).Quality.At<TFloat, TInt, TMemory>(quality, memory);
    }
}
