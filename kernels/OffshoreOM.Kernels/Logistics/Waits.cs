using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Books the time until the next round for every turbine that stands still and got no team: to parts, a vessel, the weather or
/// a crew, whichever is the first that it lacks. Jobs of one type share their reason, so lanes go across the types and no queue
/// is walked. <see cref="WaitExceptions{TInt, TMemory}"/> has the few jobs that differ from their type.
/// </summary>
internal static class Waits<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveInlining)]
    public static void Book(ref TMemory memory, int hours)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        ref readonly SiteState site = ref memory.Site();
        if (((farm.Rounds.Count - 1) | farm.Berths | site.VesselsOverrunning | site.HasSharedOutages) != 0)
        {
            WaitExceptions<TInt, TMemory>.Book(memory);
        }

        // The last round of a year is summed alone and for one hour, which gives numbers of jobs to share between the years.
        bool endsYear = memory.Round().NextMinute >= site.YearEndMinute;
        if (endsYear)
        {
            CountSums(memory, memory.Round().Minute - Calendar.MinutesPerHour, memory.Round().Minute);
        }

        Sum(ref memory, endsYear ? 1 : hours);
        if (endsYear)
        {
            CountSums(memory, memory.Round().Minute, memory.Round().NextMinute);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void ClearSums(ref TMemory memory)
    {
        TInt.Store(0, ref memory.State(StateLayout.HoursWithoutSpare));
        TInt.Store(0, ref memory.State(StateLayout.HoursWithSpare));
        TInt.Store(0, ref memory.State(StateLayout.HoursWithVessel));
        TInt.Store(0, ref memory.State(StateLayout.HoursWithWeather));
    }

    [MethodImpl(AggressiveInlining)]
    private static void Sum(ref TMemory memory, int hours)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        ref readonly StateLayout state = ref farm.State;
        int onCall = memory.Shift().OnDuty & ~memory.Site().VesselsOverrunning;
        for (int first = 0; first < farm.FailureTypes; first += TInt.Count)
        {
            TInt weight = TInt.Load(ref memory.State(state.AwaitsTeamMasks + first)) & hours;
            TInt lacking = TInt.Load(ref memory.State(state.WithoutSpare + first));
            TInt unattended = TInt.Load(ref memory.State(state.Queued + first)) - TInt.Load(ref memory.State(state.Attended + first));
            TInt.Store(0, ref memory.State(state.Attended + first));
            if (TInt.Count == 1 && TInt.LaneBits(unattended * weight > 0) == 0)
            {
                continue;
            }

            TInt withSpare = (unattended - lacking) * weight, vessels = TInt.Load(ref memory.State(state.TeamVessels + first)) & onCall;
            Words.Add(ref memory.State(StateLayout.HoursWithoutSpare), lacking * weight);
            Words.Add(ref memory.State(StateLayout.HoursWithSpare), withSpare);
            Words.Add(ref memory.State(StateLayout.HoursWithVessel), withSpare & (vessels > 0));
            Words.Add(ref memory.State(StateLayout.HoursWithWeather), withSpare & ((vessels & FairVessels(ref memory, first)) > 0));
        }
    }

    /// <summary>For each job type of a block, the set of vessel types whose window holds its shortest visit.</summary>
    [MethodImpl(AggressiveInlining)]
    private static TInt FairVessels(ref TMemory memory, int first)
    {
        TInt fair = 0, minWorkMinutes = TInt.Load(ref memory.State(memory.Farm().State.MinWorkMinutes + first));
        for (int left = memory.Shift().OnDuty; left != 0; left = BitSet.WithoutFirst(left))
        {
            fair |= (minWorkMinutes < memory.VesselGroup(BitSet.First(left)).FairMinutes + 1) & BitSet.Of(BitSet.First(left));
        }

        return fair & memory.Shift().InWindow;
    }

    /// <summary>Counts each of the summed hours as the minutes of this span, and starts the sums again.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void CountSums(TMemory memory, int fromMinute, int toMinute)
    {
        int withoutSpare = TInt.Sum(TInt.Load(ref memory.State(StateLayout.HoursWithoutSpare)));
        int withSpare = TInt.Sum(TInt.Load(ref memory.State(StateLayout.HoursWithSpare)));
        int withVessel = TInt.Sum(TInt.Load(ref memory.State(StateLayout.HoursWithVessel)));
        int withWeather = TInt.Sum(TInt.Load(ref memory.State(StateLayout.HoursWithWeather)));
        ClearSums(ref memory);
        Tallies<TMemory>.CountMinutes(memory, LogisticsTally.WaitForParts, fromMinute, toMinute, withoutSpare);
        Tallies<TMemory>.CountMinutes(memory, LogisticsTally.WaitForVessel, fromMinute, toMinute, withSpare - withVessel);
        Tallies<TMemory>.CountMinutes(memory, LogisticsTally.WaitForWeather, fromMinute, toMinute, withVessel - withWeather);
        Tallies<TMemory>.CountMinutes(memory, LogisticsTally.WaitForCrew, fromMinute, toMinute, withWeather);
    }
}
