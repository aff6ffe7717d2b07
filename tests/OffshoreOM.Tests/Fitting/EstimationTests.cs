using System.Globalization;
using MathNet.Numerics.Distributions;
using OffshoreOM.Fitting;
using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Fitting.Records;
using Xunit.Abstractions;

namespace OffshoreOM.Tests.Fitting;

public class EstimationTests(ITestOutputHelper output)
{
    private const int Samples = 400;

    private static readonly ObservedLife[] Mixed =
    [
        new(0, 310, true), new(0, 520, true, 2), new(100, 520, false), new(400, 905, true), new(0, 1000, false, 7), new(650, 1300, true),
        new(650, 1500, false, 3), new(0, 75, false),
    ];

    [Fact]
    public void The_exponential_and_the_uncensored_lognormal_have_their_closed_forms()
    {
        double[] logs = [4, 5, 5, 6.5, 7];
        ComponentFit fit = Fit(logs.Select(log => new ObservedLife(0, Math.Exp(log), true)));

        Assert.Equal(logs.Average(Math.Exp), fit.Fits["exponential"].Scale, 1e-8);
        Assert.Equal(-5 * (Math.Log(logs.Average(Math.Exp)) + 1), fit.Fits["exponential"].LogLikelihood, 1e-9);
        Assert.Equal(Math.Exp(5.5), fit.Fits["lognormal"].Scale, 1e-6);
        Assert.Equal(Math.Sqrt(1.2), fit.Fits["lognormal"].Sigma.Value, 1e-8);
    }

    [Theory]
    [InlineData("weibull")]
    [InlineData("lognormal")]
    public void Estimates_and_intervals_are_those_of_the_likelihood_written_out(string name)
    {
        LifeFit fit = Fit(Mixed).Fits[name];
        double shape = fit.Shape ?? fit.Sigma.Value;
        double At(double k, double scale)
        {
            double Survival(double t) => name == "weibull"
                ? Math.Exp(-Math.Pow(t / scale, k))
                : t == 0 ? 1 : Normal.CDF(0, 1, -Math.Log(t / scale) / k);
            double Density(double t) => name == "weibull"
                ? MathNet.Numerics.Distributions.Weibull.PDF(k, scale, t)
                : LogNormal.PDF(Math.Log(scale), k, t);
            return Mixed.Sum(life => life.Count * Math.Log((life.Failed ? Density(life.Age) : Survival(life.Age)) / Survival(life.Entry)));
        }

        static double Most(Func<double, double> function, double around) =>
            Enumerable.Range(-1500, 3001).Select(step => function(around * Math.Exp(step / 1000.0))).Where(double.IsFinite).Max();

        Assert.Equal(At(shape, fit.Scale), fit.LogLikelihood, 1e-8);
        Assert.Equal(fit.LogLikelihood, Most(k => At(k, fit.Scale), shape), 1e-8);
        Assert.Equal(fit.LogLikelihood, Most(scale => At(shape, scale), fit.Scale), 1e-8);
        Assert.Equal(4 - (2 * fit.LogLikelihood), fit.Aic, 1e-9);
        Assert.All(
            [fit.ShapeLow ?? fit.SigmaLow.Value, fit.ShapeHigh ?? fit.SigmaHigh.Value],
            end => Assert.Equal(fit.LogLikelihood - 1.92073, Most(scale => At(end, scale), fit.Scale), 1e-3));
        Assert.All(
            [fit.ScaleLow.Value, fit.ScaleHigh.Value], end =>
                Assert.Equal(fit.LogLikelihood - 1.92073, Most(k => At(k, end), shape), 1e-3));
    }

