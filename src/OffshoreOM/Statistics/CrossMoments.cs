using System.Runtime.CompilerServices;

namespace OffshoreOM.Statistics;

/// <summary>
/// The means of two metrics on the same replications, and the covariance of those means. Each mean is a ratio of
/// sums, and clusters of replications are the independent units, so the delta method covers plain means, ratios
/// of means and lives that share their weather alike.
/// </summary>
internal sealed class CrossMoments(Clustering clustering, SummedTerms terms = SummedTerms.TwoRatios) : IMergeable
{
    // Sums over clusters of x's amount and denominator (a, b), of y's (c, d), and of their products.
    private const int A = 0, B = 1, C = 2, D = 3, AC = 4, AD = 5, BC = 6, BD = 7;

    private readonly ExactSum[] sums = new ExactSum[8];

    /// <summary>Such clusters are never complete, so each keeps its own sums.</summary>
    private readonly ClusterSums? strands = clustering.Strands > 1 ? new ClusterSums(clustering.Strands, terms) : null;

    /// <summary>Where runs and strands cross, both count each replication with itself, and one of the two must come off.</summary>
    private readonly CrossMoments? singles = clustering is { Run: > 1, Strands: > 1 } ? new CrossMoments(Clustering.None) : null;

    private long clusters;

    public long Clusters => Math.Min(clusters, strands?.Count ?? clusters);

    public double MeanOfX => Ratio(A, B);

    public double MeanOfY => Ratio(C, D);

    public double Covariance
    {
        get
        {
            (double x, double y, double denominators) = (MeanOfX, MeanOfY, sums[B].Value * sums[D].Value);
            double Between(long units, double residuals) =>
                units < 2 || denominators == 0 ? 0 : residuals / denominators * units / (units - 1);

            double ofRuns = Between(clusters, sums[AC].Value - (y * sums[AD].Value) - (x * sums[BC].Value) + (x * y * sums[BD].Value));
            return strands is null ? ofRuns
                : singles is null ? Between(Clusters, strands.Residuals(x, y, clusters))
                : ofRuns
                    + (Between(Math.Min(singles.Clusters, strands.Count), strands.Residuals(x, y, singles.Clusters)) - singles.Covariance);
        }
    }

    /// <summary>The observations start with a chunk.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Observations x, Observations y)
    {
        singles?.Add(x, y);
        for (int chunk = 0; chunk < x.Count; chunk += Observations.ChunkSize)
        {
            int chunkEnd = Math.Min(chunk + Observations.ChunkSize, x.Count);
            if (clustering.Run == 1 && x.Per.IsEmpty && y.Per.IsEmpty)
            {
                AddPlainChunk(x.Amounts[chunk..chunkEnd], y.Amounts[chunk..chunkEnd]);
            }
            else
            {
                AddClusters(x, y, chunk, chunkEnd);
            }

            strands?.AddChunk(x, y, chunk, chunkEnd);
        }
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(clusters);
        Array.ForEach(sums, sum => sum.Save(writer));
        strands?.Save(writer);
        singles?.Save(writer);
    }

    public void Absorb(BinaryReader reader)
    {
        clusters += reader.ReadInt64();
        for (int sum = 0; sum < sums.Length; sum++)
        {
            sums[sum].Absorb(reader);
        }

        strands?.Absorb(reader);
        singles?.Absorb(reader);
    }

    /// <summary>What <see cref="AddClusters"/> comes to, bit for bit, where every cluster and every denominator is 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPlainChunk(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys)
    {
        double sumA = 0, sumC = 0, sumAC = 0, count = xs.Length;
        for (int replication = 0; replication < xs.Length; replication++)
        {
            (sumA, sumC, sumAC) = (sumA + xs[replication], sumC + ys[replication], sumAC + (xs[replication] * ys[replication]));
        }

        clusters += xs.Length;
        AddChunk([sumA, count, sumC, count, sumAC, sumA, sumC, count]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddClusters(Observations x, Observations y, int first, int chunkEnd)
    {
        int run = clustering.Run;
        double sumA = 0, sumB = 0, sumC = 0, sumD = 0, sumAC = 0, sumAD = 0, sumBC = 0, sumBD = 0;
        for (int replication = first; replication < chunkEnd;)
        {
            double a = 0, b = 0, c = 0, d = 0;
            for (int end = Math.Min(replication + run, chunkEnd); replication < end; replication++)
            {
                a += x.Amounts[replication];
                b += x.Per.IsEmpty ? 1 : x.Per[replication];
                c += y.Amounts[replication];
                d += y.Per.IsEmpty ? 1 : y.Per[replication];
            }

            (sumA, sumB, sumC, sumD) = (sumA + a, sumB + b, sumC + c, sumD + d);
            (sumAC, sumAD, sumBC, sumBD) = (sumAC + (a * c), sumAD + (a * d), sumBC + (b * c), sumBD + (b * d));
        }

        clusters += (chunkEnd - first + run - 1) / run;
        AddChunk([sumA, sumB, sumC, sumD, sumAC, sumAD, sumBC, sumBD]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddChunk(ReadOnlySpan<double> terms)
    {
        for (int sum = 0; sum < sums.Length; sum++)
        {
            sums[sum].Add(terms[sum]);
        }
    }

    private double Ratio(int amount, int per) => sums[per].Value is var denominator and not 0 ? sums[amount].Value / denominator : 0;
}
