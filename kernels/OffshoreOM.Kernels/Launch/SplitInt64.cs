namespace OffshoreOM.Kernels.Launch;

/// <summary>A 64-bit integer as two words, since parameters and tables are aligned only to 32 bits.</summary>
internal readonly struct SplitInt64(long value)
{
    public const int Words = 2;

    public readonly int Low = (int)value;
    public readonly int High = (int)(value >> 32);

    [MethodImpl(AggressiveInlining)]
    public static long Join(int low, int high) => ((long)high << 32) | (low & 0xFFFFFFFFL);

    [MethodImpl(AggressiveInlining)]
    public long Value() => Join(Low, High);
}
