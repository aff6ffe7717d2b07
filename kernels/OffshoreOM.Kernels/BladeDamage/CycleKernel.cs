using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;
using Draw = OffshoreOM.Kernels.Random.Variates<OffshoreOM.Kernels.Lanes.Floats1, OffshoreOM.Kernels.Lanes.Ints1>;
using Maths = OffshoreOM.Kernels.Lanes.LaneMath<OffshoreOM.Kernels.Lanes.Floats1, OffshoreOM.Kernels.Lanes.Ints1>;

namespace OffshoreOM.Kernels.BladeDamage;

/// <summary>One renewal cycle of a rotor, damage by damage, after Shafiee, Patriksson and Strömberg (2013).</summary>
/// <remarks>
/// The clock runs in expected damages, on which damages arrive at unit rate, and is turned into time only where
/// a time is needed. A cycle is a short chain of draws with nothing to put side by side, so it uses one lane.
/// </remarks>
internal readonly struct CycleKernel : IKernelBody
{
    private const int GapStream = 0;
    private const int SeverityStream = 1;

    [MethodImpl(AggressiveOptimization)]
    public void Run<TFloat, TInt, TMemory>(TMemory memory, ReplicationKey key)
        where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
        where TInt : unmanaged, IIntLanes<TInt>
        where TMemory : struct, IReplicationMemory
    {
        CycleParameters cycle = memory.Parameter<CycleParameters>(0);
        RandomStream gaps = key.Stream(GapStream), severities = key.Stream(SeverityStream);
        Floats1 clock = 0f;
        int minors = 0;
        bool isStopped = false;
        while (!isStopped && minors < cycle.CallAtMinor)
        {
            clock += Draw.Exponential(gaps.Bits<Ints1>(minors));
            isStopped = IsMajor(cycle, severities, minors);
            minors += isStopped ? 0 : 1;
            TMemory.Note(CycleNote.Damaged, Floats1.ToBits(clock).Value, minors);
        }

        TMemory.Note(CycleNote.Called, Floats1.ToBits(clock).Value);
        Floats1 call = TimeOf(cycle, clock);
        memory.Tally(CycleTally.TicksToCall) = Ticks(call * cycle.SpansPerTime);
        memory.Tally(CycleTally.MajorBeforeCall) = isStopped ? 1 : 0;
        memory.Tally(CycleTally.MinorsAtCall) = isStopped ? 0 : minors;
        memory.Tally(CycleTally.MinorDamages) = isStopped ? minors : AwaitCrew(memory, key, clock.Value, call.Value, minors);
    }

    /// <summary>The model's limits keep a cycle to some 100,000 draws, so it is never cut.</summary>
    public int Periods<TMemory>(TMemory memory)
        where TMemory : struct, IReplicationMemory => 1;

    public void RunPeriods(DeviceMemory memory, ReplicationKey key, int first, int end) => Run<Floats1, Ints1, DeviceMemory>(memory, key);

    /// <summary>Returns the minor damages of the whole cycle. It is a method of its own, since .NET cannot inline it all in one.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static int AwaitCrew<TMemory>(TMemory memory, ReplicationKey key, float clockAtCall, float call, int minors)
        where TMemory : struct, IReplicationMemory
    {
        CycleParameters cycle = memory.Parameter<CycleParameters>(0);
        RandomStream gaps = key.Stream(GapStream), severities = key.Stream(SeverityStream);
        Floats1 clock = clockAtCall;
        bool isStopped = false;
        while (!isStopped)
        {
            clock += Draw.Exponential(gaps.Bits<Ints1>(minors));
            Floats1 waited = Floats1.Max(TimeOf(cycle, clock) - call, 0f);
            if (waited.Value >= cycle.LeadTime)
            {
                break;
            }

            isStopped = IsMajor(cycle, severities, minors);
            minors += isStopped ? 0 : 1;
            TMemory.Note(CycleNote.Damaged, Floats1.ToBits(clock).Value, minors);
            memory.Tally(CycleTally.MajorWhileWaiting) = isStopped ? 1 : 0;
            memory.Tally(CycleTally.TicksStoppedWaiting) = isStopped ? Ticks((cycle.LeadTime - waited) * cycle.LeadsPerTime) : 0;
        }

        return minors;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsMajor(in CycleParameters cycle, RandomStream severities, int damage) =>
        (severities.Bits<Ints1>(damage).Value >>> 1) <= cycle.MajorUpTo;

    [MethodImpl(AggressiveInlining)]
    private static Floats1 TimeOf(in CycleParameters cycle, Floats1 clock) => Maths.Exp2(Maths.Log2(clock) * cycle.InverseShape);

    /// <summary>
    /// A share from 0 to 1 in fixed point. It is converted in two halves, since a float converts only to 32 bits on every device.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static long Ticks(Floats1 share)
    {
        const int HalfBits = CycleTally.TickBits / 2;
        Floats1 scaled = Floats1.Min(share, 1f) * (1 << HalfBits);
        int high = Rounded.Truncate(scaled.Value);
        return ((long)high << HalfBits) + Rounded.Truncate(Floats1.MultiplyAdd(scaled - Floats1.FromInt(high), 1 << HalfBits, 0.5f).Value);
    }
}
