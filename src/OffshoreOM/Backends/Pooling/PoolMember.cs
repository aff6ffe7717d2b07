namespace OffshoreOM.Backends.Pooling;

/// <summary>A piece of a batch that one member is running.</summary>
/// <param name="IsSpeculative">The member is a GPU that may prove slower than the processor.</param>
internal sealed record AssignedTile(
    BatchBacklog Backlog, Tile Piece, long StartedAt, CancellationTokenSource Cancellation, bool IsSpeculative);

/// <summary>A device or worker in a pool. It does one thing at a time, on a thread of its own.</summary>
internal sealed class PoolMember(Backend backend, PoolThreads threads)
{
    private readonly HashSet<Kernel> prepared = [];
    private Task work = Task.CompletedTask;
    private long[] tallies = [];

    public Backend Backend => backend;

    public MemberSpeed Speed { get; private set; } = new();

    /// <summary>Stays true until the pool has seen the outcome of the work.</summary>
    public bool IsBusy { get; private set; }

    /// <summary>Null unless it is busy with a piece.</summary>
    public AssignedTile? Assignment { get; private set; }

    public MemberCapacity Capacity => new(
        Speed,
        Assignment is null
            ? 0
            : Math.Max(0, Speed.SecondsFor(Assignment.Piece.Lifetimes) - threads.Clock.GetElapsedTime(Assignment.StartedAt).TotalSeconds));

    public bool IsPreparedFor(Kernel kernel) => prepared.Contains(kernel);

    public void StartRun()
    {
        if (!IsBusy)
        {
            prepared.Clear();
            backend.StartRun();
        }
    }

    /// <summary>Compiles, and times one lifetime for a first idea of the pace.</summary>
    public void Prepare(KernelJob[] jobs, Action<Exception> onFailure, CancellationToken cancellation)
    {
        MemberSpeed first = new();
        Start(
            () =>
            {
                backend.Prepare(jobs, cancellation);
                first = new MemberSpeed(backend.SizeHintsFor(jobs[0].Kernel).Wave);
                Batch one = Batch.Sample(jobs[0]);
                first.Record(1, backend.LatestLaunch ?? Time(one, one.Zeroed(ref tallies), cancellation));
            },
            () =>
            {
                prepared.UnionWith(jobs.Select(job => job.Kernel));
                Speed = first;
            },
            onFailure,
            cancellation);
    }

    /// <summary>Runs a full wave for its time alone. Until that is over, it counts as preparing.</summary>
    public void TimeWave(KernelJob job, Action<Exception> onFailure, CancellationToken cancellation)
    {
        var wave = new Batch([job with { Blocks = null }], firstReplication: 0, Speed.Wave, Batch.LargestGroup);
        TimeSpan elapsed = default;
        Start(
            () => elapsed = Time(wave, wave.Zeroed(ref tallies), cancellation),
            () => Speed.Record(wave.Lifetimes, elapsed),
            onFailure,
            cancellation);
    }

    /// <summary>Tallies go to the member's own array, so that one which fails halfway has added nothing to the result.</summary>
    public void Run(BatchBacklog backlog, Tile piece, bool isSpeculative, Action<Exception> onFailure, CancellationToken cancellation)
    {
        var stopping = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Assignment = new AssignedTile(backlog, piece, threads.Clock.GetTimestamp(), stopping, isSpeculative);
        (Batch batch, CancellationToken stopped) = (piece.Of(backlog.Batch), stopping.Token);
        TimeSpan elapsed = default;
        Start(
            () => elapsed = Time(batch, batch.Zeroed(ref tallies), stopped),
            () =>
            {
                Speed.Record(piece.Lifetimes, elapsed);
                backlog.Finish(piece, tallies);
            },
            onFailure,
            stopped);
    }

    /// <summary>Runs a whole batch on the caller's thread, which spares copying its tallies.</summary>
    public void RunAlone(Batch batch, long[] output, CancellationToken cancellation) =>
        Speed.Record(batch.Lifetimes, Time(batch, output, cancellation));

    /// <summary>Frees the device once it is idle: a driver cannot be interrupted.</summary>
    public Task Release() => work.ContinueWith(_ => backend.Dispose(), TaskScheduler.Default);

    private void Start(Action run, Action onSuccess, Action<Exception> onFailure, CancellationToken cancellation)
    {
        IsBusy = true;
        work = threads.Start(run, error =>
        {
            Assignment?.Cancellation.Dispose();
            (IsBusy, Assignment) = (false, null);
            if (error is null)
            {
                onSuccess();
            }
            else if (!cancellation.IsCancellationRequested)
            {
                onFailure(error);
            }
        });
    }

    private TimeSpan Time(Batch batch, long[] output, CancellationToken cancellation)
    {
        long started = threads.Clock.GetTimestamp();
        backend.Run(batch, output, cancellation);
        return threads.Clock.GetElapsedTime(started);
    }
}
