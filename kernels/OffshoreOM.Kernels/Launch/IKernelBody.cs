using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Launch;

/// <summary>
/// One replication of a model, written once for every backend. A body is an empty struct. It may use no double,
/// array, exception or static state, and does its float arithmetic through the lane types.
/// </summary>
internal interface IKernelBody
{
    void Run<TFloat, TInt, TMemory>(TMemory memory, ReplicationKey key)
        where TFloat : unmanaged, IFloatLanes<TFloat, TInt>
        where TInt : unmanaged, IIntLanes<TInt>
        where TMemory : struct, IReplicationMemory;

    /// <summary>The parts into which a device may cut a replication, such as months. There is at least one.</summary>
    int Periods<TMemory>(TMemory memory)
        where TMemory : struct, IReplicationMemory;

    /// <summary>
    /// Simulates the periods from <paramref name="first"/> to before <paramref name="end"/> on one lane, going on from the memory that
    /// the earlier ones left. However a replication is cut, its tallies end as those of <see cref="Run"/>.
    /// </summary>
    void RunPeriods(DeviceMemory memory, ReplicationKey key, int first, int end);
}

/// <summary>A body whose branches mostly follow the weather, so that a warp gains from having only one.</summary>
internal interface IWeatherDriven
{
    /// <summary>A small number, which is the same for replications that meet the same weather. It reads only parameters.</summary>
    int WeatherOf(HostMemory memory, in ReplicationKey key);
}

/// <summary>What one replication can reach. Offsets count 32-bit words, so structs read here hold only 32-bit fields.</summary>
internal interface IReplicationMemory
{
    /// <summary>
    /// Tells a trace what is happening. Every other memory has an empty body here, which the compilers remove with its arguments.
    /// </summary>
    /// <param name="what">One of the model's notes, which says what the other numbers mean.</param>
    static abstract void Note(int what, int time, int first = 0, int second = 0, int third = 0, int fourth = 0, int fifth = 0);

    /// <summary>The job's own packed parameters.</summary>
    ref readonly T Parameter<T>(int offset)
        where T : unmanaged;

    /// <summary>The large table that jobs share.</summary>
    ref readonly T Table<T>(int offset)
        where T : unmanaged;

    /// <summary>Working memory, undefined at the start. Lanes load and store consecutive words from here.</summary>
    ref int State(int offset);

    /// <summary>
    /// Working memory as a struct, whose words lie side by side on every device. It suits what threads reach at
    /// unrelated offsets. Words that are reached as a record must never be reached otherwise.
    /// </summary>
    ref T Record<T>(int offset)
        where T : unmanaged;

    /// <summary>
    /// As <see cref="State"/>, for short rows that threads read at unrelated offsets. A device keeps eight consecutive words side by
    /// side, so all eight must belong to such rows, and must never be reached otherwise.
    /// </summary>
    ref int RowWord(int offset);

    /// <summary>
    /// A record that is in constant use, at a constant offset within the first <see cref="DeviceMemory.HotWords"/> words of the state.
    /// CUDA keeps it in registers, provided that no word of it is chosen at run time.
    /// </summary>
    ref T HotRecord<T>(int offset)
        where T : unmanaged;

    /// <summary>The results, zero at the start. Integer sums do not depend on lane width or order.</summary>
    ref long Tally(int index);
}
