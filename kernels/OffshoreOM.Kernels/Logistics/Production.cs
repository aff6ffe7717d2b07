using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Books the turbines' downtime and lost energy. An outage subtracts the clock when it starts and adds it when it
/// ends, so no turbine need remember since when it stands, and turbines may be booked in any order within a month.
/// </summary>
internal static class Production<TMemory>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>A turbine passes from one cause of downtime to another. The cause <see cref="JobType.None"/> gathers the uptime.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Blame(ref TMemory memory, int minute, int from, int to)
    {
        memory.JobCounts(from).DowntimeMinutes += minute;
        memory.JobCounts(to).DowntimeMinutes -= minute;
    }

    /// <summary>A turbine's loss grows by this much.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Lose(ref TMemory memory, int minute, int growth)
    {
        LostThisMonth(ref memory) -= (long)growth * OutputThisMonth(ref memory, minute);
        if (memory.Farm().Weather.Market.Years > 0)
        {
            MarketValue<TMemory>.Lose(ref memory, minute, growth);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void LoseBetween(ref TMemory memory, int fromMinute, int toMinute, int loss)
    {
        LostThisMonth(ref memory) += (long)loss * (OutputThisMonth(ref memory, toMinute) - OutputThisMonth(ref memory, fromMinute));
        if (memory.Farm().Weather.Market.Years > 0)
        {
            MarketValue<TMemory>.Lose(ref memory, fromMinute, loss);
            MarketValue<TMemory>.Lose(ref memory, toMinute, -loss);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public static void OpenMonth(TMemory memory, int firstDay, int days)
    {
        ref SiteState site = ref memory.Site();
        site.MonthFirstHour = firstDay * Calendar.HoursPerDay;
        site.OutputBeforeMonth = memory.Table<int>(site.HourOffset + site.MonthFirstHour);
        if (memory.Farm().Weather.Market.Years > 0)
        {
            MarketValue<TMemory>.OpenMonth(memory, days * Calendar.HoursPerDay);
        }
    }

    /// <summary>Cuts the outages that go on at the month's end, where the output starts again from zero.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void CloseMonth(TMemory memory, int month, int endMinute)
    {
        (int loss, int available) = (0, 0);
        for (int turbine = 0; turbine < memory.Farm().Turbines; turbine++)
        {
            ref readonly Asset asset = ref memory.Asset(turbine);
            Inequality runs = Inequality.Less(asset.Stops, 1);
            loss += Loss.Whole + (runs.Mask & (asset.RunningLoss - Loss.Whole));
            available += (runs & Inequality.Less(asset.GridCause, 0)).Count;
        }

        int output = OutputThisMonth(ref memory, endMinute);
        long lost = (LostThisMonth(ref memory) + ((long)loss * output)) >> Loss.Bits;
        LostThisMonth(ref memory) = 0;
        Tallies<TMemory>.Count(memory, LogisticsTally.LostInMonth, lost, month);
        Tallies<TMemory>.Count(memory, LogisticsTally.LostInYear, lost, memory.Site().Year);
        Tallies<TMemory>.Count(memory, LogisticsTally.PotentialEnergy, output);
        if (memory.Farm().Weather.Market.Years > 0)
        {
            MarketValue<TMemory>.CloseMonth(memory, endMinute, loss);
        }

        ref int running = ref memory.JobCounts(JobType.None).DowntimeMinutes;
        int uptime = running + (available * endMinute);
        running = -available * endMinute;
        memory.Site().UptimeThisYear += uptime;
        Tallies<TMemory>.Count(memory, LogisticsTally.UptimeInMonth, uptime, month);
    }

    /// <summary>Adds the clock to the cause of every outage that is under way, which ends it; minus the clock starts it again.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void AddToOutages(ref TMemory memory, int minute)
    {
        for (int turbine = 0; turbine < memory.Farm().Turbines; turbine++)
        {
            int cause = memory.Asset(turbine).Blame();
            memory.JobCounts(cause).DowntimeMinutes += cause == JobType.None ? 0 : minute;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static ref long LostThisMonth(ref TMemory memory) => ref memory.Tally((int)LogisticsTally.LostThisMonth);

    /// <summary>What one turbine could have made so far. Its power is constant within an hour.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int OutputThisMonth(ref TMemory memory, int minute)
    {
        ref readonly SiteState site = ref memory.Site();
        int hour = (int)((uint)minute / Calendar.MinutesPerHour), word = site.HourOffset + hour;
        int before = memory.Table<int>(word), power = memory.Table<int>(word + 1) - before;
        return ((before - site.OutputBeforeMonth) * Calendar.MinutesPerHour) + (power * (minute - (hour * Calendar.MinutesPerHour)));
    }
}
