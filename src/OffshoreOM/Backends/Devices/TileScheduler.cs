using OffshoreOM.Backends.Devices.Finding;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Results;

namespace OffshoreOM.Backends.Devices;

/// <summary>Cuts a batch into tiles of the size that a device can take just now, and each tile's lifetimes into spans.</summary>
internal sealed class TileScheduler(DeviceTraits device)
{
    /// <summary>128 MB, which holds several waves of most models.</summary>
    private const long MostOutput = 16 << 20;

    /// <summary>The host holds the tables of two batches, and of a third until they are collected.</summary>
    private const int HostMemoryDivisor = 6;

    private const int MostTimings = 1000;

    private readonly Dictionary<Kernel, KernelLimits> limits = [];
    private readonly List<LaunchTiming> timings = [];

    /// <summary>The time of all spans of the latest tile.</summary>
    public TimeSpan? LatestLaunch { get; private set; }

    /// <summary>Those of the first tiles.</summary>
    public IReadOnlyList<LaunchTiming> Timings => timings;

    public BatchSizeHints SizeHintsFor(Kernel kernel) => new(MostOutput)
    {
        Wave = device.Wave,
        FullBatch = LimitsOf(kernel).Sizer.FullThreads,
        MostTableBytes =
            Math.Min(LimitsOf(kernel).Sizer.MostTableBytes, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / HostMemoryDivisor),
    };

    /// <param name="launch">Runs a span of a tile with so many words of state for each thread, and says how long the kernel took.</param>
    /// <param name="freeMemory">Called after a launch ran out of memory, before it is tried in smaller pieces.</param>
    /// <exception cref="WatchdogRisk">A single period is too long for this device.</exception>
    public void Run(Batch batch, Func<Tile, int, PeriodSpan, TimeSpan> launch, Action freeMemory, CancellationToken cancellation)
    {
        foreach (var jobs in Enumerable.Range(0, batch.Jobs.Count).GroupBy(job => (batch.Jobs[job].Kernel, batch.Jobs[job].TallyCount)))
        {
            (LaunchSizer sizer, SpanSizer spans, Watchdog? watchdog) = LimitsOf(jobs.Key.Kernel);
            KernelJob largest = batch.Jobs[jobs.MaxBy(job => jobs.Key.Kernel.DeviceStateWords(batch.Jobs[job]))];
            int stateWords = largest.Kernel.DeviceStateWords(largest);
            if (watchdog?.Admit(largest, cancellation) == true)
            {
                spans.Forget();
            }

            Stack<Tile> pending = new([new Tile(jobs.ToArray(), 0, batch.Replications)]);
            while (pending.TryPop(out Tile tile))
            {
                long tableBytes = tile.Tables(batch).Sum(table => table.Bytes);
                long limit = Math.Min(sizer.MostThreads(stateWords, largest.TallyCount), watchdog?.MostThreads ?? long.MaxValue);
                if (tile.Lifetimes > limit || (tableBytes > sizer.MostTableBytes && tile.Tables(batch).Skip(1).Any()))
                {
                    // Where nothing is summed, a cut between whole warps keeps each warp to one job.
                    int slice = batch.GroupSize > 1 ? batch.GroupSize : DeviceLauncher.WarpThreads;
                    (Tile head, Tile tail) = tile.Lifetimes > limit ? tile.Split(limit, slice) : HalveTables(batch, tile);
                    pending.Push(tail);
                    pending.Push(head);
                    continue;
                }

                try
                {
                    int periods = tile.Jobs.Max(job => largest.Kernel.PeriodsOf(batch.Jobs[job]));
                    SpanTimes times = spans.Run(tile.Lifetimes, stateWords, periods, span =>
                    {
                        cancellation.ThrowIfCancellationRequested();
                        return launch(tile, stateWords, span);
                    });
                    Record(largest.Kernel, tile, stateWords, periods, times);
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

    private void Record(Kernel kernel, Tile tile, int stateWords, int periods, SpanTimes times)
    {
        LatestLaunch = times.Total;
        if (timings.Count < MostTimings)
        {
            timings.Add(new LaunchTiming
            {
                Kernel = kernel.Name,
                Lifetimes = tile.Lifetimes,
                Jobs = tile.Jobs.Count,
                StateBytes = (long)stateWords * sizeof(int),
                Periods = periods,
                Spans = times.Launches,
                Seconds = times.Total.TotalSeconds,
                LongestSpanSeconds = times.Longest.TotalSeconds,
            });
        }

        LimitsOf(kernel).Sizer.Record(tile.Lifetimes, stateWords, times.Total);
        LimitsOf(kernel).Watchdog?.Record(tile.Lifetimes, times.SlowestPeriod);
    }

    private KernelLimits LimitsOf(Kernel kernel)
    {
        // A pool asks for the appetite while the device is at work on another thread.
        lock (limits)
        {
            return limits.TryGetValue(kernel, out KernelLimits? known)
                ? known
                : limits[kernel] = new(new LaunchSizer(device), new SpanSizer(), device.HasWatchdog ? new Watchdog(device.Wave) : null);
        }
    }

    private sealed record KernelLimits(LaunchSizer Sizer, SpanSizer Spans, Watchdog? Watchdog);
}
