using System.Collections.Concurrent;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Statistics;
using OffshoreOM.Studies;
using OffshoreOM.Studies.Draws;

namespace OffshoreOM.Running.Draws;

/// <summary>
/// The draws of one case's uncertain inputs. Each serves a few consecutive replications, and is a function of the seed, its number
/// and the input's path alone. So all policies and cases meet the same draws, and a new input leaves those of the others as they were.
/// </summary>
internal sealed class CaseDraws(VariedCase varied, int lifetimesPerDraw)
{
    /// <summary>A search returns to its draws in every generation.</summary>
    private const int MostKept = 4096;

    private readonly long[] streams =
    [
        .. varied.Inputs.Select(input => input.Key.Aggregate(
            ReplicationKey.Scramble(varied.Central.File.Run.Seed), (stream, letter) => ReplicationKey.Scramble(stream + letter))),
    ];

    private ConcurrentDictionary<long, StudyCase>? kept;

    public VariedCase Varied => varied;

    /// <summary>A power of two, so that no draw straddles a chunk or a block of weather.</summary>
    public int LifetimesPerDraw => lifetimesPerDraw;

    public Clustering Clustering => varied.Central.Scenario.Replications.Clustering with { Run = lifetimesPerDraw };

    public long DrawsIn(long replications) => (replications + lifetimesPerDraw - 1) / lifetimesPerDraw;

    public void KeepDraws() => kept ??= new();

    public double[] ProbabilitiesOf(long draw)
    {
        const long Step = unchecked((long)0x9E3779B97F4A7C15);
        double[] probabilities = new double[streams.Length];
        for (int input = 0; input < streams.Length; input++)
        {
            probabilities[input] = Math.ScaleB((ReplicationKey.Scramble(streams[input] + (draw * Step)) >>> 12) + 0.5, -52);
        }

        return probabilities;
    }

    public double[] ValuesOf(long draw) => varied.ValuesAt(ProbabilitiesOf(draw));

    /// <summary>By path, without those that the case sets itself.</summary>
    public Dictionary<string, double> NamedValuesOf(long draw) => varied.Inputs.SelectMany(input => input.Value.KeysUnder(input.Key))
        .Zip(ValuesOf(draw)).Where(value => !varied.Fixed.Contains(value.First)).ToDictionary();

    /// <exception cref="InputException">The draw is impossible.</exception>
    public StudyCase At(long draw) => draw < MostKept && kept is not null ? kept.GetOrAdd(draw, Build) : Build(draw);

    private StudyCase Build(long draw) =>
        varied.TryBuild(ValuesOf(draw)) ?? throw varied.Refusal(ProbabilitiesOf(draw), $"draw {draw + 1}");
}
