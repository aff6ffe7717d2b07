using System.Runtime.CompilerServices;

namespace OffshoreOM.Statistics;

/// <summary>
/// Measures how much less some quantiles are known because replications share their weather or their draw of the inputs. A mean's
/// standard error cannot tell, since a rare large loss may dominate the mean while the clusters decide the median.
/// </summary>
/// <remarks>
/// The final quantiles are not known while values arrive, so each chunk is cut at its own. What is kept is how unevenly the values below
/// the cut fall among the clusters. Chunks are fixed by the replications' numbers, so the order in which they arrive does not matter.
/// </remarks>
internal sealed class DesignEffects(Clustering clustering, double[] probabilities) : IMergeable
{
    private const int FewestRuns = 10;

    private readonly Level[] levels = Array.ConvertAll(probabilities, _ => new Level(clustering.Strands));

    public long Count { get; private set; }

    /// <summary>The values start with a chunk.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> values)
    {
        Span<double> room = stackalloc double[Observations.ChunkSize];
        for (int first = 0; first < values.Length; first += Observations.ChunkSize)
        {
            ReadOnlySpan<double> chunk = values.Slice(first, Math.Min(Observations.ChunkSize, values.Length - first));
            Count += chunk.Length;
            if (chunk.ContainsAnyExcept(chunk[0]))
            {
                Span<double> sorted = room[..chunk.Length];
                chunk.CopyTo(sorted);
                sorted.Sort();
                for (int level = 0; level < levels.Length; level++)
                {
                    // A cut at the largest value would leave nothing above it.
                    double cut = sorted[(int)(probabilities[level] * (chunk.Length - 1))];
                    levels[level].Add(chunk, cut < sorted[^1] ? cut : Math.BitDecrement(cut), clustering.Run);
                }
            }
        }
    }

    /// <summary>The variance of the share of values below a quantile, over what independent values would give. At least 1.</summary>
    /// <remarks>
    /// A tail that holds few runs tends to miss its most extreme ones, and then understates its own effect. It takes the largest of all.
    /// </remarks>
    public double Of(double probability) =>
        clustering.Run > 1 && Count * Math.Min(probability, 1 - probability) < FewestRuns * clustering.Run
            ? levels.Max(Measured)
            : Measured(levels[Array.IndexOf(probabilities, probability)]);

    public void Save(BinaryWriter writer)
    {
        writer.Write(Count);
        foreach (Level level in levels)
        {
            Array.ForEach([level.Independent, level.BetweenRuns, level.MostBetweenRuns], sum => sum.Save(writer));
            Array.ForEach(level.BelowByStrand, writer.Write7BitEncodedInt64);
        }
    }

    public void Absorb(BinaryReader reader)
    {
        Count += reader.ReadInt64();
        foreach (Level level in levels)
        {
            level.Independent.Absorb(reader);
            level.BetweenRuns.Absorb(reader);
            level.MostBetweenRuns.Absorb(reader);
            for (int strand = 0; strand < level.BelowByStrand.Length; strand++)
            {
                level.BelowByStrand[strand] += reader.Read7BitEncodedInt64();
            }
        }
    }

    private double Measured(Level level)
    {
        double independent = level.Independent.Value, excess = 0;
        if (clustering.Run > 1 && level.MostBetweenRuns.Value - independent is > 0 and double room)
        {
            excess += (clustering.Run - 1) * (level.BetweenRuns.Value - independent) / room;
        }

        if (clustering.Strands > 1 && Count > clustering.Strands && independent > 0)
        {
            (long each, long longer) = Math.DivRem(Count, clustering.Strands);
            double share = (double)level.BelowByStrand.Sum() / Count;
            double squares = level.BelowByStrand.Select((below, strand) => below - (share * (each + (strand < longer ? 1 : 0))))
                .Sum(residual => residual * residual);
            excess += (squares * clustering.Strands / (clustering.Strands - 1) / independent) - 1;
        }

        return 1 + Math.Max(0, excess);
    }

    /// <summary>The sums for one quantile. Each is a variance of the number of values below the cut, added over the chunks.</summary>
    private sealed class Level(int strands)
    {
        public ExactSum Independent, BetweenRuns;

        /// <summary>What <see cref="BetweenRuns"/> would be if the values of a run were all alike. A chunk of few runs caps it.</summary>
        public ExactSum MostBetweenRuns;

        public long[] BelowByStrand { get; } = new long[strands];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(ReadOnlySpan<double> chunk, double cut, int run)
        {
            int below = 0, squares = 0, runs = 0;
            for (int first = 0; first < chunk.Length; first += run, runs++)
            {
                int inRun = 0;
                for (int index = first, end = Math.Min(first + run, chunk.Length); index < end; index++)
                {
                    int isBelow = chunk[index] <= cut ? 1 : 0;
                    BelowByStrand[index & (strands - 1)] += isBelow;
                    inRun += isBelow;
                }

                (below, squares) = (below + inRun, squares + (inRun * inRun));
            }

            double independent = below * (1 - ((double)below / chunk.Length));
            double Between(int sumOfSquares) =>
                runs > 1 ? (sumOfSquares - ((double)below * below / runs)) * runs / (runs - 1) : independent;

            Independent.Add(independent);
            if (run > 1)
            {
                BetweenRuns.Add(Between(squares));
                MostBetweenRuns.Add(Between((below / run * run * run) + (below % run * (below % run))));
            }
        }
    }
}
