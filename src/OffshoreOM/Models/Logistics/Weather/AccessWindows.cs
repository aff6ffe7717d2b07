using System.Runtime.CompilerServices;
using OffshoreOM.Kernels.Logistics.Parameters;

namespace OffshoreOM.Models.Logistics.Weather;

/// <summary>What a series of workable hours lets a vessel do. The series starts again when it runs out.</summary>
internal static class AccessWindows
{
    /// <summary>The earliest of the longest runs of workable hours in a shift, less the travel and a transfer at each end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Window OfShift(Vessel vessel, bool[] isWorkable, int firstHour)
    {
        (int run, int longest, int longestEnd) = (0, 0, 0);
        for (int end = 1, hour = firstHour % isWorkable.Length; end <= vessel.ShiftHours; end++, hour++)
        {
            hour = hour == isWorkable.Length ? 0 : hour;
            run = isWorkable[hour] ? run + 1 : 0;
            (longest, longestEnd) = run > longest ? (run, end) : (longest, longestEnd);
        }

        int marginMinutes = vessel.TravelMinutes + vessel.Section.TransferMinutes;
        int minutes = (Calendar.MinutesPerHour * longest) - (2 * marginMinutes);
        return minutes > 0 ? new Window((Calendar.MinutesPerHour * (longestEnd - longest)) + marginMinutes, minutes) : default;
    }

    /// <summary>The set of the workable hours among the 24 from this one on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int OfDay(bool[] isWorkable, int firstHour)
    {
        int hours = 0;
        for (int hour = 0; hour < Calendar.HoursPerDay; hour++)
        {
            hours |= isWorkable[(firstHour + hour) % isWorkable.Length] ? BitSet.Of(hour) : 0;
        }

        return hours;
    }

    /// <summary>The longest run of workable hours, day and night.</summary>
    public static int LongestSpellHours(bool[] isWorkable)
    {
        int run = Array.LastIndexOf(isWorkable, false) is >= 0 and var last ? isWorkable.Length - 1 - last : int.MaxValue, longest = run;
        for (int hour = 0; hour < isWorkable.Length && longest < int.MaxValue; hour++)
        {
            run = isWorkable[hour] ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return longest;
    }
}
