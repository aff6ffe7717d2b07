using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>A kind of vessel, and how the policy hires it.</summary>
internal struct VesselType
{
    /// <summary>Sets of them are bits of a positive integer.</summary>
    public const int Most = 30;

    public const int WordsPerTeam = 3;

    public int TransferMinutes;

    /// <summary>0 for a vessel that brings its own crew.</summary>
    public int Seats;

    /// <summary>On each vessel.</summary>
    public int MostTeams;

    /// <summary>1 if a team may go on to another job.</summary>
    public int TeamsMoveOn;

    /// <summary>Where the state of its <see cref="Teams{TInt, TMemory}"/> starts, and how many there can be.</summary>
    public int TeamsOffset;

    public int TeamCapacity;

    // Kept vessels.
    public int Count;
    public int SeasonCount;

    // Chartered vessels. A threshold of 0 never calls.
    public int CharterDays;
    public int LeadDays;
    public int CallAtFailures;
    public int CallAtWorn;
    public int CallAfterMinutes;

    /// <summary>A bit for each month, January lowest.</summary>
    public int CampaignMonths;

    /// <summary>The job types that it can serve, a word each.</summary>
    public int ServedOffset;

    public int Served;

    // In the study's units of cost.
    public SplitInt64 DayRate;
    public SplitInt64 FuelPerDay;
    public SplitInt64 Mobilisation;
}
