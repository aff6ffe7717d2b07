using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Kernels.ConditionBased;

/// <summary>Look-ups in one weather series. The sums are integers, so the difference of two is exact however late in life.</summary>
internal readonly struct SeaSeries<TMemory>(TMemory memory, SeaLayout layout, int series)
    where TMemory : struct, IReplicationMemory
{
    private const int WithinRow = SeaLayout.HoursPerRow - 1;

    private readonly int first = layout.SeriesOffset(series);

    [MethodImpl(AggressiveInlining)]
    public long LoadBefore(int column, int hour)
    {
        long load = Sum(hour, SeaLayout.LoadWord(column));
        for (int earlier = hour & ~WithinRow; earlier < hour; earlier++)
        {
            load += memory.Table<int>(column * SeaLayout.WaveLevels + SeaLayout.WaveLevel(Word(earlier)));
        }

        return load;
    }

    /// <summary>Whether the wave load before an hour has reached a level. Usually one read of the next row shows that it has not.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Reaches(int column, long level, int hour) =>
        Sum(hour + WithinRow, SeaLayout.LoadWord(column)) >= level && LoadBefore(column, hour) >= level;

    [MethodImpl(AggressiveInlining)]
    public long EnergyBefore(int hour)
    {
        long energy = Sum(hour, SeaLayout.EnergyWord);
        for (int earlier = hour & ~WithinRow; earlier < hour; earlier++)
        {
            energy += SeaLayout.PowerLevel(Word(earlier));
        }

        return energy;
    }

    /// <summary>
    /// The first hour after <paramref name="from"/> by which the load reaches a level. It must have by <paramref name="to"/>.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public int FirstHourAt(int column, long level, int from, int to)
    {
        while (to - from > 1)
        {
            // The bisection tries hours at the start of a row for as long as it can, since the sum there takes one read.
            int middle = (from + to) >>> 1, row = middle & ~WithinRow, probe = row > from ? row : middle;
            if (LoadBefore(column, probe) >= level)
            {
                to = probe;
            }
            else
            {
                from = probe;
            }
        }

        return to;
    }

    /// <summary>The first hour from this one on in which a crew can sail, or the end of the series if there is none.</summary>
    [MethodImpl(AggressiveInlining)]
    public int NextAccessible(int hour)
    {
        while (hour < layout.Hours && (hour & WithinRow) != 0 && (Word(hour) & SeaLayout.Accessible) == 0)
        {
            hour++;
        }

        return (hour & WithinRow) != 0 ? hour : memory.Table<int>(first + layout.RowOffset(hour) + SeaLayout.NextAccessibleWord);
    }

    [MethodImpl(AggressiveInlining)]
    private int Word(int hour) => memory.Table<int>(first + hour);

    [MethodImpl(AggressiveInlining)]
    private long Sum(int hour, int word) => memory.Table<SplitInt64>(first + layout.RowOffset(hour) + word).Value();
}
