using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Farm;

// What is not known when a decision is made: how worn a part is, and how well a repair will go.
internal partial struct Lifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>Decision points, evenly spread from a random start, at which the errors of all parts are measured.</summary>
    private const int Audits = 4;

    /// <summary>
    /// The prediction error in wear, times the life: by how much each part of a block is misjudged in age. It is a
    /// function of the step, so dispatch and the cycle see the same draw.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly TFloat AgeError(RandomStream errors, int firstTurbine, TFloat born, TFloat life)
    {
        ref readonly PredictionErrorParameters error = ref Farm.PredictionError;
        TInt bits = errors.Bits(FarmStreams.Counters<TInt>(firstTurbine, step));
        TFloat remaining = born + life - step;
        TFloat mean = TFloat.MultiplyAdd(remaining, error.MeanSlope, life * error.Mean);
        TFloat sd = TFloat.MultiplyAdd(remaining, error.SdSlope, life * error.Sd);
        TFloat size = TFloat.MultiplyAdd(Variates<TFloat, TInt>.Normal(bits), sd, mean);
        return TFloat.FromBits((TFloat.ToBits(size) ^ (bits << 31)) & IsTurbine(firstTurbine));
    }

    /// <summary>Dispatch draws errors only near the threshold, where they are small, so their mean needs a fair sample.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void AuditPredictions()
    {
        for (int component = 0; component < Farm.Components; component++)
        {
            RandomStream errors = key.For(Purpose.PredictionError, component);
            for (int turbine = 0; turbine < state.RowWords; turbine += TInt.Count)
            {
                int part = state.Part(component, turbine);
                TFloat born = Born(part), life = Life(part);
                TInt isWorking = (born + life > step) & IsTurbine(turbine);
                TFloat error = LaneMath<TFloat, TInt>.Abs(AgeError(errors, turbine, born, life)) * LaneMath<TFloat, TInt>.Reciprocal(life);
                memory.Tally(FarmTally.PredictionErrors) += FixedSum(error * (1f / FarmTally.LargestPredictionError), isWorking);
                memory.Tally(FarmTally.Predictions) += TInt.CountSet(isWorking);
            }
        }

        auditsDone++;
        nextAudit = AuditStep();
    }

    /// <summary>Systematic sampling: every step is equally likely to be audited.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly int AuditStep()
    {
        int audits = Math.Min(Audits, Farm.Steps);
        return auditsDone < audits ? (((auditsDone * Farm.Steps) + key.For(Purpose.PredictionAudit).Pick(0, Farm.Steps)) / audits) + 1 : int.MaxValue;
    }

    /// <summary>Redoes the major repairs of a block with drawn outcomes.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly void RepairAtRandom(int component, int firstTurbine, TFloat bornBefore, TFloat seemsBorn, TFloat life)
    {
        int part = state.Part(component, firstTurbine);
        TInt counters = FarmStreams.Counters<TInt>(firstTurbine, step), isRepaired = NeedsRepair(seemsBorn, life);
        TFloat factor = DrawAgeFactor(component, counters, seemsBorn, life);
        TFloat.Store(TFloat.Select(isRepaired, TFloat.MultiplyAdd(bornBefore - step, factor, step), Born(part)), ref memory.State(FarmState.Born(part)));
        if (Farm.Has(FarmFeatures.RandomRepairs))
        {
            ref readonly RandomRepairParameters repair = ref Farm.Repair;
            int tallies = FarmTally.OfComponent(component, Farm.Bands);
            TFloat log2Gain = LaneMath<TFloat, TInt>.Log2(TFloat.Max(1f - factor, 1e-37f));
            memory.Tally(tallies + FarmTally.MaterialShares) +=
                SumOfShares(key.For(Purpose.CostExponent, component), counters, repair.CostExponent, repair.CostExponentSd, log2Gain, isRepaired);
            memory.Tally(tallies + FarmTally.TimeShares) +=
                SumOfShares(key.For(Purpose.TimeExponent, component), counters, repair.TimeExponent, repair.TimeExponentSd, log2Gain, isRepaired);
        }

        if (Farm.Has(FarmFeatures.BlendedLives))
        {
            TFloat fresh = LifeDistribution<TFloat, TInt, TMemory>.Draw(
                Component(component).Life, key.For(Purpose.BlendedLife, component), key.For(Purpose.BlendedLifeShape, component), counters, memory);
            TFloat blended = TFloat.MultiplyAdd(factor, life, (1f - factor) * fresh);
            TFloat.Store(TFloat.Select(isRepaired, blended, Life(part)), ref memory.State(state.Life(part)));
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly TFloat DrawAgeFactor(int component, TInt counters, TFloat seemsBorn, TFloat life)
    {
        TFloat score = 0f, factor = 1f;
        if (Farm.Has(FarmFeatures.RandomQuality))
        {
            score = Variates<TFloat, TInt>.Normal(key.For(Purpose.RepairQuality, component).Bits(counters)) * (1 / Variates.NormalLimit);
        }

        for (int band = 0; band < Farm.Bands; band++)
        {
            TInt reachesBand = TimeAtWear(Band(band).WearAbove, seemsBorn, life) < step;
            factor = TFloat.Select(reachesBand, Band(band).Quality.At<TFloat, TInt, TMemory>(score, memory), factor);
        }

        return TFloat.Min(TFloat.Max(factor, 0f), 1f);
    }

    /// <summary>Sums (1 - factor)^exponent over the repairs, for an exponent that is normal but never negative.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static int SumOfShares(RandomStream exponents, TInt counters, float mean, float sd, TFloat log2Gain, TInt isRepaired)
    {
        TFloat exponent = TFloat.Max(TFloat.MultiplyAdd(Variates<TFloat, TInt>.Normal(exponents.Bits(counters)), sd, mean), 0f);
        return FixedSum(LaneMath<TFloat, TInt>.Exp2(exponent * log2Gain), isRepaired);
    }

    /// <summary>Sums the chosen lanes, each from 0 to 1, in fixed point.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int FixedSum(TFloat shares, TInt isCounted) => TInt.Sum(LaneMath<TFloat, TInt>.Round(shares * FarmTally.FixedOne) & isCounted);
}
