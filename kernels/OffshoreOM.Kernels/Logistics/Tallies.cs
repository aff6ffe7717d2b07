using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Adds to the tallies of the whole life, and to those of a year where the study keeps them. What happens many times a day is
/// first summed in the state, and comes here once a year.
/// </summary>
internal static class Tallies<TMemory>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>Counts an amount in the current year.</summary>
    /// <param name="entry">The month, vessel type or other subject, for a tally that has several entries.</param>
    [MethodImpl(AggressiveInlining)]
    public static void Count(TMemory memory, LogisticsTally tally, long amount, int entry = 0) =>
        CountIn(memory, memory.Site().Year, tally, amount, entry);

    /// <summary>Counts the minutes of a span, so many times over. Each falls in its own year, and none after the end of life.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void CountMinutes(TMemory memory, LogisticsTally tally, int fromMinute, int toMinute, int times = 1, int entry = 0)
    {
        for (int year = fromMinute / Calendar.MinutesPerYear; fromMinute < toMinute && year < memory.Farm().Years; year++)
        {
            int untilMinute = Math.Min(toMinute, (year + 1) * Calendar.MinutesPerYear);
            CountIn(memory, year, tally, (long)times * (untilMinute - fromMinute), entry);
            fromMinute = untilMinute;
        }
    }

    /// <summary>The whole life's entry of a tally that has only one.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref long Total(ref TMemory memory, LogisticsTally tally) => ref memory.Tally(PlaceOf(ref memory, tally).First);

    /// <summary>The current year's entry of a tally that has only one, or 0 if the study does not keep it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long ThisYear(ref TMemory memory, LogisticsTally tally)
    {
        int index = PlaceOf(ref memory, tally).InFirstYear;
        return index == TallyPlace.Absent ? 0 : ThisYear(ref memory, index);
    }

    [MethodImpl(AggressiveInlining)]
    public static long ThisYear(ref TMemory memory, int indexInFirstYear) =>
        memory.Tally(indexInFirstYear + (memory.Site().Year * memory.Farm().TalliesPerYear));

    [MethodImpl(AggressiveOptimization)]
    private static void CountIn(TMemory memory, int year, LogisticsTally tally, long amount, int entry)
    {
        ref readonly TallyPlace place = ref PlaceOf(ref memory, tally);
        memory.Tally(place.First + (entry * place.Stride)) += amount;
        if (place.InFirstYear != TallyPlace.Absent && memory.Farm().TalliesPerYear > 0)
        {
            memory.Tally(place.InFirstYear + entry + (year * memory.Farm().TalliesPerYear)) += amount;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static ref readonly TallyPlace PlaceOf(ref TMemory memory, LogisticsTally tally) =>
        ref memory.Farm().TallyPlaces.At(ref memory, (int)tally);
}
