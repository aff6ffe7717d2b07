using System.Runtime.CompilerServices;

namespace OffshoreOM.Statistics;

/// <summary>
/// Does the job of <see cref="Distribution"/> in a sixth of its memory, for the tens of thousands of yearly figures that a group of rows
/// has. There are half as many bins, and each knows its extremes only to one of its 4096 cells. A quantile errs by less than 0.2 % of
/// the values' range, and by far less where their density is smooth.
/// </summary>
internal sealed class CompactDistribution : IMergeable
{
    private const int Capacity = 1024, CellBits = 12, CellsPerBin = 1 << CellBits, CellMask = CellsPerBin - 1;

    private BinAxis axis = BinAxis.Empty(Capacity);

    /// <summary>For each bin its count, its lowest cell and its highest. Null while all values are equal.</summary>
    private long[]? bins;

    public long Count { get; private set; }

    public double Min => axis.Min;

    public double Max => axis.Max;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> values)
    {
        Cover(values);
        Count += values.Length;
        foreach (double value in bins is null ? [] : values)
        {
            long cell = CellOf(value);
            Put(new CellRange(1, cell, cell));
        }
    }

    /// <summary>The quantile at any probability. It interpolates as <see cref="Distribution.Quantile"/> does.</summary>
    public Func<double, double> Quantiles()
    {
        CellRange[] occupied = Occupied();
        long[] ends = new long[occupied.Length];
        for (int index = 0; index < ends.Length; index++)
        {
            ends[index] = occupied[index].Count + (index == 0 ? 0 : ends[index - 1]);
        }

        double ValueOf(long cell) => cell == CellOf(Min) ? Min : cell == CellOf(Max) ? Max : cell * axis.Width / CellsPerBin;
        double ValueAt(long rank)
        {
            int found = Array.BinarySearch(ends, rank), index = found < 0 ? ~found : found + 1;
            (long count, long lowest, long highest) = occupied[index];
            double share = count > 1 ? (rank - ends[index] + count) / (count - 1.0) : 0;
            return ValueOf(lowest) + (share * (ValueOf(highest) - ValueOf(lowest)));
        }

        return probability =>
        {
            double rank = probability * (Count - 1), lower = ValueAt((long)rank);
            return Math.Clamp(lower + (rank % 1 * (ValueAt(Math.Min((long)rank + 1, Count - 1)) - lower)), Min, Max);
        };
    }

    public void Save(BinaryWriter writer)
    {
        CellRange[] occupied = Occupied();
        writer.Write(occupied.Length);
        writer.Write(Min);
        writer.Write(Max);
        writer.Write(axis.Exponent);
        long previous = 0;
        foreach ((long count, long lowest, long highest) in occupied)
        {
            writer.Write7BitEncodedInt64(count);
            writer.Write7BitEncodedInt64(lowest - previous);
            writer.Write7BitEncodedInt64(highest - lowest);
            previous = highest;
        }
    }

    public void Absorb(BinaryReader reader)
    {
        (int ranges, double min, double max, int exponent) =
            (reader.ReadInt32(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadInt32());
        Cover(ranges == 0 ? [] : [min, max]);
        for (long previous = 0; ranges > 0; ranges--)
        {
            (long count, long lowest) = (reader.Read7BitEncodedInt64(), previous + reader.Read7BitEncodedInt64());
            previous = lowest + reader.Read7BitEncodedInt64();
            Count += count;
            if (bins is not null)
            {
                Put(new CellRange(count, lowest, previous).Coarser(axis.Exponent - exponent));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long CellOf(double value) => double.ConvertToIntegerNative<long>(Math.Floor(value * axis.BinsPerUnit * CellsPerBin));

    /// <param name="range">Lies within one bin.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(CellRange range)
    {
        ref long bin = ref bins![axis.SlotOfBin(range.Lowest >> CellBits)];
        long lowest = Math.Min(range.Lowest & CellMask, bin == 0 ? CellMask : (bin >> CellBits) & CellMask);
        long highest = Math.Max(range.Highest & CellMask, bin & CellMask);
        bin = (((bin >> (2 * CellBits)) + range.Count) << (2 * CellBits)) | (lowest << CellBits) | highest;
    }

    private void Cover(ReadOnlySpan<double> values)
    {
        BinAxis wider = axis.Covering(values);
        bool mustMove = wider.Min < wider.Max && (bins is null || wider.Exponent != axis.Exponent);
        (CellRange[] moved, int doublings) = (mustMove ? Occupied() : [], wider.Exponent - axis.Exponent);
        axis = wider;
        if (mustMove)
        {
            Array.Clear(bins ??= new long[Capacity]);
            Array.ForEach(moved, range => Put(range.Coarser(doublings)));
        }
    }

    /// <summary>In order of value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CellRange[] Occupied()
    {
        if (bins is null)
        {
            return Count == 0 ? [] : [new CellRange(Count, CellOf(Min), CellOf(Min))];
        }

        var occupied = new CellRange[Capacity - bins.AsSpan().Count(0)];
        for (long number = axis.FirstBin, found = 0; found < occupied.Length; number++)
        {
            if (bins[axis.SlotOfBin(number)] is not 0 and long bin)
            {
                long first = number << CellBits;
                occupied[found++] = new CellRange(bin >> (2 * CellBits), first + ((bin >> CellBits) & CellMask), first + (bin & CellMask));
            }
        }

        return occupied;
    }

    /// <summary>Some values, and the first and last cell that they lie in. Cells are numbered from zero on the whole axis.</summary>
    private readonly record struct CellRange(long Count, long Lowest, long Highest)
    {
        /// <summary>The same values once the cells have doubled in width so many times.</summary>
        public CellRange Coarser(int doublings) => new(Count, Lowest >> Math.Min(doublings, 63), Highest >> Math.Min(doublings, 63));
    }
}
