using ILGPU;

namespace OffshoreOM.Kernels.Launch;

/// <summary>
/// A replication's memory on a device. State and tallies are interleaved: word w of thread t lies at
/// w × stride + t, so the threads of a warp, which work on the same word, touch one run of memory. Records are
/// interleaved whole.
/// </summary>
/// <remarks>Each view starts at the thread's own first word, which saves an addition at every access.</remarks>
internal readonly struct DeviceMemory(
    ArrayView<int> parameters, ArrayView<int> table, ArrayView<int> hotState, ArrayView<int> state, ArrayView<long> tallies, int thread,
    int stride) : IReplicationMemory
{
    public const int HotWords = 64;

    /// <summary>The least that a GPU fetches from memory.</summary>
    private const int SectorWords = 8;

    [MethodImpl(AggressiveInlining)]
    public static void Note(int what, int time, int first, int second, int third, int fourth, int fifth)
    {
    }

    public ref readonly T Parameter<T>(int offset)
        where T : unmanaged => ref Unsafe.As<int, T>(ref parameters[offset]);

    public ref readonly T Table<T>(int offset)
        where T : unmanaged => ref Unsafe.As<int, T>(ref table[offset]);

    public ref int State(int offset) => ref state[offset * stride];

    public ref T Record<T>(int offset)
        where T : unmanaged => ref Unsafe.As<int, T>(ref state[(offset * stride) + (thread * ((Interop.SizeOf<T>() >> 2) - 1))]);

    public ref int RowWord(int offset) =>
        ref state[((offset & -SectorWords) * stride) + (thread * (SectorWords - 1)) + (offset & (SectorWords - 1))];

    /// <summary>Here hot records have a buffer of their own, so a body may keep its fields in one while it is paused.</summary>
    public ref T HotRecord<T>(int offset)
        where T : unmanaged => ref Unsafe.As<int, T>(ref hotState[offset]);

    public ref long Tally(int index) => ref tallies[index * stride];
}
