using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Running;

public class ComparisonTests
{
    private static readonly Study Small = Study.Load("north-sea", "farm.turbines=4", "run.replications=2000");

    [Fact]
    public void Compare_tells_identical_from_statistically_equal_from_wrong()
    {
        Study dearer = Small.With("components.pitch.life.scale_days=1750");
        KernelJob[] wrongJobs = [.. dearer.Cases[0].Policies.Select(policy => dearer.Cases[0].Scenario.Pack(policy.Section, 1, 0))];
        using var otherNoise =
            new TestBackend(batch => new(batch.Jobs, batch.FirstReplication + 1_000_000, batch.Replications, batch.GroupSize));
        using var wrong = new TestBackend(batch => new(wrongJobs, batch.FirstReplication, batch.Replications, batch.GroupSize));
        using Backend cpu = Backend.Open("cpu"), scalar = Backend.Open("cpu-scalar");
        BackendComparison found = Runner.Compare(Small, [cpu, scalar, otherNoise, wrong]).Comparison;

        Assert.Equal(["reference", "identical", "statistically equal", "different"], found.Backends.Select(backend => backend.Verdict));
        Assert.Equal((1, 0), (found.Backends[1].IdenticalShare, found.Backends[1].LargestDifference));
        Assert.InRange(found.Backends[2].IdenticalShare, 0, 0.01);
        Assert.False(found.Agree);
    }

    [Theory]
    [InlineData(Flaw.Once, 0, "when the same lifetimes are run again")]
    [InlineData(Flaw.Always, 30, "counts 1,073,741,824 in one lifetime")]
    [InlineData(Flaw.InSums, 0, "sums that are not those of its own lifetimes")]
    public void One_flipped_bit_is_a_fault(Flaw flaw, int bit, string fault)
    {
        using Backend cpu = Backend.Open("cpu"), card = new BadCard(flaw, bit);
        BackendComparison found = Runner.Compare(Small, [cpu, card]).Comparison;

        Assert.Equal((false, "different"), (found.Agree, found.Backends[1].Verdict));
        Assert.Contains(fault, found.Backends[1].Fault, StringComparison.Ordinal);
    }

    [Fact]
    public void A_reference_that_does_not_repeat_itself_takes_the_blame()
    {
        using Backend cpu = Backend.Open("cpu"), card = new BadCard(Flaw.Once, 30);
        BackendComparison found = Runner.Compare(Small, [card, cpu]).Comparison;

        Assert.Equal([true, false], found.Backends.Select(backend => backend.Fault is not null));
        Assert.False(found.Agree);
    }

    [Theory]
    [InlineData(64, "The runs were too short to tell which backend is fastest; ask for more --replications.")]
    [InlineData(400, "The fastest is second, at 8000 lifetimes a second, 4 times the rate of first.")]
    public void No_backend_is_called_fastest_on_the_strength_of_a_few_milliseconds(long lifetimesEach, string sentence)
    {
        using Backend cpu = Backend.Open("cpu"), other = Backend.Open("cpu");
        RunResult result = Runner.Compare(Small.With("run.replications=8"), [cpu, other]);
        BackendAgreement sound = result.Comparison.Backends[0];
        BackendAgreement[] timed =
            [sound with { Backend = "first", LifetimesPerSecond = 2000 }, sound with { Backend = "second", LifetimesPerSecond = 8000 }];

        Assert.Equal(2 * 8 * Small.Cases[0].Policies.Count, result.Lifetimes);
        Assert.Equal(sentence, BackendFindings.Of(new BackendComparison(true, timed), lifetimesEach).Last());
    }

    public enum Flaw
    {
        Once,
        Always,
        InSums,
    }

    /// <summary>Flips a bit of the very first tally.</summary>
    private sealed class BadCard(Flaw flaw, int bit) : Backend
    {
        private readonly Backend cpu = Open("cpu");
        private int runs;

        public override string Name => "card";

        public override string Device => "bad card";

        public override string Driver => "test driver";

        internal override void Prepare(IReadOnlyList<KernelJob> jobs, CancellationToken cancellation)
        {
        }

        internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
        {
            cpu.Run(batch, output, cancellation);
            bool strikes = flaw switch { Flaw.Once => runs++ == 0, Flaw.Always => batch.FirstReplication == 0, _ => batch.GroupSize > 1 };
            output[0] ^= strikes ? 1L << bit : 0;
        }
    }
}
