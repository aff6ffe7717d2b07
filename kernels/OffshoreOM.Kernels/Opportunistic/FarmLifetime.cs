using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Opportunistic;

/// <summary>
/// The life of a farm under opportunistic maintenance, after Li, Jiang and Negenborn (2021) and Li et al. (2022).
/// Few decision points start a maintenance cycle, so the lifetime keeps the earliest time at which anything can
/// happen, and jumps there. This file has that outline; its neighbours have one piece of the physics each.
/// </summary>
/// <remarks>
/// No vector crosses a call that is not inlined. .NET passes vectors through an unaligned stack, where a load must
/// wait for the store before it to retire, and that alone cost a third of the speed.
/// </remarks>
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
    where TUncertainty : struct, IUncertainty
{
    /// <summary>A time or a wear that is never reached, and whose square is still finite.</summary>
    private const float Never = 1e18f;

    /// <summary>
    /// Within the sweep, the size of a lane type stands in for <see cref="IsOneLane"/>. .NET knows a size before it inlines, and a
    /// property only after: the dead branch then used up its room for inlining, which cost a third of the speed.
    /// </summary>
    private const int OneLaneBytes = sizeof(int);

    private readonly TMemory memory;
    private readonly ReplicationKey key;
    private readonly FarmState state;

    // The fields from here on change, so each has its place in PausedFarm.

    /// <summary>The decision point that has been reached.</summary>
    private int step;

    /// <summary>No part fails earlier.</summary>
    private float nextFailure;

    /// <summary>Until then no further part can seem aged.</summary>
    private float nextDue;

    private ImpactClock impacts;
    private WeatherClock weather;
    private int auditsDone;
    private int nextAudit;

    /// <summary>The last step for which the marks of watched parts hold.</summary>
    private int watchedUntil;

    [MethodImpl(AggressiveInlining)]
    public FarmLifetime(TMemory memory, ReplicationKey key)
    {
        this.memory = memory;
        this.key = key;
        state = new FarmState(Farm.Turbines, Farm.Components, TInt.Count);
    }

    /// <summary>
    /// True on a GPU, whose threads have one lane each. Such a thread keeps values in registers that vectors pass through memory, and
    /// branches past work that vectors mask out.
    /// </summary>
    private static bool IsOneLane
    {
        [MethodImpl(AggressiveInlining)]
        get => TInt.Count == 1;
    }

    private readonly ref readonly FarmParameters Farm
    {
        [MethodImpl(AggressiveInlining)]
        get => ref memory.Parameter<FarmParameters>(0);
    }

    [MethodImpl(AggressiveOptimization)]
    public void Run()
    {
        Commission();
        TMemory.Note(FarmNote.Commissioned, step);
        RunCyclesUntil(Farm.Steps);
        Conclude();
    }

    /// <summary>The threads of a warp may reach their cycles at different steps, but they then sweep the farm together.</summary>
    [MethodImpl(AggressiveInlining)]
    private void RunCyclesUntil(int endStep)
    {
        while (AdvanceToNextCycle(endStep))
        {
            RunCycle();
            TMemory.Note(FarmNote.CycleEnds, step);
            watchedUntil = 0;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void Conclude()
    {
        if (HasQueues)
        {
            TallyAllQueues();
        }

        if (IsOneLane && TUncertainty.IsOn)
        {
            AuditCopies();
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void Commission()
    {
        for (int turbine = 0; turbine < state.RowWords; turbine += TInt.Count)
        {
            TFloat life = TFloat.Select(IsTurbine(turbine), 0f, Never);
            TInt.Store(0, ref memory.State(state.LastVisit(turbine)));
            for (int part = turbine; part < state.Parts; part += state.RowWords)
            {
                TFloat.Store(0f, ref memory.State(FarmState.Born(part)));
                TFloat.Store(life, ref memory.State(state.Life(part)));
                TFloat.Store(life, ref memory.State(state.SpareLife(part)));
                TInt.Store(0, ref memory.State(state.LivesDrawn(part)));
            }
        }

        for (int component = 0; component < Farm.Components; component++)
        {
            DrawNewLives(component, state.Life(0));
            DrawNewLives(component, state.SpareLife(0));
            if (HasQueues)
            {
                memory.State(state.QueueLength(component)) = 0;
            }
        }

        FindNextEvents();
        StartImpacts();
        StartWeather();
        nextAudit = Has(FarmFeatures.PredictionError) ? AuditStep(0) : int.MaxValue;
    }

    /// <summary>
    /// Whether the study uses a feature that only the kernel for uncertainty has. In the other kernel this is a constant false, so the
    /// feature's code is left out.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly bool Has(FarmFeatures feature) => TUncertainty.IsOn && Farm.Has(feature);

    /// <summary>
    /// Whether masked work has to be done. A single lane skips it if its mask is clear. A vector always does it, which is faster than a
    /// mispredicted branch.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static bool MayHave(TInt mask) => !IsOneLane || TInt.LaneBits(mask) != 0;

    /// <summary>The lanes of a block that hold real turbines.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly TInt IsTurbine(int firstTurbine) => TInt.Indices < Farm.Turbines - firstTurbine;

    [MethodImpl(AggressiveInlining)]
    private readonly TFloat Floats(int word) => TFloat.Load(ref memory.State(word));

    [MethodImpl(AggressiveInlining)]
    private readonly TInt Ints(int word) => TInt.Load(ref memory.State(word));

    [MethodImpl(AggressiveInlining)]
    private readonly Floats1 One(int word) => Floats1.Load(ref memory.State(word));

    [MethodImpl(AggressiveInlining)]
    private readonly TFloat Born(int part) => Floats(FarmState.Born(part));

    [MethodImpl(AggressiveInlining)]
    private readonly TFloat Life(int part) => Floats(state.Life(part));

    [MethodImpl(AggressiveInlining)]
    private readonly ref readonly ComponentParameters Component(int component) =>
        ref memory.Parameter<ComponentParameters>(Farm.ComponentsOffset + (component * WordsIn<ComponentParameters>()));

    [MethodImpl(AggressiveInlining)]
    private readonly ref readonly RepairBand Band(int band) =>
        ref memory.Parameter<RepairBand>(Farm.BandsOffset + (band * WordsIn<RepairBand>()));

    [MethodImpl(AggressiveInlining)]
    private static int WordsIn<T>()
        where T : unmanaged => ILGPU.Interop.SizeOf<T>() >> 2;

    /// <summary>The time at which a part reaches a given wear. Comparing times in place of wears avoids a division.</summary>
    [MethodImpl(AggressiveInlining)]
    private static TFloat TimeAtWear(TFloat wear, TFloat born, TFloat life) => TFloat.MultiplyAdd(wear, life, born);

    /// <summary>Sums the chosen lanes, each from 0 to 1, in fixed point.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int FixedSum(TFloat shares, TInt isCounted) => TInt.Sum(Fixed(shares) & isCounted);

    [MethodImpl(AggressiveInlining)]
    private static TInt Fixed(TFloat shares) => LaneMath<TFloat, TInt>.Round(shares * FarmTally.FixedOne);
}
