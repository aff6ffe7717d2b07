using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Results;
using OffshoreOM.Running.Decisions;
using OffshoreOM.Statistics;
using OffshoreOM.Storage;

namespace OffshoreOM.Running.Sampling;

/// <summary>Simulates groups of rows replication by replication, for their full statistics.</summary>
/// <param name="name">Names the state in checkpoints.</param>
/// <param name="report">Gets the share of the work that is done.</param>
internal sealed class RowSampler(RunSession session, string name, RowDetail detail, Action<double> report)
{
    private readonly List<ResultRow> finished = [];
    private GroupAccumulator? current;

    public long FirstReplication { get; init; }

    /// <summary>Adds replications until the first metric's 95 % interval is within this share of its mean.</summary>
    public double? Precision { get; init; }

    /// <summary>A shard keeps the statistics behind the rows that it shares with others, to be merged.</summary>
    public Shard? Shard { get; init; }

    public SampleSpool? Spool { get; init; }

    /// <summary>Whether a request to stop ends the work early.</summary>
    public bool CanStop { get; init; } = true;

    /// <summary>Whether to choose among the policies of each case, which needs uncertain inputs.</summary>
    public bool Decides { get; init; }

    /// <summary>The policies of the first rows, whose <see cref="Running"/> means are kept.</summary>
    public IReadOnlyList<string> Followed { get; init; } = [];

    public RunningMeans? Running { get; private set; }

    public List<Decision> Decisions { get; } = [];

    /// <summary>The rows that have any replications.</summary>
    public List<ResultRow> RowsSoFar => [.. finished, .. current?.ToRows() ?? []];

    private string RunningKey => $"{name} running means";

    private bool IsStopping => CanStop && session.IsStopping;

    public List<ResultRow> Run(IReadOnlyList<RowGroup> groups, long replications)
    {
        long chunks = RowGroup.ChunksIn(replications);
        (long firstChunk, long endChunk) = (Shard ?? Shard.Whole).Of(groups.Count * chunks);
        Running = Followed.Count > 0 ? session.Track(RunningKey, new RunningMeans(Followed)) : null;
        for (int index = 0; index < groups.Count && !IsStopping; index++)
        {
            long Bound(long chunk) => Math.Clamp((chunk - (index * chunks)) * Observations.ChunkSize, 0, replications);

            (long first, long end) = (Bound(firstChunk), Bound(endChunk));
            if (first < end)
            {
                // Searching for precision goes by whole chunks, so that it ends where a plain run of that length would.
                long count = Precision is null ? end - first : chunks * Observations.ChunkSize;
                double before = Math.Max(0, (index * chunks) - firstChunk), share = RowGroup.ChunksIn(end - first);
                RunGroup(
                    groups[index],
                    $"{name} {index}",
                    FirstReplication + first,
                    count,
                    isShared: end - first < replications,
                    isFollowed: index == 0 && Running is not null,
                    done => report((before + (done * share)) / (endChunk - firstChunk)));
            }
        }

        return RowsSoFar;
    }

    /// <param name="isShared">Other shards have the rest of the group's replications.</param>
    private void RunGroup(RowGroup group, string key, long first, long count, bool isShared, bool isFollowed, Action<double> reportShare)
    {
        (string rowsKey, string decisionsKey) = ($"{key} rows", $"{key} decisions");
        GroupAccumulator Unstarted() =>
            new(group, detail with { DrawsLogged = Decides ? DecisionAnalysis.MostDraws(group.Trials.Count) : 0 }) { Goal = count };

        FinishedRows stored = session.Track(rowsKey, new FinishedRows());
        FinishedDecisions decided = Decides ? session.Track(decisionsKey, new FinishedDecisions()) : new();
        current = stored.Rows.Count == 0 ? session.Track(key, Unstarted()) : null;
        long restored = current?.Replications ?? stored.Rows[0].Replications;
        if (Spool?.StartGroup(group, first, restored) == false)
        {
            // Samples cannot be had from statistics, so the group is simulated again. It gives the same numbers.
            stored.Rows.Clear();
            decided.Decisions.Clear();
            current = session.Restart(key, Unstarted(), restored * group.Trials.Count);
            Running = isFollowed ? session.Restart(RunningKey, new RunningMeans(Followed), lifetimesLost: 0) : Running;
        }

        if (current is not null)
        {
            current.Running = isFollowed ? Running : null;
            Sample(group, current, first, reportShare);
            List<Decision> decisions = Decides ? DecisionAnalysis.Of(current.Rows[group.Borrowed..], session.Backend.HostThreads) : [];
            if (IsStopping)
            {
                Decisions.AddRange(decisions);
                Spool?.EndGroup(current.Replications);
                return;
            }

            stored.Rows.AddRange(current.ToRows());
            decided.Decisions.AddRange(decisions);
            current = null;
        }

        finished.AddRange(stored.Rows);
        Decisions.AddRange(decided.Decisions);
        Spool?.EndGroup(stored.Rows[0].Replications);
        session.Forget(isShared ? rowsKey : key);
        session.Settle(isShared ? key : rowsKey);
        if (isShared)
        {
            session.Forget(decisionsKey);
        }
    }

    private void Sample(RowGroup group, GroupAccumulator statistics, long first, Action<double> reportShare)
    {
        Action<long>? spoolChunk = Spool is null ? null : replication => Spool.Write(statistics.Rows, replication);
        while (!IsStopping && (statistics.Replications < statistics.Goal || RaiseGoal(statistics)))
        {
            (long next, long end) = (first + statistics.Replications, first + statistics.Goal);
            Batch? NextBatch()
            {
                Batch? batch = next < end && !IsStopping ? session.Slices.Next(group.Trials, next, end, groupSize: 1) : null;
                next += batch?.Covered ?? 0;
                return batch;
            }

            session.Relay.Run(
                NextBatch,
                (batch, tallies) => statistics.Add(batch, tallies, session.Backend.HostThreads, spoolChunk),
                () => reportShare(statistics.Replications / Math.Max(statistics.Goal, NeededForPrecision(statistics))));
        }
    }

    private double NeededForPrecision(GroupAccumulator statistics) =>
        Precision is { } precision ? statistics.Replications * Math.Pow(statistics.WorstPrecision() / precision, 2) : 0;

    // Goals follow from the statistics at earlier goals alone, so the final count does not depend on batch sizes.
    private bool RaiseGoal(GroupAccumulator statistics)
    {
        const double Margin = 1.02, LargestGrowth = 16;
        double needed = NeededForPrecision(statistics);
        if (needed <= statistics.Replications || needed > StudyLimits.Replications)
        {
            return false;
        }

        statistics.Goal =
            RowGroup.ChunksIn((long)Math.Min(Margin * needed, LargestGrowth * statistics.Replications)) * Observations.ChunkSize;
        return true;
    }
}
