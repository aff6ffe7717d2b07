using System.Text.RegularExpressions;
using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Running;

public sealed class SensitivityNoiseTests
{
    private const string Price = "components.a.material_cost.failure", Stirrer = "components.a.life.mean_days";

    private static readonly Backend Cpu = Backend.Open("cpu");

    // The mean cost is linear in the price and in the rate of failure, but only the life changes which failures happen.
    private static readonly Study Farm = Study.Parse($$"""
        model: opportunistic
        farm: { turbines: 1, life_years: 2, decision_interval_days: 5 }
        components: [{ name: a, life: { distribution: exponential, mean_days: 200 }, material_cost: { failure: 1000 } }]
        maintenance: { major: { age_factors: [1] } }
        policies: [{ name: p, repair_above: 0.99998, replace_above: 0.99999, dispatch_at_aged: never }]
        sensitivity:
          samples: 1024
          inputs: { {{Price}}: [950, 1050], {{Stirrer}}: [199, 201] }
        """);

    [Theory]
    [InlineData(16)]
    [InlineData(21)]
    public void Noise_that_an_input_stirs_up_is_not_its_effect(int lifetimes)
    {
        Study study = Farm.With($"sensitivity={{replications: {lifetimes}, samples: 4096, inputs: {{{Stirrer}: [190, 210]}}}}");
        MetricSensitivity cost = Runner.Sensitivity(study, Cpu).Sensitivity.Metrics[0];
        double Total(string path) => cost.Inputs.Single(input => input.Path == path).Total.Value;

        // Both ranges are a tenth of their means, so the two matter alike.
        Assert.InRange(cost.NoiseShare, 0.8, 1);
        Assert.InRange(Total(Stirrer) / Total(Price), 0.8, 1.2);
    }

    [Fact]
    public void A_conclusion_never_names_an_input_that_the_intervals_do_not_set_apart()
    {
        var random = new Random(3);
        RunResult real = Runner.Sensitivity(Farm.With("sensitivity={samples: 8, replications: 2}"), Cpu);
        int ranked = 0, unranked = 0;
        for (int trial = 0; trial < 2000; trial++)
        {
            double noise = random.NextDouble();
            InputSensitivity[] inputs = [.. Enumerable.Range(0, random.Next(1, 5)).Select(index =>
            {
                (double value, double width) = (random.NextDouble(), random.NextDouble() / 4);
                return new InputSensitivity($"input{index}", "", new(0, -1, 1), new(value, Math.Max(0, value - width), value + width));
            }).OrderByDescending(input => input.Total.Value)];
            MetricSensitivity metric = real.Sensitivity.Metrics[0] with { Inputs = inputs, NoiseShare = noise };
            SensitivityResult result = real.Sensitivity with { Metrics = [metric], IsCorrectedForNoise = trial % 2 == 0 };
            string sentence = SensitivityFindings.Of(result, metric, new Presentation(real).Format(metric.Metric));

            double least = inputs[0].Total.Low - (result.IsCorrectedForNoise ? 0 : noise);
            bool isApart = least > 0 && inputs.Skip(1).All(input => input.Total.High < least);
            Assert.Equal(isApart, sentence.Contains($"depends most on {inputs[0].Path}"));
            Assert.Equal(!isApart && noise > 0.1, sentence.Contains("--replications"));
            Assert.True(isApart || sentence.Contains("sensitivity.samples"), sentence);
            (ranked, unranked) = isApart ? (ranked + 1, unranked) : (ranked, unranked + 1);
        }

        Assert.True(ranked > 100 && unranked > 100);
    }

    [Fact]
    public void The_lifetimes_that_the_conclusion_asks_for_give_the_ranking()
    {
        Study study = Farm.With(
            "sensitivity={samples: 64, replications: 2}", $"sensitivity.inputs={{{Price}: [800, 1200], {Stirrer}: [165, 200]}}");
        string first = Conclusion(study);
        Assert.StartsWith("The inputs cannot be ranked", first);

        string lifetimes = Regex.Match(first, @"--replications (\d+)").Groups[1].Value;
        Assert.StartsWith($"Cost depends most on {Price}", Conclusion(study.With($"sensitivity.replications={lifetimes}")));
    }

    [Fact]
    public void Progress_counts_the_samples_that_its_share_says()
    {
        List<RunProgress> reports = [];
        using var slow = new TestBackend(batch =>
        {
            Thread.Sleep(110);
            return batch;
        });

        Runner.Sensitivity(Farm.With("sensitivity={samples: 64, replications: 16}"), slow, new() { Progress = new Recorder(reports) });

        Assert.NotEmpty(reports);
        Assert.All(reports, report => Assert.Equal($"sample {(int)(report.Fraction * 64)} of 64", report.Stage));
    }

    [Fact]
    public void An_input_that_changes_nothing_is_noted() => Assert.Equal(
        ["maintenance.turbine_visit_cost has no effect on failures_per_year in any sample."],
        Runner.Sensitivity(
            Farm.With(
                "sensitivity.inputs=null",
                $"sensitivity={{samples: 8, metrics: [failures_per_year], "
                    + $"inputs: {{{Stirrer}: [9, 99], maintenance.turbine_visit_cost: [1, 9]}}}}"),
            Cpu).Notes);

    private static string Conclusion(Study study) => Findings.Of(new Presentation(Runner.Sensitivity(study, Cpu)))[0];

    private sealed class Recorder(List<RunProgress> reports) : IProgress<RunProgress>
    {
        public void Report(RunProgress value) => reports.Add(value);
    }
}
