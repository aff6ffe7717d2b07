using System.Runtime.InteropServices;
using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;
using OffshoreOM.Results;

namespace OffshoreOM.Statistics;

/// <summary>
/// The error of a quantile, a tail mean or a standard deviation, by resampling whole clusters. Only the first replications are kept, so
/// that memory stays flat; their error is scaled down to that of all by the square root of the count.
/// </summary>
/// <param name="statistic">Its name in JSON, one for which <see cref="Suits"/> holds.</param>
internal sealed class Bootstrap(Clustering clustering, string statistic) : IErrorTerms
{
    private const int Resamples = 200, MostChunksKept = 16;
    private const double TailShare = 0.05;

    /// <summary>By the number of their first replication.</summary>
    private readonly SortedList<long, double[]> chunks = [];
    private long count;

    /// <summary>Resampling cannot tell how far the least or the greatest value might lie.</summary>
    public static bool Suits(string statistic) =>
        statistic is "sd" or "cvar5" or "cvar95" || MetricSummary.ProbabilityOf(statistic) is not null;

    public void Add(long firstReplication, Observations observed, ReadOnlySpan<double> values)
    {
        for (int first = 0; first < values.Length; first += Observations.ChunkSize)
        {
            Keep(firstReplication + first, values.Slice(first, Math.Min(Observations.ChunkSize, values.Length - first)));
        }

        count += values.Length;
    }

    public float[] Terms()
    {
        double[] values = [.. chunks.Values.SelectMany(chunk => chunk)];
        int runs = (values.Length + clustering.Run - 1) / clustering.Run, clusters = Math.Min(runs, clustering.IndependentGroups ?? runs);
        if (clusters < 2)
        {
            return [];
        }

        int[] clusterOf = [.. values.Select((_, index) => index / clustering.Run % clusters)];
        Array.Sort(values, clusterOf);

        // Every row uses this seed, and so resamples the same replications.
        var random = new Xoshiro256StarStar(1, threadSafe: false);
        List<double> resample = [];
        double[] estimates = new double[Resamples];
        for (int round = 0; round < Resamples; round++)
        {
            int[] picks = new int[clusters];
            for (int pick = 0; pick < clusters; pick++)
            {
                picks[random.Next(clusters)]++;
            }

            resample.Clear();
            for (int index = 0; index < values.Length; index++)
            {
                for (int copies = picks[clusterOf[index]]; copies > 0; copies--)
                {
                    resample.Add(values[index]);
                }
            }

            estimates[round] = StatisticOf([.. resample]);
        }

        double mean = estimates.Average(), scale = Math.Sqrt(clusters / (clusters - 1.0) * values.Length / count / (Resamples - 1));
        return Array.ConvertAll(estimates, estimate => (float)((estimate - mean) * scale));
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(count);
        writer.Write(chunks.Count);
        foreach ((long first, double[] values) in chunks)
        {
            writer.Write(first);
            writer.Write(values.Length);
            writer.Write(MemoryMarshal.AsBytes(values.AsSpan()));
        }
    }

    public void Absorb(BinaryReader reader)
    {
        count += reader.ReadInt64();
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            (long first, double[] values) = (reader.ReadInt64(), new double[reader.ReadInt32()]);
            reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
            Keep(first, values);
        }
    }

    private void Keep(long firstReplication, ReadOnlySpan<double> values)
    {
        if (chunks.Count == MostChunksKept && firstReplication < chunks.GetKeyAtIndex(MostChunksKept - 1))
        {
            chunks.RemoveAt(MostChunksKept - 1);
        }

        if (chunks.Count < MostChunksKept)
        {
            chunks.Add(firstReplication, values.ToArray());
        }
    }

    private double StatisticOf(double[] sorted)
    {
        int tail = (int)Math.Max(1, Math.Round(TailShare * sorted.Length));
        return statistic switch
        {
            "sd" => ArrayStatistics.PopulationStandardDeviation(sorted),
            "cvar5" => sorted[..tail].Average(),
            "cvar95" => sorted[^tail..].Average(),
            _ => SortedArrayStatistics.QuantileCustom(sorted, MetricSummary.ProbabilityOf(statistic)!.Value, QuantileDefinition.Excel),
        };
    }
}
