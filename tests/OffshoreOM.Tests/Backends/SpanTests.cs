using OffshoreOM.Backends;
using OffshoreOM.Backends.Devices;
using OffshoreOM.Backends.Devices.Finding;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Backends;

/// <summary>Lifetimes that go on over several launches, and the order of a launch's threads, on ILGPU's emulator.</summary>
public class SpanTests
{
    /// <summary>The second job's life is the shorter, so its threads sit out the last spans.</summary>
    [Theory]
    [InlineData("north-sea-seasons", 12, "farm.turbines=4", "weather.years=2")]
    [InlineData("north-sea-uncertain", 12, "farm.turbines=4")]
    [InlineData("condition-based", 2, "farm.turbines=3")]
    public void However_a_lifetime_is_cut_its_tallies_are_the_same(string example, int years, params string[] settings)
    {
        KernelJob[] jobs = [.. new[] { years, years / 2 }.Select(life => LastJobOf(example, [.. settings, $"farm.life_years={life}"]))];
        var batch = new Batch(jobs, 5, 6);
        using var device = (IlgpuBackend)Backend.Open("ilgpu-cpu", threads: 1);
        using Backend cpu = Backend.Open("cpu");
        (int periods, int words) = (jobs[0].Kernel.PeriodsOf(jobs[0]), jobs[0].Kernel.DeviceStateWords(jobs[0]));
        device.Launcher.Compile(jobs[0].Kernel, default);

        Assert.InRange(jobs[1].Kernel.PeriodsOf(jobs[1]), 8, periods - 8);
        Assert.All([1, 7, periods], length =>
        {
            long[] output = new long[batch.OutputLength];
            for (int first = 0; first < periods; first += length)
            {
                device.Launcher.Launch(batch, Tile.AllOf(batch), words, new(first, Math.Min(first + length, periods), periods), output);
            }

            Assert.Equal(cpu.Run(batch), output);
        });
    }

    [Fact]
    public void Each_warp_of_a_full_launch_has_one_weather_series()
    {
        KernelJob job = LastJobOf("reference-farm", ["farm.life_years=1"]);
        int[] order = [.. job.Kernel.WeatherEntries(job, first: 100, replications: 4096).Order().Select(entry => (int)entry)];

        Assert.Equal(Enumerable.Range(0, 4096), order.Order());
        Assert.All(order.Chunk(DeviceLauncher.WarpThreads), warp => Assert.Single(warp.DistinctBy(replication => replication % 64)));
    }

    [Theory]
    [InlineData(1000, 65_536, 1024)]
    [InlineData(1000, 3010, 1000)]
    [InlineData(8, 65_536, 8)]
    public void A_job_gets_whole_warps_where_that_costs_little(int replications, int wave, int threads) =>
        Assert.Equal(threads, DeviceLauncher.ThreadsPerJob(new Tile(new[] { 0, 1, 2 }, 0, replications), wave, long.MaxValue));

    [Fact]
    public void The_library_sorts_and_sums_as_the_host_does()
    {
        FoundDevice emulator = IlgpuDevices.Cpu(threads: 1);
        using var device = new IlgpuBackend(emulator.Status, emulator.Setup with { HasSubGroups = _ => true }, hostThreads: 1);
        device.Launcher.Summer.Compile(default);

        Assert.True(device.Launcher.Summer.SumsInWarps);
        Assert.True(device.Launcher.Summer.SumsCorrectly());
        Assert.True(device.Launcher.Order.SortsCorrectly());
    }

    [Fact]
    public void Work_that_was_timed_and_is_short_takes_one_launch()
    {
        var sizer = new SpanSizer();
        int Launches(int threads) => sizer.Run(threads, 100, 240, span => TimeSpan.FromSeconds(1e-4 * span.Length)).Launches;

        Assert.Equal([8, 1, 1], [Launches(1000), Launches(1000), Launches(10)]);
    }

    [Fact]
    public void Spans_shorten_as_a_farm_ages_and_cover_its_life_once()
    {
        List<PeriodSpan> spans = [];
        SpanTimes times = new SpanSizer().Run(1000, 100, 360, span =>
        {
            spans.Add(span);
            return TimeSpan.FromSeconds(Enumerable.Range(span.First, span.Length).Sum(month => 0.01 * (1 + (month / 20.0))));
        });

        Assert.Equal(Enumerable.Range(0, 360), spans.SelectMany(span => Enumerable.Range(span.First, span.Length)));
        Assert.InRange(times.Total.TotalSeconds, 30, 40);
        Assert.InRange(times.Longest.TotalSeconds, 0.2, 0.5);
    }

    private static KernelJob LastJobOf(string example, string[] settings)
    {
        StudyCase first = Study.Load(example, settings).Cases[0];
        return new Trial(first, first.Policies[^1]).Pack(0);
    }
}
