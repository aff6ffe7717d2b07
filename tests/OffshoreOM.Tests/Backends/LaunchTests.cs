using OffshoreOM.Backends;
using OffshoreOM.Backends.Devices;
using OffshoreOM.Backends.Devices.Finding;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Backends;

/// <summary>The size of launches, on devices whose times are made up.</summary>
public class LaunchTests
{
    private const int Wave = 65_536;

    private static readonly DeviceTraits Gpu = new(MemoryBytes: 6L << 30) { Wave = Wave, Capacity = 3 * Wave };
    private static readonly StudyCase Farm = Study.Load("north-sea", "farm.turbines=2", "farm.life_years=5").Cases[0];
    private static readonly KernelJob[] Jobs = [.. Farm.Policies.Select(policy => Farm.Scenario.Pack(policy.Section, seed: 1, 0))];

    /// <summary>Its lifetimes have a single period, so only fewer threads can shorten a launch.</summary>
    private static readonly StudyCase Rotor = Study.Load("blade-damage").Cases[0];
    private static readonly KernelJob Uncut = Rotor.Scenario.Pack(Rotor.Policies[0].Section, seed: 1, 0);

    [Fact]
    public void Launches_shrink_after_running_out_of_memory_and_still_cover_the_batch_once()
    {
        var batch = new Batch(Jobs, 0, 1000, groupSize: 64);
        List<(int Job, int Replication)> covered = [];
        int freed = 0;
        TimeSpan Launch(Tile tile, int stateWords, PeriodSpan span)
        {
            _ = tile.Lifetimes > 50 ? throw new InsufficientMemoryException() : 0;
            Assert.True(tile.First % 64 == 0 || tile.First / 64 == (tile.First + tile.Replications - 1) / 64);
            covered.AddRange(
                tile.Jobs.Where(_ => span.IsLast)
                    .SelectMany(job => Enumerable.Range(tile.First, tile.Replications).Select(replication => (job, replication))));
            return TimeSpan.FromMilliseconds(1);
        }

        new TileScheduler(new DeviceTraits()).Run(batch, Launch, () => freed++, default);

        Assert.Equal((3000, 3000), (covered.Count, covered.Distinct().Count()));
        Assert.InRange(freed, 1, 5);
    }

