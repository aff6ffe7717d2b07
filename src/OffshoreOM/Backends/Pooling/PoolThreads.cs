using System.Collections.Concurrent;

namespace OffshoreOM.Backends.Pooling;

/// <summary>
/// A pool's threads and clock. Other threads only post news, and the thread that runs the batch acts on it, so nothing needs a lock.
/// A test puts a modelled clock in its place.
/// </summary>
internal class PoolThreads
{
    private readonly BlockingCollection<Action> inbox = [];

    public virtual TimeProvider Clock => TimeProvider.System;

    /// <summary>Any thread may post, at any time.</summary>
    public void Post(Action news) => inbox.Add(news);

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
    public virtual void TakeNews()
    {
        while (inbox.TryTake(out Action? news))
        {
            news();
        }
    }

    /// <summary>The same, after waiting for something to be.</summary>
    public virtual void AwaitNews(CancellationToken cancellation)
    {
        inbox.Take(cancellation)();
        TakeNews();
        cancellation.ThrowIfCancellationRequested();
    }
}
