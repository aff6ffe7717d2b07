using OffshoreOM.Kernels.Logistics.Parameters;

namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>The vessels of one type that are at the farm, and the room that they still have today.</summary>
internal struct Muster
{
    public int Vessels;

    /// <summary>0 while a charter overruns, and only finishes what is begun; else 1.</summary>
    public int BeginsJobs;

    public int Teams;
    public int SeatsLeft;

    /// <summary>The vessel-days on which it carried a team, without those of the last day that any vessel sailed.</summary>
    public int SailedDays;

    /// <summary>The first day whose hire is not yet in the tallies.</summary>
    public int BookedDay;

    // From its type, so that the dispatch needs one record.
    public int TransferMinutes;
    public int TeamsMoveOn;
    public int FreeAtOffset;
    public int StayOffset;
    public int SizeOffset;

    private int seats;
    private int teamLimit;
    private int inverseOfVessels;

    // Of the teams in the first place.
    private int firstFreeMinute;
    private int firstStayMinutes;

    [MethodImpl(AggressiveInlining)]
    public void Assemble(in VesselType type, int vessels)
    {
        Disband();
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

    /// <summary>Starts a day with no teams.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Open(int window)
    {
        Disband();
        SeatsLeft = seats;
        firstFreeMinute = window & ((1 << WeatherLayout.WindowBits) - 1);
        firstStayMinutes = window >> WeatherLayout.WindowBits;
    }

    [MethodImpl(AggressiveInlining)]
    public void Disband()
    {
        SailedDays += Words.Min(Teams, Vessels);
        Teams = 0;
    }

    /// <summary>How many more teams can be formed for this job.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly int Room(in VesselOption option, int ashore) =>
        Words.Min(teamLimit - Teams, option.TeamsAmong(Words.Min(ashore, SeatsLeft)));

    /// <summary>Vessels drop their teams in turn, so the later a team's place, the later it starts and the sooner it is fetched.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly Team NewTeam(int number)
    {
        int margin = Words.Quotient(number, inverseOfVessels) * TransferMinutes;
        return new Team { Number = number, FreeMinute = firstFreeMinute + margin, StayMinutes = firstStayMinutes - (2 * margin) };
    }
}
