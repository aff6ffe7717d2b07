namespace OffshoreOM.Backends;

/// <summary>The batches that suit a backend.</summary>
/// <param name="MostOutput">The tallies that one batch should yield at most.</param>
internal readonly record struct BatchSizeHints(long MostOutput)
{
    /// <summary>The lifetimes that a GPU runs side by side. Fewer take just as long. 1 for a processor.</summary>
    public int Wave { get; init; } = 1;

    /// <summary>The lifetimes that keep it busy, however long they take.</summary>
    public long FullBatch { get; init; }

    /// <summary>What the tables of one batch may take together, where a full batch needs those of many blocks.</summary>
    public long MostTableBytes { get; init; }

    /// <summary>Rounds down, but not to nothing.</summary>
    public static long WholeWaves(long lifetimes, int wave) => lifetimes < wave ? lifetimes : lifetimes - (lifetimes % wave);
}
