using OffshoreOM.Kernels.Logistics.Parameters;

namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>A team that can take a job. Times are in minutes from the start of the shift.</summary>
internal struct Team
{
    public int Number;
    public int FreeMinute;

    /// <summary>How long it can work once it is free.</summary>
    public int StayMinutes;
}

/// <summary>The vessels of one type that can work today, and the room that they still have in this shift.</summary>
internal struct VesselGroupState
{
    public int Vessels;
    public int Teams;
    public int SeatsLeft;

    /// <summary>The shift's window, or what is left of it once the weather is about to close it.</summary>
    public int FairMinutes;

    // Copied from its type, so that the dispatch needs one record.
    public int TransferMinutes;
    public int TeamsMoveOn;
    public int FreeAtOffset;
    public int StayOffset;
    public int SizeOffset;

    /// <summary>The shifts of this year in which a vessel carried a team, without those of the teams that are still counted.</summary>
    public int SailedShifts;

    private int seats;
    private int teamLimit;
    private int inverseOfVessels;

    /// <summary>When the first team that each vessel drops can start work, in minutes from the start of the shift.</summary>
    private int firstStartMinute;

    /// <summary>When that team must stop.</summary>
    private int firstEndMinute;

    /// <summary>The soonest that a team which is formed now could start work.</summary>
    private int earliestStartMinute;

    private int shiftStartMinute;

    /// <summary>The vessels on hire, which is more than can work if some are in port, closed, or without their mother ship.</summary>
    public int Hired;

    /// <summary>The first day whose hire is not yet in the tallies.</summary>
    public int BookedDay;

    /// <summary>Those on hire that are neither closed nor in port today.</summary>
    public int Present;

    /// <summary>For tugs: the legs that have been given, and are not yet over with their empty trips.</summary>
    public int LegsUnderWay;

    /// <summary>The vessels that carry a team in this shift.</summary>
    public readonly int Sailing
    {
        [MethodImpl(AggressiveInlining)]
        get => Words.Min(Teams, Vessels);
    }

    /// <summary>The time from the vessel's reaching the farm to its leaving it.</summary>
    public readonly int WindowMinutes
    {
        [MethodImpl(AggressiveInlining)]
        get => firstEndMinute - firstStartMinute + (2 * TransferMinutes);
    }

    [MethodImpl(AggressiveInlining)]
    public void SetVessels(in VesselType type, int vessels)
    {
        EndShift();
        Vessels = vessels;
        TransferMinutes = type.TransferMinutes;
        TeamsMoveOn = type.TeamsMoveOn;
        FreeAtOffset = type.TeamsOffset;
        StayOffset = FreeAtOffset + type.TeamCapacity;
        SizeOffset = StayOffset + type.TeamCapacity;
        seats = vessels * type.Seats;
        teamLimit = vessels * type.MostTeams;
        inverseOfVessels = Words.Inverse(Math.Max(vessels, 1));
    }

    [MethodImpl(AggressiveInlining)]
    public void StartShift(int startMinute, Window window)
    {
        EndShift();
        SeatsLeft = seats;
        FairMinutes = window.Minutes;
        firstStartMinute = window.StartMinute;
        firstEndMinute = window.StartMinute + window.Minutes;
        earliestStartMinute = 0;
        shiftStartMinute = startMinute;
    }

    /// <summary>For a round that is held after the vessel's shift has started.</summary>
    [MethodImpl(AggressiveInlining)]
    public void MoveOnTo(in VesselType type, int minute)
    {
        int intoShift = minute - shiftStartMinute;
        earliestStartMinute = intoShift + type.TravelMinutes + TransferMinutes;
        if (firstEndMinute < type.LastWorkMinute)
        {
            FairMinutes = Math.Min(FairMinutes, firstEndMinute - intoShift - TransferMinutes);
        }
    }

    /// <summary>How many more teams can be formed for this job.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly int Room(in VesselOption option, int ashore) =>
        Words.Min(teamLimit - Teams, option.TeamsAmong(Words.Min(ashore, SeatsLeft)));

    /// <summary>Vessels drop their teams in turn, so the later a team's place, the later it starts and the sooner it is fetched.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly Team NewTeam(int number, bool isFirstRound)
    {
        int margin = Words.Quotient(number, inverseOfVessels) * TransferMinutes;
        int start = isFirstRound ? firstStartMinute + margin : Words.Max(firstStartMinute + margin, earliestStartMinute);
        return new Team { Number = number, FreeMinute = start, StayMinutes = firstEndMinute - margin - start };
    }

    [MethodImpl(AggressiveInlining)]
    private void EndShift()
    {
        SailedShifts += Sailing;
        Teams = 0;
    }
}
