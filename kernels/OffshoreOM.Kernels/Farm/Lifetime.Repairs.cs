using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Farm;

// Major repairs whose effect is not known until they are done.
internal partial struct Lifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>Redoes the repairs that the sweep has just made in a block, with drawn outcomes.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly void RepairAtRandom(int component, int firstTurbine)
    {
        int part = state.Part(component, firstTurbine);
        TFloat seemsBorn = Floats(state.RepairSeemsBorn), life = Life(part), now = step, factor = 1f;
        TFloat quality = Farm.Has(FarmFeatures.RandomRepairs) ? Score(QualityDraw(firstTurbine)) * (1 / Variates.NormalLimit) : 0f;
        for (int band = 0; band < Farm.Bands; band++)
        {
            ref readonly RepairBand repair = ref Band(band);
            factor = TFloat.Select(
                TimeAtWear(repair.WearAbove, seemsBorn, life) < now, repair.Quality.At<TFloat, TInt, TMemory>(quality, memory), factor);
        }

        factor = TFloat.Min(TFloat.Max(factor, 0f), 1f);
        TFloat repairedBorn = TFloat.MultiplyAdd(Floats(state.RepairAge), 0f - factor, now);
        TInt isRepaired = NeedsRepair(seemsBorn, life);
        TFloat.Store(TFloat.Select(isRepaired, repairedBorn, Born(part)), ref memory.State(FarmState.Born(part)));
        TFloat.Store(factor, ref memory.State(state.RepairFactor));
        if (Farm.Has(FarmFeatures.RandomRepairs))
        {
            QueueRepairs(component, firstTurbine, isRepaired, factor);
        }

        if (Farm.Has(FarmFeatures.BlendedLives))
        {
            BlendLives(component, firstTurbine);
        }
    }
}
