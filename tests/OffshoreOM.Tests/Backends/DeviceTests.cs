using OffshoreOM.Backends;
using OffshoreOM.Backends.Devices;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Backends;

public class DeviceTests
{
    private static readonly KernelJob[] Jobs = [.. Enumerable.Range(1, 3)
        .Select(turbines => Study.Load("north-sea", $"farm.turbines={turbines}", "farm.life_years=5").Cases[0])
        .Select(studyCase => studyCase.Scenario.Pack(studyCase.Policies[0].Section, seed: 4_000_000_000_123, 0))];

    [SkippableTheory]
    [InlineData("ilgpu-cpu", 7)]
    [InlineData("ilgpu-cpu", 256)]
    [InlineData("opencl", 16)]
    public void Group_sums_from_the_device_equal_those_of_single_replications(string name, int groupSize)
    {
        if (name == "opencl")
        {
            OpenCl.Require();
        }

        using Backend device = Backend.Open(name), cpu = Backend.Open("cpu");
        var batch = new Batch(Jobs, 11, groupSize == 256 ? 300 : 40, groupSize);
        long[] expected = [.. cpu.Run(new Batch(Jobs, 11, batch.Replications)).Chunk(Jobs[0].TallyCount).Chunk(batch.Replications)
            .SelectMany(job => job.Chunk(groupSize))
            .SelectMany(group => Enumerable.Range(0, Jobs[0].TallyCount).Select(tally => group.Sum(life => life[tally])))];

        Assert.Equal(expected, cpu.Run(batch));
        Assert.Equal(expected, device.Run(batch));
    }

    [Fact]
    public void Kernels_and_buffers_serve_batch_after_batch()
    {
        using var device = (IlgpuBackend)Backend.Open("ilgpu-cpu");
        device.Run(new Batch(Jobs, 0, 10));
        int allocations = device.Launcher.Allocations;
        device.Run(new Batch(Jobs, 10, 10));

        Assert.Equal((1, allocations), (device.Launcher.Compilations, device.Launcher.Allocations));
    }

    [Theory]
    [InlineData("cpu")]
    [InlineData("ilgpu-cpu")]
    public void A_batch_can_be_cancelled(string name)
    {
        using Backend backend = Backend.Open(name);
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));

        Assert.ThrowsAny<OperationCanceledException>(() =>
            backend.Run(new Batch(Jobs, 0, 200_000_000, groupSize: 4096), cancellation.Token));
    }

    [Theory]
    [InlineData("cuda:99", "not available")]
    [InlineData("opencl:x", "device number")]
    [InlineData("cpus", "did you mean 'cpu'")]
    public void A_backend_that_is_missing_is_an_error(string name, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Backend.Open(name)).Message, StringComparison.Ordinal);
}
