using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OffshoreOM.Statistics;

/// <summary>
/// Equal bins over a range that is not known beforehand. Their width is the least power of two with which a fixed
/// number of bins covers all values, and their edges are its multiples. Widening therefore merges whole bins, and
/// the final bins depend on the values alone, not on their order.
/// </summary>
/// <param name="Capacity">A power of two. A bin is stored at its number modulo this.</param>
internal readonly record struct BinAxis(int Capacity, double Min, double Max, int Exponent, double BinsPerUnit)
{
    /// <summary>Bins are never finer than 2⁻⁴⁰ of the values, so their numbers stay small.</summary>
    private const int FinestBits = 40;
    private const int LeastExponent = -500;

    public double Width => Math.ScaleB(1, Exponent);

    public long FirstBin => BinOf(Min);

    public int Bins => Min > Max ? 0 : (int)(BinOf(Max) - FirstBin) + 1;

    public static BinAxis Empty(int capacity) => new(capacity, double.PositiveInfinity, double.NegativeInfinity, LeastExponent, 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BinAxis Covering(ReadOnlySpan<double> values)
    {
        (double min, double max) = (Min, Max);
        ReadOnlySpan<Vector<double>> blocks = MemoryMarshal.Cast<double, Vector<double>>(values);
        (Vector<double> least, Vector<double> greatest) = (new(min), new(max));
        foreach (Vector<double> block in blocks)
        {
            (least, greatest) = (Vector.MinNative(least, block), Vector.MaxNative(greatest, block));
        }

        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            (min, max) = (double.MinNative(min, least[lane]), double.MaxNative(max, greatest[lane]));
        }

        foreach (double value in values[(blocks.Length * Vector<double>.Count)..])
        {
            (min, max) = (double.MinNative(min, value), double.MaxNative(max, value));
        }

        if (min > max)
        {
            return this;
        }

        double magnitude = Math.Max(Math.Max(-min, max), double.Epsilon);
        int exponent = Math.Max(Exponent, Math.ILogB(magnitude) - FinestBits);
        while (Math.Floor(Math.ScaleB(max, -exponent)) - Math.Floor(Math.ScaleB(min, -exponent)) >= Capacity)
        {
            exponent++;
        }

        return new BinAxis(Capacity, min, max, exponent, Math.ScaleB(1, -exponent));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SlotOf(double value) => SlotOfBin(BinOf(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SlotOfBin(long bin) => (int)bin & (Capacity - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long BinOf(double value) => double.ConvertToIntegerNative<long>(Math.Floor(value * BinsPerUnit));
}
