using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>One life of a farm, month by month and round by round. What fails after a round waits for the next.</summary>
internal static class FarmLife<TFloat, TInt, TMemory>
    where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>
    /// Simulates a span of months, counted from the start of the simulation. A span that starts later than 0 goes on from the
    /// state and tallies that the one before it left.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Run(TMemory memory, in ReplicationKey key, int firstMonth, int endMonth)
    {
        if (firstMonth == 0)
        {
            Commissioning<TFloat, TInt, TMemory>.Run(memory, key);
        }

        for (int elapsed = firstMonth; elapsed < endMonth; elapsed++)
        {
            int year = elapsed / Calendar.MonthsPerYear, month = elapsed - (year * Calendar.MonthsPerYear);
            if (month == 0)
            {
                YearTurn<TFloat, TInt, TMemory>.Open(memory, key, year);
            }

            RunMonth(memory, month);
            if (month == Calendar.MonthsPerYear - 1)
            {
                YearTurn<TFloat, TInt, TMemory>.Close(memory);
            }
        }
    }

    /// <summary>A night shift may run into the next month, whose first rounds then go on with it.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void RunMonth(TMemory memory, int month)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        int firstDay = memory.Shift().Day + 1, days = Calendar.DaysIn(month);
        int technicians = farm.Staff.Technicians + (BitSet.Has(farm.SeasonMonths, month) ? farm.Staff.SeasonTechnicians : 0);

        // Work that ends at midnight belongs to the month that ends.
        int monthEnd = Event.At((firstDay + days) * Calendar.MinutesPerDay, EventKind.WorkStarts);
        Production<TMemory>.OpenMonth(memory, firstDay, days);
        memory.Site().FleetReviewDay = 0;
        while (true)
        {
            int limit = Math.Min(Event.After(memory.Round().Minute), monthEnd);
            AssetEvents<TFloat, TInt, TMemory>.RunUntil(memory, limit);
            if (limit == monthEnd)
            {
                break;
            }

            HoldRound(ref memory, month, firstDay, technicians, monthEnd);
        }

        Production<TMemory>.CloseMonth(memory, month, Event.MinuteOf(monthEnd));
        Shifts<TInt, TMemory>.CountStaff(memory, technicians, days);
    }

    [MethodImpl(AggressiveInlining)]
    private static void HoldRound(ref TMemory memory, int month, int firstDay, int technicians, int monthEnd)
    {
        ref SiteState site = ref memory.Site();
        ref Round round = ref memory.Round();
        ref readonly RoundPlan plan = ref memory.Farm().Rounds.At(ref memory, round.Plan);
        round.NextMinute = round.Minute + (plan.HoursToNext * Calendar.MinutesPerHour);
        if (round.Minute >= site.SparesReviewMinute)
        {
            site.SparesReviewMinute = Spares<TMemory>.Review(memory);
        }

        if (plan.Kind == RoundKind.Morning)
        {
            StartDay(ref memory, month, firstDay);
            Shifts<TInt, TMemory>.StartDayShift(ref memory, technicians);
        }
        else
        {
            Shifts<TInt, TMemory>.GoOn(memory, plan.Kind);
        }

        if (memory.Shift().Sailing != 0)
        {
            Dispatch<TInt, TMemory>.Run(memory);
            Visits<TFloat, TInt, TMemory>.Send(memory, monthEnd);
        }

        Waits<TInt, TMemory>.Book(ref memory, plan.HoursToNext);
        (round.Minute, round.Plan) = (round.NextMinute, plan.Next);
    }

    /// <summary>Services open, vessels are called, arrive and leave, and tows are arranged.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void StartDay(ref TMemory memory, int month, int firstDay)
    {
        ref Shift shift = ref memory.Shift();
        ref SiteState site = ref memory.Site();
        shift.Day++;
        shift.WeatherOffset = site.DayAfter(shift.WeatherOffset, memory.Farm().Weather);
        if (shift.Day == firstDay)
        {
            Services<TMemory>.Open(memory, (site.Year * Calendar.MonthsPerYear) + month);
            AssetEvents<TFloat, TInt, TMemory>.WatchPlant(memory);
        }

        if (shift.Day >= site.FleetReviewDay)
        {
            site.FleetReviewDay = Fleet<TMemory>.Review(memory, month, isFirstOfMonth: shift.Day == firstDay);
        }

        if ((site.Tows | (site.VesselsAtWork & memory.Farm().Tugs)) != 0)
        {
            Towing<TFloat, TInt, TMemory>.Arrange(memory);
        }
    }
}
