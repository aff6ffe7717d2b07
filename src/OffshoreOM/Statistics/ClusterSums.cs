using System.Runtime.CompilerServices;

namespace OffshoreOM.Statistics;

/// <summary>What has to be summed for each strand. The value is the number of sums.</summary>
internal enum SummedTerms
{
    /// <summary>A metric with itself, where each amount is per replication.</summary>
    OwnAmount = 1,

    /// <summary>A metric with itself: its amount and its denominator.</summary>
    OwnRatio = 2,

    /// <summary>The amounts and denominators of two metrics.</summary>
    TwoRatios = 4,
}

/// <summary>The amounts and denominators of two metrics, summed apart for each of the series that replications take in turn.</summary>
internal sealed class ClusterSums(int count, SummedTerms terms) : IMergeable
{
    private readonly ExactSum[] sums = new ExactSum[(int)terms * count];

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

            ReadOnlySpan<double> added = [a, b, c, d];
            for (int term = 0; term < (int)terms; term++)
            {
                sums[((int)terms * strand) + term].Add(added[term]);
            }
        }
    }

    /// <summary>The sum over strands of the product of their departures from the two means.</summary>
    /// <param name="replications">All that were added, which tells each strand's number where that is not summed.</param>
    public double Residuals(double meanOfX, double meanOfY, long replications)
    {
        double total = 0;
        for (int strand = 0; strand < count; strand++)
        {
            ReadOnlySpan<ExactSum> own = sums.AsSpan((int)terms * strand);
            double per = terms == SummedTerms.OwnAmount ? (replications + count - 1 - strand) / count : own[1].Value;
            double ofX = own[0].Value - (meanOfX * per);
            total += ofX * (terms == SummedTerms.TwoRatios ? own[2].Value - (meanOfY * own[3].Value) : ofX);
        }

        return total;
    }

    public void Save(BinaryWriter writer) => Array.ForEach(sums, sum => sum.Save(writer));

    public void Absorb(BinaryReader reader)
    {
        for (int sum = 0; sum < sums.Length; sum++)
        {
            sums[sum].Absorb(reader);
        }
    }
}
