using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using OffshoreOM.Backends;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Optimization;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Statistics;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench;

/// <summary>BenchmarkDotNet cases for the pieces that a run spends its time in.</summary>
[MemoryDiagnoser]
public class HotPieces
{
    private const int Lifetimes = Observations.ChunkSize, Draws = 4096;

    private static readonly Backend OneCore = Backend.Open("cpu", threads: 1);
    private static readonly Study NorthSea = Study.Load("north-sea");

    private readonly Batch certain = new([Rates.JobOf(NorthSea)], 0, Lifetimes);
    private readonly Batch uncertain = new([Rates.JobOf(Study.Load("north-sea-uncertain"))], 0, Lifetimes);
    private readonly GroupAccumulator row =
        new(RowGroup.Unpaired([new Trial(NorthSea.Cases[0], NorthSea.Cases[0].Policies[1])])[0], new RowDetail(HasHistograms: true));
    private readonly RandomStream stream = new ReplicationKey(1, 0).Stream(0);
    private readonly long[] tallies;
    private readonly Individual[] contenders;

    public HotPieces()
    {
        var random = new Random(1);
        tallies = OneCore.Run(certain);
        contenders =
        [
            .. Enumerable.Range(0, 120)
                .Select(index => new Individual([index]) { Objectives = [random.NextDouble(), random.NextDouble()] }),
        ];
    }

    [Benchmark(OperationsPerInvoke = Lifetimes)]
    public long[] Lifetime() => OneCore.Run(certain);

    [Benchmark(OperationsPerInvoke = Lifetimes)]
    public long[] UncertainLifetime() => OneCore.Run(uncertain);

    [Benchmark(OperationsPerInvoke = Draws)]
    public float NormalDrawInEightLanes()
    {
        Floats8 sum = 0f;
        for (int counter = 0; counter < Draws; counter += Ints8.Count)
        {
            sum += Variates<Floats8, Ints8>.Normal(stream.Bits(Ints8.Indices + counter));
        }

        return Floats8.Least(sum);
    }

    [Benchmark(OperationsPerInvoke = Lifetimes)]
    public void StatisticsOfALifetime() => row.Add(certain, tallies, threads: 1, afterChunk: null);

    [Benchmark]
    public int SurvivalOfAGeneration() => Survival.Select(contenders, 60).Count;

    internal static int Run() =>
        BenchmarkRunner.Run<HotPieces>(
            DefaultConfig.Instance.AddJob(
                BenchmarkDotNet.Jobs.JobExtensions.WithToolchain(BenchmarkDotNet.Jobs.Job.ShortRun, InProcessEmitToolchain.Instance)))
            .HasCriticalValidationErrors ? 1 : 0;
}
