using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>One life of a farm, morning by morning. What fails after a morning waits for the next.</summary>
internal static class FarmLife<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveOptimization)]
    public static void Run(TMemory memory, in ReplicationKey key)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        Commissioning<TFloat, TInt, TMemory>.Run(memory, key);
        int firstYearOfSeries = ((int)key.Replication & (farm.Weather.Series - 1)) * farm.Weather.YearsPerSeries;
        int startYear = key.Stream(WeatherLayout.StartYearStream).Pick(0, farm.Weather.StartYears);
        long costBefore = 0;
        for (int year = 0; year < farm.Years; year++)
        {
            int weatherYear = firstYearOfSeries + ((startYear + year) % farm.Weather.YearsPerSeries);
            memory.Today().HourOffset = (weatherYear - year) * Calendar.HoursPerYear;
            memory.Today().WeatherOffset = farm.Weather.DaysOffset + (weatherYear * Calendar.DaysPerYear * farm.Weather.DayWords);
            for (int month = 0; month < Calendar.MonthsPerYear; month++)
            {
                RunMonth(memory, year, month);
            }

            long cost = MaterialCost(ref memory) + Fleet<TInt, TMemory>.Cost(ref memory);
            memory.Tally(farm.Tallies.CostInYear(year)) = cost - costBefore;
            costBefore = cost;

            // Both counts are taken at the turn of a year, so that the seasons do not pass for growth.
            memory.Tally(LogisticsTally.BacklogAtEnd) = Backlog(ref memory);
            memory.Tally(LogisticsTally.BacklogAtHalfLife) += year + 1 == farm.Years >> 1 ? memory.Tally(LogisticsTally.BacklogAtEnd) : 0;
        }

        int endMinute = memory.Today().Day * Calendar.MinutesPerDay;
        Ledger<TMemory>.Close(ref memory, endMinute);
        Visits<TFloat, TInt, TMemory>.Close(ref memory, endMinute);
        Waits<TInt, TMemory>.Close(ref memory);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void RunMonth(TMemory memory, int year, int month)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        ref Today today = ref memory.Today();
        int firstDay = today.Day, endDay = firstDay + Calendar.DaysIn(month);
        int staff = farm.Technicians + (Calendar.IsAmong(month, farm.SeasonMonths) ? farm.SeasonTechnicians : 0);

        // Work that ends at midnight belongs to the month that ends.
        int monthEnd = Event.At(endDay * Calendar.MinutesPerDay, EventKind.WorkStarts);
        Ledger<TMemory>.OpenMonth(ref memory, firstDay);
        for (; today.Day < endDay; today.Day++)
        {
            today.MorningMinute = (today.Day * Calendar.MinutesPerDay) + farm.MorningMinute;
            Timeline<TFloat, TInt, TMemory>.RunUntil(memory, Event.After(today.MorningMinute));
            if (today.Day == firstDay)
            {
                OpenServices(memory, (year * Calendar.MonthsPerYear) + month - farm.ServiceMonth);
            }

            if (today.Day >= today.FleetReviewDay)
            {
                today.FleetReviewDay = Fleet<TInt, TMemory>.Review(memory, month, isFirstOfMonth: today.Day == firstDay);
            }

            if (today.Day >= today.SparesReviewDay)
            {
                today.SparesReviewDay = Waits<TInt, TMemory>.ReviewSpares(memory);
            }

            TMemory.Note(LogisticsNote.Morning, today.MorningMinute);
            WorkDay(ref memory, staff, monthEnd);
        }

        Timeline<TFloat, TInt, TMemory>.RunUntil(memory, monthEnd);
        Ledger<TMemory>.CloseMonth(memory, year, month, Event.MinuteOf(monthEnd));
        memory.Tally(LogisticsTally.StaffDays) += staff * (endDay - firstDay);
        today.FleetReviewDay = 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static void WorkDay(ref TMemory memory, int staff, int monthEnd)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        ref Today today = ref memory.Today();

        today.IsLastDay = today.Day + 1 == farm.Years * Calendar.DaysPerYear ? 1 : 0;
        int sailing = today.VesselsHere & memory.Table<DayAtSea>(today.WeatherOffset).Open;
        if (sailing != 0)
        {
            today.Ashore = staff;
            today.Visits = today.PlantVisits = today.RepairMinutes = 0;
            Dispatch<TInt, TMemory>.Run(memory, sailing);
            Visits<TFloat, TInt, TMemory>.Send(memory, monthEnd);
            memory.Tally(LogisticsTally.SeaDays) += staff - today.Ashore;
            memory.Tally(LogisticsTally.UnderRepair) += today.RepairMinutes;
        }

        Waits<TInt, TMemory>.EndDay(
            ref memory, Calendar.HoursPerDay - (today.IsLastDay != 0 ? farm.MorningMinute / Calendar.MinutesPerHour : 0));
        today.WeatherOffset += farm.Weather.DayWords;
    }

    /// <summary>A service that is still open makes the next one missed.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void OpenServices(TMemory memory, int monthsSinceFirst)
    {
        for (int index = memory.Farm().FailureTypes; index < memory.Farm().JobTypes; index++)
        {
            ref readonly JobType type = ref memory.JobType(index);
            if (type.Has(JobTraits.IsService) && monthsSinceFirst >= 0 && monthsSinceFirst % type.EveryMonths == 0)
            {
                memory.Tally(LogisticsTally.ServicesDue) += type.EndAsset - type.FirstAsset;
                for (int asset = type.FirstAsset; asset < type.EndAsset; asset++)
                {
                    int leftMinutes = memory.Part(type, asset).LeftMinutes;
                    TMemory.Note(LogisticsNote.ServiceDue, memory.Today().MorningMinute, asset, index, leftMinutes);
                    if (leftMinutes == 0)
                    {
                        JobQueue<TMemory>.Add(ref memory, type, asset, memory.Today().MorningMinute);
                    }
                }
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static long MaterialCost(ref TMemory memory)
    {
        long cost = 0;
        for (int type = 0; type < memory.Farm().JobTypes; type++)
        {
            cost += memory.Tally(LogisticsTally.JobsDone(type)) * memory.JobType(type).MaterialCost.Value();
        }

        return cost;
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
