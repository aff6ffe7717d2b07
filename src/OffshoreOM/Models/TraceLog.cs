using OffshoreOM.Backends;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Models;

/// <summary>An event's part of one tally.</summary>
internal readonly record struct TallyDelta(int Tally, long Amount = 1);

/// <summary>
/// Gathers the events of one replication. Each says which tallies it accounts for, and is priced by the formulas of the metrics.
/// So the events can be held against the tallies of an ordinary run.
/// </summary>
internal sealed class TraceLog
{
    /// <summary>About a gigabyte.</summary>
    private const int MostEvents = 3_000_000;

    private readonly KernelJob job;
    private readonly TraceScale scale;
    private readonly long[] tallies, taken;
    private readonly double[] ofEvent;
    private readonly List<TraceEvent> events = [];

    public TraceLog(KernelJob job, long replication, TraceScale scale, CancellationToken cancellation)
    {
        (this.job, this.scale, Key, Cancellation) = (job, scale, new ReplicationKey(job.Seed, replication), cancellation);
        (tallies, taken, Accounted) = (new long[job.TallyCount], new long[job.TallyCount], new long[job.TallyCount]);
        ofEvent = new double[job.TallyCount];
        Memory = new TracedMemory(job.Parameters, job.Table.Words, new int[job.StateWords], tallies);
    }

    public ReplicationKey Key { get; }

    public TracedMemory Memory { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The turbine for the charts to follow, from 1.</summary>
    public int Turbine { get; init; } = 1;

    /// <summary>The year for the charts to zoom on, from 1.</summary>
    public int Year { get; init; } = 1;

    /// <summary>By tally, the sum over the events.</summary>
    public long[] Accounted { get; }

    /// <summary>In order of time, and then as they were added.</summary>
    public IEnumerable<TraceEvent> Events => events.OrderBy(each => each.Time);

    public List<LineChart> LineCharts { get; } = [];

    public List<LaneChart> LaneCharts { get; } = [];

    /// <summary>Runs the job's own kernel.</summary>
    public void Listen(Action<KernelNote> listener) => job.Kernel.Trace(Memory, Key, note =>
    {
        Cancellation.ThrowIfCancellationRequested();
        listener(note);
    });

    /// <summary>What the kernel has added to some tallies since they were last taken, for amounts that its notes do not give.</summary>
    public TallyDelta[] Take(IEnumerable<int> chosen)
    {
        TallyDelta[] gains =
            [.. chosen.Select(tally => new TallyDelta(tally, tallies[tally] - taken[tally])).Where(gain => gain.Amount != 0)];
        Array.ForEach(gains, gain => taken[gain.Tally] += gain.Amount);
        return gains;
    }

    /// <summary>An event may bring its own year, its lost energy, and a cost that no tally accounts for.</summary>
    public void Add(TraceEvent happening, params ReadOnlySpan<TallyDelta> counts) => Add(happening, counts, replications: 0);

    /// <summary>For the one event that also bears what every replication costs, whatever happens.</summary>
    public void AddWithFixedCost(TraceEvent happening, params ReadOnlySpan<TallyDelta> counts) => Add(happening, counts, replications: 1);

    /// <summary>A lane for each of the first turbines, with a mark for each of its events of these kinds.</summary>
    public void ChartTurbines(params string[] kinds)
    {
        const int MostLanes = 100;
        ILookup<int?, TraceEvent> byTurbine = Events.Where(each => kinds.Contains(each.Kind)).ToLookup(each => each.Turbine);
        ChartSpan Mark(TraceEvent each) => new(each.Kind, each.Time / scale.UnitsPerYear, each.Time / scale.UnitsPerYear);

        IEnumerable<ChartLane> lanes = Enumerable.Range(1, Math.Min(scale.Turbines, MostLanes))
            .Select(turbine => new ChartLane($"turbine {turbine}", [.. byTurbine[turbine].Select(Mark).Distinct()]));
        LaneCharts.Add(new LaneChart("What befalls each turbine", "Years", 0, scale.Years!.Value, [.. lanes])
        {
            Caption = scale.Turbines > MostLanes ? $"These are the first {MostLanes} turbines." : null,
        });
    }

    private static double? UnlessZero(double? amount) => amount == 0 ? null : amount;

    private static double? Rounded(double? value) => value is { } number ? Math.Round(number, 6) : null;

    private void Add(TraceEvent happening, ReadOnlySpan<TallyDelta> counts, int replications)
    {
        if (events.Count == MostEvents)
        {
            throw new InputException(
                $"this lifetime has over {Numbers.Count(MostEvents)} events, too many to list; trace a smaller farm or a shorter life");
        }

        Array.Clear(ofEvent);
        foreach ((int tally, long amount) in counts)
        {
            Accounted[tally] += amount;
            ofEvent[tally] += amount;
        }

        TraceAmounts amounts = scale.AmountsOf(ofEvent, replications);
        events.Add(happening with
        {
            Time = Math.Round(happening.Time, 6),
            Year = happening.Year > 0
                ? happening.Year
                : Math.Clamp((int)Math.Ceiling(happening.Time / scale.UnitsPerYear), 1, scale.Years ?? int.MaxValue),
            Duration = Rounded(happening.Duration),
            Wear = Rounded(happening.Wear),
            Cost = UnlessZero(amounts.Cost + (happening.Cost ?? 0)),
            DowntimeDays = UnlessZero(amounts.DowntimeDays),
            LostMwh = UnlessZero(happening.LostMwh ?? amounts.LostMwh),
        });
    }
}
