using OffshoreOM.Backends.Devices.Finding;

namespace OffshoreOM.Backends.Devices;

/// <summary>
/// Chooses the threads of one kernel's launches. A GPU that is not full takes as long as its slowest thread, so time never
/// brings a launch below what fills it. Only memory and a <see cref="Watchdog"/> do.
/// </summary>
internal sealed class LaunchSizer(DeviceTraits device)
{
    private const int FirstThreads = 256;

    /// <summary>What twice the threads must gain in throughput to show that the device was not yet full.</summary>
    private const double WorthwhileGain = 1.15;

    /// <summary>Lifetimes that take longer are not doubled in number on trial, since results and checkpoints wait for them.</summary>
    private const double LongestTrialSeconds = 1;

    /// <summary>Threads beyond a wave gain little, so they get only this part of the memory.</summary>
    private const int SpareMemoryDivisor = 3;

    /// <summary>Beyond a full device, a launch need only be long enough to make its overhead negligible.</summary>
    private static readonly WorkSizer Pace = new(TargetSeconds: 0.1, LargestGrowth: 4);

    private long budgetBytes = device.MemoryBytes;

    // Work is counted in words of state, so that a larger farm starts from a launch of like duration.
    private double workPerLaunch;

    /// <summary>Threads a second before the latest doubling; infinite once doubling has stopped.</summary>
    private double rateToBeat = device.Wave > 1 ? 0 : double.PositiveInfinity;

    /// <summary>The threads that fill the device: what it claims to hold, doubled for as long as that raises throughput.</summary>
    public long FullThreads { get; private set; } = Math.Max(device.Capacity, DeviceLauncher.WarpThreads);

    /// <summary>Kernels index tables with 32 bits.</summary>
    public long MostTableBytes => Math.Min(budgetBytes / 3 * 2, (long)int.MaxValue * sizeof(int) / 8 * 7);

    public long MostThreads(int stateWords, int tallyCount)
    {
        long byTime = Math.Max(FullThreads, workPerLaunch > 0 ? (long)(workPerLaunch / Math.Max(1, stateWords)) : FirstThreads);
        long fitting = budgetBytes / DeviceLauncher.BytesPerThread(stateWords, tallyCount);
        long byMemory = Math.Max(Math.Min(fitting, device.Wave), fitting / SpareMemoryDivisor);
        long byIndex = DeviceLauncher.MostIndexedThreads(stateWords, tallyCount);
        return Math.Max(1, BatchSizeHints.WholeWaves(Math.Min(byTime, Math.Min(byMemory, byIndex)), device.Wave));
    }

    public void Record(long threads, int stateWords, TimeSpan elapsed)
    {
        workPerLaunch = Pace.NextSize(workPerLaunch, (double)threads * Math.Max(1, stateWords), elapsed);
        if (threads > 0.75 * FullThreads && double.IsFinite(rateToBeat))
        {
            double rate = threads / Math.Max(elapsed.TotalSeconds, 1e-9);
            (FullThreads, rateToBeat) = rate < WorthwhileGain * rateToBeat ? (FullThreads / 2, double.PositiveInfinity)
                : elapsed.TotalSeconds < LongestTrialSeconds ? (2 * FullThreads, rate)
                : (FullThreads, double.PositiveInfinity);
        }
    }

    /// <summary>Allows half the memory of a launch that did not fit.</summary>
    public void Shrink(long failedBytes) => budgetBytes = Math.Min(budgetBytes, failedBytes) / 2;
}
