using System.Runtime.ExceptionServices;
using OffshoreOM.Backends.Devices;

namespace OffshoreOM.Backends.Pooling;

/// <summary>
/// Shares each batch among backends by their measured speeds. One that fails is dropped, and its piece goes to the rest. An idle processor
/// also runs the piece of a GPU whose speed is not yet known, and the first to finish counts, so a slow GPU costs no time.
/// </summary>
internal class BackendPool : Backend
{
    private static readonly TimeSpan ReleaseWait = TimeSpan.FromSeconds(0.5);

    private readonly PoolThreads threads;
    private readonly CancellationTokenSource closing = new();
    private readonly List<PoolMember> own, members = [];
    private readonly List<BackendStatus> everyMember = [];
    private Exception? lastError;
    private Thread? batchThread;

    /// <param name="backends">This machine's devices. The pool disposes of them.</param>
    public BackendPool(IEnumerable<Backend> backends, PoolThreads? threads = null)
    {
        this.threads = threads ?? new PoolThreads();
        own = [.. backends.Select(Admit)];
        own.ForEach(member => member.Backend.Listen(Relay, hearsProgress: true));
        Caveats = [.. own.SelectMany(member => member.Backend.Caveats).Distinct()];
    }

    public override string Name => string.Join(',', everyMember.Select(member => member.Name));

    public override string Device => string.Join(" + ", everyMember.DistinctBy(member => member.Name).CountBy(member => member.Device!)
        .Select(alike => alike.Value > 1 ? $"{alike.Value} × {alike.Key}" : alike.Key));

    public override string Driver => string.Join(", ", everyMember.Select(member => member.Driver).Distinct());

    /// <summary>The processor sets to work while the GPUs compile, and may finish before they do.</summary>
    public bool StartsWithoutGpus { get; init; }

    internal override IReadOnlyList<DeviceRate> Rates =>
        [.. members.Select(member => new DeviceRate(member.Backend.Name, member.Speed.LifetimesPerSecond))];

    internal override int HostThreads => own.Select(member => member.Backend.HostThreads).DefaultIfEmpty(base.HostThreads).Min();

    internal override int GpuThreads => own.Sum(member => member.Backend.GpuThreads);

    internal override bool LeavesHostIdle => members.Exists(member => member.Backend.LeavesHostIdle);

    internal override TimeProvider Clock => threads.Clock;

    /// <summary>What to say while waiting for a new member once the last has failed. Null if none can come, and the run fails.</summary>
    private protected virtual string? WaitingNotice => null;

    /// <summary>Any thread may add a member, at any time.</summary>
    public void Add(Backend backend) => threads.Post(() => Admit(backend));

    /// <summary>Any thread may post a notice. It is raised on the thread that runs the batches.</summary>
    public void Post(Notice notice) => threads.Post(() => Notify(notice));

    internal override BatchSizeHints SizeHintsFor(Kernel kernel) =>
        ActiveFor([kernel]) is var active && active.SizeHintsFor(kernel) is { } ofGpus ? ofGpus
        : active.Members is [PoolMember only] ? only.Backend.SizeHintsFor(kernel)
        : base.SizeHintsFor(kernel);

    internal override bool RunsItself(Kernel kernel) => members.Exists(member => member.Backend.RunsItself(kernel)) || members.Count == 0;

    /// <summary>While a GPU's speed is unknown the answer is no. The GPU then times one wave, and the others go on with the work.</summary>
    internal override bool PrefersWaveTo(double lifetimes, KernelJob job)
    {
        ActiveMembers active = ActiveFor([job.Kernel]);
        bool prefers = active.PrefersWaveTo(lifetimes);
        foreach (PoolMember gpu in prefers ? [] : active.WorthTiming(lifetimes))
        {
            gpu.TimeWave(job, error => Drop(gpu, error), closing.Token);
        }

        return prefers;
    }

    internal override void StartRun()
    {
        members.AddRange([.. own.Except(members)]);
        own.ForEach(member => member.StartRun());
    }

    /// <summary>Waits for the members at the start. One that comes later prepares while the others work.</summary>
    internal override void Prepare(IReadOnlyList<KernelJob> jobs, CancellationToken cancellation)
    {
        threads.RunPosted();
        if (PrepareMembers(jobs).Members.Count == 0)
        {
            while (PrepareMembers(jobs).Members.Count is int ready && (ready == 0 || (!StartsWithoutGpus && members.Exists(IsPreparing))))
            {
                AwaitPosted(cancellation);
            }
        }
    }

    internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
    {
        batchThread = Thread.CurrentThread;
        threads.RunPosted();
        members.ForEach(member => member.Speed.CountBatch());
        if (PrepareMembers(batch.Jobs).SoleRunnerFor(batch.Lifetimes) is { } alone && TryAlone(alone, batch, output, cancellation))
        {
            return;
        }

        var backlog = new BatchBacklog(batch, output);
        try
        {
            while (!backlog.IsDone || members.Exists(member => member is { Backend.IsHost: true, Assignment: not null }))
            {
                Assign(backlog, PrepareMembers(batch.Jobs, backlog), cancellation);
                AwaitPosted(cancellation);
                CancelFinishedElsewhere(backlog);
            }
        }
        finally
        {
            backlog.IsAbandoned = true;
        }
    }

