using System.Collections.Concurrent;

namespace OffshoreOM.Backends.Pooling;

/// <summary>
/// A pool's threads and clock. Other threads only post actions, which the thread that runs the batch carries out, so nothing needs a lock.
/// A test puts a modelled clock in its place.
/// </summary>
internal class PoolThreads
{
    private readonly BlockingCollection<Action> inbox = [];

    public virtual TimeProvider Clock => TimeProvider.System;

    /// <summary>Any thread may post, at any time.</summary>
    public void Post(Action action) => inbox.Add(action);

    /// <summary>Does some work on a thread of its own.</summary>
    /// <param name="conclude">Is posted with the error, if there was one.</param>
    public virtual Task Start(Action work, Action<Exception?> conclude) => Task.Factory
        .StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
        .ContinueWith(
            done => Post(() => conclude(done.Exception?.InnerException)),
            CancellationToken.None,
            TaskContinuationOptions.ExecuteSynchronously,
            TaskScheduler.Default);

    /// <summary>Acts on whatever has been posted.</summary>
    public virtual void RunPosted()
    {
        while (inbox.TryTake(out Action? action))
        {
            action();
        }
    }

    /// <summary>Waits until something is posted, and then acts on all of it.</summary>
    public virtual void AwaitPosted(CancellationToken cancellation)
    {
        inbox.Take(cancellation)();
        RunPosted();
        cancellation.ThrowIfCancellationRequested();
    }
}
