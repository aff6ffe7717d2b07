using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Opportunistic;

// The random cost and duration of major repairs. Neither changes what happens next, so a component's repairs queue
// up until they fill several blocks, and no lane draws for a part that was not repaired.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>
    /// With vector lanes, repairs are queued so that their costs can be drawn together. A GPU's threads would fill their queues at
    /// different times, so they keep none.
    /// </summary>
    private readonly bool HasQueues
    {
        [MethodImpl(AggressiveInlining)]
        get => !IsOneLane && Has(FarmFeatures.RandomRepairs);
    }

    [MethodImpl(AggressiveInlining)]
    private readonly void TallyOneRepair(int component, int turbine, TFloat factor)
    {
        ref readonly RandomRepairParameters repair = ref Farm.Repair;
        int tallies = FarmTally.OfComponent(component, Farm.Bands);
        TFloat log2Gain = Log2Gain(factor);
        memory.Tally(tallies + FarmTally.MaterialShares) +=
            TInt.Sum(Share(log2Gain, DrawScore(FarmDraw.CostExponent, component, turbine), repair.CostExponent, repair.CostExponentSd));
        memory.Tally(tallies + FarmTally.TimeShares) +=
            TInt.Sum(Share(log2Gain, DrawScore(FarmDraw.TimeExponent, component, turbine), repair.TimeExponent, repair.TimeExponentSd));
    }

    /// <summary>
    /// A queue does not keep a repair's band, so costs that depend on the band are drawn at once. The random numbers are the same as a
    /// queue would use.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly void TallyMaterialByBand(int component, int firstTurbine)
    {
        TFloat seemsBorn = Floats(state.RepairSeemsBorn), life = Life(state.Part(component, firstTurbine));
        TFloat log2Gain = Log2Gain(Floats(state.RepairFactor)), score = DrawScore(FarmDraw.CostExponent, component, firstTurbine);
        int tallies = FarmTally.MaterialSharesByBand(component, Farm.Components, Farm.Bands);
        for (int band = 0; band < Farm.Bands; band++)
        {
            float wearUpTo = band + 1 < Farm.Bands ? Band(band + 1).WearAbove : Never;
            TInt isInBand =
                (TimeAtWear(Band(band).WearAbove, seemsBorn, life) < step) & (step <= TimeAtWear(wearUpTo, seemsBorn, life));
            float exponent = memory.Parameter<float>(Farm.Repair.CostExponentsOffset + (component * Farm.Bands) + band);
            memory.Tally(tallies + band) += TInt.Sum(Share(log2Gain, score, exponent, Farm.Repair.CostExponentSd) & isInBand);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static TFloat Log2Gain(TFloat factor) => LaneMath<TFloat, TInt>.Log2(TFloat.Max(1f - factor, 1e-37f));

    /// <summary>(1 - age factor)^exponent, in fixed point, for an exponent that is normal but never negative.</summary>
    [MethodImpl(AggressiveInlining)]
    private static TInt Share(TFloat log2Gain, TFloat score, float mean, float sd) =>
        Fixed(LaneMath<TFloat, TInt>.Exp2(TFloat.Max(TFloat.MultiplyAdd(score, sd, mean), 0f) * log2Gain));

    [MethodImpl(AggressiveInlining)]
    private readonly void QueueRepairs(int component, int firstTurbine, TInt isRepaired, TFloat factor)
    {
        int length = memory.State(state.QueueLength(component));
        TInt.StoreChosen(
            isRepaired, FarmStreams.Counters<TInt>(firstTurbine, step), ref memory.State(state.QueuedCounters(component) + length));
        length += TInt.StoreChosen(isRepaired, TFloat.ToBits(factor), ref memory.State(state.QueuedFactors(component) + length));
        memory.State(state.QueueLength(component)) = length;
        if (length > FarmState.RunWords - TInt.Count)
        {
            TallyQueue(component);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly void TallyAllQueues()
    {
        for (int component = 0; component < Farm.Components; component++)
        {
            TallyQueue(component);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly void TallyQueue(int component)
    {
        ref readonly RandomRepairParameters repair = ref Farm.Repair;
        int tallies = FarmTally.OfComponent(component, Farm.Bands), length = memory.State(state.QueueLength(component));
        for (int word = state.QueuedFactors(component), end = word + length; word < end; word += TInt.Count)
        {
            TFloat.Store(Log2Gain(Floats(word)), ref memory.State(word));
        }

        DrawExponentScores(component, FarmDraw.CostExponent, length);
        memory.Tally(tallies + FarmTally.MaterialShares) += SumShares(component, length, repair.CostExponent, repair.CostExponentSd);
        DrawExponentScores(component, FarmDraw.TimeExponent, length);
        memory.Tally(tallies + FarmTally.TimeShares) += SumShares(component, length, repair.TimeExponent, repair.TimeExponentSd);
        memory.State(state.QueueLength(component)) = 0;
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly void DrawExponentScores(int component, FarmDraw exponent, int length)
    {
        RandomStream stream = key.For(exponent, component);
        int counters = state.QueuedCounters(component), draws = state.ExponentDraws;
        for (int first = 0; first < length; first += TInt.Count)
        {
            TInt.Store(stream.Bits(Ints(counters + first)), ref memory.State(draws + first));
        }

        TurnToScores(draws, draws + length, TInt.Count);
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly int SumShares(int component, int length, float mean, float sd)
    {
        int log2Gains = state.QueuedFactors(component), draws = state.ExponentDraws;
        TInt sums = 0;
        for (int first = 0; first < length; first += TInt.Count)
        {
            sums += Share(Floats(log2Gains + first), Score(draws + first), mean, sd) & (TInt.Indices < length - first);
        }

        return TInt.Sum(sums);
    }
}
