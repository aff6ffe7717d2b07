namespace OffshoreOM.Running;

/// <summary>Lets another thread pause a run, or end it early and keep what it has found. Both act between batches.</summary>
public sealed class RunControl
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(50);

    private volatile bool isPaused;
    private volatile bool isStopping;

    public bool IsPaused
    {
        get => isPaused;
        set => isPaused = value;
    }

    public bool IsStopping => isStopping;

    /// <summary>The run returns soon, with the status <see cref="Results.RunStatus.Stopped"/>.</summary>
    public void Stop() => isStopping = true;

    internal void WaitWhilePaused(CancellationToken cancellation)
    {
        while (isPaused && !isStopping && !cancellation.WaitHandle.WaitOne(PollInterval))
        {
        }
    }
}
