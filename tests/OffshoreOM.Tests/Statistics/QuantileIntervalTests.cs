using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Statistics;
using OffshoreOM.Storage;
using OffshoreOM.Studies;
using Xunit.Abstractions;

namespace OffshoreOM.Tests.Statistics;

public class QuantileIntervalTests(ITestOutputHelper output)
{
    private static readonly string[] Quantiles = ["p5", "p10", "p50", "p90", "p95"];

    /// <summary>The values are lognormal, so the true quantiles are known. A share of their variance belongs to runs or strands.</summary>
    [Theory]
    [InlineData(100, 1, 0, 1, 0)]
    [InlineData(1000, 1, 0, 1, 0)]
    [InlineData(1000, 4, 0.9, 1, 0)]
    [InlineData(2048, 16, 0.5, 1, 0)]
    [InlineData(4096, 1, 0, 64, 0.2)]
    [InlineData(2048, 4, 0.4, 64, 0.2)]
    public void An_interval_holds_the_true_quantile_in_about_95_of_100_samples(
        int count, int run, double ofRun, int strands, double ofStrand)
    {
        const int Samples = 400;
        var random = new Xoshiro256StarStar(3);
        MetricSummary Sample(int _)
        {
            double[] Effects(int many, double share) => [.. Normal.Samples(random, 0, 1).Take(many).Select(z => z * Math.Sqrt(share))];
            (double[] byRun, double[] byStrand) = (Effects(count, ofRun), Effects(strands, ofStrand));
            double[] values =
                [.. Effects(count, 1 - ofRun - ofStrand).Select((own, at) => Math.Exp(own + byRun[at / run] + byStrand[at % strands]))];
            var accumulator = new MetricAccumulator(new Clustering(run, strands), isRatio: false);
            accumulator.Add(new Observations(values), values);
            return accumulator.Summarise();
        }

        AssertCovers([.. Enumerable.Range(0, Samples).Select(Sample)], name => Math.Exp(
            Normal.InvCDF(0, 1, MetricSummary.ProbabilityOf(name).Value)));
    }

    /// <summary>The truth is taken from a run of over a hundred times the length, whose own error is small beside the intervals.</summary>
    [Theory]
    [Trait("Category", "Long")]
    [InlineData("north-sea", "cost_per_year", "farm={turbines: 5, life_years: 10}", "run.policies=[compromise]")]
    [InlineData("north-sea", "cost_per_year", "farm={turbines: 5, life_years: 10}", "run.policies=[compromise]",
        "uncertain_inputs={vessels.heavy_lift.day_rate: [1e4, 2e5]}")]
    [InlineData("condition-based", "lost_mwh_per_year", "farm.life_years=2", "run.policies=[run-to-failure]")]
    [InlineData("blade-damage", "cost_per_day")]
    [InlineData("replacement-plan", "cost_per_month", "run.policies=[run-to-failure]")]
    [InlineData("reference-farm", "lost_mwh_per_year", "farm={turbines: 4, life_years: 1}", "run.policies=[reference]")]
    public void In_every_model_the_intervals_hold_over_many_seeds(string example, string metric, params string[] changes)
    {
        const int Seeds = 200, Replications = 1024;
        MetricSummary Run(int seed, int replications) =>
            Simulated.Run(Study.Load(example, [.. changes, $"run={{seed: {seed}, replications: {replications}}}"]))
                .Results[0].Metrics[metric];

        // Generated weather changes with the seed, so the truth is taken over seeds. A median, unlike a mean, is a value that can occur.
        MetricSummary[] samples = [.. Enumerable.Range(1, Seeds).Select(seed => Run(seed, Replications))];
        MetricSummary[] truths = [.. Enumerable.Range(1001, 33).Select(seed => Run(seed, 4 * Replications))];
        AssertCovers(samples, name => truths.Select(truth => truth.Statistic(name)).Order().ElementAt(16), most: 1);
    }

    [Fact]
    public void An_end_that_so_few_values_cannot_set_is_left_open()
    {
        double[] values = [.. Enumerable.Range(1, 20).Select(value => (double)value)];
        var accumulator = new MetricAccumulator(Clustering.None, isRatio: false);
        accumulator.Add(new Observations(values), values);
        QuantileIntervals intervals = accumulator.Summarise().Intervals;

        // The exact binomial interval of the median of 20 runs from the 6th value to the 15th, and holds with 95.9 %.
        Assert.Equal(6.1, intervals.P50.Low.Value, 0.1);
        Assert.Equal(14.9, intervals.P50.High.Value, 0.1);
        Assert.Equal((null, null), (intervals.P5.Low, intervals.P95.High));
    }

    [Fact]
    public void A_compact_distribution_is_near_the_exact_quantiles_and_the_same_in_any_order()
    {
        double[] values = [.. LogNormal.Samples(new Xoshiro256StarStar(1), 0, 1).Take(5000).Select(value => 3 - value)];
        values.AsSpan(0, 256).Fill(2.5);
        (CompactDistribution whole, CompactDistribution merged) = (new(), new());
        whole.Add(values);
        foreach (double[] part in values.Chunk(256).OrderBy(chunk => chunk.Max() - chunk.Min()))
        {
            var own = new CompactDistribution();
            own.Add(part);
            merged.Absorb(new BinaryReader(new MemoryStream(Checkpoint.BytesOf(own))));
        }

        Assert.Equal(Checkpoint.BytesOf(whole), Checkpoint.BytesOf(merged));
        Assert.Equal((values.Min(), values.Max()), (whole.Quantiles()(0), whole.Quantiles()(1)));
        Assert.All([0.01, 0.1, 0.5, 0.9], probability =>
            Assert.Equal(values.QuantileCustom(probability, QuantileDefinition.Excel), whole.Quantiles()(probability), 0.01));
    }

    /// <param name="most">Values that repeat, as counts do, lie on an interval's ends more often than its level says.</param>
    private void AssertCovers(MetricSummary[] samples, Func<string, double> truthOf, double most = 0.99)
    {
        double Share(string name) => samples.Select(sample => sample.Intervals.Of(name))
            .Count(ends => !(ends.Low > truthOf(name)) && !(ends.High < truthOf(name))) / (double)samples.Length;

        double[] shares = [.. Quantiles.Select(Share)];
        output.WriteLine(string.Join(", ", Quantiles.Zip(shares)));
        Assert.All(shares, share => Assert.InRange(share, 0.95 - (3.5 * Math.Sqrt(0.95 * 0.05 / samples.Length)), most));
    }
}
