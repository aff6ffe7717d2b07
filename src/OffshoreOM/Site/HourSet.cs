using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace OffshoreOM.Site;

/// <summary>
/// A set of the hours of a weather series, such as those in which a vessel can work. It starts with all hours, and each limit removes
/// some. An hour is one bit, so a whole shift is read in one step.
/// </summary>
internal sealed class HourSet
{
    private const int HoursPerByte = 8;

    private readonly byte[] bits;

    /// <param name="hours">Whole days.</param>
    public HourSet(int hours)
    {
        // The spare bytes let the last hours be read as a whole word.
        (Hours, bits) = (hours, new byte[(hours / HoursPerByte) + sizeof(uint)]);
        bits.AsSpan(0, hours / HoursPerByte).Fill(byte.MaxValue);
    }

    public int Hours { get; }

    public bool this[int hour] => (bits[hour / HoursPerByte] >> (hour % HoursPerByte) & 1) != 0;

    public static HourSet Where(int hours, Func<int, bool> isMember)
    {
        var set = new HourSet(hours);
        for (int hour = 0; hour < hours; hour++)
        {
            set.bits[hour / HoursPerByte] &= (byte)~(isMember(hour) ? 0 : 1 << (hour % HoursPerByte));
        }

        return set;
    }

    /// <summary>Keeps the hours whose value lies within the bounds, which count as within.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void KeepWithin(ReadOnlySpan<float> values, float least, float greatest)
    {
        (Vector128<float> low, Vector128<float> high) = (Vector128.Create(least), Vector128.Create(greatest));
        for (int index = 0; index < Hours / HoursPerByte; index++)
        {
            ReadOnlySpan<float> eight = values.Slice(index * HoursPerByte, HoursPerByte);
            (Vector128<float> first, Vector128<float> second) = (Vector128.Create(eight), Vector128.Create(eight[4..]));
            bits[index] &= (byte)(
                (Vector128.GreaterThanOrEqual(first, low) & Vector128.LessThanOrEqual(first, high)).ExtractMostSignificantBits()
                | ((Vector128.GreaterThanOrEqual(second, low) & Vector128.LessThanOrEqual(second, high))
                    .ExtractMostSignificantBits() << 4));
        }
    }

    /// <summary>Keeps the hours that the other set has too. If that is shorter, it repeats.</summary>
    public void KeepThoseOf(HourSet other)
    {
        for (int index = 0, length = other.Hours / HoursPerByte; index < Hours / HoursPerByte; index++)
        {
            bits[index] &= other.bits[index % length];
        }
    }

    /// <param name="firstHour">The start of a day.</param>
    /// <param name="hours">Whole days.</param>
    public void Remove(int firstHour, int hours) => Array.Clear(bits, firstHour / HoursPerByte, hours / HoursPerByte);

    /// <summary>Up to 24 hours from the first on, as the lowest bits of a word. The series starts again when it runs out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Read(int firstHour, int count)
    {
        firstHour -= firstHour >= Hours ? Hours : 0;
        uint word = BinaryPrimitives.ReadUInt32LittleEndian(bits.AsSpan(firstHour / HoursPerByte)) >> (firstHour % HoursPerByte);
        word |= firstHour + count > Hours ? BinaryPrimitives.ReadUInt32LittleEndian(bits) << (Hours - firstHour) : 0;
        return word & ((1u << count) - 1);
    }

    /// <summary>How many hours of a stretch of whole days are in the set.</summary>
    public int Count(int firstHour, int hours) =>
        bits.Skip(firstHour / HoursPerByte).Take(hours / HoursPerByte).Sum(eight => BitOperations.PopCount(eight));

    /// <summary>The most hours in a row, also across the end of the series; <see cref="int.MaxValue"/> if it has every hour.</summary>
    public int LongestRun()
    {
        (int run, int longest, int? firstRun) = (0, 0, null);
        for (int hour = 0; hour < Hours; hour++)
        {
            firstRun ??= this[hour] ? null : run;
            run = this[hour] ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return firstRun is null ? int.MaxValue : Math.Max(longest, run + firstRun.Value);
    }
}
