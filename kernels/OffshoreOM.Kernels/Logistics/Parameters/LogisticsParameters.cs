using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>
/// The farm and the policy, at the start of a job's parameters. The job types follow at once. Assets are numbered
/// turbines first. If any task needs it the plant follows: array cables, substations, export cables, and last the gap
/// that each turbine would leave in its string if it were towed away.
/// </summary>
internal struct LogisticsParameters
{
    public int Turbines;
    public int Substations;
    public int Assets;

    /// <summary>The asset that is the gap of turbine 0, or 0 if no tow cuts a string.</summary>
    public int FirstGap;

    /// <summary>The years that are simulated.</summary>
    public int Years;

    /// <summary>How long the farm has run when the simulation starts.</summary>
    public int AgeMinutes;

    /// <summary>Each day's morning, in minutes after midnight.</summary>
    public int MorningMinute;

    /// <summary>Those of one day and its night.</summary>
    public ParameterList<RoundPlan> Rounds;

    /// <summary>
    /// In the order of dispatch: failures, preventive replacements, services. Cuts of strings come last, and have no queue.
    /// </summary>
    public int JobTypes;

    public int FailureTypes;

    /// <summary>The first type of failure that derates its asset; each names the next.</summary>
    public int FirstDerating;

    public int VesselTypes;
    public int VesselTypesOffset;

    // Sets of vessel types: those that work a night shift, and those whose own day is so long that it runs into the night.
    public int NightVessels;
    public int LongShiftVessels;

    /// <summary>By asset, if there is any plant.</summary>
    public ParameterList<Connection> Connections;

    public StaffPlan Staff;

    /// <summary>A <see cref="BitSet"/>.</summary>
    public int SeasonMonths;

    /// <summary>1 if begun jobs get a pass of their own before all others.</summary>
    public int FinishesBegunFirst;

    /// <summary>1 if a job's vessels are tried in the order of their windows, and not as they are listed.</summary>
    public int TriesLongestWindowFirst;

    // The share of its life at which a part warns, and the error in that.
    public float WarningShare;
    public float WarningSd;

    /// <summary>From this minute on, a warning opens no job.</summary>
    public int WarningsEndMinute;

    /// <summary>0 if the policy tows nothing.</summary>
    public int Berths;

    /// <summary>The set of the vessel types that tow.</summary>
    public int Tugs;

    /// <summary>The job types that are towed, in the order of dispatch.</summary>
    public ParameterList<int> TowedTypes;

    public ParameterList<KnownAge> KnownAges;
    public ParameterList<RateChange> RateChanges;

    /// <summary>By year.</summary>
    public ParameterList<ExtraCost> ExtraCosts;

    /// <summary>By <see cref="LogisticsTally"/>.</summary>
    public ParameterList<TallyPlace> TallyPlaces;

    /// <summary>The length of each year's row of tallies, or 0 if none are kept by year.</summary>
    public int TalliesPerYear;

    public WarrantyTerms Warranty;
    public WeatherLayout Weather;
    public StateLayout State;
}

/// <summary>The positions that are filled in each shift.</summary>
internal struct StaffPlan
{
    public const int Millionths = 1_000_000;

    public int Technicians;

    /// <summary>More technicians by day, in the season.</summary>
    public int SeasonTechnicians;

    public int NightTechnicians;

    /// <summary>The people who are employed but off duty for each one on duty, in millionths.</summary>
    public int OffDutyMillionths;
}

/// <summary>
/// What a policy costs besides, in one year. The host has one formula for all policies, so this amount reaches it as a tally.
/// </summary>
internal struct ExtraCost
{
    public const int Billionths = 1_000_000_000;

    public SplitInt64 Whole;
    public int FractionBillionths;
}

/// <summary>An asset's place in the cable network.</summary>
internal struct Connection
{
    public int Substation;

    /// <summary>The first turbine of its string, or of its substation.</summary>
    public int FirstTurbine;

    /// <summary>One past the last turbine that it can cut off.</summary>
    public int EndTurbine;
}
