using OffshoreOM.Backends;

namespace OffshoreOM.Running.Sampling;

/// <summary>Takes batches from the backend to their statistics. Where the host would idle, it digests one while the next runs.</summary>
internal sealed class BatchPipeline(RunSession session)
{
    private long[] filling = [], digesting = [];

    /// <param name="next">Null at the end.</param>
    /// <param name="digest">May run on another thread.</param>
    /// <param name="afterEach">Runs on this thread while nothing is being digested, so it may take a checkpoint.</param>
    public void Run(Func<Batch?> next, Action<Batch, long[]> digest, Action afterEach)
    {
        session.WaitWhilePaused();
        for (Batch? batch = Simulate(next()); batch is not null;)
        {
            bool overlaps = session.Backend.LeavesHostIdle;
            Batch? following = null;
            if (overlaps)
            {
                following = DigestWhileSimulating(batch, digest, next);
            }
            else
            {
                digest(batch, filling);
                session.Count(batch);
            }

            afterEach();
            session.WaitWhilePaused();
            batch = overlaps ? following : Simulate(next());
        }
    }

    private Batch? DigestWhileSimulating(Batch batch, Action<Batch, long[]> digest, Func<Batch?> next)
    {
        (filling, digesting) = (digesting, filling);
        Task digested = Task.Run(() => digest(batch, digesting));
        try
        {
            return Simulate(next());
        }
        finally
        {
            // An interrupted run saves its state, which must be whole by then.
            digested.GetAwaiter().GetResult();
            session.Count(batch);
        }
    }

    private Batch? Simulate(Batch? batch)
    {
        if (batch is not null)
        {
            session.Slices.Record(batch.Lifetimes, session.SimulateAhead(session.Backend, batch, batch.Zeroed(ref filling)));
        }

        return batch;
    }
}
