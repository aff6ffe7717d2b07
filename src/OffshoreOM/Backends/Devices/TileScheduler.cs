using OffshoreOM.Backends.Devices.Finding;

namespace OffshoreOM.Backends.Devices;

/// <summary>Cuts a batch into launches of the size that a device can take just now.</summary>
internal sealed class TileScheduler(DeviceTraits device)
{
    /// <summary>128 MB, which holds several waves of most models.</summary>
    private const long MostOutput = 16 << 20;

    /// <summary>The host holds the tables of two batches, and of a third until they are collected.</summary>
    private const int HostMemoryDivisor = 6;

    private readonly Dictionary<Kernel, (LaunchSizer Sizer, Watchdog? Watchdog)> limits = [];

    public TimeSpan? LatestLaunch { get; private set; }

    public BatchSizeHints SizeHintsFor(Kernel kernel) => new(MostOutput)
    {
        Wave = device.Wave,
        FullBatch = LimitsOf(kernel).Sizer.FullThreads,
        MostTableBytes =
            Math.Min(LimitsOf(kernel).Sizer.MostTableBytes, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / HostMemoryDivisor),
    };

    /// <param name="launch">Runs a tile with so many words of state for each thread, and says how long the kernel took.</param>
    /// <param name="freeMemory">Called after a launch ran out of memory, before it is tried in smaller pieces.</param>
    /// <exception cref="WatchdogRisk">A single lifetime is too long for this device.</exception>
    public void Run(Batch batch, Func<Tile, int, TimeSpan> launch, Action freeMemory, CancellationToken cancellation)
    {
        foreach (var jobs in Enumerable.Range(0, batch.Jobs.Count).GroupBy(job => (batch.Jobs[job].Kernel, batch.Jobs[job].TallyCount)))
        {
            (LaunchSizer sizer, Watchdog? watchdog) = LimitsOf(jobs.Key.Kernel);
            KernelJob largest = batch.Jobs[jobs.MaxBy(job => jobs.Key.Kernel.DeviceStateWords(batch.Jobs[job]))];
            int stateWords = largest.Kernel.DeviceStateWords(largest);
            watchdog?.Admit(largest);
            Stack<Tile> pending = new([new Tile(jobs.ToArray(), 0, batch.Replications)]);
            while (pending.TryPop(out Tile tile))
            {
                cancellation.ThrowIfCancellationRequested();
                long tableBytes = tile.Tables(batch).Sum(table => table.Bytes);
                long limit = Math.Min(sizer.MostThreads(stateWords, largest.TallyCount), watchdog?.MostThreads ?? long.MaxValue);
                if (tile.Lifetimes > limit || (tableBytes > sizer.MostTableBytes && tile.Tables(batch).Skip(1).Any()))
                {
                    (Tile head, Tile tail) = tile.Lifetimes > limit ? tile.Split(limit, batch.GroupSize) : HalveTables(batch, tile);
                    pending.Push(tail);
                    pending.Push(head);
                    continue;
                }

                try
                {
                    TimeSpan elapsed = launch(tile, stateWords);
                    LatestLaunch = elapsed;
                    sizer.Record(tile.Lifetimes, stateWords, elapsed);
                    watchdog?.Record(tile.Lifetimes, elapsed);
                }
                catch (Exception error) when (DeviceException.IsOutOfMemory(error) && tile.Lifetimes > 1)
                {
                    sizer.Shrink(tableBytes + (tile.Lifetimes * DeviceLauncher.BytesPerThread(stateWords, largest.TallyCount)));
                    freeMemory();
                    pending.Push(tile);
                }
            }
        }
    }

    /// <summary>Tables differ from block to block, or else from job to job.</summary>
    private static (Tile Head, Tile Tail) HalveTables(Batch batch, Tile tile) =>
        tile.Jobs.Any(job => batch.Jobs[job].TablesFor(batch.FirstReplication + tile.First, tile.Replications).Count > 1)
            ? tile.SplitReplications(tile.Lifetimes / 2, batch.GroupSize)
            : tile.SplitJobs(tile.Lifetimes / 2);

    private (LaunchSizer Sizer, Watchdog? Watchdog) LimitsOf(Kernel kernel)
    {
        // A pool asks for the appetite while the device is at work on another thread.
        lock (limits)
        {
            return limits.TryGetValue(kernel, out var known)
                ? known
                : limits[kernel] = (new LaunchSizer(device), device.HasWatchdog ? new Watchdog(device.Wave) : null);
        }
    }
}
