using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Studies;

namespace OffshoreOM.Analyses;

/// <summary>Finds the worst or the median among the replications that a simulation counts. Of equals, the first is taken.</summary>
internal static class ReplicationRanking
{
    /// <summary>A median needs every value at hand.</summary>
    private const int MostForMedian = 1 << 24;

    public static (long Replication, TraceChoice Choice) Find(RunSession session, Trial trial, TraceRank rank, string? metricName)
    {
        IReadOnlyList<Metric> metrics = trial.Case.Scenario.Metrics;
        MetricInfo metric = metrics.FirstOrDefault(each => each.Info.Name == (metricName ?? each.Info.Name))?.Info
            ?? throw new InputException(Spelling.Unknown("metric", metricName!, metrics.Select(each => each.Info.Name)), "--by");
        long count = trial.Case.File.Run.Replications;
        if (rank == TraceRank.Median && count > MostForMedian)
        {
            throw new InputException(
                $"the median is found among up to {Numbers.Count(MostForMedian)} replications; give fewer with --replications",
                "--replication");
        }

        var statistics = new GroupAccumulator(new RowGroup([trial], Borrowed: 0, []), new RowDetail(HasHistograms: false, [metric.Name]));
        double[] badness = new double[rank == TraceRank.Median ? count : 0];
        (long Replication, double Badness) worst = (0, double.NegativeInfinity);
        void Keep(long replication)
        {
            foreach (double value in statistics.Rows[0].Slab[0].Values)
            {
                double own = metric.HigherIsBetter ? -value : value;
                worst = own > worst.Badness ? (replication, own) : worst;
                if (rank == TraceRank.Median)
                {
                    badness[replication] = own;
                }

                replication++;
            }
        }

        while (statistics.Replications < count)
        {
            Batch batch = session.Slices.Next([trial], statistics.Replications, count, groupSize: 1);
            statistics.Add(batch, session.Simulate(batch), session.Backend.HostThreads, Keep);
            session.Advance("ranking", (double)statistics.Replications / count);
        }

        double mean = statistics.Rows[0].Statistics[0].Summarise().Mean;
        return rank == TraceRank.Worst
            ? (worst.Replication, new TraceChoice("worst", metric.Name, count, mean))
            : (Array.IndexOf(badness, badness.Order().ElementAt((badness.Length - 1) / 2)),
                new TraceChoice("median", metric.Name, count, mean));
    }
}
