using System.Numerics;
using System.Runtime.CompilerServices;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics.Weather;

/// <summary>What a series of workable hours lets a vessel do. The series starts again when it runs out.</summary>
internal static class AccessWindows
{
    /// <summary>The earliest of the longest runs of workable hours in a shift, less the travel and a transfer at each end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Window OfShift(Vessel vessel, HourSet workable, int firstHour)
    {
        (int longest, int longestStart) = (0, 0);
        for (uint hours = workable.Read(firstHour, vessel.ShiftHours); hours != 0;)
        {
            int start = BitOperations.TrailingZeroCount(hours), run = BitOperations.TrailingZeroCount(~(hours >> start));
            (longest, longestStart) = run > longest ? (run, start) : (longest, longestStart);
            hours &= uint.MaxValue << (start + run);
        }

        int marginMinutes = vessel.TravelMinutes + vessel.Section.TransferMinutes;
        int minutes = (Calendar.MinutesPerHour * longest) - (2 * marginMinutes);
        return minutes > 0 ? new Window((Calendar.MinutesPerHour * longestStart) + marginMinutes, minutes) : default;
    }

    /// <summary>
    /// A word for each day: the window of the shift that starts at this hour, or for a tug the set of workable hours among the 24 from
    /// it on. A word of 0 is no time to work.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] OfEachDay(Vessel vessel, HourSet workable, int startHour)
    {
        int[] words = GC.AllocateUninitializedArray<int>(workable.Hours / Calendar.HoursPerDay);
        for (int day = 0, hour = startHour; day < words.Length; day++, hour += Calendar.HoursPerDay)
        {
            words[day] = vessel.IsTug
                ? (int)workable.Read(hour, Calendar.HoursPerDay)
                : Unsafe.BitCast<Window, int>(OfShift(vessel, workable, hour));
        }

        return words;
    }
}
