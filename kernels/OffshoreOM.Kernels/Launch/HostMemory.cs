namespace OffshoreOM.Kernels.Launch;

/// <summary>
/// A replication's memory on the host. A thread reuses one contiguous block, which stays in its first-level cache.
/// Pointers, because indexing an ILGPU view on the host is several times slower.
/// </summary>
internal readonly unsafe struct HostMemory(int* parameters, int* table, int* state, long* tallies) : IReplicationMemory
{
    [MethodImpl(AggressiveInlining)]
    public static void Note(int what, int time, int first, int second, int third, int fourth, int fifth)
    {
    }

    [MethodImpl(AggressiveInlining)]
    public ref readonly T Parameter<T>(int offset)
        where T : unmanaged => ref *(T*)(parameters + (uint)offset);

    [MethodImpl(AggressiveInlining)]
    public ref readonly T Table<T>(int offset)
        where T : unmanaged => ref *(T*)(table + (uint)offset);

    [MethodImpl(AggressiveInlining)]
    public ref int State(int offset) => ref state[(uint)offset];

    [MethodImpl(AggressiveInlining)]
    public ref T Record<T>(int offset)
        where T : unmanaged => ref *(T*)(state + (uint)offset);

    [MethodImpl(AggressiveInlining)]
    public ref int RowWord(int offset) => ref state[(uint)offset];

    [MethodImpl(AggressiveInlining)]
    public ref T HotRecord<T>(int offset)
        where T : unmanaged => ref *(T*)(state + (uint)offset);

    [MethodImpl(AggressiveInlining)]
    public ref long Tally(int index) => ref tallies[(uint)index];
}
