using System.Collections.Concurrent;
using OffshoreOM.Backends;
using OffshoreOM.Backends.Devices;
using OffshoreOM.Backends.Devices.Finding;
using OffshoreOM.Backends.Pooling;
using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Tests.Backends;

/// <summary>
/// A processor and a GPU whose work takes no real time. A pool's threads are played one after another on a modelled clock.
/// </summary>
internal sealed class ModelledMachine : PoolThreads
{
    public const int Wave = 65_536;

    /// <summary>Sums are real, so that a search takes its real course, and each is worked out once for all machines.</summary>
    private const int RememberedGroup = 64;

    private static readonly ConcurrentDictionary<(string Job, long First), long[]> Remembered = [];
    private static readonly Backend Real = new CpuBackend(CpuBackend.WidestLanes, threads: 1);

    private readonly ManualClock clock = new();
    private readonly List<ModelledWork> started = [];
    private ModelledWork current;

    public override TimeProvider Clock => clock;

    public double Seconds => clock.Now.TotalSeconds;

    public List<long> Launches { get; } = [];

    public Backend Processor(double lifetimesPerSecond) => new ModelledProcessor(this, lifetimesPerSecond);

    /// <param name="aloneShare">The share of a full wave's time that a single thread takes.</param>
    public Backend Gpu(double waveSeconds, double compileSeconds = 0, double aloneShare = 1) =>
        new ModelledGpu(this, waveSeconds, compileSeconds, aloneShare);

    public override Task Start(Action work, Action<Exception> conclude)
    {
        TimeSpan now = clock.Now;
        started.Add(current = new ModelledWork { Conclude = conclude });
        work();
        (current.End, clock.Now, current) = (clock.Now, now, null);
        return Task.CompletedTask;
    }

    public override void RunPosted()
    {
        while (started.Where(work => work.End <= clock.Now).MinBy(work => work.End) is { } done)
        {
            started.Remove(done);
            done.Conclude(done.Error);
        }
    }

    public override void AwaitPosted(CancellationToken cancellation)
    {
        clock.Now = new[] { clock.Now, started.Min(work => work.End) }.Max();
        RunPosted();
    }

    /// <summary>Single lifetimes and trial waves stay zero: nothing that is timed depends on them.</summary>
    private static void AddSums(Batch batch, long[] output)
    {
        for (int job = 0; batch.GroupSize is > 1 and < Batch.LargestGroup && job < batch.Jobs.Count; job++)
        {
            string name = string.Join(' ', batch.Jobs[job].Parameters);
            for (int first = 0, count; first < batch.Replications; first += count)
            {
                // A pool may cut within a group. The piece with the group's first replication then carries all of its sums.
                long replication = batch.FirstReplication + first;
                count = (int)Math.Min(RememberedGroup - (replication % RememberedGroup), batch.Replications - first);
                long[] sums = replication % RememberedGroup != 0
                    ? []
                    : Remembered.GetOrAdd((name, replication), _ => Real.Run(new Batch([batch.Jobs[job]], replication, 4, groupSize: 4)));
                for (int tally = 0; tally < sums.Length; tally++)
                {
                    output[batch.OffsetOf(job, first / batch.GroupSize) + tally] += sums[tally] * (RememberedGroup / 4);
                }
            }
        }
    }

    private sealed class ModelledWork
    {
        public Action<Exception> Conclude { get; init; }

        public TimeSpan End { get; set; }

        public Exception Error { get; set; }
    }

    private sealed class ManualClock : TimeProvider
    {
        public TimeSpan Now { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Now.Ticks;
    }

    private abstract class Modelled(ModelledMachine machine) : Backend
    {
        public override string Device => Name;

        public override string Driver => "modelled";

        internal override TimeProvider Clock => machine.clock;

        internal override int HostThreads => 1;

        protected ModelledMachine Machine => machine;
    }

    private sealed class ModelledProcessor(ModelledMachine machine, double lifetimesPerSecond) : Modelled(machine)
    {
        public override string Name => "cpu";

        internal override bool IsHost => true;

        internal override long MostOutput => Real.MostOutput;

        internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
        {
            const double WakingSeconds = 2e-5;
            AddSums(batch, output);
            Machine.clock.Now += TimeSpan.FromSeconds(WakingSeconds + (batch.Lifetimes / lifetimesPerSecond));
            if (Machine.current is { } work)
            {
                cancellation.Register(() => (work.End, work.Error) = (Machine.clock.Now, new OperationCanceledException()));
            }
        }
    }

    private sealed class ModelledGpu(
        ModelledMachine machine, double waveSeconds, double compileSeconds, double aloneShare) : Modelled(machine)
    {
        private readonly TileScheduler scheduler = new(new DeviceTraits(6L << 30) { Wave = Wave, Capacity = 3 * Wave });
        private bool isCompiled;

        public override string Name => "gpu";

        internal override int GpuThreads => Wave;

        internal override TimeSpan? LatestLaunch => scheduler.LatestLaunch;

        internal override BatchSizeHints SizeHintsFor(Kernel kernel) => scheduler.SizeHintsFor(kernel);

        internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
        {
            Machine.clock.Now += TimeSpan.FromSeconds(isCompiled ? 0 : compileSeconds);
            isCompiled = true;
            AddSums(batch, output);
            scheduler.Run(batch, Launch, () => { }, CancellationToken.None);
        }

        private TimeSpan Launch(Tile tile, int stateWords, PeriodSpan span)
        {
            double waves = (double)tile.Lifetimes / Wave;
            double share = (double)span.Length / span.Count;
            var elapsed = TimeSpan.FromSeconds(share * waveSeconds * double.Lerp(waves, Math.Ceiling(waves), aloneShare));
            Machine.Launches.AddRange(span.IsLast ? [tile.Lifetimes] : []);
            Machine.clock.Now += elapsed;
            return elapsed;
        }
    }
}
