using System.Runtime.CompilerServices;

namespace OffshoreOM.Backends;

/// <summary>A rectangle of a batch, some of its jobs by some of its replications: one launch, or one order to a member of a pool.</summary>
/// <param name="First">Counted from the start of the batch. A tile starts with a group, or lies within one.</param>
internal readonly record struct Tile(ArraySegment<int> Jobs, int First, int Replications)
{
    public long Lifetimes => (long)Jobs.Count * Replications;

    public static Tile AllOf(Batch batch) => new(Enumerable.Range(0, batch.Jobs.Count).ToArray(), 0, batch.Replications);

    /// <summary>The most pieces that a cut between replications could make.</summary>
    public int Slices(int groupSize) => Replications / SliceSize(groupSize);

    /// <summary>Cuts a head of up to so many lifetimes off a larger tile, though never less than one job.</summary>
    public (Tile Head, Tile Tail) SplitJobs(long lifetimes)
    {
        int jobs = (int)Math.Max(1, lifetimes / Replications);
        return (this with { Jobs = Jobs[..jobs] }, this with { Jobs = Jobs[jobs..] });
    }

    /// <summary>The same between replications, and never less than one slice.</summary>
    public (Tile Head, Tile Tail) SplitReplications(long lifetimes, int groupSize)
    {
        int head = (int)Math.Max(1, lifetimes / Jobs.Count / SliceSize(groupSize)) * SliceSize(groupSize);
        return (this with { Replications = head }, this with { First = First + head, Replications = Replications - head });
    }

    /// <summary>Whichever of the two cuts comes nearer to so many lifetimes.</summary>
    public (Tile Head, Tile Tail) Split(long lifetimes, int groupSize)
    {
        if (Jobs.Count == 1 || Replications == 1)
        {
            return Jobs.Count == 1 ? SplitReplications(lifetimes, groupSize) : SplitJobs(lifetimes);
        }

        (Tile Head, Tile Tail) byJobs = SplitJobs(lifetimes), byReplications = SplitReplications(lifetimes, groupSize);
        return byReplications.Head.Lifetimes <= lifetimes
            && (byJobs.Head.Lifetimes > lifetimes || byReplications.Head.Lifetimes > byJobs.Head.Lifetimes)
            ? byReplications
            : byJobs;
    }

    /// <summary>Each table that it reads, once.</summary>
    public IEnumerable<SharedTable> Tables(Batch whole)
    {
        (long first, int replications) = (whole.FirstReplication + First, Replications);
        return Jobs.SelectMany(job => whole.Jobs[job].TablesFor(first, replications)).Distinct();
    }

    /// <summary>As a batch of its own.</summary>
    public Batch Of(Batch whole) =>
        new([.. Jobs.Select(job => whole.Jobs[job])], whole.FirstReplication + First, Replications, whole.GroupSize);

    /// <summary>Adds the tile's own output to that of the whole. Tallies are integers, so the order of tiles cannot matter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Batch whole, long[] output, ReadOnlySpan<long> tallies)
    {
        int groups = (Replications + whole.GroupSize - 1) / whole.GroupSize;
        foreach (int job in Jobs)
        {
            Span<long> sums = output.AsSpan(whole.OffsetOf(job, First / whole.GroupSize), groups * whole.Jobs[job].TallyCount);
            for (int index = 0; index < sums.Length; index++)
            {
                sums[index] += tallies[index];
            }

            tallies = tallies[sums.Length..];
        }
    }

    private int SliceSize(int groupSize) => Replications > groupSize ? groupSize : 1;
}