    private protected override void Release()
    {
        closing.Cancel();
        Task.WaitAny([Task.WhenAll(members.Union(own).Select(member => member.Release()))], ReleaseWait);
    }

    private static bool IsPreparing(PoolMember member) => member is { IsBusy: true, Assignment: null };

    /// <summary>A member that has a batch to itself runs on the batch's thread, which then acts on no posts.</summary>
    private void Relay(Notice notice)
    {
        if (Thread.CurrentThread == batchThread)
        {
            Notify(notice);
        }
        else
        {
            Post(notice);
        }
    }

    private PoolMember Admit(Backend backend)
    {
        members.Add(new PoolMember(backend, threads));
        everyMember.Add(new BackendStatus(backend.Name, backend.Device, backend.Driver, Problem: null));
        return members[^1];
    }

    /// <summary>A GPU has no part in a model that it would only hand back to the processor.</summary>
    private List<PoolMember> AbleToRun(Kernel[] kernels) =>
        members.FindAll(member => kernels.All(member.Backend.RunsItself)) is { Count: > 0 } able ? able : [.. members.Take(1)];

    /// <summary>A GPU that is still at a piece of an earlier batch, which it lost to the processor, is left out.</summary>
    private ActiveMembers ActiveFor(Kernel[] kernels, BatchBacklog? backlog = null)
    {
        List<PoolMember> able = AbleToRun(kernels);
        return new ActiveMembers(
            able.FindAll(member =>
                kernels.All(member.IsPreparedFor) && (member.Assignment is { } assigned ? assigned.Backlog == backlog : !member.IsBusy)),
            able.FindAll(member => IsPreparing(member) && member.Backend.SizeHintsFor(kernels[0]).Wave > 1));
    }

    /// <summary>The members that are ready for these jobs. The others are told to prepare.</summary>
    private ActiveMembers PrepareMembers(IReadOnlyList<KernelJob> jobs, BatchBacklog? backlog = null)
    {
        KernelJob[] kinds = [.. jobs.DistinctBy(job => job.Kernel)];
        Kernel[] kernels = Array.ConvertAll(kinds, job => job.Kernel);
        foreach (PoolMember member in AbleToRun(kernels).Where(member => !member.IsBusy && !kernels.All(member.IsPreparedFor)))
        {
            member.Prepare(kinds, error => Drop(member, error), closing.Token);
        }

        return ActiveFor(kernels, backlog);
    }

    private bool TryAlone(PoolMember member, Batch batch, long[] output, CancellationToken cancellation)
    {
        try
        {
            member.RunAlone(batch, output, cancellation);
            return true;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            Array.Clear(output, 0, batch.OutputLength);
            Drop(member, error);
            return false;
        }
    }

    private void Assign(BatchBacklog backlog, ActiveMembers active, CancellationToken cancellation)
    {
        foreach (PoolMember member in active.Members.Where(member => !member.IsBusy && backlog.Unassigned > 0))
        {
            if (active.ShareOf(member, backlog.Unassigned) is > 0 and long share)
            {
                Tile piece = backlog.Take(share, isStrict: member.Speed.Wave > 1);
                Send(member, backlog, piece, active.IsSpeculative(member, piece.Lifetimes), cancellation);
            }
        }

        if (active.Host is { IsBusy: false } host
            && active.Members.Select(member => member.Assignment)
                .FirstOrDefault(assigned => assigned is { IsSpeculative: true } && backlog.Awaits(assigned.Piece))
                is { } speculative)
        {
            Send(host, backlog, speculative.Piece, isSpeculative: false, cancellation);
        }
    }

    private void Send(PoolMember member, BatchBacklog backlog, Tile piece, bool isSpeculative, CancellationToken cancellation) =>
        member.Run(
            backlog,
            piece,
            isSpeculative,
            error =>
            {
                if (!members.Exists(rival => rival.Assignment is { } assigned && assigned.Backlog == backlog && assigned.Piece == piece))
                {
                    backlog.GiveBack(piece);
                }

                Drop(member, error);
            },
            cancellation);

    /// <summary>Stops a processor that has lost a race. A GPU that has lost one goes on, so that its pace becomes known.</summary>
    private void CancelFinishedElsewhere(BatchBacklog backlog)
    {
        foreach (PoolMember member in members.Where(member => member.Backend.IsHost))
        {
            if (member.Assignment is { } assigned && assigned.Backlog == backlog && !backlog.Awaits(assigned.Piece))
            {
                assigned.Cancellation.Cancel();
            }
        }
    }

    private void Drop(PoolMember member, Exception error)
    {
        members.Remove(member);
        lastError = error;
        if (!own.Contains(member))
        {
            member.Release();
        }

        // A device's error names the device. If it was the last, the error itself is all that need be said.
        string cause = error is DeviceException ? error.Message : $"{member.Backend.Name} dropped out: {error.Message.TrimEnd('.')}.";
        if (members.Count > 0)
        {
            Notify(new Notice($"{cause} Its work goes to the others.", IsWarning: true));
        }
        else if (WaitingNotice is { } waiting)
        {
            Notify(new Notice(cause, IsWarning: true));
            Notify(new Notice(waiting));
        }
    }

    private void AwaitPosted(CancellationToken cancellation)
    {
        if (members.Count == 0 && lastError is not null && WaitingNotice is null)
        {
            ExceptionDispatchInfo.Throw(lastError);
        }

        threads.AwaitPosted(cancellation);
    }
}
