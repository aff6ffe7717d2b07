using System.Reflection;
using ILGPU;
using ILGPU.Runtime;
using ILGPU.Runtime.OpenCL;
using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Backends.Devices;

/// <summary>Sums the tallies of each group of replications on the device, so that only the sums come back.</summary>
/// <param name="hasSubGroups">ILGPU's reduction within a warp needs them. Without them a plain kernel sums.</param>
internal sealed class TallySummer(DeviceLink link, bool hasSubGroups) : IDisposable
{
    private readonly DeviceBuffer<long> sums = new(link.Accelerator);
    private Action<LaunchShape, ArrayView<long>, ArrayView<long>>? launch;
    private long[] copied = [];

    private delegate void PlainLaunch(
        AcceleratorStream stream, Index1D threads, LaunchShape shape, ArrayView<long> results, ArrayView<long> sums);

    private delegate void WarpLaunch(
        AcceleratorStream stream, KernelConfig blocks, LaunchShape shape, ArrayView<long> results, ArrayView<long> sums);

    public int Allocations => sums.Allocations;

    public bool SumsInWarps { get; private set; }

    public void Compile(CancellationToken cancellation)
    {
        if (launch is not null)
        {
            return;
        }

        SumsInWarps = hasSubGroups && TryWarps(cancellation);
        if (!SumsInWarps)
        {
            var plain = link.Compile<PlainLaunch>(Entry(nameof(DeviceEntry.Sum)), "summing", cancellation);
            launch = (shape, rows, summed) => plain(link.Accelerator.DefaultStream, summed.IntLength, shape, rows, summed);
        }
    }

    /// <returns>The sums, which the next call overwrites.</returns>
    public Span<long> Sum(LaunchShape shape, ArrayView<long> rows, int jobs)
    {
        ArrayView<long> summed = sums.Reserve((long)jobs * shape.GroupsPerJob * shape.TallyCount);
        launch!(shape, rows, summed);
        copied = copied.Length < summed.Length ? new long[summed.Length] : copied;
        link.Accelerator.Synchronize();
        summed.CopyToCPU(copied.AsSpan(0, summed.IntLength));
        return copied.AsSpan(0, summed.IntLength);
    }

    /// <summary>An OpenCL compiler chooses the width of each kernel's sub-groups, so such a device must show that it is a warp's.</summary>
    public bool SumsCorrectly()
    {
        const int Count = 1000;
        long[] trial = [.. Enumerable.Range(1, Count).Select(number => (long)number * int.MaxValue)];
        using var rows = new DeviceBuffer<long>(link.Accelerator);
        var shape = new LaunchShape { Replications = Count, TallyCount = 1, GroupSize = Count, GroupsPerJob = 1 };
        return Sum(shape, rows.Upload(trial), jobs: 1)[0] == trial.Sum();
    }

    public void Dispose() => sums.Dispose();

    private static MethodInfo Entry(string name) => typeof(DeviceEntry).GetMethod(name)!;

    private bool TryWarps(CancellationToken cancellation)
    {
        Accelerator device = link.Accelerator;
        try
        {
            var inWarps = link.Compile<WarpLaunch>(Entry(nameof(DeviceEntry.SumInWarps)), "summing", cancellation);
            launch = (shape, rows, summed) => inWarps(device.DefaultStream, (summed.IntLength, device.WarpSize), shape, rows, summed);
            return device is not CLAccelerator || SumsCorrectly();
        }
        catch (Exception error) when (device is CLAccelerator && error is DeviceException or CLException)
        {
            return false;
        }
    }
}
