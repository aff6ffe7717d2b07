using OffshoreOM.Backends;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Backends;

namespace OffshoreOM.Tests.Opportunistic;

public class IdenticalEverywhereTests
{
    private static readonly KernelJob[] Jobs =
    [
        .. MadeFarms.Assorted().Select(row => MadeFarms.Create((int)row[0], (bool)row[1], (bool)row[2]))
            .Concat(new[] { "north-sea", "north-sea-uncertain", "dispatch" }.Select(name => Study.Load(name)))
            .Append(Study.Load("north-sea-uncertain", "farm.turbines=131", "farm.life_years=5"))
            .Append(Study.Load("north-sea-uncertain", "farm.turbines=300", "farm.life_years=8", "uncertainty.prediction_error=null"))
            .Select(study => study.Cases[0].Scenario.Pack(study.Cases[0].Policies[0].Section, study.File.Run.Seed, 0)),
    ];

    [Theory]
    [InlineData(4, 1)]
    [InlineData(8, 3)]
    [InlineData(16, 2)]
    [InlineData(32, 7)]
    public void Every_width_and_thread_count_gives_the_tallies_of_one_lane(int lanes, int threads) =>
        AssertSameAsOneLane(new CpuBackend(lanes, threads), 40);

    [Fact]
    public void Ilgpu_gives_them_too() => AssertSameAsOneLane(Backend.Open("ilgpu-cpu"), 9);

    [SkippableFact]
    public void OpenCL_gives_them_for_the_main_example()
    {
        OpenCl.Require();
        using Backend opencl = Backend.Open("opencl"), cpu = Backend.Open("cpu");
        var batch = new Batch([Jobs[^5]], 0, 16);

        Assert.Equal(cpu.Run(batch), opencl.Run(batch));
    }

    [SkippableFact]
    [Trait("Category", "Long")]
    public void OpenCL_gives_them_too()
    {
        OpenCl.Require();
        AssertSameAsOneLane(Backend.Open("opencl"), 150);
    }

    [Fact]
    public void A_replication_does_not_depend_on_its_batch()
    {
        using Backend cpu = Backend.Open("cpu");
        KernelJob job = Jobs[^3];

        Assert.Equal(
            cpu.Run(new Batch([job], 0, 50))[(37 * job.TallyCount)..],
            cpu.Run(new Batch([Jobs[0], job], 37, 13))[(13 * Jobs[0].TallyCount)..]);
    }

    private static void AssertSameAsOneLane(Backend backend, int replications)
    {
        using Backend tested = backend, scalar = Backend.Open("cpu-scalar");

        // Beyond 2³², to show that no backend cuts a replication's number short.
        var batch = new Batch(Jobs, 5_000_000_000, replications);
        long[] expected = scalar.Run(batch);
        Assert.True(expected.Count(tally => tally != 0) > expected.Length / 4);
        Assert.Equal(expected, tested.Run(batch));
    }
}
