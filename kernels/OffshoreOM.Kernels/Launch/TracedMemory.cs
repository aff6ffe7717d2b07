namespace OffshoreOM.Kernels.Launch;

/// <summary>What a kernel passed to <see cref="IReplicationMemory.Note"/>.</summary>
internal readonly record struct KernelNote(int What, int Time, int First, int Second, int Third, int Fourth, int Fifth);

/// <summary>The memory of one replication that is being watched. A listener may read it whenever it hears a note.</summary>
internal readonly struct TracedMemory(int[] parameters, int[] table, int[] state, long[] tallies) : IReplicationMemory
{
    /// <summary>Notes are static, so that an ordinary kernel need not even pass its memory to them.</summary>
    [field: ThreadStatic]
    public static Action<KernelNote>? Listener { get; set; }

    public static void Note(int what, int time, int first, int second, int third, int fourth, int fifth) =>
        Listener?.Invoke(new KernelNote(what, time, first, second, third, fourth, fifth));

    public ref readonly T Parameter<T>(int offset)
        where T : unmanaged => ref At<T>(parameters, offset);

    public ref readonly T Table<T>(int offset)
        where T : unmanaged => ref At<T>(table, offset);

    public ref int State(int offset) => ref state[offset];

    public ref T Record<T>(int offset)
        where T : unmanaged => ref At<T>(state, offset);

    public ref int RowWord(int offset) => ref state[offset];

    public ref T HotRecord<T>(int offset)
        where T : unmanaged => ref At<T>(state, offset);

    public ref long Tally(int index) => ref tallies[index];

    private static ref T At<T>(int[] words, int offset) =>
        ref Unsafe.As<int, T>(ref words.AsSpan(offset, Unsafe.SizeOf<T>() / sizeof(int))[0]);
}
