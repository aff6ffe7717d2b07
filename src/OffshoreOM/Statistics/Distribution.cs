using System.Runtime.CompilerServices;
using OffshoreOM.Basics;
using OffshoreOM.Results;

namespace OffshoreOM.Statistics;

/// <summary>
/// The quantiles of any number of values, in constant memory and regardless of their order. Each bin keeps its
/// count and its extremes, so a quantile errs by less than one bin, which is under 0.1 % of the values' range,
/// and not at all where the values are further apart than that.
/// </summary>
internal sealed class Distribution : IMergeable
{
    private const int Capacity = 2048;
    private const int DisplayCapacity = 64;
    private const int MostValuesListed = 128;

    [ThreadStatic]
    private static Bin[]? scratch;

    private BinAxis axis = BinAxis.Empty(Capacity);

    /// <summary>Null while all values are equal, as they are for a metric that a study does not use.</summary>
    private Bin[]? bins;

    /// <summary>In place of the slots while there are few values: the occupied bins, in order. A large grid has a million such.</summary>
    private Bin[]? listed;

    public long Count { get; private set; }

    public double Min => axis.Min;

    public double Max => axis.Max;

    private int BinCount => listed?.Length ?? axis.Bins;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> values)
    {
        if (Count == 0 && values.Length is > 0 and <= MostValuesListed)
        {
            List(values);
            return;
        }

        Cover(values);
        Count += values.Length;
        if (bins is { } slots)
        {
            BinAxis current = axis;
            foreach (double value in values)
            {
                slots[current.SlotOf(value)].Add(new Bin(1, value, value));
            }
        }
    }

    /// <summary>Interpolates between order statistics, as spreadsheets, R and NumPy do by default.</summary>
    public double Quantile(double probability)
    {
        double rank = probability * (Count - 1);
        return Interpolation.Between(ValueAt((long)rank), ValueAt(Math.Min((long)rank + 1, Count - 1)), rank % 1) is var value && Min < Max
            ? Math.Clamp(value, Min, Max)
            : Min;
    }

    /// <summary>The mean of the highest <paramref name="share"/> of the values, or of the lowest.</summary>
    public double TailMean(double share, bool isLowest = false)
    {
        double wanted = share * Count, left = wanted, sum = 0;
        for (int index = BinCount - 1; index >= 0 && left > 0; index--)
        {
            Bin bin = BinAt(isLowest ? BinCount - 1 - index : index);
            double taken = Math.Min(left, bin.Count), middle = (Math.Max(taken, 1) + 1) / 2;
            sum += taken * bin.ValueAt(isLowest ? middle - 1 : bin.Count - middle);
            left -= taken;
        }

        return Math.Clamp(sum / wanted, Min, Max);
    }

    /// <summary>Few enough bins to draw.</summary>
    public Histogram ToHistogram()
    {
        if ((bins ?? listed) is null)
        {
            return new Histogram(Min - 0.5, 1, [Count]);
        }

        BinAxis coarse = BinAxis.Empty(DisplayCapacity).Covering([Min, Max]);
        long[] counts = new long[coarse.Bins];
        foreach (Bin bin in Occupied())
        {
            counts[coarse.BinOf(bin.Min) - coarse.FirstBin] += bin.Count;
        }

        return new Histogram(coarse.FirstBin * coarse.Width, coarse.Width, counts);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Save(BinaryWriter writer)
    {
        ReadOnlySpan<Bin> occupied = Occupied();
        writer.Write(occupied.Length);
        foreach (Bin bin in occupied)
        {
            writer.Write7BitEncodedInt64(bin.Count);
            writer.Write(bin.Min);
            writer.Write(bin.Max);
        }
    }

    public void Absorb(BinaryReader reader)
    {
        var read = new Bin[reader.ReadInt32()];
        for (int index = 0; index < read.Length; index++)
        {
            read[index] = new Bin(reader.Read7BitEncodedInt64(), reader.ReadDouble(), reader.ReadDouble());
        }

        Cover(read.Length == 0 ? [] : [read[0].Min, read[^1].Max]);
        foreach (Bin bin in read)
        {
            Count += bin.Count;
            bins?[axis.SlotOf(bin.Min)].Add(bin);
        }
    }

    private void List(ReadOnlySpan<double> values)
    {
        (axis, Count) = (axis.Covering(values), values.Length);
        if (Min < Max)
        {
            Span<double> sorted = stackalloc double[values.Length];
            values.CopyTo(sorted);
            sorted.Sort();
            Span<Bin> occupied = stackalloc Bin[values.Length];
            int last = 0;
            foreach (double value in sorted)
            {
                last += occupied[last].Count > 0 && axis.BinOf(value) != axis.BinOf(occupied[last].Min) ? 1 : 0;
                occupied[last].Add(new Bin(1, value, value));
            }

            listed = occupied[..(last + 1)].ToArray();
        }
    }

    private void Cover(ReadOnlySpan<double> values)
    {
        BinAxis wider = axis.Covering(values);
        if (wider.Min < wider.Max && (bins is null || wider.Exponent != axis.Exponent))
        {
            ReadOnlySpan<Bin> occupied = Occupied();
            (bins, listed) = (bins ?? new Bin[Capacity], null);
            Array.Clear(bins);
            foreach (Bin bin in occupied)
            {
                bins[wider.SlotOf(bin.Min)].Add(bin);
            }
        }

        axis = wider;
    }

    /// <summary>In order of value. They are valid until this thread asks again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<Bin> Occupied()
    {
        Bin[] occupied = scratch ??= new Bin[Capacity];
        int found = 0;
        for (int index = 0, count = BinCount; index < count; index++)
        {
            occupied[found] = BinAt(index);
            found += occupied[found].Count > 0 ? 1 : 0;
        }

        return occupied.AsSpan(0, found);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ValueAt(long rank)
    {
        for (int index = 0; ; index++)
        {
            Bin bin = BinAt(index);
            if (rank < bin.Count)
            {
                return bin.ValueAt(rank);
            }

            rank -= bin.Count;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Bin BinAt(int index) =>
        bins is null ? listed?[index] ?? new Bin(Count, Min, Max) : bins[axis.SlotOfBin(axis.FirstBin + index)];

    private record struct Bin(long Count, double Min, double Max)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Bin other) =>
            this = Count == 0 ? other : new Bin(Count + other.Count, double.MinNative(Min, other.Min), double.MaxNative(Max, other.Max));

        /// <summary>Takes the values to be evenly spaced between the extremes.</summary>
        public readonly double ValueAt(double rank) => Count > 1 ? Min + ((Max - Min) * rank / (Count - 1)) : Min;
    }
}