    [Theory]
    [InlineData("a log from commissioning", 2.5)]
    [InlineData("a log that opens late", 2.5)]
    [InlineData("ties at whole quarters", 2.5)]
    [InlineData("five failures beside 100 survivors", 2.5)]
    [InlineData("a log from commissioning", 1)]
    [InlineData("some five failures by a set date", 1)]
    [InlineData("five failures beside 100 survivors", 1)]
    public void Intervals_cover_the_truth(string design, double shape)
    {
        const double Scale = 3000;
        var random = new Random(7);
        double Draw() => Scale * Math.Pow(-Math.Log(1 - random.NextDouble()), 1 / shape);
        IEnumerable<ObservedLife> Position(double opens, double step)
        {
            // Only a part that outlives the opening is original, as the fit assumes.
            double life = Enumerable.Repeat(0, int.MaxValue).Select(_ => Draw()).First(age => age > opens), born = 0;
            for (; born + life < 4500; (born, life, opens) = (born + life, Draw(), 0))
            {
                yield return new ObservedLife(opens, Math.Max(step / 2, Math.Round(life / step) * step), true);
            }

            yield return new ObservedLife(opens, 4500 - born, false);
        }

        IEnumerable<ObservedLife> FirstFive(double[] ages) =>
            [.. ages[..5].Select(age => new ObservedLife(0, age, true)), new ObservedLife(0, ages[4], false, 100)];
        LifeFit[] fits = [.. Enumerable.Range(0, Samples).Select(_ => new LifeSample("", design[..7] switch
        {
            "five fa" => FirstFive([.. Enumerable.Range(0, 105).Select(_ => Draw()).Order()]),
            "some fi" => Enumerable.Range(0, 105).Select(_ => Draw()).Select(age => new ObservedLife(0, Math.Min(age, 150), age < 150)),
            _ => Enumerable.Range(0, 40).SelectMany(_ => Position(design[^4..] == "late" ? 1500 : 0, design[0] == 't' ? 91 : 1)),
        })).Where(sample => sample.Failures > 0).Select(sample => new WeibullLikelihood(sample).Fit()).OfType<LifeFit>()];
        double Share(Func<LifeFit, bool> holds) => fits.Count(holds) / (double)fits.Length;
        double ofShape = Share(fit => fit.ShapeLow < shape && shape < fit.ShapeHigh);
        double ofScale = Share(fit => fit.ScaleLow < Scale && !(Scale > fit.ScaleHigh));
        output.WriteLine($"{design}, {shape}: shape {ofShape}, scale {ofScale}, wear-out {Share(fit => fit.ShapeLow > 1)}");

        // Three standard errors of 400 samples are 0.033.
        Assert.InRange(fits.Length, 0.98 * Samples, Samples);
        Assert.InRange(ofShape, 0.917, 0.983);
        Assert.InRange(ofScale, 0.917, 0.983);
        if (!design.Contains("five"))
        {
            Assert.Equal(shape, fits.Average(fit => fit.Shape.Value), 0.05 * shape);
            Assert.Equal(Scale, fits.Average(fit => fit.Scale), 0.03 * Scale);
        }
    }

    [Fact]
    public void A_lognormal_life_is_recovered_under_late_entry_and_chosen()
    {
        var random = new Random(3);
        ComponentFit fit = Fit(Enumerable.Range(0, 1500)
            .Select(_ => (Entry: 20.0 * random.Next(30), Age: 20 * Math.Round(LogNormal.Sample(random, 7, 0.6) / 20)))
            .Where(part => part.Age > part.Entry).Select(part => new ObservedLife(part.Entry, Math.Min(part.Age, 2000), part.Age < 2000)));
        LifeFit lognormal = fit.Fits["lognormal"];
        double[][] draws = Draws(lognormal, "mean_days,sd_days");

        Assert.Equal("lognormal", fit.Best);
        Assert.Equal(0.6, lognormal.Sigma.Value, 0.04);
        Assert.Equal(7, Math.Log(lognormal.Scale), 0.06);
        double[] sigmas = [.. draws.Select(row => Math.Sqrt(Math.Log(1 + Math.Pow(row[1] / row[0], 2)))).Order()];
        double[] medians = [.. draws.Select(row => row[0] / Math.Sqrt(1 + Math.Pow(row[1] / row[0], 2))).Order()];
        Assert.Equal(lognormal.SigmaLow.Value, sigmas[25], 0.002);
        Assert.Equal(lognormal.ScaleHigh.Value, medians[975], 3.0);
    }

    [Fact]
    public void Draws_span_the_intervals_and_keep_shape_and_scale_together()
    {
        LifeFit fit =
            Fit([.. Enumerable.Range(1, 60).Select(n => new ObservedLife(0, 1000 * Math.Sqrt(n / 60.0), true)),
                new ObservedLife(0, 1000, false, 900)])
            .Fits["weibull"];
        double[][] draws = Draws(fit, "shape,scale_days");
        double[] shapes = [.. draws.Select(row => row[0]).Order()], scales = [.. draws.Select(row => row[1]).Order()];

        Assert.Equal(1000, draws.Length);
        Assert.Equal(1, shapes[25] / fit.ShapeLow.Value, 0.02);
        Assert.Equal(1, shapes[975] / fit.ShapeHigh.Value, 0.02);
        Assert.Equal(1, scales[25] / fit.ScaleLow.Value, 0.02);
        Assert.Equal(1, scales[975] / fit.ScaleHigh.Value, 0.03);
        Assert.InRange(
            MathNet.Numerics.Statistics.Correlation.Spearman(draws.Select(row => row[0]), draws.Select(row => row[1])), -1, -0.9);
    }

