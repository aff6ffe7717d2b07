namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>A kind of vessel, and how the policy hires it. Sets of months are <see cref="BitSet"/>s.</summary>
internal struct VesselType
{
    /// <summary>A set of vessel types must fit a positive integer.</summary>
    public const int Most = 30;

    public const int None = -1;
    public const int WordsPerTeam = 3;

    /// <summary>The trip from port, or 0 for a vessel that stays in the field.</summary>
    public int TravelMinutes;

    public int TransferMinutes;

    /// <summary>When the first team must stop work in calm weather, in minutes from the start of the shift.</summary>
    public int LastWorkMinute;

    /// <summary>0 for a vessel that brings its own crew.</summary>
    public int Seats;

    /// <summary>On each vessel.</summary>
    public int MostTeams;

    /// <summary>1 if a team may go on to another job.</summary>
    public int TeamsMoveOn;

    /// <summary>Where the state of its <see cref="Teams{TInt, TMemory}"/>, or of its <see cref="Tugs{TMemory}"/>, starts.</summary>
    public int TeamsOffset;

    public int TeamCapacity;

    public int ClosedMonths;

    /// <summary>Each vessel is in port on one day in so many, or never if this is 0.</summary>
    public int PortCallEveryDays;

    /// <summary>The vessel type without which a daughter craft cannot sail, or <see cref="None"/>.</summary>
    public int Mother;

    /// <summary>A tug's trip between the farm and the quay without a turbine.</summary>
    public int EmptyTripMinutes;

    // Kept vessels.
    public int Count;
    public int SeasonCount;

    // Chartered vessels. A threshold of 0 never calls.
    public int CharterDays;
    public int ExtendDays;
    public int LeadDays;
    public int CallAtFailures;
    public int CallAtWorn;
    public int CallAfterMinutes;

    /// <summary>The months in which a vessel that is called may arrive.</summary>
    public int CallMonths;

    public int CampaignMonths;

    /// <summary>The job types that it can serve.</summary>
    public ParameterList<int> Served;
}
