using System.Runtime.CompilerServices;

namespace OffshoreOM.Statistics;

/// <summary>The error of a mean by the method of batch means: replications are dealt in turn to a few independent batches.</summary>
internal sealed class BatchMeans(Clustering clustering) : IErrorTerms
{
    private const int UsualBatches = 64;

    private readonly int batches = clustering.IndependentGroups ?? UsualBatches;

    /// <summary>By batch: its amount, and what that is per.</summary>
    private readonly ExactSum[] sums = new ExactSum[2 * (clustering.IndependentGroups ?? UsualBatches)];
    private long count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(long firstReplication, Observations observed, ReadOnlySpan<double> values)
    {
        Span<double> ofChunk = stackalloc double[sums.Length];
        int runBits = int.Log2(clustering.Run);
        for (int first = 0; first < observed.Count; first += Observations.ChunkSize)
        {
            ofChunk.Clear();
            for (int index = first, end = Math.Min(first + Observations.ChunkSize, observed.Count); index < end; index++)
            {
                int batch = (int)((firstReplication + index) >> runBits) & (batches - 1);
                ofChunk[2 * batch] += observed.Amounts[index];
                ofChunk[(2 * batch) + 1] += observed.Per.IsEmpty ? 1 : observed.Per[index];
            }

            for (int sum = 0; sum < sums.Length; sum++)
            {
                sums[sum].Add(ofChunk[sum]);
            }
        }

        count += observed.Count;
    }

    public float[] Terms()
    {
        int used = (int)Math.Min(batches, (count + clustering.Run - 1) / clustering.Run);
        (double Amount, double Per)[] own = [.. sums.Chunk(2).Take(used).Select(batch => (batch[0].Value, batch[1].Value))];
        double amount = own.Sum(batch => batch.Amount), per = own.Sum(batch => batch.Per);
        return used < 2 || per == 0
            ? []
            : Array.ConvertAll(own, batch => (float)((batch.Amount - (amount / per * batch.Per)) / per * Math.Sqrt(used / (used - 1.0))));
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(count);
        Array.ForEach(sums, sum => sum.Save(writer));
    }

    public void Absorb(BinaryReader reader)
    {
        count += reader.ReadInt64();
        for (int sum = 0; sum < sums.Length; sum++)
        {
            sums[sum].Absorb(reader);
        }
    }
}
