using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Farm;

/// <summary>
/// The life of a farm under opportunistic maintenance, after Li, Jiang and Negenborn (2021) and Li et al. (2022).
/// Few decision points start a maintenance cycle, so the lifetime keeps the earliest time at which anything can
/// happen, and jumps there. This file has that outline; its neighbours have one piece of the physics each.
/// </summary>
internal partial struct Lifetime<TFloat, TInt, TMemory, TUncertainty>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
    where TUncertainty : struct, IUncertainty
{
    /// <summary>A time or a wear that is never reached, and whose square is still finite.</summary>
    private const float Never = 1e18f;

    private readonly TMemory memory;
    private readonly ReplicationKey key;
    private readonly FarmState state;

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

    [MethodImpl(AggressiveInlining)]
    public Lifetime(TMemory memory, ReplicationKey key)
    {
        this.memory = memory;
        this.key = key;
        state = new FarmState(Farm.Turbines, Farm.Components, TInt.Count);
    }

    private readonly ref readonly FarmParameters Farm
    {
        [MethodImpl(AggressiveInlining)]
        get => ref memory.Parameter<FarmParameters>(0);
    }

    /// <summary>The threads of a warp may reach their cycles at different steps, but they then sweep the farm together.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Run()
    {
        Commission();
        while (AdvanceToNextCycle())
        {
            RunCycle();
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
                TInt.Store(0, ref memory.State(state.Renewals(part)));
            }
        }

        for (int component = 0; component < Farm.Components; component++)
        {
            DrawNewLives(component);
        }

        FindNextEvents();
        StartImpacts();
        StartWeather();
        nextAudit = Has(FarmFeatures.PredictionError) ? AuditStep() : int.MaxValue;
    }

    /// <summary>Gives a life to each of a component's parts that awaits one.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly void DrawNewLives(int component)
    {
        RandomStream lives = key.For(Purpose.Life, component), shapes = key.For(Purpose.LifeShape, component);
        for (int turbine = 0; turbine < state.RowWords; turbine += TInt.Count)
        {
            int part = state.Part(component, turbine);
            if (TInt.LaneBits(Life(part) <= 0f) == 0)
            {
                continue;
            }

            TInt renewals = TInt.Load(ref memory.State(state.Renewals(part)));
            TFloat drawn = LifeDistribution<TFloat, TInt, TMemory>.Draw(
                Component(component).Life, lives, shapes, FarmStreams.Counters(turbine, renewals), memory);
            TFloat life = Life(part);
            TInt isNew = life <= 0f;
            TFloat.Store(TFloat.Select(isNew, drawn, life), ref memory.State(state.Life(part)));
            TInt.Store(renewals + (isNew & 1), ref memory.State(state.Renewals(part)));
        }
    }

    /// <summary>Whether a feature is on that only the uncertain kernel has. In the other, this compiles to false.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly bool Has(FarmFeatures feature) => TUncertainty.IsOn && Farm.Has(feature);

    /// <summary>The lanes of a block that hold real turbines.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly TInt IsTurbine(int firstTurbine) => TInt.Indices < Farm.Turbines - firstTurbine;

    [MethodImpl(AggressiveInlining)]
    private readonly TFloat Born(int part) => TFloat.Load(ref memory.State(FarmState.Born(part)));

    [MethodImpl(AggressiveInlining)]
    private readonly TFloat Life(int part) => TFloat.Load(ref memory.State(state.Life(part)));

    [MethodImpl(AggressiveInlining)]
    private readonly ref readonly ComponentParameters Component(int component) =>
        ref memory.Parameter<ComponentParameters>(Farm.ComponentsOffset + (component * WordsIn<ComponentParameters>()));

    [MethodImpl(AggressiveInlining)]
    private readonly ref readonly RepairBand Band(int band) => ref memory.Parameter<RepairBand>(Farm.BandsOffset + (band * WordsIn<RepairBand>()));

    [MethodImpl(AggressiveInlining)]
    private static int WordsIn<T>()
        where T : unmanaged => ILGPU.Interop.SizeOf<T>() >> 2;

    /// <summary>When a part passes a given wear. Comparing times, not wears, spares a division.</summary>
    [MethodImpl(AggressiveInlining)]
    private static TFloat TimeAtWear(TFloat wear, TFloat born, TFloat life) => TFloat.MultiplyAdd(wear, life, born);
}
