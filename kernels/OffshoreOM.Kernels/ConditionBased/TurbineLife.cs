using ILGPU;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.ConditionBased;

/// <summary>The life of one turbine whose parts are worn by waves, after Dao, Kazemtabrizi, Crabtree and Tavner (2021).</summary>
/// <remarks>
/// A part keeps the level of the series' cumulative load at which it will fail, so running costs nothing and the life
/// jumps from event to event. An outage raises every level by the load that passed meanwhile, which freezes the damage.
/// </remarks>
internal partial struct TurbineLife<TMemory>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>
    /// Time moves on in jumps, which also stop at every multiple of so many hours. All lives then read the same few rows of the table, and
    /// each bisection is short.
    /// </summary>
    private const int LongestJump = 2048;

    private readonly TMemory memory;
    private readonly ReplicationKey key;
    private readonly SeaSeries<TMemory> sea;
    private readonly int turbine;
    private int now;
    private int nextService;
    private int nextInspection;
    private int services;

    [MethodImpl(AggressiveInlining)]
    public TurbineLife(TMemory memory, ReplicationKey key, int turbine)
    {
        this.memory = memory;
        this.key = key;
        this.turbine = turbine;

        // Field by field, because ILGPU loads a nested struct through a pointer of the wrong type in OpenCL.
        var layout = new SeaLayout { Hours = Plan.Sea.Hours, LoadColumns = Plan.Sea.LoadColumns };
        sea = new SeaSeries<TMemory>(memory, layout, SeaLayout.SeriesOf(key.Replication));
        nextService = Plan.ServiceEveryHours;
        nextInspection = Plan.InspectEveryHours;
    }

    private readonly ref readonly TurbineParameters Plan
    {
        [MethodImpl(AggressiveInlining)]
        get => ref memory.Parameter<TurbineParameters>(0);
    }

    [MethodImpl(AggressiveOptimization)]
    public void Run()
    {
        Commission();
        RunUntil(int.MaxValue);
    }

    /// <summary>The load that a part can still take at an hour before its next event. Only a trace asks for it.</summary>
    public readonly long MarginAt(int part, int hour) => Level(part) - sea.LoadBefore(Part(part).LoadColumn, hour);

    [MethodImpl(AggressiveOptimization)]
    private readonly void Commission()
    {
        for (int part = 0; part < Plan.Components; part++)
        {
            SetLevel(part, Part(part).NewMargin.Value());
            Renewals(part) = 0;
        }
    }

    /// <summary>Returns at the end of the life, or after the first event that reaches the given hour.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void RunUntil(int pauseHour)
    {
        while (now < pauseHour)
        {
            bool hasFailed = RunToNextEvent();
            if (now >= Plan.Sea.Hours)
            {
                break;
            }

            // Work that falls due in a failure's outage waits for its end.
            int hours = hasFailed ? Repair() : Plan.IntervalsOffset == 0 ? DoPlannedWork() : DoWorkByPart();
            if (hours > 0)
            {
                StandStill(IntrinsicMath.Min(now + hours, Plan.Sea.Hours));
            }
        }
    }

    /// <summary>Runs the turbine until a part fails or planned work is due. Returns true for a failure.</summary>
    [MethodImpl(AggressiveInlining)]
    private bool RunToNextEvent()
    {
        int horizon = IntrinsicMath.Min((now | (LongestJump - 1)) + 1, Plan.Sea.Hours);
        int until = IntrinsicMath.Max(now, IntrinsicMath.Min(IntrinsicMath.Min(nextService, nextInspection), horizon));
        bool hasFailed = false;
        for (int part = 0; part < Plan.Components; part++)
        {
            if (IsDownTo(0, part, until))
            {
                until = sea.FirstHourAt(Part(part).LoadColumn, Level(part), now, until);
                hasFailed = true;
            }
        }

        now = until;
        TMemory.Note(TurbineNote.Ran, now, turbine);
        return hasFailed;
    }

    /// <summary>Returns the hours of the outage: the set-up, the wait for weather and the longest repair.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly int Repair()
    {
        int longest = 0;
        for (int part = 0; part < Plan.Components; part++)
        {
            if (IsDownTo(0, part, now))
            {
                longest = IntrinsicMath.Max(longest, Replace(part, TurbineWork.Failure, Part(part).FailureHours));
                memory.Tally(TurbineTally.Failures(part))++;
            }
        }

        int ready = IntrinsicMath.Min(now + Plan.SetupHours, Plan.Sea.Hours), start = sea.NextAccessible(ready);
        memory.Tally(TurbineTally.DelayHours) += start - ready;
        TMemory.Note(TurbineNote.Waits, ready, start);
        return start - now + longest;
    }

    /// <summary>Returns the hours of the longest job. The service comes first, so the inspection sees its effect.</summary>
    [MethodImpl(AggressiveInlining)]
    private int DoPlannedWork()
    {
        int longest = 0;
        if (now >= nextService)
        {
            for (int part = 0; part < Plan.Components; part++)
            {
                longest = IntrinsicMath.Max(longest, Service(part, services));
            }

            services++;
            memory.Tally(TurbineTally.Services)++;
            TMemory.Note(TurbineNote.Serviced, now);
            nextService = NextMultiple(Plan.ServiceEveryHours);
        }

        if (now >= nextInspection)
        {
            TMemory.Note(TurbineNote.Inspected, now);
            for (int part = 0; part < Plan.Components; part++)
            {
                Inspect(part, ref longest);
            }

            memory.Tally(TurbineTally.Inspections)++;
            nextInspection = NextMultiple(Plan.InspectEveryHours);
        }

        return longest;
    }

    /// <summary>Returns the hours that it takes.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly int Service(int part, int index)
    {
        long margin = Margin(part);
        SetLevel(part, Level(part) + Serviced(Part(part), margin) - margin);
        return Hours(TurbineWork.Service, part, index, Part(part).ServiceHours);
    }

    [MethodImpl(AggressiveInlining)]
    private readonly void Inspect(int part, ref int longestHours)
    {
        if (IsDownTo(Part(part).ReplaceAtMargin.Value(), part, now))
        {
            longestHours = IntrinsicMath.Max(longestHours, Replace(part, TurbineWork.Preventive, Part(part).PreventiveHours));
            memory.Tally(TurbineTally.Replacements(part))++;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void StandStill(int until)
    {
        for (int part = 0; part < Plan.Components; part++)
        {
            SetLevel(part, Margin(part) + sea.LoadBefore(Part(part).LoadColumn, until));
        }

        memory.Tally(TurbineTally.DowntimeHours) += until - now;
        memory.Tally(TurbineTally.LostEnergy) += sea.EnergyBefore(until) - sea.EnergyBefore(now);
        TMemory.Note(TurbineNote.Stood, now, until);
        now = until;
    }

    /// <summary>Returns the hours that it takes.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly int Replace(int part, TurbineWork work, float meanHours)
    {
        TMemory.Note(TurbineNote.Replaces, now, part, (int)work);
        SetLevel(part, sea.LoadBefore(Part(part).LoadColumn, now) + Part(part).NewMargin.Value());
        return Hours(work, part, Renewals(part)++, meanHours);
    }

    /// <summary>
    /// The hours that a piece of work takes, rounded up. It is not inlined, since the JIT would then have no budget left for the rest of
    /// the life.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly int Hours(TurbineWork work, int part, int index, float meanHours)
    {
        float hours = Plan.HasFixedTimes != 0
            ? meanHours
            : Rounded.Multiply(meanHours, TurbineKernel.WorkTime(key, turbine, work, part, index).Value);
        int whole = Rounded.Truncate(hours);
        return whole < hours ? whole + 1 : whole;
    }

    /// <summary>The margin is multiplied in two halves, so that no product passes 64 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    private static long Serviced(in PartParameters part, long margin)
    {
        const int Bits = PartParameters.FactorBits;
        const long Largest = PartParameters.LargestMargin;
        long product = (margin >> Bits) * part.ServiceFactor + (((margin & ((1L << Bits) - 1)) * part.ServiceFactor) >> Bits);
        long scaled = product > Largest >> part.ServiceShift ? Largest : product << part.ServiceShift;
        return IntrinsicMath.Max(margin, IntrinsicMath.Min(scaled + part.ServiceOffset.Value(), Largest));
    }

    [MethodImpl(AggressiveInlining)]
    private readonly int NextMultiple(int interval) => now - now % interval + interval;

    [MethodImpl(AggressiveInlining)]
    private readonly long Margin(int part) => Level(part) - sea.LoadBefore(Part(part).LoadColumn, now);

    [MethodImpl(AggressiveInlining)]
    private readonly bool IsDownTo(long margin, int part, int hour) => sea.Reaches(Part(part).LoadColumn, Level(part) - margin, hour);

    [MethodImpl(AggressiveInlining)]
    private readonly long Level(int part) => SplitInt64.Join(State(part, 0), State(part, 1));

    [MethodImpl(AggressiveInlining)]
    private readonly void SetLevel(int part, long level)
    {
        var words = new SplitInt64(level);
        State(part, 0) = words.Low;
        State(part, 1) = words.High;
    }

    [MethodImpl(AggressiveInlining)]
    private readonly ref int Renewals(int part) => ref State(part, 2);

    [MethodImpl(AggressiveInlining)]
    private readonly ref int State(int part, int word) => ref memory.State(part * TurbineKernel.StateWordsPerComponent + word);

    [MethodImpl(AggressiveInlining)]
    private readonly ref readonly PartParameters Part(int part) =>
        ref memory.Parameter<PartParameters>((Interop.SizeOf<TurbineParameters>() + part * Interop.SizeOf<PartParameters>()) >> 2);
}
