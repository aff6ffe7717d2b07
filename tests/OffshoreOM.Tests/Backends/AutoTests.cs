using OffshoreOM.Backends;
using OffshoreOM.Backends.Pooling;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using Xunit.Abstractions;

namespace OffshoreOM.Tests.Backends;

[Trait("Category", "Long")]
public class AutoTests(ITestOutputHelper log)
{
    private static readonly Study Farm = Study.Load("north-sea", "farm.turbines=3", "optimize.generations=12");

    /// <summary>
    /// The command, the seconds of a wave, the processor's rate, the seconds to compile, and one thread's share of a wave.
    /// </summary>
    public static IEnumerable<object[]> Machines =>
        from command in new[] { "simulate", "optimize" }
        from waveSeconds in new[] { 0.005, 0.02, 0.05, 0.15, 0.5 }
        from kind in new (double Rate, double Compile, double Alone)[] { (4e5, 0, 1), (2e4, 2, 1), (3e6, 0.05, 0.3), (6e5, 0, 0.3) }
        select new object[] { command, waveSeconds, kind.Rate, kind.Compile, kind.Alone };

    [Theory]
    [MemberData(nameof(Machines))]
    public void Auto_is_within_a_tenth_of_the_better_device_alone(
        string command, double waveSeconds, double rate, double compile, double alone)
    {
        double SecondsOn(Func<ModelledMachine, Backend> open)
        {
            var machine = new ModelledMachine();
            using Backend backend = open(machine);
            _ = command == "simulate" ? Runner.Simulate(Farm.With("run.replications=200000"), backend) : Runner.Optimize(Farm, backend);
            return machine.Seconds;
        }

        double processor = SecondsOn(machine => machine.Processor(rate));
        double gpu = SecondsOn(machine => machine.Gpu(waveSeconds, compile, alone));
        double auto = SecondsOn(machine =>
            new BackendPool([machine.Gpu(waveSeconds, compile, alone), machine.Processor(rate)], machine) { StartsWithoutGpus = true });

        log.WriteLine($"processor {processor:F3} s, GPU {gpu:F3} s, auto {auto:F3} s, ratio {auto / Math.Min(processor, gpu):F3}");
        Assert.InRange(auto, 0, 1.1 * Math.Min(processor, gpu));
    }

    /// <summary>The local search that ends a guided one does not simulate ahead, so its launches are many and small.</summary>
    [Fact]
    public void The_generations_of_a_search_fill_the_GPU_with_few_launches()
    {
        var machine = new ModelledMachine();
        using Backend gpu = machine.Gpu(waveSeconds: 0.01);
        Runner.Optimize(Farm.With("optimize.guided=false"), gpu);

        Assert.InRange(machine.Launches.Count, 12, (2 * 12) + 4);
        Assert.InRange(machine.Launches.Order().ElementAt(machine.Launches.Count / 2), 0.75 * ModelledMachine.Wave, ModelledMachine.Wave);
    }
}
