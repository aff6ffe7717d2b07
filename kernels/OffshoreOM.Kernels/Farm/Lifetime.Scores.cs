using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Farm;

// The normal scores that the sweep needs for a block of parts: of the prediction error, and of a repair's outcome.
internal partial struct Lifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>
    /// A normal draw is a chain of dependent steps, too long for a processor to overlap with the next. Taking all
    /// the draws through one stage at a time keeps it busy.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly void DrawScores(int component, int firstTurbine)
    {
        Purpose first = Farm.Has(FarmFeatures.PredictionError) ? Purpose.PredictionError : Purpose.RepairQuality;
        Purpose last = Farm.Has(FarmFeatures.RandomRepairs) ? Purpose.TimeExponent : Purpose.PredictionError;
        TInt counters = FarmStreams.Counters<TInt>(firstTurbine, step);
        for (Purpose purpose = first; purpose <= last; purpose++)
        {
            TInt bits = key.For(purpose, component).Bits(counters);
            TInt.Store(bits, ref memory.State(state.Bits(purpose)));
            TFloat.Store(Variates<TFloat, TInt>.Symmetric(bits), ref memory.State(state.Score(purpose)));
        }

        for (Purpose purpose = first; purpose <= last; purpose++)
        {
            TFloat.Store(Variates<TFloat, TInt>.TailDepth(Score(purpose)), ref memory.State(state.TailDepth(purpose)));
        }

        for (Purpose purpose = first; purpose <= last; purpose++)
        {
            TFloat.Store(Variates<TFloat, TInt>.NormalScore(Score(purpose), Floats(state.TailDepth(purpose))), ref memory.State(state.Score(purpose)));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private readonly TInt Bits(Purpose purpose) => TInt.Load(ref memory.State(state.Bits(purpose)));

    [MethodImpl(AggressiveInlining)]
    private readonly TFloat Score(Purpose purpose) => Floats(state.Score(purpose));
}
