namespace OffshoreOM.Backends.Pooling;

/// <summary>The work of one batch in a pool. Each piece is waiting, taken by a member, or added to the output.</summary>
internal sealed class BatchBacklog(Batch batch, long[] output)
{
    /// <summary>A piece may be this much larger than was asked for, which saves a call for a sliver.</summary>
    private const double Slack = 1.1;

    /// <summary>So many jobs can be shared out finely enough, and then each job's parameters go to one member only.</summary>
    private const int PlentyOfJobs = 16;

    private readonly Stack<Tile> waiting = new([Tile.AllOf(batch)]);
    private readonly HashSet<Tile> taken = [];

    public Batch Batch => batch;

    public long Unassigned { get; private set; } = batch.Lifetimes;

    public bool IsDone => Unassigned == 0 && taken.Count == 0;

    /// <summary>The run was cancelled, and its output may by now serve another.</summary>
    public bool IsAbandoned { get; set; }

    /// <param name="isStrict">The piece must be no larger than asked. That is for a GPU, which would need a whole further wave for a few
    /// lifetimes more.</param>
    public Tile Take(long lifetimes, bool isStrict = false)
    {
        Tile piece = waiting.Pop();
        while (piece.Lifetimes > (isStrict ? 1 : Slack) * lifetimes)
        {
            (piece, Tile tail) = isStrict ? piece.Split(lifetimes, batch.GroupSize)
                : piece.Jobs.Count >= PlentyOfJobs || piece.Jobs.Count > piece.Slices(batch.GroupSize) ? piece.SplitJobs(lifetimes)
                : piece.SplitReplications(lifetimes, batch.GroupSize);
            waiting.Push(tail);
        }

        Unassigned -= piece.Lifetimes;
        taken.Add(piece);
        return piece;
    }

    public bool Awaits(Tile piece) => taken.Contains(piece);

    public void GiveBack(Tile piece)
    {
        if (taken.Remove(piece))
        {
            waiting.Push(piece);
            Unassigned += piece.Lifetimes;
        }
    }

    /// <summary>Of two members that ran the same piece, the first counts.</summary>
    public void Finish(Tile piece, long[] tallies)
    {
        if (!IsAbandoned && taken.Remove(piece))
        {
            piece.AddTo(batch, output, tallies);
        }
    }
}
