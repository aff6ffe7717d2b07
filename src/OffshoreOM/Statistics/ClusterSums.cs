using System.Runtime.CompilerServices;

namespace OffshoreOM.Statistics;

/// <summary>The amounts and denominators of two metrics, summed apart for each of the series that replications take in turn.</summary>
internal sealed class ClusterSums(int count) : IMergeable
{
    private const int SumsPerStrand = 4;

    private readonly ExactSum[] sums = new ExactSum[SumsPerStrand * count];

    public int Count => count;

    /// <summary>A chunk starts with the first strand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddChunk(Observations x, Observations y, int first, int end)
    {
        for (int strand = 0; strand < count; strand++)
        {
            double a = 0, b = 0, c = 0, d = 0;
            for (int replication = first + strand; replication < end; replication += count)
            {
                a += x.Amounts[replication];
                b += x.Per.IsEmpty ? 1 : x.Per[replication];
                c += y.Amounts[replication];
                d += y.Per.IsEmpty ? 1 : y.Per[replication];
            }

            Span<ExactSum> own = sums.AsSpan(SumsPerStrand * strand);
            own[0].Add(a);
            own[1].Add(b);
            own[2].Add(c);
            own[3].Add(d);
        }
    }

    /// <summary>The sum over strands of the product of their departures from the two means.</summary>
    public double Residuals(double meanOfX, double meanOfY) =>
        sums.Chunk(SumsPerStrand).Sum(own => (own[0].Value - (meanOfX * own[1].Value)) * (own[2].Value - (meanOfY * own[3].Value)));

    public void Save(BinaryWriter writer) => Array.ForEach(sums, sum => sum.Save(writer));

    public void Absorb(BinaryReader reader)
    {
        for (int sum = 0; sum < sums.Length; sum++)
        {
            sums[sum].Absorb(reader);
        }
    }
}
