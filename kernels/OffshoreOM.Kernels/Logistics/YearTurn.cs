using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// What happens at midnight on 31 December: the year's counts go to the tallies, and the weather and failure rates change.
/// </summary>
internal static class YearTurn<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveOptimization)]
    public static void Open(TMemory memory, in ReplicationKey key, int year)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        ref SiteState site = ref memory.Site();
        int weatherYear = farm.Weather.FirstYearOfSeries(key) + ((farm.Weather.StartYear(key) + year) % farm.Weather.YearsPerSeries);
        site.Year = year;
        site.YearEndMinute = (year + 1) * Calendar.MinutesPerYear;
        site.HourOffset = (weatherYear - year) * Calendar.HoursPerYear;
        site.UptimeThisYear = 0;
        for (int index = 0; index < farm.RateChanges.Count; index++)
        {
            ref readonly RateChange change = ref farm.RateChanges.At(ref memory, index);
            if (change.Year == year)
            {
                ChangeRate(ref memory, key, change);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public static void Close(TMemory memory)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        ref SiteState site = ref memory.Site();
        int downtime = (farm.Turbines * Calendar.MinutesPerYear) - site.UptimeThisYear;
        if (site.Year + 1 == farm.Years)
        {
            EndLife(ref memory);
        }

        CountJobs(memory);
        Fleet<TMemory>.CloseYear(memory);
        Tallies<TMemory>.Count(memory, LogisticsTally.Failures, site.Failures);
        Tallies<TMemory>.Count(memory, LogisticsTally.SeaDays, site.SeaDays);
        Tallies<TMemory>.Count(memory, LogisticsTally.AllDowntime, downtime);
        (site.Failures, site.SeaDays) = (0, 0);

        int repairNextYear = Visits<TFloat, TInt, TMemory>.RepairMinutesAfter(ref memory, site.YearEndMinute);
        Tallies<TMemory>.Count(memory, LogisticsTally.UnderRepair, site.RepairMinutes - repairNextYear);
        site.RepairMinutes = repairNextYear;

        ref readonly ExtraCost extra = ref farm.ExtraCosts.At(ref memory, site.Year);
        Tallies<TMemory>.Count(memory, LogisticsTally.ExtraCostWhole, extra.Whole.Value());
        Tallies<TMemory>.Count(memory, LogisticsTally.ExtraCostBillionths, extra.FractionBillionths);

        ref long worst = ref Tallies<TMemory>.Total(ref memory, LogisticsTally.WorstYearDowntime);
        worst = Math.Max((int)worst, downtime);
        if (site.Year < farm.Warranty.Weights.Count)
        {
            Guarantee<TMemory>.Settle(memory, downtime);
        }

        // Both backlogs are taken at the turn of a year, so that the seasons do not pass for growth.
        int backlog = Backlog(ref memory);
        Tallies<TMemory>.Total(ref memory, LogisticsTally.BacklogAtEnd) = backlog;
        Tallies<TMemory>.Total(ref memory, LogisticsTally.BacklogAtHalfLife) += site.Year + 1 == farm.Years >> 1 ? backlog : 0;
    }

    /// <summary>An exponential life has no memory, so every part that is in service simply starts a life at the new rate.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void ChangeRate(ref TMemory memory, in ReplicationKey key, in RateChange change)
    {
        ref readonly JobType failure = ref memory.JobType(change.Failure);
        memory.Record<LifeSampler>(failure.SamplerOffset) = new LifeSampler
        {
            Stream = key.Stream(failure.Stream, (int)StreamPurpose.RateOfYear + change.Year),
            MeanMinutes = change.MeanLifeMinutes,
        };
        for (int number = failure.FirstAsset; number < failure.EndAsset; number++)
        {
            ref Part part = ref memory.Part(failure, number);
            part.LivesDrawn = 0;
            if (part.FailsAtAge != Part.Failed)
            {
                PartLife life = PartLives<TFloat, TInt, TMemory>.Draw(ref memory, failure, number, part.LivesDrawn++);
                Failures<TFloat, TInt, TMemory>.Install(memory, failure, number, life, change.Year * Calendar.MinutesPerYear);
            }
        }

        AssetEvents<TFloat, TInt, TMemory>.WatchPlant(memory);
    }

    [MethodImpl(AggressiveInlining)]
    private static void EndLife(ref TMemory memory)
    {
        int endMinute = memory.Site().YearEndMinute;
        Shifts<TInt, TMemory>.End(ref memory);
        Spares<TMemory>.Close(memory, endMinute);
        Tallies<TMemory>.Count(memory, LogisticsTally.ServicesCutShort, Services<TMemory>.CutShort(memory, endMinute));
        for (int index = memory.Farm().FailureTypes; index < memory.Farm().JobTypes; index++)
        {
            int replaced = memory.JobType(index).Has(JobTraits.IsPreventive) ? memory.JobCounts(index).Done : 0;
            Tallies<TMemory>.Total(ref memory, LogisticsTally.LateReplacements) += replaced;
        }
    }

    /// <summary>Outages that go on are cut at the year's end, and start again there.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void CountJobs(TMemory memory)
    {
        Production<TMemory>.AddToOutages(ref memory, memory.Site().YearEndMinute);
        for (int index = 0; index < memory.Farm().JobTypes; index++)
        {
            ref JobCounts counts = ref memory.JobCounts(index);
            Tallies<TMemory>.Count(memory, LogisticsTally.Downtime, counts.DowntimeMinutes, memory.JobType(index).Account);
            Tallies<TMemory>.Count(memory, LogisticsTally.JobsDone, counts.Done, memory.JobType(index).Account);
            counts = default;
        }

        Production<TMemory>.AddToOutages(ref memory, -memory.Site().YearEndMinute);
    }

    [MethodImpl(AggressiveInlining)]
    private static int Backlog(ref TMemory memory)
    {
        int jobs = 0;
        for (int type = 0; type < memory.Farm().JobTypes; type++)
        {
            jobs += memory.JobType(type).Has(JobTraits.IsService) ? 0 : JobQueue<TMemory>.Length(ref memory, type);
        }

        return jobs;
    }
}
