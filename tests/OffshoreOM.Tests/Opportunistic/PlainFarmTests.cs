using MathNet.Numerics.Statistics;
using OffshoreOM.Reference;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Opportunistic;

public class PlainFarmTests
{
    [Fact]
    public void A_small_farm_with_weather_and_uncertainty_agrees_with_plain_stepping()
    {
        Study study = MadeFarms.Create(37, isUncertain: true, hasWeather: true);

        Assert.Empty(Disagreements(study, study, lifetimes: 150));
    }

    [Theory]
    [Trait("Category", "Long")]
    [MemberData(nameof(MadeFarms.Assorted), MemberType = typeof(MadeFarms))]
    public void Every_metric_and_cost_share_agrees_with_plain_stepping(int number, bool isUncertain, bool hasWeather)
    {
        Study study = MadeFarms.Create(number, isUncertain, hasWeather);
        int turbines = ((OffshoreOM.Models.Opportunistic.Sections.OpportunisticStudy)study.File).Farm.Turbines;

        Assert.Empty(Disagreements(study, study, lifetimes: Math.Max(150, (hasWeather ? 1500 : 6000) / turbines)));
    }

    [Fact]
    [Trait("Category", "Long")]
    public void The_comparison_notices_a_small_change_in_the_model()
    {
        Study study = MadeFarms.Create(3);

        Assert.NotEmpty(Disagreements(study, study.With("policy.repair_above=0.15"), lifetimes: 300));
    }

    private static List<string> Disagreements(Study ours, Study plain, int lifetimes)
    {
        ResultRow row = Simulated.Run(ours).Results[0];
        var lives = PlainFarm.Lifetimes(plain, MadeFarms.Policy, seed: 7).Take(lifetimes).ToList();
        var means = row.Metrics.ToDictionary(metric => metric.Key, metric => metric.Value.Mean);
        foreach (var (split, shares) in row.CostSplits)
        {
            Assert.Equal(1, shares.Values.Sum() / means["cost_per_year"], 1e-12);
            foreach (var (name, mean) in shares)
            {
                means[$"{split}.{name}"] = mean;
            }
        }

        Assert.Empty(lives.SelectMany(life => life.Keys).Distinct().Except(means.Keys));
        List<string> found = [];
        foreach (var (name, mean) in means)
        {
            var (expected, sd) = lives.Select(life => life.GetValueOrDefault(name)).MeanStandardDeviation();

            // A rare event may not show in the plain sample at all, so the larger of the two spreads counts.
            double spread = Math.Max(sd, row.Metrics.GetValueOrDefault(name)?.Sd ?? (sd == 0 ? mean * Math.Sqrt(lifetimes) : 0));
            if (Math.Abs(mean - expected) > (4.5 * spread * Math.Sqrt((1.0 / lifetimes) + (1.0 / row.Replications))) + 1e-9)
            {
                found.Add($"{name}: {mean}, but plainly {expected} with sd {sd}");
            }
        }

        return found;
    }
}
