using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Kernels.ConditionBased;

/// <summary>Where a block of weather series lies in the shared table. Offsets count words.</summary>
/// <remarks>
/// The table starts with the load of each wave level, for each Paris exponent in use. Each series then has a word
/// for every hour, and a row of prefix sums for every sixteenth, to one past the end. A row for every hour would be
/// six times the size, and would not let a search keep its weather from one generation to the next.
/// </remarks>
internal struct SeaLayout
{
    public const int LivesPerSeries = 1 << LifeBits;
    public const int SeriesPerBlock = 16;
    public const int HoursPerRow = 1 << RowBits;

    // An hour's word holds, from the lowest bit: the wave level, the power level, and a sign bit set where a crew can sail.
    public const int WaveLevels = 1 << PowerShift;
    public const int PowerLevels = 1 << 15;
    public const int PowerShift = 16;
    public const int Accessible = int.MinValue;

    // A row holds the first accessible hour from its own on, the energy before it, and the load before it by column.
    public const int NextAccessibleWord = 0;
    public const int EnergyWord = 1;

    private const int LifeBits = 4;
    private const int RowBits = 4;

    public int Hours;
    public int LoadColumns;

    public readonly int TableWords => SeriesOffset(SeriesPerBlock);

    [MethodImpl(AggressiveInlining)]
    public static int SeriesOf(long replication) => (int)(replication >>> LifeBits) & (SeriesPerBlock - 1);

    [MethodImpl(AggressiveInlining)]
    public static int LoadWord(int column) => EnergyWord + SplitInt64.Words * (1 + column);

    [MethodImpl(AggressiveInlining)]
    public static int WaveLevel(int hourWord) => hourWord & (WaveLevels - 1);

    [MethodImpl(AggressiveInlining)]
    public static int PowerLevel(int hourWord) => (hourWord >>> PowerShift) & (PowerLevels - 1);

    [MethodImpl(AggressiveInlining)]
    public readonly int SeriesOffset(int series) => LoadColumns * WaveLevels + series * RowOffset(Hours + 2 * HoursPerRow);

    /// <summary>From the start of a series to the last row at or before an hour.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly int RowOffset(int hour) => Hours + (hour >>> RowBits) * LoadWord(LoadColumns);
}
