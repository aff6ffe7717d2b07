using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Storage;
using OffshoreOM.Studies;
using OffshoreOM.Tui;

namespace OffshoreOM.Cli.Screens;

/// <summary>Follows a run of another process through its folder. It polls, since change events do not cross network file systems.</summary>
internal sealed class FolderWatcher : IDisposable
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);

    /// <summary>Twice the longest wait between two snapshots of a run that is going on.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(30);

    private readonly string path;
    private readonly RunFeed feed;
    private readonly Timer timer;
    private readonly Lock polling = new();
    private (string? File, DateTime Written) lastRead;

    public FolderWatcher(string path, RunFeed feed)
    {
        (this.path, this.feed) = (path, feed);
        Poll();
        timer = new Timer(_ => Poll(), null, PollInterval, PollInterval);
    }

    public void Dispose() => timer.Dispose();

    private static RunProgress ProgressOf(RunResult snapshot, SnapshotProgress progress, TimeSpan silence) => new()
    {
        Stage = silence > LongestSilence ? $"no news for {Numbers.Duration(silence.TotalSeconds)}" : progress.Stage,
        Fraction = progress.Fraction,
        Lifetimes = snapshot.Lifetimes,
        LifetimesPerSecond = silence > LongestSilence || snapshot.ElapsedSeconds <= 0 ? 0 : snapshot.Lifetimes / snapshot.ElapsedSeconds,
        Elapsed = TimeSpan.FromSeconds(snapshot.ElapsedSeconds),
        Remaining = silence > LongestSilence || progress.Fraction < 1e-6
            ? null
            : TimeSpan.FromSeconds(snapshot.ElapsedSeconds * (1 - progress.Fraction) / progress.Fraction),
        Devices = progress.Devices,
    };

    private void Poll()
    {
        lock (polling)
        {
            try
            {
                string file = LatestResult.FileIn(path);
                DateTime written = File.GetLastWriteTimeUtc(file);
                if ((file, written) != lastRead)
                {
                    feed.Report(ResultJson.Read(file));
                    lastRead = (file, written);
                }

                if (feed.Result is { Status: RunStatus.Running, Progress: { } progress } snapshot)
                {
                    feed.Report(ProgressOf(snapshot, progress, DateTime.UtcNow - written));
                }
            }
            catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException or OverflowException)
            {
                // The run is swapping its files, or the folder is out of reach. What was read last stays on show.
            }
        }
    }
}
