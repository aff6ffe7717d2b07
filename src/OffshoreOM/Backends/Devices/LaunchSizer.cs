namespace OffshoreOM.Backends;

/// <summary>
/// Chooses the threads of a launch: enough to fill the device, but done long before a display driver's watchdog
/// strikes at about two seconds, and within the device's memory.
/// </summary>
internal sealed class LaunchSizer(long memoryBytes)
{
    private const int FirstThreads = 256;

    private static readonly Pacing Pace = new(TargetSeconds: 0.1, LargestGrowth: 4);

    private long budgetBytes = memoryBytes;

    // Work is counted in words of state, so that a larger farm starts from a launch of like duration.
    private double workPerLaunch;

    public long MostThreads(int stateWords, int tallyCount)
    {
        long byTime = workPerLaunch > 0 ? (long)(workPerLaunch / Math.Max(1, stateWords)) : FirstThreads;

        // Kernels index with 32 bits, and a launch is padded by up to a warp.
        long byIndex = (int.MaxValue / Math.Max(1, Math.Max(stateWords, tallyCount))) - DeviceLauncher.WarpThreads;
        return Math.Max(
            1,
            Math.Min(
                Math.Max(byTime, DeviceLauncher.WarpThreads), Math.Min(byIndex, budgetBytes / BytesPerThread(stateWords, tallyCount))));
    }

    public void Record(long threads, int stateWords, TimeSpan elapsed) =>
        workPerLaunch = Pace.NextSize(workPerLaunch, (double)threads * Math.Max(1, stateWords), elapsed);

    /// <summary>Halves the memory of a launch that did not fit. False if it cannot be made smaller.</summary>
    public bool TryShrink(long threads, int stateWords, int tallyCount)
    {
        budgetBytes = threads / 2 * BytesPerThread(stateWords, tallyCount);
        return threads > 1;
    }

    private static long BytesPerThread(int stateWords, int tallyCount) =>
        ((long)stateWords * sizeof(int)) + ((long)tallyCount * sizeof(long));
}
