using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Running;

/// <summary>Looking ahead, spanning blocks and overlapping the statistics must change no number.</summary>
public class FullBatchTests
{
    private static readonly string[] Search = ["optimize.population=10", "optimize.generations=5"];

    [Theory]
    [InlineData("north-sea", "farm.turbines=3", 1500)]
    [InlineData("north-sea", "farm.turbines=3", 300)]
    [InlineData("condition-based", "farm.life_years=1", 1500)]
    [InlineData("condition-based", "farm.life_years=1", 300)]
    public void A_search_has_the_same_numbers_in_fewer_batches(string example, string smaller, int replications)
    {
        Study study = Study.Load(example, [smaller, $"run.replications={replications}", "optimize.guided=false", .. Search]);
        using var narrow = new TestBackend(batch => batch);
        using var wide = new WideBackend();

        Assert.Equal(Numbers(Runner.Optimize(study, narrow)), Numbers(Runner.Optimize(study, wide)));
        Assert.InRange(wide.Batches.Count, 1, narrow.Batches.Count / 2);
    }

    /// <summary>Each race of its local search depends on the one before, so only its generations save batches.</summary>
    [Theory]
    [InlineData(1500)]
    [InlineData(300)]
    public void A_guided_search_has_the_same_numbers_in_fewer_batches(int replications)
    {
        Study study = Study.Load("north-sea", ["farm.turbines=3", $"run.replications={replications}", .. Search]);
        using var narrow = new TestBackend(batch => batch);
        using var wide = new WideBackend();

        Assert.Equal(Numbers(Runner.Optimize(study, narrow)), Numbers(Runner.Optimize(study, wide)));
        Assert.InRange(wide.Batches.Count, 1, narrow.Batches.Count - 1);
    }

    [Fact]
    public void A_simulation_spans_blocks_of_weather_with_the_same_numbers()
    {
        Study study = Study.Load("condition-based", "farm.life_years=1", "run.replications=5000");
        using Backend one = Backend.Open("cpu", threads: 1), wide = new WideBackend();

        Assert.Equal(Numbers(Runner.Simulate(study, one)), Numbers(Runner.Simulate(study, wide)));
        Assert.True(((WideBackend)wide).Batches[0].Jobs[0].Blocks.Tables.Length > 2);
    }

    [Fact]
    public void The_statistics_of_one_batch_are_taken_while_the_next_runs()
    {
        using var wide = new WideBackend();
        var session = new RunSession("simulate", Study.Load("blade-damage"), wide, new RunOptions(), default);
        StudyCase only = session.Study.Cases[0];
        Queue<Batch> batches =
            new(Enumerable.Range(0, 2).Select(first => new Batch([new Trial(only, only.Policies[0]).Pack(0)], first, 1)));
        List<bool> sawBoth = [];

        session.Relay.Run(
            () => batches.TryDequeue(out Batch batch) ? batch : null,
            (_, _) => sawBoth.Add(SpinWait.SpinUntil(() => wide.Batches.Count == 2, TimeSpan.FromMinutes(1))),
            () => Assert.Equal(sawBoth.Count, session.Lifetimes));

        Assert.Equal([true, true], sawBoth);
    }

    private static string Numbers(RunResult result)
    {
        using var json = new MemoryStream();
        ResultJson.Write(result with { Backend = "", Device = "", SimulationSeconds = 0, ElapsedSeconds = 0 }, json);
        return System.Text.Encoding.UTF8.GetString(json.ToArray());
    }

    /// <summary>The processor, with the appetite of a small GPU.</summary>
    private sealed class WideBackend : Backend
    {
        private const int Wave = 4096;

        private readonly Backend cpu = Open("cpu");

        public override string Name => "wide";

        public override string Device => "test device";

        public override string Driver => "test driver";

        public List<Batch> Batches { get; } = [];

        internal override int GpuThreads => Wave;

        internal override int HostThreads => 3;

        internal override BatchSizeHints SizeHintsFor(Kernel kernel) =>
            new(MostOutput) { Wave = Wave, FullBatch = Wave, MostTableBytes = 1 << 30 };

        internal override void Prepare(IReadOnlyList<KernelJob> jobs, CancellationToken cancellation)
        {
        }

        internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
        {
            Batches.Add(batch);
            cpu.Run(batch, output, cancellation);
        }
    }
}
