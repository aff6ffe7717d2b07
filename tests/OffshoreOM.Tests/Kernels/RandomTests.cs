using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Models;

namespace OffshoreOM.Tests.Kernels;

public class RandomTests
{
    private const int Draws = 1 << 18;

    /// <summary>Neighbouring draws along each coordinate of a random number.</summary>
    private static readonly Dictionary<string, Func<int, int>> Walks = new()
    {
        ["turbine"] = index => Word(1, 0, 0, index),
        ["step"] = index => Word(1, 0, 0, index << 14),
        ["stream"] = index => Word(1, index >> 12, index & 4095, 0),
        ["replication"] = index => Word(1, index, 0, 0),
        ["seed"] = index => Word(index, 0, 0, 0),
    };

    [Theory]
    [InlineData("turbine")]
    [InlineData("step")]
    [InlineData("stream")]
    [InlineData("replication")]
    [InlineData("seed")]
    public void Neighbouring_words_are_uniform_and_independent(string coordinate)
    {
        int[] words = [.. Enumerable.Range(0, Draws).Select(Walks[coordinate])];
        double[] uniforms = Array.ConvertAll(words, word => (double)Variates<Floats1, Ints1>.Uniform(word).Value);

        AssertFits(uniforms, value => value);
        Assert.InRange(Correlation.Pearson(uniforms[..^1], uniforms[1..]) * Math.Sqrt(Draws), -4, 4);
        foreach (int shift in new[] { 0, 8, 27 })
        {
            double expected = Draws / 2 / 1024.0;
            double chiSquared = words.Chunk(2)
                .CountBy(pair => ((pair[0] >>> shift) & 31, (pair[1] >>> shift) & 31))
                .Sum(cell => Math.Pow(cell.Value - expected, 2) / expected);
            Assert.InRange(ChiSquared.CDF(1023, chiSquared), 1e-4, 1 - 1e-4);
        }
    }

    [Fact]
    public void Keys_do_not_collide_among_a_million_replications_spread_over_a_trillion() =>
        Assert.Equal(
            1 << 20,
            Enumerable.Range(0, 1 << 20)
                .Select(index => new ReplicationKey(1, (long)index << 20).Stream(index & 15))
                .Select(stream => (stream.Bits<Ints1>(0).Value, stream.Bits<Ints1>(1).Value))
                .Distinct()
                .Count());

    [Theory]
    [InlineData("weibull, shape: 0.6")]
    [InlineData("weibull, shape: 3")]
    [InlineData("weibull, shape: [1, 4]")]
    [InlineData("exponential")]
    [InlineData("uniform, spread: 0.5")]
    [InlineData("normal, sd_days: 90")]
    [InlineData("lognormal, sd_days: 150")]
    public void Lives_follow_their_distribution(string life)
    {
        // With one long step, a lone part's downtime is that step less its life.
        const double Mean = 100, StepDays = 73_000;
        Study study = Study.Parse($$"""
            model: opportunistic
            farm: { turbines: 1, life_years: 200, decision_interval_days: 73000 }
            components: [{ name: only, life: { distribution: {{life}}, mean_days: 100 } }]
            maintenance: { major: { age_factors: [1] } }
            policies: [{ name: wait, repair_above: 0.5, replace_above: 0.9, dispatch_at_aged: never }]
            """);
        double[] lives = [.. TestLives.Of(study, "wait", 40_000).Values("downtime_days_per_year").Select(days => StepDays - (200 * days))];
        static double WeibullCdf(double shape, double days) => Weibull.CDF(shape, Mean / SpecialFunctions.Gamma(1 + (1 / shape)), days);

        // Downtime is tallied to 0.07 days, which the steep start of the smallest shape would show.
        AssertFits(lives, days => life switch
        {
            "weibull, shape: 0.6" => WeibullCdf(0.6, days),
            "weibull, shape: 3" => WeibullCdf(3, days),
            "weibull, shape: [1, 4]" => Integrate.GaussLegendre(shape => WeibullCdf(shape, days), 1, 4, 16) / 3,
            "exponential" => Exponential.CDF(1 / Mean, days),
            "uniform, spread: 0.5" => ContinuousUniform.CDF(50, 150, days),
            "normal, sd_days: 90" => (Normal.CDF(Mean, 90, days) - Normal.CDF(Mean, 90, 0)) / (1 - Normal.CDF(Mean, 90, 0)),
            _ => LogNormal.WithMeanVariance(Mean, 150 * 150).CumulativeDistribution(days),
        }, from: 2);
    }

    private static int Word(long seed, long replication, int stream, int counter) =>
        new ReplicationKey(seed, replication).Stream(stream).Bits<Ints1>(counter).Value;

    /// <summary>Kolmogorov and Smirnov's test at the 0.1 % level.</summary>
    private static void AssertFits(double[] sample, Func<double, double> cdf, double from = 0) => Assert.InRange(
        sample.Order()
            .Index()
            .Where(entry => entry.Item >= from)
            .Max(entry => Math.Abs(cdf(entry.Item) - ((entry.Index + 0.5) / sample.Length)))
            * Math.Sqrt(sample.Length),
        0,
        1.95);
}
