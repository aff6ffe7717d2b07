namespace OffshoreOM.Backends;

/// <summary>One case and policy, packed for a kernel. A backend runs it without knowing what the words mean.</summary>
/// <param name="Parameters">A few hundred words, which differ from job to job.</param>
/// <param name="Table">Large data that many jobs share, such as weather.</param>
/// <param name="StateWords">The working memory of one replication.</param>
/// <param name="TallyCount">The 64-bit integers that one replication yields, each of magnitude below <see cref="TallyLimit"/>.</param>
internal sealed record KernelJob(Kernel Kernel, long Seed, int[] Parameters, SharedTable Table, int StateWords, int TallyCount)
{
    /// <summary>Leaves room to sum the largest group of a batch in 64 bits.</summary>
    public const double TallyLimit = 1L << 51;

    /// <summary>Set where a batch spans several blocks of replications, each with a table of its own.</summary>
    public TableBlocks? Blocks { get; init; }

    /// <summary>Added to the number of each replication of a batch, so that jobs may cover different ranges. Not with blocks.</summary>
    public int ReplicationOffset { get; init; }

    public SharedTable TableFor(long replication) => Blocks?.Tables[Blocks.IndexOf(replication)] ?? Table;

    /// <summary>The tables that a range of replications reads, in order.</summary>
    public ArraySegment<SharedTable> TablesFor(long first, int replications) => Blocks is null
        ? new([Table])
        : new ArraySegment<SharedTable>(Blocks.Tables)[Blocks.IndexOf(first)..(Blocks.IndexOf(first + replications - 1) + 1)];
}

/// <param name="FirstBlock">That of the first table, counted from replication 0.</param>
internal sealed record TableBlocks(long FirstBlock, int ReplicationsPerBlock, SharedTable[] Tables)
{
    public int IndexOf(long replication) => (int)((replication / ReplicationsPerBlock) - FirstBlock);
}