    [Fact]
    public void The_only_failure_at_the_oldest_age_has_no_shape_until_one_is_fixed()
    {
        ObservedLife[] lives = [new(0, 300, false), new(0, 400, false), new(0, 1200, true)];
        ComponentFit free = Fit(lives), fixedShape = Fit(lives, shape: 2);

        Assert.Equal(["exponential"], free.Fits.Keys);
        Assert.Equal(WearOut.CannotTell, free.WearOut);
        Assert.Contains("no finite estimate, since the only failure is the oldest unit; --shape", free.Findings[0]);
        Assert.Contains(free.Findings, sentence => sentence.Contains("weak"));
        Assert.Equal("{ distribution: weibull, shape: 2, scale_days: 1300 }", fixedShape.Fits[fixedShape.Chosen].Life);
        Assert.Equal(2 - (2 * fixedShape.Fits["weibull"].LogLikelihood), fixedShape.Fits["weibull"].Aic);
        Assert.StartsWith("scale_days\n", fixedShape.Fits["weibull"].DrawsCsv);
    }

    [Theory]
    [InlineData(3, WearOut.Evident)]
    [InlineData(1, WearOut.NoEvidence)]
    [InlineData(0.5, WearOut.EarlyFailures)]
    public void Wear_out_follows_the_shape(double shape, WearOut expected)
    {
        ComponentFit fit =
            Fit(Enumerable.Range(1, 40).Select(n => new ObservedLife(0, 900 * Math.Pow(-Math.Log(n / 41.0), 1 / shape), true)));

        Assert.Equal(expected, fit.WearOut);
        Assert.StartsWith(expected == WearOut.Evident ? "There is evidence" : "There is no evidence", fit.Findings[0]);
        Assert.False(fit.Weak);
    }

    [Fact]
    public void Kaplan_meier_counts_those_at_risk()
    {
        List<SurvivalStep> steps = KaplanMeier.Of(new LifeSample("", Mixed));

        // At risk: 11 at 310, 11 at 520, 12 at 905 and 4 at 1300.
        double[] expected = [1, 10 / 11.0, 90 / 121.0, 90 / 121.0 * 11 / 12, 90 / 121.0 * 11 / 12 * 3 / 4];
        Assert.Equal([0, 310, 520, 905, 1300], steps.Select(step => step.Age));
        Assert.Equal(expected, steps.Select(step => step.Survival), (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal((0.5081, 0.9867), (Math.Round(steps[1].Low, 4), Math.Round(steps[1].High, 4)));
    }

    [Fact]
    public void No_small_sample_fails_or_gives_a_number_that_json_cannot_hold()
    {
        var random = new Random(5);
        for (int sample = 0; sample < 120; sample++)
        {
            double unit = Math.Pow(10, random.Next(-3, 9)), offset = random.Next(3) * random.Next(1000);
            ObservedLife[] lives = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => random.Next(1, 6)).Select(age => new ObservedLife(
                random.Next(2) * (offset + random.Next(age + 1)) * unit, (offset + age) * unit, random.Next(3) > 0,
                random.Next(4) == 0 ? 5000 : 1))];
            ComponentFit fit = Fit(lives);

            Assert.NotEmpty(System.Text.Json.JsonSerializer.Serialize(fit));
            Assert.All(fit.Fits.Values, each =>
                Assert.False(each.ScaleLow > each.Scale || each.ScaleHigh < each.Scale, string.Join(' ', lives)));
            Assert.False(
                fit.Fits.GetValueOrDefault("weibull")?.LogLikelihood < fit.Fits.GetValueOrDefault("exponential")?.LogLikelihood - 1e-6);
        }
    }

    private static ComponentFit Fit(IEnumerable<ObservedLife> lives, double? shape = null) =>
        LifeFitting.Fit(new LifeSample("part", lives), shape, AgeUnit.Day, "part");

    private static double[][] Draws(LifeFit fit, string header)
    {
        string[] lines = fit.DrawsCsv.TrimEnd().Split('\n');
        Assert.Equal(header, lines[0]);
        return [.. lines.Skip(1).Select(line =>
            line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray())];
    }
}