    [Fact]
    public void On_a_processor_launches_grow_to_a_tenth_of_a_second()
    {
        Assert.InRange(Settled(new DeviceTraits(1L << 40), threads => threads / 5e6), 490_000, 510_000);
        Assert.InRange(Settled(new DeviceTraits(1L << 40), threads => threads / 1e3), 90, 110);
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.5)]
    [InlineData(30)]
    public void Time_never_empties_a_GPU_that_has_no_watchdog(double waveSeconds) =>
        Assert.Equal(3 * Wave, Settled(Gpu, threads => waveSeconds * Waves(threads)));

    [Fact]
    public void A_GPU_that_is_wider_than_it_claims_is_found_out() =>
        Assert.Equal(12 * Wave, Settled(Gpu with { MemoryBytes = 1L << 40 }, threads => 0.2 * Math.Ceiling(threads / (12.0 * Wave))));

    [Fact]
    public void A_launch_stays_within_memory() =>
        Assert.Equal(1000, Settled(Gpu with { MemoryBytes = 1000 * DeviceLauncher.BytesPerThread(1000, 50) }, _ => 0.001));

    [Theory]
    [InlineData(0.005)]
    [InlineData(0.3)]
    [InlineData(0.8)]
    public void A_watchdog_shortens_launches_by_whole_waves(double waveSeconds)
    {
        List<long> launches = Launches(Gpu with { HasWatchdog = true }, threads => waveSeconds * Waves(threads));

        Assert.InRange(waveSeconds * launches.Max(Waves), 0, 1);
        Assert.InRange(launches.Sum(Waves), 16, 24);
    }

    [Fact]
    public void Under_a_watchdog_a_wave_is_not_filled_if_that_would_take_too_long()
    {
        static double Seconds(long threads) => Math.Max(0.4, threads / 20_000.0);

        Assert.InRange(Launches(Gpu with { HasWatchdog = true }, Seconds).Max(Seconds), 0.8, 1.8);
    }

    [Fact]
    public void A_period_that_could_outlast_the_watchdog_is_not_launched()
    {
        Assert.Contains(
            "the shortest launch of this study takes 1.5 s",
            Assert.Throws<WatchdogRisk>(() => Launches(Gpu with { HasWatchdog = true }, _ => 1.5)).Message,
            StringComparison.Ordinal);
        Assert.Contains(
            "would take an estimated 5.0 s",
            Assert.Throws<WatchdogRisk>(() => new Watchdog(Wave, hostSecondsOf: _ => 0.05).Admit(Uncut)).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_lifetime_of_five_seconds_fills_a_card_with_a_watchdog_and_can_be_cancelled()
    {
        List<(long Threads, double Seconds)> launches = [];
        using var cancellation = new CancellationTokenSource();
        TimeSpan Launch(Tile tile, int stateWords, PeriodSpan span)
        {
            Assert.False(cancellation.IsCancellationRequested);
            launches.Add((tile.Lifetimes, 5.0 * Waves(tile.Lifetimes) * span.Length / span.Count));
            if (launches.Count > 200 && !span.IsLast)
            {
                cancellation.Cancel();
            }

            return TimeSpan.FromSeconds(launches[^1].Seconds);
        }

        Assert.Throws<OperationCanceledException>(() => new TileScheduler(Gpu with { HasWatchdog = true })
            .Run(new Batch(Jobs, 0, 3_000_000), Launch, () => { }, cancellation.Token));
        Assert.InRange(launches.Max(launch => launch.Seconds), 0, 1);
        Assert.InRange(launches[^1].Threads, 0.99 * Wave, 6 * Wave);
    }

    [Theory]
    [InlineData(0.02, true)]
    [InlineData(0.3, false)]
    public void Long_lifetimes_come_to_a_full_warp_by_steps_that_the_watchdog_allows(double threadSeconds, bool isRun)
    {
        var watchdog = new Watchdog(Wave, hostSecondsOf: _ => 0.003);
        watchdog.Admit(Uncut);
        Exception refusal = Record.Exception(() =>
        {
            for (int launch = 0; launch < 20; launch++)
            {
                double seconds = threadSeconds * Math.Min(10, watchdog.MostThreads) * Waves(watchdog.MostThreads);
                Assert.InRange(seconds, 0, 2);
                watchdog.Record(watchdog.MostThreads, TimeSpan.FromSeconds(seconds));
            }
        });

        Assert.True(isRun ? refusal is null && watchdog.MostThreads >= Wave : refusal is WatchdogRisk, refusal?.Message);
    }

    private static long Waves(long threads) => (threads + Wave - 1) / Wave;

    private static long Settled(DeviceTraits device, Func<long, double> secondsOf)
    {
        var sizer = new LaunchSizer(device);
        for (int launch = 0; launch < 20; launch++)
        {
            sizer.Record(sizer.MostThreads(1000, 50), 1000, TimeSpan.FromSeconds(secondsOf(sizer.MostThreads(1000, 50))));
        }

        return sizer.MostThreads(1000, 50);
    }

    /// <summary>The threads of each launch for a million lifetimes.</summary>
    private static List<long> Launches(DeviceTraits device, Func<long, double> secondsOf)
    {
        List<long> launches = [];
        TimeSpan Launch(Tile tile, int stateWords, PeriodSpan span)
        {
            launches.Add(tile.Lifetimes);
            return TimeSpan.FromSeconds(secondsOf(tile.Lifetimes));
        }

        new TileScheduler(device).Run(new Batch([Uncut, Uncut, Uncut], 0, 333_334), Launch, () => { }, default);
        return launches;
    }
}
