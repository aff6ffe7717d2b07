using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace OffshoreOM.Backends;

/// <summary>
/// Shares each batch among backends by their measured rates. One that fails is dropped, and its piece goes to the rest.
/// Other threads only post to the inbox, and the thread that runs the batch acts on it, so nothing needs a lock.
/// </summary>
internal class BackendPool : Backend
{
    private static readonly TimeSpan ReleaseWait = TimeSpan.FromSeconds(0.5);

    private readonly BlockingCollection<Action> inbox = [];
    private readonly CancellationTokenSource closing = new();
    private readonly List<PoolMember> members = [];
    private readonly List<BackendStatus> everyMember = [];

    /// <param name="backends">The pool disposes of them.</param>
    public BackendPool(IEnumerable<Backend> backends)
    {
        foreach (Backend backend in backends)
        {
            Admit(backend);
        }
    }

    public override string Name => string.Join(',', everyMember.Select(member => member.Name));

    public override string Device => string.Join(" + ", everyMember.DistinctBy(member => member.Name).CountBy(member => member.Device!)
        .Select(alike => alike.Value > 1 ? $"{alike.Value} × {alike.Key}" : alike.Key));

    public override string Driver => string.Join(", ", everyMember.Select(member => member.Driver).Distinct());

    internal override IReadOnlyList<DeviceRate> Rates =>
        [.. members.Select(member => new DeviceRate(member.Backend.Name, member.Pace.LifetimesPerSecond))];

    /// <summary>Any thread may add a member, at any time.</summary>
    public void Add(Backend backend) => inbox.Add(() => Admit(backend));

    /// <summary>Any thread may post a notice. It is raised on the thread that runs the batches.</summary>
    public void Post(Notice notice) => inbox.Add(() => Notify(notice));

    /// <summary>Waits for all members at the start. One that comes later prepares while the others work.</summary>
    internal override void Prepare(IReadOnlyList<Job> jobs, CancellationToken cancellation)
    {
        if (TeamFor(jobs).Count == 0)
        {
            while (TeamFor(jobs).Count is int ready && (ready == 0 || ready < members.Count))
            {
                AwaitNews(cancellation);
            }
        }
    }

    internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
    {
        var backlog = new Backlog(batch, output);
        members.ForEach(member => member.Pace.CountBatch());
        try
        {
            while (!backlog.IsDone)
            {
                Assign(backlog, TeamFor(batch.Jobs), cancellation);
                AwaitNews(cancellation);
            }
        }
        finally
        {
            backlog.IsAbandoned = true;
        }
    }

    /// <summary>Called when the last member has failed. To return is to wait for another.</summary>
    private protected virtual void OnEmpty(Exception lastError) => ExceptionDispatchInfo.Throw(lastError);

    private protected override void Release()
    {
        closing.Cancel();
        Task.WaitAny([Task.WhenAll(members.Select(member => member.Release()))], ReleaseWait);
    }

    private void Admit(Backend backend)
    {
        members.Add(new PoolMember(backend));
        everyMember.Add(new BackendStatus(backend.Name, backend.Device, backend.Driver, Problem: null));
    }

    /// <summary>The members that can run these jobs. The others are set to prepare.</summary>
    private List<PoolMember> TeamFor(IReadOnlyList<Job> jobs)
    {
        Job[] kinds = [.. jobs.DistinctBy(job => job.Kernel)];
        foreach (PoolMember member in members.Where(member => !member.IsBusy && !member.IsPreparedFor(kinds)))
        {
            Follow(member, member.Prepare(kinds, closing.Token), undo: null, closing.Token);
        }

        return [.. members.Where(member => member.IsPreparedFor(kinds)).OrderBy(member => member.Pace.LatencySeconds)];
    }

    private void Assign(Backlog backlog, List<PoolMember> team, CancellationToken cancellation)
    {
        Pace[] paces = [.. team.Select(member => member.Pace)];
        foreach (PoolMember member in team.Where(member => !member.IsBusy && backlog.Unassigned > 0))
        {
            if (Shares.For(member.Pace, paces, backlog.Unassigned, team.Sum(other => other.LifetimesLeft)) is > 0 and long share)
            {
                Tile piece = backlog.Take(share);
                Follow(member, member.Run(backlog, piece, cancellation), () => backlog.GiveBack(piece), cancellation);
            }
        }
    }

    private void Follow(PoolMember member, Task<Action> work, Action? undo, CancellationToken cancellation)
    {
        work.ContinueWith(
            _ => inbox.Add(Conclude), CancellationToken.None, TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);

        void Conclude()
        {
            member.IsBusy = false;
            if (work.IsCompletedSuccessfully)
            {
                work.Result();
            }
            else if (!cancellation.IsCancellationRequested)
            {
                undo?.Invoke();
                Drop(member, work.Exception!.InnerException!);
            }
        }
    }

    private void Drop(PoolMember member, Exception error)
    {
        members.Remove(member);
        member.Release();
        string sequel = members.Count > 0 ? " Its work goes to the others." : "";
        Notify(new Notice($"{member.Backend.Name} dropped out: {error.Message.TrimEnd('.')}.{sequel}", IsWarning: true));
        if (members.Count == 0)
        {
            OnEmpty(error);
        }
    }

    private void AwaitNews(CancellationToken cancellation)
    {
        for (Action? news = inbox.Take(cancellation); news is not null; inbox.TryTake(out news))
        {
            news();
        }

        cancellation.ThrowIfCancellationRequested();
    }
}
