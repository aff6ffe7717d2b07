using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Farm;

// Major repairs whose effect is not known until they are done.
internal partial struct Lifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>The sweep would grow too large with this inlined, so vectors go through memory to a call.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly void HandOverRepairs(int component, int firstTurbine, TFloat seemsBorn, TFloat age)
    {
        if (IsOneLane)
        {
            RepairAtRandom(component, firstTurbine, seemsBorn, age);
            return;
        }

        TFloat.Store(seemsBorn, ref memory.State(state.RepairSeemsBorn));
        TFloat.Store(age, ref memory.State(state.RepairAge));
        TakeOverRepairs(component, firstTurbine);
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly void TakeOverRepairs(int component, int firstTurbine) =>
        RepairAtRandom(component, firstTurbine, Floats(state.RepairSeemsBorn), Floats(state.RepairAge));

    /// <summary>Redoes the repairs that the sweep has just made in a block, with drawn outcomes.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly void RepairAtRandom(int component, int firstTurbine, TFloat seemsBorn, TFloat age)
    {
        int part = state.Part(component, firstTurbine);
        TFloat life = Life(part);
        TFloat quality = Farm.Has(FarmFeatures.RandomRepairs) ? QualityScore(component, firstTurbine) * (1 / Variates.NormalLimit) : 0f;
        TFloat factor = TFloat.Min(TFloat.Max(AgeFactor(quality, seemsBorn, life), 0f), 1f);
        TFloat repairedBorn = TFloat.MultiplyAdd(age, 0f - factor, step);
        TInt isRepaired = IsOneLane ? -1 : NeedsRepair(seemsBorn, life);
        TFloat.Store(IsOneLane ? repairedBorn : TFloat.Select(isRepaired, repairedBorn, Born(part)), ref memory.State(FarmState.Born(part)));
        if (Farm.Has(FarmFeatures.BlendedLives))
        {
            TFloat.Store(seemsBorn, ref memory.State(state.RepairSeemsBorn));
            TFloat.Store(factor, ref memory.State(state.RepairFactor));
        }

        if (Farm.Has(FarmFeatures.RandomRepairs))
        {
            TallyRepairCosts(component, firstTurbine, isRepaired, factor);
        }

        if (Farm.Has(FarmFeatures.BlendedLives))
        {
            BlendLives(component, firstTurbine);
        }
    }

    /// <summary>That of the oldest band that a part seems to have reached. One lane works out no other band's.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly TFloat AgeFactor(TFloat quality, TFloat seemsBorn, TFloat life)
    {
        TFloat now = step, factor = 1f;
        int oldest = 0;
        for (int band = IsOneLane ? 1 : 0; band < Farm.Bands; band++)
        {
            ref readonly RepairBand repair = ref Band(band);
            TInt reachesBand = TimeAtWear(repair.WearAbove, seemsBorn, life) < now;
            if (IsOneLane)
            {
                oldest += TInt.CountSet(reachesBand);
            }
            else
            {
                factor = TFloat.Select(reachesBand, repair.Quality.At<TFloat, TInt, TMemory>(quality, memory), factor);
            }
        }

        return IsOneLane ? Band(oldest).Quality.At<TFloat, TInt, TMemory>(quality, memory) : factor;
    }
}
