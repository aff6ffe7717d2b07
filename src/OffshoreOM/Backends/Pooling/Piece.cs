using System.Runtime.CompilerServices;

namespace OffshoreOM.Backends;

/// <summary>A rectangle of a batch, which one member of a pool runs as a batch of its own.</summary>
/// <param name="First">Counted from the start of the batch. A piece starts with a group, or lies within one.</param>
internal readonly record struct Piece(int FirstJob, int Jobs, int First, int Replications)
{
    /// <summary>So many jobs can be shared out finely enough, and then each job's parameters go to one member only.</summary>
    private const int PlentyOfJobs = 16;

    public long Lifetimes => (long)Jobs * Replications;

    public static Piece AllOf(Batch batch) => new(0, batch.Jobs.Count, 0, batch.Replications);

    /// <summary>Cuts a head of about <paramref name="lifetimes"/> off a larger piece. The head may need cutting again.</summary>
    public (Piece Head, Piece Tail) Split(long lifetimes, int groupSize)
    {
        int step = Replications > groupSize ? groupSize : 1;
        if (Jobs >= PlentyOfJobs || Jobs > Replications / step)
        {
            int jobs = (int)Math.Max(1, lifetimes / Replications);
            return (this with { Jobs = jobs }, this with { FirstJob = FirstJob + jobs, Jobs = Jobs - jobs });
        }

        int head = (int)Math.Max(1, lifetimes / Jobs / step) * step;
        return (this with { Replications = head }, this with { First = First + head, Replications = Replications - head });
    }

    public Batch Of(Batch whole) => new([.. whole.Jobs.Skip(FirstJob).Take(Jobs)], whole.FirstReplication + First, Replications, whole.GroupSize);

    /// <summary>Adds the tallies of this piece to the output of the whole. They are integers, so the order of pieces cannot matter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Batch whole, long[] output, ReadOnlySpan<long> tallies)
    {
        int groups = (Replications + whole.GroupSize - 1) / whole.GroupSize;
        for (int job = FirstJob; job < FirstJob + Jobs; job++)
        {
            Span<long> sums = output.AsSpan(whole.OffsetOf(job, First / whole.GroupSize), groups * whole.Jobs[job].TallyCount);
            for (int index = 0; index < sums.Length; index++)
            {
                sums[index] += tallies[index];
            }

            tallies = tallies[sums.Length..];
        }
    }
}
