namespace OffshoreOM.Backends;

/// <summary>The account of one batch in a pool. Each piece is waiting, with one member, or in the output.</summary>
internal sealed class Backlog(Batch batch, long[] output)
{
    /// <summary>A piece may be this much larger than was asked for, which saves a call for a sliver.</summary>
    private const double Slack = 1.1;

    /// <summary>So many jobs can be shared out finely enough, and then each job's parameters go to one member only.</summary>
    private const int PlentyOfJobs = 16;

    private readonly Stack<Tile> waiting = new([Tile.AllOf(batch)]);
    private long unfinished = batch.Lifetimes;

    public Batch Batch => batch;

    public long Unassigned { get; private set; } = batch.Lifetimes;

    public bool IsDone => unfinished == 0;

    /// <summary>The run was cancelled, and its output may by now serve another.</summary>
    public bool IsAbandoned { get; set; }

    public Tile Take(long lifetimes)
    {
        Tile piece = waiting.Pop();
        while (piece.Lifetimes > Slack * lifetimes)
        {
            (piece, Tile tail) = piece.Jobs.Count >= PlentyOfJobs || piece.Jobs.Count > piece.Slices(batch.GroupSize)
                ? piece.SplitJobs(lifetimes)
                : piece.SplitReplications(lifetimes, batch.GroupSize);
            waiting.Push(tail);
        }

        Unassigned -= piece.Lifetimes;
        return piece;
    }

    public void GiveBack(Tile piece)
    {
        waiting.Push(piece);
        Unassigned += piece.Lifetimes;
    }

    public void Finish(Tile piece, long[] tallies)
    {
        if (!IsAbandoned)
        {
            piece.AddTo(batch, output, tallies);
            unfinished -= piece.Lifetimes;
        }
    }
}
