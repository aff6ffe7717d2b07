using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Opportunistic;

// How worn a part seems when its remaining life is misjudged. Errors are a function of the step, so dispatch and
// the cycle see the same draw. They are kept as errors in age, the error in wear times the life.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>The prediction error of a block of parts, as the time by which each seems to have been born later than it was.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly TFloat AgeError(TInt bits, TFloat score, int firstTurbine, TFloat born, TFloat life)
    {
        ref readonly PredictionErrorParameters error = ref Farm.PredictionError;
        TFloat remaining = born + life - step;
        TFloat mean = WithRandomSign(TFloat.MultiplyAdd(remaining, error.MeanSlope, life * error.Mean), bits);
        TFloat sd = TFloat.MultiplyAdd(remaining, error.SdSlope, life * error.Sd);
        return TFloat.FromBits(TFloat.ToBits(TFloat.MultiplyAdd(score, sd, mean)) & IsTurbine(firstTurbine));
    }

    [MethodImpl(AggressiveInlining)]
    private readonly TFloat AgeError(RandomStream errors, int firstTurbine, TFloat born, TFloat life)
    {
        TInt bits = errors.Bits(FarmStreams.Counters<TInt>(firstTurbine, step));
        return AgeError(bits, Variates<TFloat, TInt>.Normal(bits), firstTurbine, born, life);
    }

    /// <summary>
    /// The same error for the block that the sweep has reached. With vector lanes, its normal score has been drawn beforehand.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly unsafe TFloat SweptAgeError(int component, int firstTurbine, TFloat born, TFloat life) => sizeof(TInt) == OneLaneBytes
        ? AgeError(key.For(FarmDraw.PredictionError, component), firstTurbine, born, life)
        : AgeError(Ints(ErrorDraw(firstTurbine)), Score(ErrorDraw(firstTurbine)), firstTurbine, born, life);

    /// <summary>
    /// The mean of an error is as likely to be negative as positive. One random bit that the normal score does not use gives its sign.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static TFloat WithRandomSign(TFloat value, TInt bits) => TFloat.FromBits(TFloat.ToBits(value) ^ (bits << 31));

    /// <summary>
    /// Whether enough parts seem aged, given their prediction errors. It runs at nearly every step, so a cheap bound first rules out the
    /// blocks in which no error could reach the threshold.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly bool EnoughArePredictedAged()
    {
        // The bound is taken a little later than now, so that rounding cannot make it miss a part.
        const float JustOverOne = 1 + (1f / (1 << 19));
        ref readonly PredictionErrorParameters error = ref Farm.PredictionError;
        float justAfterNow = Rounded.Multiply(step, JustOverOne);
        float meanOfNew = Rounded.Add(error.MeanSlope, error.Mean);
        float sdOfNew = Rounded.Add(error.SdSlope, error.Sd);
        int aged = 0;
        for (int component = 0, part = 0; component < Farm.Components && aged < Farm.DispatchAtAged; component++)
        {
            RandomStream errors = key.For(FarmDraw.PredictionError, component);
            for (int turbine = 0; turbine < state.RowWords; turbine += TInt.Count, part += TInt.Count)
            {
                TFloat life = Life(part), minusAge = Born(part) - justAfterNow;
                TInt bits = errors.Bits(FarmStreams.Counters<TInt>(turbine, step));
                TFloat mean = WithRandomSign(TFloat.MultiplyAdd(minusAge, error.MeanSlope, life * meanOfNew), bits);
                TFloat margin = TFloat.Max(TimeAtWear(Farm.ReplaceAbove, minusAge, life) + mean, 0f);
                TFloat sd = TFloat.MultiplyAdd(minusAge, error.SdSlope, life * sdOfNew);
                int mayCross = TInt.LaneBits(margin * margin <= sd * sd * Variates<TFloat, TInt>.SquareBoundOfNegativeNormal(bits));

                // The last block may have lanes without a turbine. Shifting their bits out ignores them.
                if (mayCross << Math.Max(0, 32 - (Farm.Turbines - turbine)) != 0)
                {
                    aged += CountPredictedAged(errors, turbine, part);
                }
            }
        }

        return aged >= Farm.DispatchAtAged;
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly int CountPredictedAged(RandomStream errors, int firstTurbine, int part)
    {
        TFloat born = Born(part), life = Life(part);
        return TInt.CountSet(TimeAtWear(Farm.ReplaceAbove, born + AgeError(errors, firstTurbine, born, life), life) < step);
    }
}
