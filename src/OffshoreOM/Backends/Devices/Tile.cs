namespace OffshoreOM.Backends;

/// <summary>A rectangle of a batch: some of its jobs, by some of its replications.</summary>
/// <param name="First">Counted from the start of the batch. A tile starts with a group, or lies within one.</param>
internal readonly record struct Tile(ArraySegment<int> Jobs, int First, int Replications)
{
    public long Lifetimes => (long)Jobs.Count * Replications;

    /// <summary>Cuts a head off a tile that has more than <paramref name="limit"/> lifetimes. The head may need cutting again.</summary>
    public (Tile Head, Tile Tail) Split(long limit, int groupSize)
    {
        if (Jobs.Count > 1)
        {
            int jobs = (int)Math.Max(1, limit / Replications);
            return (this with { Jobs = Jobs[..jobs] }, this with { Jobs = Jobs[jobs..] });
        }

        int head = (int)(Replications > groupSize ? Math.Max(1, limit / groupSize) * groupSize : limit);
        return (this with { Replications = head }, this with { First = First + head, Replications = Replications - head });
    }
}
