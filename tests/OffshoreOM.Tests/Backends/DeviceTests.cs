using OffshoreOM.Backends;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Backends;

public class DeviceTests
{
    private static readonly Job[] Jobs = [.. Enumerable.Range(1, 3)
        .Select(turbines => Study.Load("north-sea", $"farm.turbines={turbines}", "farm.life_years=5").Cases[0])
        .Select(studyCase => studyCase.Scenario.Pack(studyCase.Policies[0].Section, seed: 4_000_000_000_123, 0))];

    [Theory]
    [InlineData(7)]
    [InlineData(16)]
    [InlineData(256)]
    public void Group_sums_from_the_device_equal_those_of_single_replications(int groupSize)
    {
        using Backend device = Backend.Open("ilgpu-cpu"), cpu = Backend.Open("cpu");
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

    [Fact]
    public void Launches_shrink_after_running_out_of_memory_and_still_cover_the_batch_once()
    {
        var batch = new Batch(Jobs, 0, 1000, groupSize: 64);
        List<(int Job, int Replication)> covered = [];
        int freed = 0;
        void Launch(Tile tile, int stateWords)
        {
            _ = tile.Lifetimes > 50 ? throw new InsufficientMemoryException() : 0;
            Assert.True(tile.First % 64 == 0 || tile.First / 64 == (tile.First + tile.Replications - 1) / 64);
            covered.AddRange(
                tile.Jobs.SelectMany(job => Enumerable.Range(tile.First, tile.Replications).Select(replication => (job, replication))));
        }

        new TileScheduler(memoryBytes: 1 << 30).Run(batch, Launch, () => freed++, default);

        Assert.Equal((3000, 3000), (covered.Count, covered.Distinct().Count()));
        Assert.InRange(freed, 1, 5);
    }

    [Fact]
    public void Launches_grow_to_a_tenth_of_a_second_and_stay_within_memory()
    {
        static long Settled(long memoryBytes, double threadsPerSecond)
        {
            var sizer = new LaunchSizer(memoryBytes);
            for (int launch = 0; launch < 20; launch++)
            {
                sizer.Record(sizer.MostThreads(1000, 50), 1000, TimeSpan.FromSeconds(sizer.MostThreads(1000, 50) / threadsPerSecond));
            }

            return sizer.MostThreads(1000, 50);
        }

        Assert.InRange(Settled(1L << 40, 5e6), 490_000, 510_000);
        Assert.InRange(Settled(1L << 40, 1000), 90, 110);
        Assert.Equal(1000, Settled(4_400_000, 5e6));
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
