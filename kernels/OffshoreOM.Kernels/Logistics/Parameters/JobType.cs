using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Logistics.Parameters;

[Flags]
internal enum JobTraits
{
    None = 0,

    /// <summary>A failure that stops its asset at once.</summary>
    StopsAtOnce = 1,

    /// <summary>A failure that needs no visit.</summary>
    IsRemote = 2,

    /// <summary>A failure that takes some of its asset's output, but not all.</summary>
    Derates = 4,

    /// <summary>Work stops an asset that this job has not stopped already.</summary>
    StopsForWork = 8,

    /// <summary>It starts again when the team leaves, though the job is not done.</summary>
    Pauses = 16,

    IsPreventive = 32,
    IsService = 64,

    /// <summary>A turbine that stands still waiting for it, whose days are booked by their reason.</summary>
    IsAwaited = 128,

    /// <summary>Opening one may call a chartered vessel.</summary>
    MayCall = 256,

    /// <summary>A failure whose part may give a warning under this policy.</summary>
    Warns = 512,

    HasExponentialLife = 1024,

    /// <summary>A failure so frequent that a processor draws each part's lives a block at a time.</summary>
    IsDrawnAhead = 2048,
}

/// <summary>One kind of job of one task: its repair, its preventive replacement or its service. Each has its own queue.</summary>
internal struct JobType
{
    public const int None = -1;

    public JobTraits Traits;

    /// <summary>Its place in the order of dispatch.</summary>
    public int Index;

    public int Minutes;
    public int LeadMinutes;

    // The assets that it applies to.
    public int FirstAsset;
    public int EndAsset;

    /// <summary>Where the <see cref="Part"/> of asset 0 would lie. A task's repair and replacement share their parts.</summary>
    public int PartsOffset;

    /// <summary>The number, beyond the assets', of the part record that stands at both ends of its queue.</summary>
    public int QueueEnd;

    /// <summary>A <see cref="VesselOption"/> for each vessel that can serve it and that the policy hires, best first.</summary>
    public int OptionsOffset;

    public int Options;

    /// <summary>The same vessels, a bit each.</summary>
    public int Vessels;

    /// <summary>A failure's preventive replacement, or the reverse.</summary>
    public int Twin;

    /// <summary>Where asset 0's row of <see cref="DueKey"/>s would lie. A row has one for each failure of its asset.</summary>
    public int DueRowsOffset;

    public int DueRowWords;
    public int PlaceInDueRow;

    /// <summary>A failure's share of the output, of <see cref="Loss.Whole"/>.</summary>
    public int OutputLoss;

    /// <summary>All ones if it <see cref="JobTraits.IsAwaited"/>, else 0.</summary>
    public int AwaitedMask;

    /// <summary>Where its <see cref="RandomStream"/> lies in the state.</summary>
    public int StreamOffset;

    /// <summary>For a frequent failure: the number, less its asset's, of a part's block of lives that are drawn ahead.</summary>
    public int FirstBlockAhead;

    public int NextDerating;
    public int EveryMonths;

    /// <summary>The random stream of a failure's lives.</summary>
    public int Stream;

    public float Detectable;

    /// <summary>In minutes.</summary>
    public LifeParameters Life;

    public float MeanLifeMinutes;

    /// <summary>In the study's units of cost.</summary>
    public SplitInt64 MaterialCost;

    [MethodImpl(AggressiveInlining)]
    public readonly bool Has(JobTraits traits) => (Traits & traits) != 0;
}

internal struct VesselOption
{
    public int Vessel;

    /// <summary>The seats and technicians that the job takes. 0 on a vessel that brings its own crew.</summary>
    public int TeamSize;

    public int InverseOfTeamSize;

    /// <summary>Added to every count of teams, so that technicians never limit a vessel that brings its own.</summary>
    public int OwnTeams;

    public static VesselOption Of(int vessel, int teamSize) => new()
    {
        Vessel = vessel,
        TeamSize = teamSize,
        InverseOfTeamSize = teamSize > 0 ? Words.Inverse(teamSize) : 0,
        OwnTeams = teamSize > 0 ? 0 : short.MaxValue,
    };

    [MethodImpl(AggressiveInlining)]
    public readonly int TeamsAmong(int technicians) => Words.Quotient(technicians, InverseOfTeamSize) + OwnTeams;
}
