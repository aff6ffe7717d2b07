using System.Runtime.CompilerServices;
using OffshoreOM.Results;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Sampling;

/// <summary>
/// The first metric of a few rows, summed apart over ever longer stretches of replications. Those are fixed by the replications'
/// numbers, and are summed a chunk at a time, so batches and shards cannot change the means.
/// </summary>
internal sealed class RunningMeans(IReadOnlyList<string> policies) : IMergeable
{
    public const int MostRows = 8;

    /// <summary>Four stretches to a doubling, from the eighth replication on.</summary>
    private static readonly long[] Ends =
        [.. Enumerable.Range(1, 40).SelectMany(doubling => Enumerable.Range(4, 4).Select(quarters => (long)quarters << doubling))];

    private readonly long[] counts = new long[Ends.Length];
    private readonly ExactSum[] amounts = new ExactSum[policies.Count * Ends.Length], per = new ExactSum[policies.Count * Ends.Length];

    /// <summary>Takes in the rows' current slab.</summary>
    public void Add(RowAccumulator[] rows, long firstReplication)
    {
        for (int start = 0, length; start < rows[0].Slab[0].Observed.Count; start += length)
        {
            int found = Array.BinarySearch(Ends, firstReplication + start), stretch = found < 0 ? ~found : found + 1;
            length = Math.Min(Observations.ChunkSize - (start % Observations.ChunkSize), rows[0].Slab[0].Observed.Count - start);
            length = (int)Math.Min(length, Ends[stretch] - firstReplication - start);
            counts[stretch] += length;
            for (int row = 0; row < policies.Count; row++)
            {
                Observations observed = rows[row].Slab[0].Observed;
                amounts[(row * Ends.Length) + stretch].Add(Sum(observed.Amounts.Slice(start, length)));
                per[(row * Ends.Length) + stretch].Add(observed.Per.IsEmpty ? length : Sum(observed.Per.Slice(start, length)));
            }
        }
    }

    /// <summary>Null unless it has seen every one of these replications, which an older checkpoint prevents.</summary>
    public List<RunningMean>? ToResult(long replications)
    {
        int stretches = Array.FindIndex(Ends, end => end >= replications) + 1;
        long[] ends = [.. Ends.Take(stretches).Select(end => Math.Min(end, replications))];
        double[] Means(int row)
        {
            (double amount, double total, double[] means) = (0, 0, new double[stretches]);
            for (int stretch = 0; stretch < stretches; stretch++)
            {
                (amount, total) = (amount + amounts[(row * Ends.Length) + stretch].Value, total + per[(row * Ends.Length) + stretch].Value);
                means[stretch] = Models.Metric.Ratio(amount, total);
            }

            return means;
        }

        return stretches > 1 && counts.Take(stretches).Sum() == replications && counts.Sum() == replications
            ? [.. policies.Select((policy, row) => new RunningMean(policy, ends, Means(row)))]
            : null;
    }

    public void Save(BinaryWriter writer)
    {
        Array.ForEach(counts, writer.Write7BitEncodedInt64);
        Array.ForEach([.. amounts, .. per], sum => sum.Save(writer));
    }

    public void Absorb(BinaryReader reader)
    {
        for (int stretch = 0; stretch < counts.Length; stretch++)
        {
            counts[stretch] += reader.Read7BitEncodedInt64();
        }

        foreach (ExactSum[] sums in (ExactSum[][])[amounts, per])
        {
            for (int index = 0; index < sums.Length; index++)
            {
                sums[index].Absorb(reader);
            }
        }
    }

    /// <summary>In four chains, which a processor adds side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Sum(ReadOnlySpan<double> values)
    {
        double a = 0, b = 0, c = 0, d = 0;
        for (; values.Length >= 4; values = values[4..])
        {
            (a, b, c, d) = (a + values[0], b + values[1], c + values[2], d + values[3]);
        }

        foreach (double value in values)
        {
            a += value;
        }

        return a + b + c + d;
    }
}
