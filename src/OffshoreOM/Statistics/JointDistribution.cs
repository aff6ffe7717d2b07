using System.Runtime.CompilerServices;
using OffshoreOM.Results;

namespace OffshoreOM.Statistics;

/// <summary>Counts pairs of values, such as cost and lost energy, on a grid that does not depend on their order.</summary>
internal sealed class JointDistribution : IMergeable
{
    private const int Capacity = 32;

    private BinAxis x = BinAxis.Empty(Capacity), y = BinAxis.Empty(Capacity);
    private long[] counts = new long[Capacity * Capacity];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys)
    {
        Cover(xs, ys);
        for (int index = 0; index < xs.Length; index++)
        {
            counts[SlotOf(xs[index], ys[index])]++;
        }
    }

    public JointHistogram ToHistogram(string xMetric, string yMetric)
    {
        long[][] grid = new long[x.Bins][];
        for (int column = 0; column < grid.Length; column++)
        {
            grid[column] = new long[y.Bins];
            for (int row = 0; row < y.Bins; row++)
            {
                grid[column][row] = counts[(x.SlotOfBin(x.FirstBin + column) * Capacity) + y.SlotOfBin(y.FirstBin + row)];
            }
        }

        ((double xStart, double xWidth), (double yStart, double yWidth)) = (EdgesOf(x), EdgesOf(y));
        return new JointHistogram(xMetric, xStart, xWidth, yMetric, yStart, yWidth, grid);
    }

    public void Save(BinaryWriter writer)
    {
        List<JointCell> cells = Occupied();
        writer.Write(cells.Count);
        Array.ForEach([x.Min, x.Max, y.Min, y.Max], writer.Write);
        foreach (JointCell cell in cells)
        {
            writer.Write(cell.X);
            writer.Write(cell.Y);
            writer.Write7BitEncodedInt64(cell.Count);
        }
    }

    public void Absorb(BinaryReader reader)
    {
        int cells = reader.ReadInt32();
        double[] xs = [reader.ReadDouble(), reader.ReadDouble()], ys = [reader.ReadDouble(), reader.ReadDouble()];
        if (cells > 0)
        {
            Cover(xs, ys);
        }

        for (int cell = 0; cell < cells; cell++)
        {
            counts[SlotOf(reader.ReadDouble(), reader.ReadDouble())] += reader.Read7BitEncodedInt64();
        }
    }

    private static (double Start, double Width) EdgesOf(BinAxis axis) =>
        axis.Min < axis.Max ? (axis.FirstBin * axis.Width, axis.Width) : (axis.Min - 0.5, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(double xValue, double yValue) => (x.SlotOf(xValue) * Capacity) + y.SlotOf(yValue);

    private void Cover(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys)
    {
        (BinAxis wideX, BinAxis wideY) = (x.Covering(xs), y.Covering(ys));
        List<JointCell>? moved = wideX.Exponent != x.Exponent || wideY.Exponent != y.Exponent ? Occupied() : null;
        (x, y) = (wideX, wideY);
        if (moved is not null)
        {
            counts = new long[counts.Length];
            moved.ForEach(cell => counts[SlotOf(cell.X, cell.Y)] += cell.Count);
        }
    }

    /// <summary>Each cell by its lower corner, which lies in the same cell of any wider grid.</summary>
    private List<JointCell> Occupied()
    {
        List<JointCell> cells = [];
        for (long column = x.FirstBin; column < x.FirstBin + x.Bins; column++)
        {
            for (long row = y.FirstBin; row < y.FirstBin + y.Bins; row++)
            {
                if (counts[(x.SlotOfBin(column) * Capacity) + y.SlotOfBin(row)] is > 0 and long count)
                {
                    cells.Add(new JointCell(column * x.Width, row * y.Width, count));
                }
            }
        }

        return cells;
    }

    private sealed record JointCell(double X, double Y, long Count);
}
