using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics.Parameters;

[Flags]
internal enum JobTraits
{
    None = 0,

    /// <summary>A failure that stops its asset at once.</summary>
    StopsAtOnce = 1 << 0,

    /// <summary>A failure that is reset from shore, and needs no visit.</summary>
    IsRemote = 1 << 1,

    /// <summary>A failure that takes some of its asset's output, but not all.</summary>
    Derates = 1 << 2,

    /// <summary>Work stops an asset that this job has not stopped already.</summary>
    StopsForWork = 1 << 3,

    /// <summary>The asset starts again when the team leaves, though the job is not done.</summary>
    RunsBetweenVisits = 1 << 4,

    IsPreventive = 1 << 5,
    IsService = 1 << 6,

    /// <summary>A turbine stands still until the job is done, so the time that the job waits is downtime, booked by its reason.</summary>
    IsAwaited = 1 << 7,

    /// <summary>A chartered vessel can serve it, so opening one may call that vessel.</summary>
    MayCall = 1 << 8,

    /// <summary>A failure whose part may give a warning under this policy.</summary>
    Warns = 1 << 9,

    HasExponentialLife = 1 << 10,

    /// <summary>A failure so frequent that a processor draws each part's lives a vector at a time.</summary>
    IsDrawnAhead = 1 << 11,

    /// <summary>Its spare takes time to come.</summary>
    HasLeadTime = 1 << 12,

    /// <summary>The policy keeps a stock of its spares.</summary>
    IsStocked = 1 << 13,

    /// <summary>The turbine is towed to port for it, and no team is sent.</summary>
    IsTowed = 1 << 14,

    /// <summary>A finished job starts a new life of its part.</summary>
    RenewsPart = 1 << 15,

    /// <summary>
    /// Only kept vessels serve it, in the order of its list, and each day has one round. A processor then walks its queue with fewer tests.
    /// </summary>
    IsDispatchedSimply = 1 << 16,
}

/// <summary>One kind of job of one task: its repair, its preventive replacement or its service. Each has its own queue.</summary>
internal struct JobType
{
    public const int None = -1;

    public JobTraits Traits;

    /// <summary>Its place in the order of dispatch.</summary>
    public int Index;

    public int WorkMinutes;

    /// <summary>The shortest visit that is worth making, unless it finishes the job.</summary>
    public int MinWorkMinutes;

    /// <summary>The time from ordering a spare to having it.</summary>
    public int LeadMinutes;

    // The assets that it applies to.
    public int FirstAsset;
    public int EndAsset;

    /// <summary>Where the <see cref="Part"/> of asset 0 would lie. A task's repair and replacement share their parts.</summary>
    public int PartsOffset;

    /// <summary>The number, beyond those of the assets, of the part record that marks both ends of its queue.</summary>
    public int QueueEnd;

    /// <summary>The hired vessel types that can serve it, best first.</summary>
    public ParameterList<VesselOption> Options;

    /// <summary>The same vessel types, as a <see cref="BitSet"/>.</summary>
    public int Vessels;

    /// <summary>All ones if a turbine stands still until a team has done it, else 0.</summary>
    public int AwaitsTeamMask;

    /// <summary>Where asset 0's row of <see cref="DueKey"/>s would lie. A row has one for each failure type of its asset.</summary>
    public int DueRowsOffset;

    public int DueRowWords;
    public int PlaceInDueRow;

    /// <summary>The failure type of its task, which is its own <see cref="Index"/> for a repair.</summary>
    public int Failure;

    /// <summary>Where the task's <see cref="LifeSampler"/> lies in the state.</summary>
    public int SamplerOffset;

    /// <summary>For a frequent failure: add an asset's number to get that of its block of lives that are drawn ahead.</summary>
    public int FirstBlockAhead;

    /// <summary>A failure's share of the output, of <see cref="Loss.Whole"/>.</summary>
    public int OutputLoss;

    /// <summary>The next failure type that derates its asset, or <see cref="None"/>.</summary>
    public int NextDerating;

    /// <summary>The preventive job type of a failure's task, or <see cref="None"/>.</summary>
    public int Replacement;

    /// <summary>If it may call a charter: where asset 0's word would lie, of the vessel types that have worked on the open job.</summary>
    public int WorkedByOffset;

    /// <summary>Its number in the tallies, which differs between a job at sea and the same job in port.</summary>
    public int Account;

    // A service's interval, and the month in which it first opens, counted from the start of the simulation.
    public int EveryMonths;
    public int FirstMonth;

    /// <summary>The spares that are kept in stock, and where their <see cref="Spares{TMemory}"/> lie in the state.</summary>
    public int Stock;

    public int StockOffset;

    /// <summary>The number of the random stream of a failure's lives.</summary>
    public int Stream;

    /// <summary>The chance that a part gives a warning.</summary>
    public float Detectable;

    /// <summary>The running time from a monitored part's warning to its failure. 0 where it warns at a share of its life.</summary>
    public int WarningMinutes;

    /// <summary>In minutes.</summary>
    public LifeParameters Life;

    /// <summary>The mean of an exponential life in the first simulated year.</summary>
    public float MeanLifeMinutes;

    public TowPlan Tow;

    [MethodImpl(AggressiveInlining)]
    public readonly bool Has(JobTraits traits) => (Traits & traits) != 0;

    [MethodImpl(AggressiveInlining)]
    public readonly bool AppliesTo(int asset) => asset >= FirstAsset && asset < EndAsset;
}

/// <summary>The phases of a job that is done in port.</summary>
internal struct TowPlan
{
    /// <summary>The vessel type that tows.</summary>
    public int Tug;

    /// <summary>The disconnection and the tow to port.</summary>
    public int LeavingMinutes;

    public int QuayDays;

    /// <summary>The tow back and the reconnection.</summary>
    public int ReturningMinutes;

    /// <summary>The job type that is blamed for the turbines beyond it, or <see cref="JobType.None"/> if its string runs on.</summary>
    public int StringCut;
}

/// <summary>A vessel type that can serve a job type.</summary>
internal struct VesselOption
{
    public int Vessel;

    /// <summary>The seats and technicians that the job takes. 0 on a vessel that brings its own crew.</summary>
    public int TeamSize;

    private int inverseOfTeamSize;

    /// <summary>Added to every count of teams, so that technicians never limit a vessel that brings its own.</summary>
    private int ownTeams;

    public static VesselOption Of(int vessel, int teamSize) => new()
    {
        Vessel = vessel,
        TeamSize = teamSize,
        inverseOfTeamSize = teamSize > 0 ? Words.Inverse(teamSize) : 0,
        ownTeams = teamSize > 0 ? 0 : short.MaxValue,
    };

    [MethodImpl(AggressiveInlining)]
    public readonly int TeamsAmong(int technicians) => Words.Quotient(technicians, inverseOfTeamSize) + ownTeams;
}
