using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>The parts as the simulation finds them: new, of an age that is on record, of an unknown age, or failed.</summary>
internal static class FirstLives<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveOptimization)]
    public static void Draw(TMemory memory, in ReplicationKey key)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        for (int index = 0; index < farm.FailureTypes; index++)
        {
            ref readonly JobType failure = ref memory.JobType(index);
            if (failure.PlaceInDueRow == 0)
            {
                int firstRow = failure.DueRowsOffset + (failure.FirstAsset * failure.DueRowWords);
                Words.Fill(ref memory, firstRow, (failure.EndAsset - failure.FirstAsset) * failure.DueRowWords, DueKey.Never, isRow: true);
            }

            memory.Record<LifeSampler>(failure.SamplerOffset) =
                new LifeSampler { Stream = key.Stream(failure.Stream), MeanMinutes = failure.MeanLifeMinutes };
            for (int number = failure.FirstAsset; number < failure.EndAsset; number++)
            {
                PartLife life =
                    PartLives<TFloat, TInt, TMemory>.Draw(ref memory, failure, number, memory.Part(failure, number).LivesDrawn++);
                if (farm.AgeMinutes > 0 && AgeMatters(failure))
                {
                    life = AfterHistory(memory, key, failure, number);
                }

                Failures<TFloat, TInt, TMemory>.Install(memory, failure, number, life, minute: 0);
            }
        }

        for (int index = 0; index < farm.KnownAges.Count; index++)
        {
            ref readonly KnownAge known = ref farm.KnownAges.At(ref memory, index);
            ref readonly JobType failure = ref memory.JobType(known.Failure);
            if (known.AgeMinutes == KnownAge.Failed)
            {
                Failures<TFloat, TInt, TMemory>.OpenAtStart(memory, failure, known.Asset);
            }
            else
            {
                Failures<TFloat, TInt, TMemory>.Install(memory, failure, known.Asset, GivenAge(memory, key, failure, known), minute: 0);
            }
        }
    }

    /// <summary>An exponential life has no memory, but its warning may come at a share of the whole life.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool AgeMatters(in JobType failure) => !failure.Has(JobTraits.HasExponentialLife) || failure.Replacement != JobType.None;

    /// <summary>A part whose age is not known has been renewed at each failure since the farm was new.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static PartLife AfterHistory(TMemory memory, in ReplicationKey key, in JobType failure, int number)
    {
        RandomStream stream = key.Stream(failure.Stream, (int)StreamPurpose.History);
        int usedMinutes = memory.Farm().AgeMinutes;
        for (int lives = 0; ; lives++)
        {
            PartLife life =
                PartLives<TFloat, TInt, TMemory>.DrawOne(memory, failure, stream, LifeCounter.Of(number - failure.FirstAsset, lives));
            if (life.FailsAfter > usedMinutes)
            {
                return life.Less(usedMinutes);
            }

            usedMinutes -= life.FailsAfter;
        }
    }

    /// <summary>
    /// A part fails once it has met a unit exponential amount of cumulative hazard, whatever it has survived already. Inverting
    /// the hazard from its present age takes one draw, so no age is too old.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static PartLife GivenAge(TMemory memory, in ReplicationKey key, in JobType failure, in KnownAge known)
    {
        RandomStream stream = key.Stream(failure.Stream, (int)StreamPurpose.KnownAge);
        int counter = LifeCounter.Of(known.Asset - failure.FirstAsset, livesDrawn: 0);
        Floats1 hazard = Variates<Floats1, Ints1>.Exponential(~LifeCounter.Bits(stream, counter, LifeDraw.Length));
        Floats1 age = Floats1.FromInt(known.AgeMinutes), remaining = hazard * failure.MeanLifeMinutes;
        if (known.Log2RemainingMinutes.Terms > 0)
        {
            const float Scale = 2 / (KnownAge.GreatestLog2Hazard - KnownAge.LeastLog2Hazard);
            Floats1 x = Floats1.MultiplyAdd(LaneMath<Floats1, Ints1>.Log2(hazard) - KnownAge.LeastLog2Hazard, Scale, -1f);
            remaining = LaneMath<Floats1, Ints1>.Exp2(known.Log2RemainingMinutes.At<Floats1, Ints1, TMemory>(x, memory));
        }
        else if (!failure.Has(JobTraits.HasExponentialLife))
        {
            remaining = WeibullLifeGiven(failure.Life, Floats1.Max(age, 1f), hazard) - age;
        }

        int minutes = known.AgeMinutes + PartLife.WholeMinutes(PartLife.Bounded<Floats1, Ints1>(remaining).Value);
        float share = PartLives<TFloat, TInt, TMemory>.WarningShare(memory, failure, stream, counter, out int warningMinutes);
        int warnsAfter = share < 1f ? PartLife.WholeMinutes(Rounded.Multiply(Floats1.FromInt(minutes).Value, share)) : minutes;
        return new PartLife(minutes, Math.Min(warnsAfter, minutes - warningMinutes)).Less(known.AgeMinutes);
    }

    /// <summary>scale × ((age / scale)^shape + hazard)^(1 / shape), in logarithms so that no power overflows.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Floats1 WeibullLifeGiven(in LifeParameters life, Floats1 age, Floats1 hazard)
    {
        Floats1 met = (LaneMath<Floats1, Ints1>.Log2(age) - life.Centre) * LaneMath<Floats1, Ints1>.Reciprocal(life.Spread);
        Floats1 toCome = LaneMath<Floats1, Ints1>.Log2(hazard);

        // The growth of the logarithm of the cumulative hazard: log₂(1 + 2^(toCome - met)).
        Floats1 excess = toCome - met;
        Floats1 growth = Floats1.Max(excess, 0f)
            + LaneMath<Floats1, Ints1>.Log2(LaneMath<Floats1, Ints1>.Exp2(0f - LaneMath<Floats1, Ints1>.Abs(excess)) + 1f);
        return age * LaneMath<Floats1, Ints1>.Exp2(Floats1.Min(growth * life.Spread, 64f));
    }
}
