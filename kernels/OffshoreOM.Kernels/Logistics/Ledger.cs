using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Books the turbines' downtime and lost energy. An outage subtracts the clock when it starts and adds it when it
/// ends, so no turbine need remember since when it stands, and turbines may be booked in any order within a month.
/// </summary>
internal static class Ledger<TMemory>
    where TMemory : struct, IReplicationMemory
{
    /// <summary>A turbine passes from one cause of downtime to another. Either may be <see cref="JobType.None"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Blame(ref TMemory memory, int minute, int from, int to)
    {
        memory.Tally(LogisticsTally.Downtime(from)) += minute;
        memory.Tally(LogisticsTally.Downtime(to)) -= minute;
    }

    /// <summary>A turbine's loss grows by this much.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Lose(ref TMemory memory, int minute, int growth) =>
        AddLoss(ref memory, -growth, OutputThisMonth(ref memory, minute));

    [MethodImpl(AggressiveInlining)]
    public static void LoseBetween(ref TMemory memory, int fromMinute, int toMinute, int loss) =>
        AddLoss(ref memory, loss, OutputThisMonth(ref memory, toMinute) - OutputThisMonth(ref memory, fromMinute));

    [MethodImpl(AggressiveInlining)]
    public static void OpenMonth(ref TMemory memory, int firstDay) =>
        memory.Today().OutputBeforeMonth = memory.Table<int>(memory.Today().HourOffset + (firstDay * Calendar.HoursPerDay));

    /// <summary>Cuts the outages that go on at the month's end, where the output starts again from zero.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void CloseMonth(TMemory memory, int year, int month, int endMinute)
    {
        long loss = 0, running = 0;
        for (int turbine = 0; turbine < memory.Farm().Turbines; turbine++)
        {
            ref readonly Asset asset = ref memory.Asset(turbine);
            int runs = (asset.Stops - 1) >> 31;
            loss += Loss.Whole + (runs & (asset.RunningLoss - Loss.Whole));
            running += (runs & asset.GridCause) >>> 31;
        }

        int output = OutputThisMonth(ref memory, endMinute);
        long lost = (memory.Tally(LogisticsTally.LostThisMonth) + (loss * output)) >> Loss.Bits;
        memory.Tally(LogisticsTally.LostThisMonth) = 0;
        memory.Tally(LogisticsTally.LostInMonth(month)) += lost;
        memory.Tally(memory.Farm().Tallies.LostInYear(year)) += lost;
        memory.Tally(LogisticsTally.PotentialEnergy) += output;

        ref long uptime = ref memory.Tally(LogisticsTally.Downtime(JobType.None));
        memory.Tally(LogisticsTally.UptimeInMonth(month)) += uptime + (running * endMinute);
        uptime = -running * endMinute;
    }

    /// <summary>Ends the outages that outlast the farm.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Close(ref TMemory memory, int endMinute)
    {
        for (int turbine = 0; turbine < memory.Farm().Turbines; turbine++)
        {
            ref readonly Asset asset = ref memory.Asset(turbine);
            memory.Tally(LogisticsTally.Downtime(asset.Stops > 0 ? asset.Cause : asset.GridCause)) += endMinute;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void AddLoss(ref TMemory memory, int loss, int output) =>
        memory.Tally(LogisticsTally.LostThisMonth) += (long)loss * output;

    /// <summary>What one turbine could have made so far. Its power is constant within an hour.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int OutputThisMonth(ref TMemory memory, int minute)
    {
        ref readonly Today today = ref memory.Today();
        int hour = (int)((uint)minute / Calendar.MinutesPerHour), word = today.HourOffset + hour;
        int before = memory.Table<int>(word), power = memory.Table<int>(word + 1) - before;
        return ((before - today.OutputBeforeMonth) * Calendar.MinutesPerHour) + (power * (minute - (hour * Calendar.MinutesPerHour)));
    }
}
