using ILGPU;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Opportunistic;

// Which parts one lane looks at between cycles. Few are worn enough to seem aged, but they are other parts in each thread of a
// warp, so a walk through all of them would draw errors for nearly every one. Each thread marks its own, and visits only those.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>
    /// The steps for which the parts to watch are marked at a time. Marking takes a pass over the farm, but looking further ahead marks
    /// more parts.
    /// </summary>
    private const int StepsWatched = 4;

    [MethodImpl(AggressiveOptimization)]
    private bool EnoughWatchedSeemAged()
    {
        if (step > watchedUntil)
        {
            watchedUntil = step + StepsWatched - 1;
            MarkWatched();
        }

        int aged = 0;
        for (int component = 0; component < Farm.Components && aged < Farm.DispatchAtAged; component++)
        {
            RandomStream errors = key.For(FarmDraw.PredictionError, component);
            for (int first = 0; first < state.RowWords; first += FarmState.MarksInWord)
            {
                for (int suspects = MaySeemAged(errors, component, first); suspects != 0; suspects &= suspects - 1)
                {
                    int turbine = first + LowestBit(suspects);
                    aged += CountPredictedAged(errors, turbine, state.Part(component, turbine));
                }
            }
        }

        return aged >= Farm.DispatchAtAged;
    }

    /// <summary>
    /// A bit for each part that might seem aged now: one that is near the threshold, or one further from it that has drawn an unusually
    /// large error.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly int MaySeemAged(RandomStream errors, int component, int firstTurbine)
    {
        int word = state.Marks(component, firstTurbine), near = memory.State(word), unusual = 0;
        TInt counter = FarmStreams.Counters<TInt>(firstTurbine, step);
        for (int far = memory.State(word + 1) & ~near, lowest; far != 0; far -= lowest)
        {
            lowest = far & -far;
            unusual |= lowest & TInt.Sum(errors.Bits(counter + IntrinsicMath.PopCount(lowest - 1)) < FarmParameters.UnusualBelow);
        }

        return near | unusual;
    }

    // The index of the lowest set bit. ILGPU compiles its own PopCount to one instruction, and that of .NET to a dozen.
    [MethodImpl(AggressiveInlining)]
    private static int LowestBit(int bits) => IntrinsicMath.PopCount((bits & -bits) - 1);

    [MethodImpl(AggressiveOptimization)]
    private readonly void MarkWatched()
    {
        TFloat nearAbove = Farm.NearAbove, watchAbove = Farm.WatchAbove, beyond = watchedUntil + 1;
        for (int component = 0; component < Farm.Components; component++)
        {
            for (int first = 0; first < state.RowWords; first += FarmState.MarksInWord)
            {
                int near = 0, watched = 0, firstPart = state.Part(component, first);
                for (int part = firstPart + Math.Min(FarmState.MarksInWord, state.RowWords - first) - 1; part >= firstPart; part--)
                {
                    // A mask is -1 where it is set.
                    TFloat born = Born(part), life = Life(part);
                    near = (near << 1) - TInt.Sum(TimeAtWear(nearAbove, born, life) < beyond);
                    watched = (watched << 1) - TInt.Sum(TimeAtWear(watchAbove, born, life) < beyond);
                }

                memory.State(state.Marks(component, first)) = near;
                memory.State(state.Marks(component, first) + 1) = watched;
            }
        }
    }

    /// <summary>Adds a part to those that are watched, because an impact has aged it since they were marked.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly void Watch(int component, int turbine)
    {
        if (IsOneLane && TUncertainty.IsOn && watchedUntil > step)
        {
            memory.State(state.Marks(component, turbine)) |= 1 << (turbine & (FarmState.MarksInWord - 1));
        }
    }
}
