using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace OffshoreOM.Statistics;

/// <summary>The tallies of one chunk as doubles, tally after tally, so that metrics are worked out with vectors.</summary>
internal sealed class TallyColumns
{
    /// <summary>A cache line more than a chunk, or all columns would compete for the same few places in the cache.</summary>
    private const int Stride = Observations.ChunkSize + 8;

    /// <summary>The side of a square that is turned in registers.</summary>
    private const int Side = 4;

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
        int count = sums.Length;
        Replications = tallies.Length / count;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Replications, Observations.ChunkSize);
        columns = columns.Length < count * Stride ? new double[count * Stride] : columns;
        sums.Clear();
        int squareRows = Avx2.IsSupported ? Replications & -Side : 0, squareTallies = count & -Side;
        for (int row = 0; row < squareRows; row += Side)
        {
            for (int tally = 0; tally < squareTallies; tally += Side)
            {
                TurnSquare(in tallies[(row * count) + tally], (nuint)count, ref sums[tally], ref columns[(tally * Stride) + row]);
            }
        }

        for (int row = 0; row < Replications; row++)
        {
            for (int tally = row < squareRows ? squareTallies : 0; tally < count; tally++)
            {
                sums[tally] += tallies[(row * count) + tally];
                columns[(tally * Stride) + row] = tallies[(row * count) + tally];
            }
        }

        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TurnSquare(in long corner, nuint rowLength, ref long sums, ref double column)
    {
        const byte LowHalves = 0x20, HighHalves = 0x31;
        Vector256<long> a = Vector256.LoadUnsafe(in corner), b = Vector256.LoadUnsafe(in corner, rowLength);
        Vector256<long> c = Vector256.LoadUnsafe(in corner, 2 * rowLength), d = Vector256.LoadUnsafe(in corner, 3 * rowLength);
        (Vector256.LoadUnsafe(ref sums) + a + b + c + d).StoreUnsafe(ref sums);
        Vector256<long> evenAB = Avx2.UnpackLow(a, b), oddAB = Avx2.UnpackHigh(a, b);
        Vector256<long> evenCD = Avx2.UnpackLow(c, d), oddCD = Avx2.UnpackHigh(c, d);
        Vector256.ConvertToDouble(Avx2.Permute2x128(evenAB, evenCD, LowHalves)).StoreUnsafe(ref column);
        Vector256.ConvertToDouble(Avx2.Permute2x128(oddAB, oddCD, LowHalves)).StoreUnsafe(ref column, Stride);
        Vector256.ConvertToDouble(Avx2.Permute2x128(evenAB, evenCD, HighHalves)).StoreUnsafe(ref column, 2 * Stride);
        Vector256.ConvertToDouble(Avx2.Permute2x128(oddAB, oddCD, HighHalves)).StoreUnsafe(ref column, 3 * Stride);
    }
}
