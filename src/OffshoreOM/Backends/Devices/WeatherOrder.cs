using ILGPU;
using ILGPU.Algorithms;
using ILGPU.Runtime;
using ILGPU.Runtime.OpenCL;
using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Backends.Devices;

/// <summary>
/// Lists a launch's replications so that those with the same weather are neighbours. The threads of a warp then sail and wait on the
/// same days, and take the same branches far more often. Any order gives the same results.
/// </summary>
/// <param name="hasSubGroups">ILGPU's radix sort needs them. Without them the host sorts.</param>
internal sealed class WeatherOrder(Accelerator accelerator, bool hasSubGroups) : IDisposable
{
    private readonly DeviceBuffer<long> entries = new(accelerator);
    private readonly DeviceBuffer<int> scratch = new(accelerator);
    private RadixSort<long, Stride1D.Dense>? sort;

    public int Allocations => entries.Allocations + scratch.Allocations;

    /// <summary>Null until there has been something to sort.</summary>
    public bool? SortsOnDevice { get; private set; }

    /// <summary>The jobs of a launch mostly share their weather, so the order of one serves them all.</summary>
    /// <returns>A list that must not be read, if the kernel has no use for one.</returns>
    public ArrayView<long> Of(KernelJob job, long firstReplication, int replications)
    {
        if (!job.Kernel.IsWeatherDriven)
        {
            return entries.Reserve(0);
        }

        long[] unsorted = job.Kernel.WeatherEntries(job, firstReplication, replications);
        if (SortsOnDevice ??= hasSubGroups && SortsCorrectly())
        {
            return SortOnDevice(unsorted);
        }

        Array.Sort(unsorted);
        return entries.Upload(unsorted);
    }

    /// <summary>
    /// A sort that lost an entry would spoil results, and ILGPU's calls functions that OpenCL 3.0 makes optional. So a device is tried
    /// first, on a list of several blocks.
    /// </summary>
    public bool SortsCorrectly()
    {
        const int Count = 3000, Scatter = 7919;
        long[] trial = [.. Enumerable.Range(0, Count).Select(index => ByWeather.Entry(index * Scatter, index))], sorted = new long[Count];
        try
        {
            SortOnDevice(trial).CopyToCPU(sorted.AsSpan());
            return sorted.SequenceEqual(trial.Order());
        }
        catch (CLException)
        {
            return false;
        }
    }

    public void Dispose()
    {
        entries.Dispose();
        scratch.Dispose();
    }

    private ArrayView<long> SortOnDevice(long[] unsorted)
    {
        ArrayView<long> list = entries.Upload(unsorted);
        sort ??= accelerator.CreateRadixSort<long, Stride1D.Dense, ByWeather>();
        int scratchWords = accelerator.ComputeRadixSortTempStorageSize<long, ByWeather>(list.IntLength);
        sort(accelerator.DefaultStream, list, scratch.Reserve(scratchWords));
        return list;
    }
}
