using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// The waits that <see cref="Waits{TInt, TMemory}"/> cannot book by job type: those of begun jobs, of tows, and of jobs that are
/// not blamed for their turbine's outage. Each runs from this round to the next.
/// </summary>
internal static class WaitExceptions<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>In place of a reason: nothing is lacking, and the turbine waits for the next shift.</summary>
    private const LogisticsTally NoReason = (LogisticsTally)(-1);

    [MethodImpl(AggressiveOptimization)]
    public static void Book(TMemory memory)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        ref SiteState site = ref memory.Site();
        for (int first = 0; first < farm.FailureTypes && (farm.Rounds.Count > 1 || site.VesselsOverrunning != 0); first += TInt.Count)
        {
            TInt begun = TInt.Load(ref JobQueue<TMemory>.Begun(ref memory, first));
            int types = TInt.LaneBits((begun & TInt.Load(ref memory.State(farm.State.AwaitsTeamMasks + first))) > 0);
            for (; types != 0; types = BitSet.WithoutFirst(types))
            {
                BookBegunJobs(memory, memory.JobType(first + BitSet.First(types)));
            }
        }

        for (int towed = 0; towed < farm.TowedTypes.Count; towed++)
        {
            ref readonly JobType type = ref memory.JobType(farm.TowedTypes.At(ref memory, towed));
            int queued = JobQueue<TMemory>.Length(ref memory, type.Index), lacking = Spares<TMemory>.Lacking(ref memory, type.Index);
            if (queued > 0 && type.Has(JobTraits.IsAwaited))
            {
                Count(memory, LogisticsTally.WaitForParts, lacking);
                Count(memory, queued > lacking ? ReasonNotToLeave(memory, type) : NoReason, queued - lacking);
            }
        }

        for (int index = 0; index < site.Tows; index++)
        {
            BookTow(ref memory, memory.Tow(index));
        }

        if (site.HasSharedOutages != 0)
        {
            site.HasSharedOutages = BookSharedOutages(ref memory);
        }
    }

    /// <summary>A begun job may still have the team of an earlier round, and a charter that overruns may be there for it alone.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void BookBegunJobs(TMemory memory, in JobType type)
    {
        int attended = 0, number = JobQueue<TMemory>.Oldest(ref memory, type);
        int overrunning = memory.Site().VesselsOverrunning & type.Vessels;
        for (int begun = JobQueue<TMemory>.Begun(ref memory, type.Index); begun > 0; number = memory.Part(type, number).Newer)
        {
            ref readonly Part part = ref memory.Part(type, number);
            Inequality isBegun = JobQueue<TMemory>.IsBegun(type, part), hasTeam = Inequality.Less(memory.Round().Minute, part.ReadyMinute);
            begun -= isBegun.Count;
            attended += (isBegun & hasTeam).Count;
            if (overrunning != 0 && isBegun.Holds && !hasTeam.Holds)
            {
                Count(memory, ReasonForNoTeam(memory, type, workedBy: 0), -1);
                Count(memory, ReasonForNoTeam(memory, type, memory.WorkedBy(type, number)), 1);
            }
        }

        JobQueue<TMemory>.Attended(ref memory, type.Index) = attended;
    }

    /// <summary>From the morning that a turbine is given its tow until it is back, no other job explains its downtime.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void BookTow(ref TMemory memory, in Tow tow)
    {
        if (tow.Phase == TowPhase.Ready)
        {
            ref readonly TowPlan plan = ref memory.JobType(tow.Type).Tow;
            Count(memory, ReasonForNoLeg(memory, plan.Tug, plan.ReturningMinutes), 1);
        }

        if (IsUnderTow(ref memory, tow.Turbine, tow.Type))
        {
            TakeBack(memory, tow.Turbine, except: JobType.None);
        }
    }

    /// <summary>Returns 1 while a turbine still awaits a job that is not blamed, else 0.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int BookSharedOutages(ref TMemory memory)
    {
        int isShared = 0;
        for (int turbine = 0; turbine < memory.Farm().Turbines; turbine++)
        {
            ref readonly Asset asset = ref memory.Asset(turbine);
            if (asset.Stops > 1)
            {
                for (int index = 0; index < memory.Farm().FailureTypes; index++)
                {
                    bool isAwaited = memory.JobType(index).Has(JobTraits.IsAwaited) && Outages<TMemory>.Holds(ref memory, index, turbine);
                    isShared |= isAwaited && index != asset.Cause ? 1 : 0;
                }

                if (!IsUnderTow(ref memory, turbine, asset.VisitType))
                {
                    TakeBack(memory, turbine, except: asset.Cause);
                }
            }
        }

        return isShared;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsUnderTow(ref TMemory memory, int turbine, int type) =>
        memory.FreeMinute(turbine) == Asset.Away || (memory.JobType(type).Has(JobTraits.IsTowed) && memory.Asset(turbine).IsUnderTow(type));

    /// <summary>Undoes what is booked for a turbine's awaited jobs, which are counted with their types.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void TakeBack(TMemory memory, int turbine, int except)
    {
        for (int index = 0; index < memory.Farm().FailureTypes; index++)
        {
            ref readonly JobType type = ref memory.JobType(index);
            if (index != except && type.Has(JobTraits.IsAwaited) && memory.Part(type, turbine).HasQueuedRepair)
            {
                ref readonly Part part = ref memory.Part(type, turbine);
                LogisticsTally reason =
                    part.ReadyMinute > memory.Round().Minute
                        ? JobQueue<TMemory>.IsBegun(type, part).Holds ? NoReason : LogisticsTally.WaitForParts
                    : type.Has(JobTraits.IsTowed) ? ReasonNotToLeave(memory, type)
                    : ReasonForNoTeam(memory, type, type.Has(JobTraits.MayCall) ? memory.WorkedBy(type, turbine) : 0);
                Count(memory, reason, -1);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static LogisticsTally ReasonForNoTeam(TMemory memory, in JobType type, int workedBy)
    {
        int vessels = type.Vessels & memory.Shift().OnDuty & (workedBy | ~memory.Site().VesselsOverrunning);
        for (int left = vessels & memory.Shift().InWindow; left != 0; left = BitSet.WithoutFirst(left))
        {
            if (memory.VesselGroup(BitSet.First(left)).FairMinutes >= type.MinWorkMinutes)
            {
                return LogisticsTally.WaitForCrew;
            }
        }

        return vessels == 0 ? LogisticsTally.WaitForVessel : LogisticsTally.WaitForWeather;
    }

    [MethodImpl(AggressiveInlining)]
    private static LogisticsTally ReasonNotToLeave(TMemory memory, in JobType type) => memory.Site().BerthsHeld == memory.Farm().Berths
        ? LogisticsTally.WaitForBerth
        : ReasonForNoLeg(memory, type.Tow.Tug, type.Tow.LeavingMinutes);

    /// <summary>Tows start only in the morning, so a job that opens later may lack nothing.</summary>
    [MethodImpl(AggressiveInlining)]
    private static LogisticsTally ReasonForNoLeg(TMemory memory, int tug, int legMinutes)
    {
        int start = Tugs<TMemory>.EarliestStart(memory, tug, legMinutes);
        return start == Tugs<TMemory>.NoTug ? LogisticsTally.WaitForVessel
            : start == Tugs<TMemory>.NoWeather ? LogisticsTally.WaitForWeather
            : NoReason;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Count(TMemory memory, LogisticsTally reason, int jobs)
    {
        if (reason != NoReason && jobs != 0)
        {
            Tallies<TMemory>.CountMinutes(memory, reason, memory.Round().Minute, memory.Round().NextMinute, jobs);
        }
    }
}
