using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>Whether a leg can start today. Each tug that is busy has a word: when it is back from its leg and the empty trip.</summary>
internal static class Tugs<TMemory>
    where TMemory : struct, IReplicationMemory
{
    // In place of the minute at which a leg starts.
    public const int NoTug = -1, NoWeather = -2;

    /// <summary>Frees the tugs that were back by this morning, and counts the others.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int LegsUnderWay(ref TMemory memory, int vessel)
    {
        ref VesselGroupState group = ref memory.VesselGroup(vessel);
        int first = memory.VesselType(vessel).TeamsOffset, busy = 0, morningMinute = MorningMinute(ref memory);
        for (int leg = 0; leg < group.LegsUnderWay; leg++)
        {
            int backMinute = memory.State(first + leg);
            memory.State(first + busy) = backMinute;
            busy += backMinute > morningMinute ? 1 : 0;
        }

        return group.LegsUnderWay = busy;
    }

    /// <summary>The first whole hour, within a day of this morning, from which a free tug's limits hold for the whole leg.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static int EarliestStart(TMemory memory, int vessel, int legMinutes)
    {
        if (LegsUnderWay(ref memory, vessel) >= memory.VesselGroup(vessel).Vessels)
        {
            return NoTug;
        }

        // Hours count from this morning. The search leaps from one change of the weather to the next.
        int dayOffset = memory.Shift().WeatherOffset, dayStartHour = 0, hour = 0, startHour = 0;
        while (startHour < Calendar.HoursPerDay)
        {
            int intoDay = hour - dayStartHour, calmHours = memory.Table<int>(dayOffset + WeatherLayout.WordOf(vessel)) >> intoDay;
            if (BitSet.Has(calmHours, 0))
            {
                hour += BitSet.First(~calmHours);
            }
            else
            {
                startHour = hour += BitSet.First(calmHours | BitSet.Of(Calendar.HoursPerDay - intoDay));
            }

            if ((hour - startHour) * Calendar.MinutesPerHour >= legMinutes)
            {
                return MorningMinute(ref memory) + (startHour * Calendar.MinutesPerHour);
            }

            if (hour - dayStartHour == Calendar.HoursPerDay)
            {
                (dayOffset, dayStartHour) = (memory.Site().DayAfter(dayOffset, memory.Farm().Weather), hour);
            }
        }

        return NoWeather;
    }

    /// <summary>Takes a free tug for a leg. It burns fuel for that and for one empty trip.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Take(TMemory memory, int vessel, int startMinute, int legMinutes)
    {
        ref readonly VesselType tug = ref memory.VesselType(vessel);
        memory.State(tug.TeamsOffset + memory.VesselGroup(vessel).LegsUnderWay++) = startMinute + legMinutes + tug.EmptyTripMinutes;
        memory.Charter(vessel).HasWorked = 1;
        Tallies<TMemory>.Count(memory, LogisticsTally.TowingMinutes, legMinutes + tug.EmptyTripMinutes, vessel);
    }

    [MethodImpl(AggressiveInlining)]
    private static int MorningMinute(ref TMemory memory) => (memory.Shift().Day * Calendar.MinutesPerDay) + memory.Farm().MorningMinute;
}
