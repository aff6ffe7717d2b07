using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>Starts each shift with its technicians and windows, and brings it up to the time of each later round.</summary>
internal static class Shifts<TInt, TMemory>
    where TInt : unmanaged, IIntLanes<TInt>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveInlining)]
    public static void StartDayShift(ref TMemory memory, int technicians)
    {
        ref Shift shift = ref memory.Shift();
        shift.OnDuty = memory.Site().VesselsAtWork;
        shift.InWindow = Start(ref memory, shift.OnDuty, technicians, shift.WeatherOffset);
        TMemory.Note(LogisticsNote.ShiftStarts, shift.StartMinute, (int)RoundKind.Morning);
    }

    /// <summary>Prepares any round but the morning's.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void GoOn(TMemory memory, RoundKind kind)
    {
        ref readonly LogisticsParameters farm = ref memory.Farm();
        ref Shift shift = ref memory.Shift();
        int minute = memory.Round().Minute, alreadyOut = shift.InWindow;
        if (kind == RoundKind.Evening)
        {
            alreadyOut &= farm.LongShiftVessels;
            shift.InWindow = alreadyOut | Start(
                ref memory, shift.OnDuty & farm.NightVessels, farm.Staff.NightTechnicians, shift.WeatherOffset + farm.Weather.ShiftWords);
            shift.OnDuty &= farm.NightVessels | farm.LongShiftVessels;
            TMemory.Note(LogisticsNote.ShiftStarts, minute, (int)RoundKind.Evening);
        }

        for (; alreadyOut != 0; alreadyOut = BitSet.WithoutFirst(alreadyOut))
        {
            int vessel = BitSet.First(alreadyOut);
            ref VesselGroupState group = ref memory.VesselGroup(vessel);
            group.MoveOnTo(memory.VesselType(vessel), minute);
            if (BitSet.Has(shift.Sailing, vessel))
            {
                Teams<TInt, TMemory>.WaitUntil(ref memory, group, minute - shift.StartMinute + group.TransferMinutes);
            }
        }
    }

    /// <summary>Counts a month's technician-days, on and off duty.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void CountStaff(TMemory memory, int technicians, int days)
    {
        ref readonly StaffPlan staff = ref memory.Farm().Staff;
        long byDay = technicians * days, byNight = staff.NightTechnicians * days;
        Tallies<TMemory>.Count(memory, LogisticsTally.StaffDays, byDay);
        Tallies<TMemory>.Count(memory, LogisticsTally.NightStaffDays, byNight);
        Tallies<TMemory>.Count(memory, LogisticsTally.OffDutyDays, byDay * staff.OffDutyMillionths, entry: 0);
        Tallies<TMemory>.Count(memory, LogisticsTally.OffDutyDays, byNight * staff.OffDutyMillionths, entry: 1);
    }

    /// <summary>Counts the technicians who went out in the latest shift.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void End(ref TMemory memory) => memory.Site().SeaDays += memory.Shift().Technicians - memory.Shift().Ashore;

    /// <summary>Returns those of these vessel types that have a window.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int Start(ref TMemory memory, int vessels, int technicians, int weatherOffset)
    {
        End(ref memory);
        ref Shift shift = ref memory.Shift();
        int sailing = vessels & memory.Table<int>(weatherOffset), minute = memory.Round().Minute;
        (shift.StartMinute, shift.Technicians, shift.Ashore, shift.Sailing) = (minute, technicians, technicians, sailing);

        // The vessels on duty change seldom, so a processor foresees a loop over those better than one over the few that sail.
        for (int left = sailing == 0 ? 0 : vessels; left != 0; left = BitSet.WithoutFirst(left))
        {
            int vessel = BitSet.First(left);
            memory.VesselGroup(vessel).StartShift(minute, memory.Table<Window>(weatherOffset + WeatherLayout.WordOf(vessel)));
        }

        return sailing;
    }
}
