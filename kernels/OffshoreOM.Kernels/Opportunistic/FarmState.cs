namespace OffshoreOM.Kernels.Opportunistic;

/// <summary>
/// Where a lifetime keeps its parts. Each field is a run of words, component by component, and lanes go across
/// turbines: a block of lanes then shares one component's constants and tallies. A part keeps its birth time and
/// not its age, so ageing costs nothing.
/// </summary>
internal readonly struct FarmState
{
    public const int MostLanes = 32;

    /// <summary>Normal draws are made in runs of up to so many blocks. A queue of repairs is as long.</summary>
    public const int BlocksInRun = 8;

    public const int RunWords = BlocksInRun * MostLanes;

    public const int MarksInWord = 32;

    /// <summary>The decision points at which the prediction errors of all parts are measured.</summary>
    public const int Audits = 2;

    /// <summary>The turbines, rounded up to whole blocks. The parts that fill the last block live for ever.</summary>
    public readonly int RowWords;
    private readonly int fieldWords;

    [MethodImpl(AggressiveInlining)]
    public FarmState(int turbines, int components, int lanes)
    {
        RowWords = (turbines + lanes - 1) & -lanes;
        fieldWords = RowWords * components;
    }

    /// <summary>The parts, those that only fill a block included.</summary>
    public int Parts => fieldWords;

    /// <summary>The times of the next impacts, one for each lane.</summary>
    public int ImpactTimes => (4 * fieldWords) + RowWords;

    /// <summary>The turbines that they strike, with all bits flipped for a critical impact.</summary>
    public int ImpactTargets => ImpactTimes + MostLanes;

    // The three blocks through which the sweep passes its repairs to the code that draws their outcomes.
    public int RepairSeemsBorn => ImpactTimes + (2 * MostLanes);

    public int RepairAge => ImpactTimes + (3 * MostLanes);

    public int RepairFactor => ImpactTimes + (4 * MostLanes);

    /// <summary>A run of random words for the sweep, followed by their normal scores.</summary>
    public int SweepDraws => ImpactTimes + (5 * MostLanes);

    /// <summary>The random words and normal scores for the exponents of queued repairs.</summary>
    public int ExponentDraws => SweepDraws + (2 * RunWords);

    public static int WordsFor(int turbines, int components, FarmFeatures features)
    {
        var state = new FarmState(turbines, components, MostLanes);
        int ofVectors = (features & FarmFeatures.RandomRepairs) != 0 ? state.QueuedCounters(components)
            : (features & FarmFeatures.PredictionError) != 0 ? state.ExponentDraws
            : state.SweepDraws;
        return Math.Max(ofVectors, WordsForOneLane(turbines, components, features));
    }

    public static int WordsForOneLane(int turbines, int components, FarmFeatures features)
    {
        var state = new FarmState(turbines, components, lanes: 1);
        return (features & FarmFeatures.PredictionError) != 0 ? state.AuditCopy(components, Audits) : state.SweepDraws;
    }

    /// <summary>
    /// A single lane needs no runs or queues. That room holds two words for every 32 parts, whose bits mark the parts that are watched for
    /// ageing.
    /// </summary>
    public int Marks(int component, int turbine) =>
        SweepDraws + (2 * ((component * ((RowWords + MarksInWord - 1) >>> 5)) + (turbine >>> 5)));

    /// <summary>A copy of all birth times and lives as they were at an audit. It follows the marks.</summary>
    public int AuditCopy(int components, int audit) => Marks(components, 0) + (audit * 2 * fieldWords);

    public static int ScoreOf(int draw) => draw + RunWords;

    /// <summary>The random counters of a component's repairs whose cost and duration are still to be drawn.</summary>
    public int QueuedCounters(int component) => ExponentDraws + (2 * RunWords) + (component * ((2 * RunWords) + MostLanes));

    /// <summary>The age factors of those repairs, as floats.</summary>
    public int QueuedFactors(int component) => QueuedCounters(component) + RunWords;

    public int QueueLength(int component) => QueuedFactors(component) + RunWords;

    /// <summary>The time, as a float, at which the part would have been new had it aged normally.</summary>
    public static int Born(int part) => part;

    public int Part(int component, int turbine) => (component * RowWords) + turbine;

    /// <summary>
    /// The age, as a float, at which the part fails. It is 0 for a part that an impact has wrecked, or whose life is still to be drawn.
    /// </summary>
    public int Life(int part) => fieldWords + part;

    /// <summary>
    /// The life, as a float, of the part's first replacement; 0 once that is used. It is drawn with the first life, which keeps most draws
    /// out of the sweep.
    /// </summary>
    public int SpareLife(int part) => (2 * fieldWords) + part;

    /// <summary>Lives drawn so far. It indexes the next draw, so a part's lives are the same under every policy.</summary>
    public int LivesDrawn(int part) => (3 * fieldWords) + part;

    /// <summary>The step at which the turbine was last worked on.</summary>
    public int LastVisit(int turbine) => (4 * fieldWords) + turbine;
}
