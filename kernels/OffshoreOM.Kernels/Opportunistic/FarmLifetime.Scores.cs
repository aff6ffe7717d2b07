using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Opportunistic;

// Normal scores, several blocks at a time. A draw is a chain of dependent steps, too long for a processor to overlap
// with the next, so taking many through one stage at a time keeps it busy.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>The turbines whose scores the sweep draws together.</summary>
    private static int RunTurbines
    {
        [MethodImpl(AggressiveInlining)]
        get => FarmState.BlocksInRun / 2 * TInt.Count;
    }

    /// <summary>Draws the prediction errors and repair qualities of a run of turbines. Their blocks alternate.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly void DrawSweepScores(int component, int firstTurbine)
    {
        bool hasErrors = Farm.Has(FarmFeatures.PredictionError), hasQualities = Farm.Has(FarmFeatures.RandomRepairs);
        RandomStream errors = key.For(FarmDraw.PredictionError, component), qualities = key.For(FarmDraw.RepairQuality, component);
        int turbines = Math.Min(RunTurbines, state.RowWords - firstTurbine);
        for (int turbine = firstTurbine; turbine < firstTurbine + turbines; turbine += TInt.Count)
        {
            TInt counters = FarmStreams.Counters<TInt>(turbine, step);
            if (hasErrors)
            {
                TInt.Store(errors.Bits(counters), ref memory.State(ErrorDraw(turbine)));
            }

            if (hasQualities)
            {
                TInt.Store(qualities.Bits(counters), ref memory.State(QualityDraw(turbine)));
            }
        }

        TurnToScores(
            hasErrors ? ErrorDraw(0) : QualityDraw(0),
            state.SweepDraws + (2 * turbines),
            hasErrors && hasQualities ? TInt.Count : 2 * TInt.Count);
    }

    /// <summary>
    /// Turns stored random words into normal scores. It takes one block in every <paramref name="stride"/> words, from the first up to the
    /// end.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly void TurnToScores(int first, int end, int stride)
    {
        for (int draw = first; draw < end; draw += stride)
        {
            TFloat.Store(
                Variates<TFloat, TInt>.TailDepth(Variates<TFloat, TInt>.Symmetric(Ints(draw))), ref memory.State(FarmState.ScoreOf(draw)));
        }

        for (int draw = first; draw < end; draw += stride)
        {
            TFloat.Store(
                Variates<TFloat, TInt>.NormalScore(Variates<TFloat, TInt>.Symmetric(Ints(draw)), Score(draw)),
                ref memory.State(FarmState.ScoreOf(draw)));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private readonly unsafe TFloat QualityScore(int component, int firstTurbine) =>
        sizeof(TInt) == OneLaneBytes ? DrawScore(FarmDraw.RepairQuality, component, firstTurbine) : Score(QualityDraw(firstTurbine));

    /// <summary>
    /// Draws the normal scores of one block when they are needed. That suits a GPU, which runs other threads while it waits.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly TFloat DrawScore(FarmDraw purpose, int component, int firstTurbine) =>
        Variates<TFloat, TInt>.Normal(key.For(purpose, component).Bits(FarmStreams.Counters<TInt>(firstTurbine, step)));

    [MethodImpl(AggressiveInlining)]
    private readonly int ErrorDraw(int turbine) => state.SweepDraws + (2 * (turbine & (RunTurbines - 1)));

    [MethodImpl(AggressiveInlining)]
    private readonly int QualityDraw(int turbine) => ErrorDraw(turbine) + TInt.Count;

    [MethodImpl(AggressiveInlining)]
    private readonly TFloat Score(int draw) => Floats(FarmState.ScoreOf(draw));
}
