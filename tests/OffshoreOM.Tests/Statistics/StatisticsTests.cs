using System.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using OffshoreOM.Results;
using OffshoreOM.Statistics;
using OffshoreOM.Storage;

namespace OffshoreOM.Tests.Statistics;

public class StatisticsTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(5000)]
    [InlineData(300_000)]
    public void The_summary_matches_exact_statistics_within_the_stated_error(int count)
    {
        double[] values = [.. LogNormal.Samples(new Random(count), 0, 0.6).Take(count).Select(value => value - 1)];
        MetricSummary summary = Accumulate(values).Summarise();
        double error = (values.Max() - values.Min()) / 1000;

        Assert.Equal(values.Mean(), summary.Mean, 1e-12);
        Assert.Equal(values.StandardDeviation(), summary.Sd, 1e-12);
        Assert.Equal(values.StandardDeviation() / Math.Sqrt(count), summary.StdError, 1e-12);
        Assert.Equal((values.Min(), values.Max()), (summary.Min, summary.Max));
        Assert.All(
            [50, 85, 90, 95],
            level => Assert.Equal(values.QuantileCustom(level / 100.0, QuantileDefinition.Excel), summary.Statistic($"p{level}"), error));
        Assert.Equal(values.OrderDescending().Take(Math.Max(1, count / 20)).Average(), summary.Cvar95, error);
    }

    [Fact]
    public void Counts_get_exact_quantiles_and_a_constant_gets_no_spread()
    {
        double[] counts = [.. Poisson.Samples(new Random(1), 17).Take(10_000).Select(count => count / 20.0)];

        Assert.Equal(counts.QuantileCustom(0.9, QuantileDefinition.Excel), Accumulate(counts).Summarise().P90, 1e-14);
        Assert.Equal(MetricSummary.OfMean(0.1), Accumulate([.. Enumerable.Repeat(0.1, 999)]).Summarise());
    }

    [Fact]
    public void Chunks_give_the_same_bits_in_any_order_and_through_storage()
    {
        var random = new Random(5);
        double[][] chunks =
        [
            .. Enumerable.Range(0, 40)
                .Select(chunk => Normal.Samples(random, 3, Math.Pow(1.3, chunk)).Take(chunk == 0 ? 0 : Observations.ChunkSize).ToArray()),
        ];
        MetricAccumulator whole = Accumulate([.. chunks.SelectMany(chunk => chunk)]), merged = new(Clustering.None, false);
        random.Shuffle(chunks);
        foreach (double[] chunk in chunks)
        {
            merged.Absorb(new BinaryReader(new MemoryStream(Checkpoint.BytesOf(Accumulate(chunk)))));
        }

        Assert.Equal(whole.Summarise(), merged.Summarise());
        Assert.Equal(Checkpoint.BytesOf(whole), Checkpoint.BytesOf(merged));
    }

    [Theory]
    [InlineData(0, 4)]
    [InlineData(-60, 60)]
    [InlineData(-300, 200)]
    public void An_exact_sum_is_that_of_big_integers_whatever_the_sizes_of_its_terms(int leastExponent, int greatestExponent)
    {
        var random = new Random(4);
        ExactSum sum = default;
        BigInteger expected = 0;
        for (int term = 0; term < 20_000; term++)
        {
            (long mantissa, int exponent) = (random.NextInt64(-1L << 52, 1L << 52), random.Next(leastExponent, greatestExponent));
            sum.Add(Math.ScaleB(mantissa, exponent));
            expected += new BigInteger(mantissa) << (exponent + 256);
        }

        using var stored = new MemoryStream();
        sum.Save(new BinaryWriter(stored));
        Assert.Equal(expected.ToByteArray(), stored.ToArray()[1..]);
    }

    [Fact]
    public void Lives_that_share_a_cluster_count_as_one()
    {
        double[] independent = [.. Normal.Samples(new Random(2), 0, 1).Take(512)];

        Assert.Equal(
            Accumulate(independent).StdError,
            Accumulate([.. independent.SelectMany(value => Enumerable.Repeat(value, 8))], clusterSize: 8).StdError,
            1e-12);
    }

    [Theory]
    [InlineData(0, 0.3139, 0.5576)]
    [InlineData(1, 0.4424, 0.4424)]
    [InlineData(2, 0, 0.2437)]
    public void Sobol_indices_match_those_of_the_Ishigami_function(int input, double firstOrder, double total)
    {
        static double Ishigami(double[] x) =>
            1000 + Math.Sin(x[0]) + (7 * Math.Pow(Math.Sin(x[1]), 2)) + (0.1 * Math.Pow(x[2], 4) * Math.Sin(x[0]));
        var random = new Random(3);
        double[][] Sample() => [.. ContinuousUniform.Samples(random, -Math.PI, Math.PI).Take(3 * 40_000).Chunk(3)];
        double[][] a = Sample(), b = Sample();
        double[] mixed = [.. a.Zip(b, (own, other) => Ishigami([.. own.Select((value, index) => index == input ? other[index] : value)]))];
        var (first, all) =
            SobolEstimator.Estimate(Array.ConvertAll(a, Ishigami), Array.ConvertAll(b, Ishigami), [(mixed, null)], seed: 1)[0];

        Assert.All([(first, firstOrder), (all, total)], pair =>
        {
            Assert.Equal(pair.Item2, pair.Item1.Value, 0.015);
            Assert.InRange(pair.Item1.High - pair.Item1.Low, 0.005, 0.04);
        });
    }

    [Theory]
    [InlineData(2)]
    [InlineData(37)]
    [InlineData(128)]
    public void A_few_values_give_the_very_figures_that_they_give_in_slots(int count)
    {
        var random = new Random(count);
        double[] values = [.. Enumerable.Range(0, count).Select(index => index == 0 ? 5000 : Math.Round(random.NextDouble() * 60, 1))];
        Distribution listed = new(), slotted = new();
        listed.Add(values);
        slotted.Add(values.AsSpan(0, 1));
        slotted.Add(values.AsSpan(1));
        double[] Figures(Distribution of) => [of.Quantile(0.1), of.Quantile(0.5), of.TailMean(0.05), of.TailMean(0.3, isLowest: true)];

        Assert.Equal(Figures(slotted), Figures(listed));
        Assert.Equal(slotted.ToHistogram().Counts, listed.ToHistogram().Counts);
        listed.Add(values);
        slotted.Add(values);
        Assert.Equal(Figures(slotted), Figures(listed));
    }

    private static MetricAccumulator Accumulate(double[] values, int clusterSize = 1)
    {
        var accumulator = new MetricAccumulator(new Clustering(clusterSize), isRatio: false);
        accumulator.Add(new Observations(values), values);
        return accumulator;
    }
}
