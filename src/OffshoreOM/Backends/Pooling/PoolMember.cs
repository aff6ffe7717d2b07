namespace OffshoreOM.Backends.Pooling;

/// <summary>A piece of a batch in the hands of one member.</summary>
/// <param name="IsGamble">A GPU has it that may prove slower than the processor.</param>
internal sealed record AssignedTile(BatchBacklog Backlog, Tile Piece, long StartedAt, CancellationTokenSource Recall, bool IsGamble);

/// <summary>A device or worker in a pool. It does one thing at a time, on a thread of its own.</summary>
internal sealed class PoolMember(Backend backend, PoolThreads crew)
{
    private readonly HashSet<Kernel> prepared = [];
    private Task work = Task.CompletedTask;
    private long[] tallies = [];

    public Backend Backend => backend;

    public MemberSpeed Pace { get; private set; } = new();

    /// <summary>Stays true until the pool has seen the outcome of the work.</summary>
    public bool IsBusy { get; private set; }

    /// <summary>Null unless it is busy with a piece.</summary>
    public AssignedTile? Errand { get; private set; }

    public MemberCapacity Hand => new(
        Pace,
        Errand is null
            ? 0
            : Math.Max(0, Pace.SecondsFor(Errand.Piece.Lifetimes) - crew.Clock.GetElapsedTime(Errand.StartedAt).TotalSeconds));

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
                Pace = first;
            },
            onFailure,
            cancellation);
    }

    /// <summary>Runs a full wave for its time alone. Until that is over, it counts as preparing.</summary>
    public void TimeWave(KernelJob job, Action<Exception> onFailure, CancellationToken cancellation)
    {
        var wave = new Batch([job with { Blocks = null }], firstReplication: 0, Pace.Wave, Batch.LargestGroup);
        TimeSpan elapsed = default;
        Start(
            () => elapsed = Time(wave, wave.Zeroed(ref tallies), cancellation),
            () => Pace.Record(wave.Lifetimes, elapsed),
            onFailure,
            cancellation);
    }

    /// <summary>Tallies go to the member's own array, so that one which fails halfway has added nothing to the result.</summary>
    public void Run(BatchBacklog backlog, Tile piece, bool isGamble, Action<Exception> onFailure, CancellationToken cancellation)
    {
        var recall = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Errand = new AssignedTile(backlog, piece, crew.Clock.GetTimestamp(), recall, isGamble);
        (Batch batch, CancellationToken recalled) = (piece.Of(backlog.Batch), recall.Token);
        TimeSpan elapsed = default;
        Start(
            () => elapsed = Time(batch, batch.Zeroed(ref tallies), recalled),
            () =>
            {
                Pace.Record(piece.Lifetimes, elapsed);
                backlog.Finish(piece, tallies);
            },
            onFailure,
            recalled);
    }

    /// <summary>Runs a whole batch on the caller's thread, which spares copying its tallies.</summary>
    public void RunAlone(Batch batch, long[] output, CancellationToken cancellation) =>
        Pace.Record(batch.Lifetimes, Time(batch, output, cancellation));

    /// <summary>Frees the device once it is idle: a driver cannot be interrupted.</summary>
    public Task Release() => work.ContinueWith(_ => backend.Dispose(), TaskScheduler.Default);

    private void Start(Action run, Action onSuccess, Action<Exception> onFailure, CancellationToken cancellation)
    {
        IsBusy = true;
        work = crew.Start(run, error =>
        {
            Errand?.Recall.Dispose();
            (IsBusy, Errand) = (false, null);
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
        long started = crew.Clock.GetTimestamp();
        backend.Run(batch, output, cancellation);
        return crew.Clock.GetElapsedTime(started);
    }
}
