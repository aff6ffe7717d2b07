namespace OffshoreOM.Backends;

/// <summary>The account of one batch in a pool. Each piece is waiting, with one member, or in the output.</summary>
internal sealed class Backlog(Batch batch, long[] output)
{
    /// <summary>A piece may be this much larger than was asked for, which saves a call for a sliver.</summary>
    private const double Slack = 1.1;

    private readonly Stack<Piece> waiting = new([Piece.AllOf(batch)]);
    private long unfinished = batch.Lifetimes;

    public Batch Batch => batch;

    public long Unassigned { get; private set; } = batch.Lifetimes;

    public bool IsDone => unfinished == 0;

    /// <summary>The run was cancelled, and its output may by now serve another.</summary>
    public bool IsAbandoned { get; set; }

    public Piece Take(long lifetimes)
    {
        Piece piece = waiting.Pop();
        while (piece.Lifetimes > Slack * lifetimes)
        {
            (piece, Piece tail) = piece.Split(lifetimes, batch.GroupSize);
            waiting.Push(tail);
        }

        Unassigned -= piece.Lifetimes;
        return piece;
    }

    public void GiveBack(Piece piece)
    {
        waiting.Push(piece);
        Unassigned += piece.Lifetimes;
    }

    public void Finish(Piece piece, long[] tallies)
    {
        if (!IsAbandoned)
        {
            piece.AddTo(batch, output, tallies);
            unfinished -= piece.Lifetimes;
        }
    }
}
