using CsCheck;
using OffshoreOM.Backends;
using OffshoreOM.Backends.Pooling;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Backends;

public class PoolTests
{
    private static readonly KernelJob[] Jobs = JobsOf("blade-damage");

    [Fact]
    public void Any_batch_is_shared_without_loss_or_overlap_whoever_fails() =>
        Gen.Select(Gen.Int[1, 40], Gen.Int[1, 700], Gen.Int[0, 12].Select(power => (1 << power) - (power % 2)), Gen.Int[0, 6]).Sample(
            (jobs, replications, groupSize, lastGoodCall) =>
            {
                var batch = new Batch(
                    [.. Enumerable.Range(0, jobs).Select(job => Jobs[job % Jobs.Length] with { Seed = job })],
                    1000,
                    replications,
                    groupSize);
                using var pool = new BackendPool([new Flaky("a"), new Flaky("b", lastGoodCall), new Flaky("c", lastGoodCall + 2)]);
                Assert.Equal(new Flaky("alone").Run(batch), pool.Run(batch));
            },
            iter: 60,
            threads: 1);

    [Fact]
    public void Pieces_of_any_size_add_up_to_the_batch() =>
        Gen.Select(Gen.Int[1, 20], Gen.Int[1, 60], Gen.Int[1, 16], Gen.Int[1, 200].Array[1, 5])
            .Sample((jobs, replications, groupSize, sizes) =>
            {
                var batch =
                    new Batch([.. Enumerable.Range(0, jobs).Select(job => Jobs[0] with { Seed = job })], 5, replications, groupSize);
                var device = new Flaky("alone");
                long[] output = new long[batch.OutputLength];
                var backlog = new BatchBacklog(batch, output);
                for (int turn = 0; !backlog.IsDone; turn++)
                {
                    Tile piece = backlog.Take(sizes[turn % sizes.Length]);
                    Assert.InRange(piece.Lifetimes, 1, 1.1 * sizes[turn % sizes.Length]);
                    backlog.Finish(piece, device.Run(piece.Of(batch)));
                }

                Assert.Equal(device.Run(batch), output);
            });

    [Fact]
    public void A_device_that_fails_mid_run_is_dropped_with_one_warning()
    {
        using var pool = new BackendPool([new Flaky("sound"), new Flaky("faulty", lastGoodCall: 3)]);
        List<Notice> notices = [];
        pool.Listen(notices.Add);
        var batch = new Batch(Jobs, 0, 5000);
        long[] expected = new Flaky("alone").Run(batch);
        pool.Prepare(Jobs, default);
        for (int run = 0; run < 1000 && notices.Count == 0; run++)
        {
            Assert.Equal(expected, pool.Run(batch));
        }

        Assert.Equal(expected, pool.Run(batch));
        Assert.Equal([new Notice("faulty dropped out: fell off the bus. Its work goes to the others.", IsWarning: true)], notices);
        Assert.Equal(["sound"], pool.Rates.Select(rate => rate.Name));
    }

    [Fact]
    public void The_run_fails_when_no_device_is_left()
    {
        using var pool = new BackendPool([new Flaky("a", lastGoodCall: 2), new Flaky("b", lastGoodCall: 2)]);
        Assert.Equal("fell off the bus", Assert.Throws<IOException>(() => pool.Run(new Batch(Jobs, 0, 100))).Message);
    }

    [Fact]
    public void A_cancelled_batch_leaves_the_pool_fit_for_the_next()
    {
        using var cancellation = new CancellationTokenSource();
        using var pool = new BackendPool([new Flaky("a"), new Flaky("b")]);
        var batch = new Batch(Jobs, 0, 3000);
        pool.Prepare(Jobs, default);
        cancellation.Cancel();

        Assert.ThrowsAny<OperationCanceledException>(() => pool.Run(batch, cancellation.Token));
        Assert.Equal(new Flaky("alone").Run(batch), pool.Run(batch));
        Assert.Equal(2, pool.Rates.Count);
    }

    [Fact]
    public void Shares_follow_the_rates_and_a_slow_starter_sits_out_a_short_batch()
    {
        MemberSpeed processor = Paced(1e5, latencySeconds: 1e-4), gpu = Paced(9e5, latencySeconds: 0.01);
        MemberCapacity[] team = [new(processor), new(gpu)];

        Assert.Equal(
            gpu.LifetimesPerSecond / processor.LifetimesPerSecond,
            (double)LoadBalancer.For(gpu, team, 250_000) / LoadBalancer.For(processor, team, 250_000),
            0.01);
        Assert.Equal(0, LoadBalancer.For(gpu, team, 100));
        Assert.True(LoadBalancer.For(processor, team, 1) > 0);
    }

    [SkippableTheory]
    [InlineData("cpu, opencl")]
    [InlineData("all")]
    public void The_processor_and_OpenCL_together_give_the_tallies_of_one(string name)
    {
        OpenCl.Require();
        using Backend pool = Backend.Open(name), cpu = Backend.Open("cpu");
        pool.Listen(notice => Assert.Fail(notice.Text));
        pool.Prepare(Jobs, default);
        double first = pool.Rates.Single(rate => rate.Name == "opencl:0").LifetimesPerSecond;
        Batch[] batches = [new(Jobs, 0, 20_000), new(Jobs, 77, 400_000, groupSize: 256)];

        Assert.All(batches, batch => Assert.Equal(cpu.Run(batch), pool.Run(batch)));
        Assert.NotEqual(first, pool.Rates.Single(rate => rate.Name == "opencl:0").LifetimesPerSecond);
    }

    [Theory]
    [InlineData("cpu,CPU", "cpu is named twice")]
    [InlineData("cpu,all", "'all' cannot be part of a list")]
    [InlineData("cpu,cdua", "cdua")]
    [InlineData("cpu,cuda:99", "cuda:99 is not available")]
    [InlineData("cpu,", "backend")]
    public void A_bad_list_is_refused(string name, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Backend.Open(name)).Message, StringComparison.Ordinal);

    private static KernelJob[] JobsOf(string example)
    {
        StudyCase first = Study.Load(example).Cases[0];
        return [.. first.Policies.Select(policy => first.Scenario.Pack(policy.Section, seed: 1, 0))];
    }

    private static MemberSpeed Paced(double lifetimesPerSecond, double latencySeconds)
    {
        var pace = new MemberSpeed();
        pace.Record(1, TimeSpan.FromSeconds(latencySeconds));
        pace.Record((long)lifetimesPerSecond, TimeSpan.FromSeconds(1));
        return pace;
    }

    /// <summary>One thread of the processor. It fails only after writing its tallies, which must then not count.</summary>
    private sealed class Flaky(string name, int lastGoodCall = int.MaxValue) : Backend
    {
        private readonly CpuBackend cpu = new(CpuBackend.WidestLanes, threads: 1);
        private int calls;

        public override string Name => name;

        public override string Device => cpu.Device;

        public override string Driver => cpu.Driver;

        internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
        {
            cpu.Run(batch, output, cancellation);
            if (++calls > lastGoodCall)
            {
                throw new IOException("fell off the bus");
            }
        }
    }
}
