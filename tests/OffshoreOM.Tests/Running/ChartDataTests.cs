using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Running;

/// <summary>What a result keeps only so that it can be drawn.</summary>
public sealed class ChartDataTests
{
    [Theory]
    [InlineData("north-sea")]
    [InlineData("blade-damage")]
    public void The_running_mean_is_at_each_point_the_mean_of_a_run_that_long(string example)
    {
        RunResult result = Simulate(example, "run.replications=700");
        RunningMean running = result.RunningMeans[^1];

        Assert.Equal(700, running.Replications[^1]);
        foreach (int count in (int[])[10, 320, 700])
        {
            double mean = Simulate(example, $"run.replications={count}").Results[^1].Metrics[result.MetricInfo[0].Name].Mean;
            Assert.Equal(mean, running.Means[running.Replications.ToList().IndexOf(count)], 1e-9 * mean);
        }
    }

    [Theory]
    [InlineData("{distribution: weibull, shape: [2, 3], mean_days: 1000}")]
    [InlineData("{distribution: exponential, mean_days: 1000}")]
    [InlineData("{distribution: uniform, spread: 0.5, mean_days: 1000}")]
    [InlineData("{distribution: normal, sd_days: 200, mean_days: 1000}")]
    [InlineData("{distribution: lognormal, sd_days: 400, mean_days: 1000}")]
    public void The_area_under_a_life_s_curve_is_its_mean(string life)
    {
        ChartLine line = Simulate("north-sea", "run.replications=1", "components.rotor.life=null", $"components.rotor.life={life}")
            .InputCharts[0].Lines[0];
        double years =
            Enumerable.Range(1, line.X.Count - 1).Sum(end => (line.X[end] - line.X[end - 1]) * (line.Y[end] + line.Y[end - 1]) / 200);

        Assert.Equal(1000, 365 * years, 10.0);
    }

    [Fact]
    public void The_wind_has_its_climate_s_mean_and_access_is_best_in_summer_and_for_the_hardier_vessel()
    {
        ChartLine wind = Simulate("north-sea", "run.replications=1", "weather.weibull={scale_mps: 10, shape: 2}", "weather.height_m=null")
            .InputCharts.Single(chart => chart.Title.Contains("wind", StringComparison.Ordinal)).Lines[0];
        IReadOnlyList<ChartLine> access = Simulate("north-sea-seasons", "run.replications=1", "weather.years=3").InputCharts[^1].Lines;
        (ChartLine boat, ChartLine ship) = (access.Single(line => line.Name == "ctv"), access.Single(line => line.Name == "field_support"));

        Assert.Equal(5 * Math.Sqrt(Math.PI), wind.X.Zip(wind.Y, (mps, percent) => mps * percent / 100).Sum(), 0.02);
        Assert.True(boat.Y[6] > boat.Y[0] + 10);
        Assert.All(boat.Y.Zip(ship.Y), month => Assert.True(month.First < month.Second));
    }

    private static RunResult Simulate(string example, params string[] overrides)
    {
        using var cpu = Backend.Open("cpu", threads: 1);
        return Runner.Simulate(Study.Load(example, overrides), cpu);
    }
}
