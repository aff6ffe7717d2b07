using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Why turbines that their own failure has stopped got no team: the first of parts, vessel, weather and crew that
/// applies. All jobs of one type share their reason, so lanes go across the types, and no queue is walked.
/// </summary>
internal static class Waits<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>Counts the jobs that lack their spare. Returns the next day on which one arrives.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static int ReviewSpares(TMemory memory)
    {
        ref readonly Today today = ref memory.Today();
        int nextDay = int.MaxValue;
        for (int index = 0; index < memory.Farm().FailureTypes; index++)
        {
            ref readonly JobType type = ref memory.JobType(index);
            if (type.LeadMinutes > 0 && type.Has(JobTraits.IsAwaited))
            {
                // A spare is ordered no later than its job opens, so only the newest jobs can lack one.
                int lacking = 0, number = JobQueue<TMemory>.Newest(ref memory, type);
                while (number != type.QueueEnd && memory.Part(type, number).OpenedMinute + type.LeadMinutes > today.MorningMinute)
                {
                    int minutesToGo = memory.Part(type, number).SpareMinute - today.MorningMinute;
                    if (minutesToGo > 0)
                    {
                        lacking++;
                        nextDay = Words.Min(nextDay, today.Day + ((minutesToGo + Calendar.MinutesPerDay - 1) / Calendar.MinutesPerDay));
                    }

                    number = memory.Part(type, number).Older;
                }

                memory.State(memory.Farm().State.WithoutSpare + index) = lacking;
            }
        }

        return nextDay;
    }

    /// <summary>Books the hours until the next morning, or until the end of life.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void EndDay(ref TMemory memory, int hours)
    {
        ref readonly StateLayout state = ref memory.Farm().State;
        ref readonly Today today = ref memory.Today();
        int fair = memory.Table<DayAtSea>(today.WeatherOffset).Fair;
        for (int first = 0; first < memory.Farm().FailureTypes; first += TInt.Count)
        {
            TInt weight = TInt.Load(ref memory.State(state.IsAwaited + first)) & hours;
            TInt begun = TInt.Load(ref memory.State(state.Begun + first));
            TInt lacking = TInt.Load(ref memory.State(state.WithoutSpare + first));
            TInt newHours = (TInt.Load(ref memory.State(state.Open + first)) - begun - lacking) * weight;
            TInt begunHours = (begun - TInt.Load(ref memory.State(state.Visited + first))) * weight;
            TInt.Store(0, ref memory.State(state.Visited + first));

            // A vessel that overruns its charter is there for begun jobs alone.
            TInt vessels = TInt.Load(ref memory.State(state.VesselsOfType + first));
            TInt forNew = vessels & today.VesselsOnCall, forBegun = vessels & today.VesselsHere;
            Words.Add(ref memory.State(StateLayout.HoursWithoutSpare), lacking * weight);
            Words.Add(ref memory.State(StateLayout.HoursWithSpare), newHours + begunHours);
            Words.Add(ref memory.State(StateLayout.HoursWithVessel), (newHours & (forNew > 0)) + (begunHours & (forBegun > 0)));
            Words.Add(
                ref memory.State(StateLayout.HoursWithWeather),
                (newHours & ((forNew & fair) > 0)) + (begunHours & ((forBegun & fair) > 0)));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Close(ref TMemory memory)
    {
        long withVessel = Minutes(ref memory, StateLayout.HoursWithVessel), withWeather = Minutes(ref memory, StateLayout.HoursWithWeather);
        memory.Tally(LogisticsTally.WaitForParts) = Minutes(ref memory, StateLayout.HoursWithoutSpare);
        memory.Tally(LogisticsTally.WaitForVessel) = Minutes(ref memory, StateLayout.HoursWithSpare) - withVessel;
        memory.Tally(LogisticsTally.WaitForWeather) = withVessel - withWeather;
        memory.Tally(LogisticsTally.WaitForCrew) = withWeather;
    }

    [MethodImpl(AggressiveInlining)]
    private static long Minutes(ref TMemory memory, int hours) =>
        (long)TInt.Sum(TInt.Load(ref memory.State(hours))) * Calendar.MinutesPerHour;
}
