using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Results;
using OffshoreOM.Running.Decisions;
using OffshoreOM.Running.Review;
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

    private string RunningKey => $"{name} running means";

    private bool IsStopping => CanStop && session.IsStopping;

    /// <summary>The rows that have any replications.</summary>
    /// <param name="mostWithYears">Later rows go without their results by year, which are most of a row.</param>
    public List<ResultRow> RowsSoFar(int mostWithYears = int.MaxValue) =>
    [
        .. finished.Select((row, index) => index < mostWithYears || row.Years is null ? row : row with { Years = null }),
        .. current?.ToRows(mostWithYears - finished.Count) ?? [],
    ];

    public List<ResultRow> Run(IReadOnlyList<RowGroup> groups, long replications)
    {
        detail = detail.OnlyMetrics is null ? WithCriteria(groups) : detail;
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
                    groups[index] with { Trials = [.. groups[index].Trials.Select(trial => trial.Counting(detail.OnlyMetrics))] },
                    $"{name} {index}",
                    FirstReplication + first,
                    count,
                    isShared: end - first < replications,
                    isFollowed: index == 0 && Running is not null,
                    done => report((before + (done * share)) / (endChunk - firstChunk)));
            }
        }

        return RowsSoFar();
    }

    /// <summary>Rows of different cases are compared only in what decides, but any two policies in all that is shown.</summary>
    private RowDetail WithCriteria(IReadOnlyList<RowGroup> groups)
    {
        (StudyCriteria criteria, Trial first) = (session.Criteria, groups[0].Trials[0]);
        IEnumerable<string> headline =
            first.Case.Scenario.Metrics.Where(metric => metric.Info.IsHeadline).Select(metric => metric.Info.Name);
        return detail with
        {
            Judged = criteria.Judged,
            PairedLater = first.Variables.Count > 0 || groups.Any(group => group.HasUnpairedPolicies)
                ? [.. headline, .. criteria.Judged.Select(goal => goal.Name)]
                : session.Study.Cases.Count > 1 ? [.. criteria.Deciding.Select(goal => goal.Name)] : [],
        };
    }

    /// <param name="isShared">Other shards have the rest of the group's replications.</param>
    private void RunGroup(RowGroup group, string key, long first, long count, bool isShared, bool isFollowed, Action<double> reportShare)
    {
        (string rowsKey, string decisionsKey, string termsKey) = ($"{key} rows", $"{key} decisions", $"{key} error terms");
        GroupAccumulator Unstarted() =>
            new(group, detail with { DrawsLogged = Decides ? DecisionAnalysis.MostDraws(group.Trials.Count) : 0 }) { Goal = count };

        FinishedRows stored = session.Track(rowsKey, new FinishedRows());
        if (detail.OnlyMetrics is null)
        {
            session.Track(termsKey, new FinishedErrorTerms(stored.Rows));
        }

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
            List<ResultRow> rows = current.ToRows();
            List<Decision> decisions = Decides ? Decide(current.Rows[group.Borrowed..], rows) : [];
            if (current.Rows.Any(row => row.Years?.HasUnevenYears == true))
            {
                session.Note("There are no results by year, since the uncertain inputs change which years are simulated.");
            }

            if (IsStopping)
            {
                Decisions.AddRange(decisions);
                Spool?.EndGroup(current.Replications);
                return;
            }

            stored.Rows.AddRange(rows);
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
            session.Forget(termsKey);
        }
        else
        {
            session.Settle(termsKey);
        }
    }

    private List<Decision> Decide(RowAccumulator[] statistics, List<ResultRow> rows)
    {
        HashSet<RowAccumulator> excluded =
        [
            .. statistics.Zip(rows).Where(row => ConstraintReview.Judged(row.Second, session.Criteria.Constraints).Unmet is not null)
                .Select(row => row.First),
        ];
        return DecisionAnalysis.Of(statistics, excluded, session.Backend.HostThreads);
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
