using System.Numerics;
using System.Runtime.CompilerServices;

namespace OffshoreOM.Statistics;

/// <summary>The tallies of one chunk as doubles, tally after tally, so that metrics are worked out with vectors.</summary>
internal sealed class TallyColumns
{
    /// <summary>A cache line more than a chunk, or all columns would compete for the same few places in the cache.</summary>
    private const int Stride = Observations.ChunkSize + 8;

    [ThreadStatic]
    private static TallyColumns? ofThread;

    private double[] columns = [];

    /// <summary>Holds whatever this thread loaded last.</summary>
    public static TallyColumns OfThread => ofThread ??= new();

    public int Replications { get; private set; }

    public ReadOnlySpan<double> this[int tally] => columns.AsSpan(tally * Stride, Replications);

    /// <param name="tallies">Of at most a chunk of replications, one after another.</param>
    /// <param name="sums">Gets the sum of each tally.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TallyColumns Load(ReadOnlySpan<long> tallies, Span<long> sums)
    {
        Replications = tallies.Length / sums.Length;
        columns = columns.Length < sums.Length * Stride ? new double[sums.Length * Stride] : columns;
        Span<long> anyBits = stackalloc long[sums.Length];
        sums.Clear();
        for (int first = 0; first < tallies.Length; first += sums.Length)
        {
            Fold(tallies.Slice(first, sums.Length), sums, anyBits);
        }

        for (int tally = 0; tally < sums.Length; tally++)
        {
            // A study leaves many of its model's tallies at zero.
            Span<double> column = columns.AsSpan(tally * Stride, Replications);
            if (anyBits[tally] == 0)
            {
                column.Clear();
                continue;
            }

            for (int replication = 0, index = tally; replication < column.Length; replication++, index += sums.Length)
            {
                column[replication] = tallies[index];
            }
        }

        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fold(ReadOnlySpan<long> row, Span<long> sums, Span<long> anyBits)
    {
        int tally = 0;
        for (; tally <= row.Length - Vector<long>.Count; tally += Vector<long>.Count)
        {
            var values = new Vector<long>(row[tally..]);
            (new Vector<long>(sums[tally..]) + values).CopyTo(sums[tally..]);
            (new Vector<long>(anyBits[tally..]) | values).CopyTo(anyBits[tally..]);
        }

        for (; tally < row.Length; tally++)
        {
            sums[tally] += row[tally];
            anyBits[tally] |= row[tally];
        }
    }
}
