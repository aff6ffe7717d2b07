using System.Diagnostics;

namespace OffshoreOM.Backends;

/// <summary>A device or worker in a pool. It does one thing at a time, on a thread of its own.</summary>
internal sealed class PoolMember(Backend backend)
{
    private readonly HashSet<Kernel> prepared = [];
    private Task work = Task.CompletedTask;
    private long[] tallies = [];
    private long startedAt, lifetimesTaken;

    public Backend Backend => backend;

    public Pace Pace { get; private set; } = new();

    /// <summary>Stays true until the pool has seen the outcome of the work.</summary>
    public bool IsBusy { get; set; }

    public double LifetimesLeft =>
        IsBusy ? Math.Max(0, lifetimesTaken - (Pace.LifetimesPerSecond * Stopwatch.GetElapsedTime(startedAt).TotalSeconds)) : 0;

    public bool IsPreparedFor(IEnumerable<Job> jobs) => jobs.All(job => prepared.Contains(job.Kernel));

    /// <summary>Compiles, and then times one lifetime for a first idea of the pace.</summary>
    /// <returns>The pool calls the task's result on its own thread, to take the outcome in.</returns>
    public Task<Action> Prepare(IReadOnlyList<Job> jobs, CancellationToken cancellation) => Start(0, () =>
    {
        backend.Prepare(jobs, cancellation);
        TimeSpan elapsed = Time(new Batch([jobs[0]], firstReplication: 0, replications: 1), cancellation);
        return () =>
        {
            prepared.UnionWith(jobs.Select(job => job.Kernel));
            Pace = new Pace();
            Pace.Record(1, elapsed);
        };
    });

    /// <inheritdoc cref="Prepare" path="/returns"/>
    public Task<Action> Run(Backlog backlog, Tile piece, CancellationToken cancellation) => Start(piece.Lifetimes, () =>
    {
        TimeSpan elapsed = Time(piece.Of(backlog.Batch), cancellation);
        return () =>
        {
            Pace.Record(piece.Lifetimes, elapsed);
            backlog.Finish(piece, tallies);
        };
    });

    /// <summary>Frees the device once it is idle: a compiler cannot be interrupted.</summary>
    public Task Release() => work.ContinueWith(_ => backend.Dispose(), TaskScheduler.Default);

    private Task<Action> Start(long lifetimes, Func<Action> run)
    {
        (IsBusy, startedAt, lifetimesTaken) = (true, Stopwatch.GetTimestamp(), lifetimes);
        Task<Action> started = Task.Factory.StartNew(run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        work = started;
        return started;
    }

    // Tallies go to the member's own array, so that one which fails halfway has added nothing to the result.
    private TimeSpan Time(Batch batch, CancellationToken cancellation)
    {
        long started = Stopwatch.GetTimestamp();
        backend.Run(batch, batch.Zeroed(ref tallies), cancellation);
        return Stopwatch.GetElapsedTime(started);
    }
}
