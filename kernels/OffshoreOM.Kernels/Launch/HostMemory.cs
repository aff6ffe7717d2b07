namespace OffshoreOM.Kernels.Launch;

/// <summary>
/// A replication's memory on the host. A thread reuses one contiguous block, which stays in its first-level cache.
/// Pointers, because indexing an ILGPU view on the host is several times slower.
/// </summary>
/// <remarks>
/// It holds only two pointers, so that a call passes it in registers. Four would be copied on the stack, with wide loads that
/// must wait for the narrow stores before them. The other two lie in a header just before the state.
/// </remarks>
internal readonly unsafe struct HostMemory : IReplicationMemory
{
    /// <summary>The room that the caller must leave before the state. It is a cache line, so that the state stays aligned.</summary>
    public const int HeaderWords = 16;

    private readonly int* parameters, state;

    public HostMemory(int* parameters, int* table, int* state, long* tallies)
    {
        this.parameters = parameters;
        this.state = state;
        Header.Table = table;
        Header.Tallies = tallies;
    }

    /// <summary>For code that reads nothing but the parameters.</summary>
    public HostMemory(int* parameters) => this.parameters = parameters;

    private ref Addresses Header
    {
        [MethodImpl(AggressiveInlining)]
        get => ref ((Addresses*)state)[-1];
    }

    [MethodImpl(AggressiveInlining)]
    public static void Note(int what, int time, int first, int second, int third, int fourth, int fifth)
    {
    }

    [MethodImpl(AggressiveInlining)]
    public ref readonly T Parameter<T>(int offset)
        where T : unmanaged => ref *(T*)(parameters + (uint)offset);

    [MethodImpl(AggressiveInlining)]
    public ref readonly T Table<T>(int offset)
        where T : unmanaged => ref *(T*)(Header.Table + (uint)offset);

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
    public ref long Tally(int index) => ref Header.Tallies[(uint)index];

    private struct Addresses
    {
        public int* Table;
        public long* Tallies;
    }
}
