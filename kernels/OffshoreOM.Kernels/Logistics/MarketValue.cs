using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Books what the output fetches at hourly prices, as <see cref="Production{TMemory}"/> books the energy. Any year of prices may
/// meet any year of weather, so their products are summed a month at a time in the state, and not ahead in the table.
/// </summary>
internal static class MarketValue<TMemory>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>A word for each hour of the longest month, and two more: the value of one turbine's output before that hour.</summary>
    public const int StateWords = Calendar.MostHoursPerMonth + 2;

    /// <summary>Failures from before the start are booked at minute 0, before the first month is opened.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Clear(ref TMemory memory)
    {
        memory.State(memory.Farm().State.MarketValues) = 0;
        memory.State(memory.Farm().State.MarketValues + 1) = 0;
    }

    [MethodImpl(AggressiveOptimization)]
    public static void OpenMonth(TMemory memory, int hours)
    {
        ref readonly MarketLayout market = ref memory.Farm().Weather.Market;
        ref readonly SiteState site = ref memory.Site();
        int outputs = site.HourOffset + site.MonthFirstHour, values = memory.Farm().State.MarketValues, shift = market.ValueShift;
        int prices = market.PricesOffset
            + (market.FollowsWeather == 1 ? outputs : site.MonthFirstHour % (market.Years * Calendar.HoursPerYear));

        // The sum is rounded, and not its terms, so that errors do not add up.
        long value = 0;
        int before = site.OutputBeforeMonth;
        memory.State(values) = 0;
        for (int hour = 1; hour <= hours; hour++)
        {
            int after = memory.Table<int>(outputs + hour);
            value += (long)(after - before) * memory.Table<int>(prices + hour - 1);
            memory.State(values + hour) = (int)(value >> shift);
            before = after;
        }

        memory.State(values + hours + 1) = (int)(value >> shift);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Lose(ref TMemory memory, int minute, int growth) =>
        Tallies<TMemory>.Total(ref memory, LogisticsTally.LostValueThisMonth) -= (long)growth * ValueThisMonth(ref memory, minute);

    /// <param name="loss">The sum of the turbines' losses at the month's end.</param>
    [MethodImpl(AggressiveOptimization)]
    public static void CloseMonth(TMemory memory, int endMinute, int loss)
    {
        ref long running = ref Tallies<TMemory>.Total(ref memory, LogisticsTally.LostValueThisMonth);
        int value = ValueThisMonth(ref memory, endMinute);
        long lost = (running + ((long)loss * value)) >> Loss.Bits;
        running = 0;
        Tallies<TMemory>.Count(memory, LogisticsTally.LostValue, lost);
        Tallies<TMemory>.Count(memory, LogisticsTally.PotentialValue, value);
    }

    [MethodImpl(AggressiveInlining)]
    private static int ValueThisMonth(ref TMemory memory, int minute)
    {
        int hour = (int)((uint)minute / Calendar.MinutesPerHour);
        int word = memory.Farm().State.MarketValues + hour - memory.Site().MonthFirstHour;
        int before = memory.State(word);
        return (before * Calendar.MinutesPerHour) + ((memory.State(word + 1) - before) * (minute - (hour * Calendar.MinutesPerHour)));
    }
}
