using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Optimization;
using OffshoreOM.Fitting.Output;

namespace OffshoreOM.Fitting.Estimation;

/// <summary>
/// The Weibull likelihood of lives that are censored and enter late. Given the shape k, scale^k = Σ(age^k − entry^k) / failures, and
/// what is left is concave in k. The exponential is the case k = 1.
/// </summary>
/// <remarks>Ages are taken as shares of the oldest, so that no power overflows.</remarks>
internal sealed class WeibullLikelihood(LifeSample sample)
{
    private static readonly double LeastLogShape = Math.Log(1e-3), MostLogShape = Math.Log(1e6);

    private readonly double failures = sample.Failures, locatingFailures = sample.LocatingFailures, logOldest = Math.Log(sample.OldestAge);
    private readonly double failedLogAges =
        sample.Lives.Where(life => life.Failed).Sum(life => life.Count * Math.Log(life.Age / sample.OldestAge));

    private readonly (double LogEntry, double LogAge, double Count)[] spans =
    [
        .. sample.Lives.Where(life => life.Age > life.Entry)
            .Select(life => (Math.Log(life.Entry / sample.OldestAge), Math.Log(life.Age / sample.OldestAge), (double)life.Count)),
    ];

    /// <summary>Null where the shape has no finite estimate.</summary>
    public LifeFit? Fit()
    {
        if (sample.FailsOnlyAtOldestAge || ProfileLikelihood.Peak(Slope, 0, LeastLogShape, MostLogShape) is not { } peak
            || Fit(Math.Exp(peak)) is not { } fit)
        {
            return null;
        }

        // The scale's interval spans all pairs of shape and scale whose likelihood lies within the 95 % drop of the best.
        double centre = ProfileLikelihood.Peak(x => Slope(x) - locatingFailures, peak, LeastLogShape, MostLogShape) ?? peak;
        double floor = Marginal(centre) - ProfileLikelihood.Drop95;
        (double? low, double? high) = ProfileLikelihood.Interval(Marginal, centre, LeastLogShape, MostLogShape);
        double? ScaleLimit(int side)
        {
            double Edge(double logShape) => LogScaleAtDrop(Math.Exp(logShape), Marginal(logShape) - floor, side);
            double first = low is null ? LeastLogShape : Math.Log(low.Value), last = high is null ? MostLogShape : Math.Log(high.Value);
            const int Parts = 16;
            double step = (last - first) / Parts;
            double Shortfall(double logShape) => -side * Edge(Math.Clamp(logShape, first, last));
            double best = Enumerable.Range(0, Parts + 1).Select(part => first + (part * step)).MinBy(Shortfall);
            return ProfileLikelihood.Finite(Math.Exp(-side * Least(Shortfall, best, step)));
        }

        return fit with { ShapeIsFixed = false, ShapeLow = low, ShapeHigh = high, ScaleLow = ScaleLimit(-1), ScaleHigh = ScaleLimit(1) };
    }

    /// <summary>Null where the scale is too large for a number.</summary>
    public LifeFit? Fit(double shape) => ProfileLikelihood.Finite(Math.Exp(LogScale(shape, failures))) is not { } scale ? null : new LifeFit
    {
        Shape = shape,
        ShapeIsFixed = true,
        Scale = scale,
        ScaleLow = ProfileLikelihood.Finite(Math.Exp(LogScaleAtDrop(shape, ProfileLikelihood.Drop95, -1))),
        ScaleHigh = ProfileLikelihood.Finite(Math.Exp(LogScaleAtDrop(shape, ProfileLikelihood.Drop95, 1))),
        Mean = ProfileLikelihood.Finite(scale * Math.Exp(SpecialFunctions.GammaLn(1 + (1 / shape)))),
        LogLikelihood = AtBestScale(Math.Log(shape)),
    };

    /// <summary>The scale at which the parts would be expected to fail so many times while they were observed.</summary>
    public double ScaleExpecting(double shape, double expectedFailures) => Math.Exp(LogScale(shape, expectedFailures));

    /// <summary>
    /// The posterior under a prior that is flat in log k and in log scale^k. The shape's density is then its profile likelihood, and
    /// given the shape, the number of failures that the scale predicts has a gamma distribution.
    /// </summary>
    public IEnumerable<(double Shape, double Scale)> Draws(LifeFit fit)
    {
        double fitted = fit.Shape ?? 1;
        Func<double, double>? logShapes = fit.Shape is null || fit.ShapeIsFixed
            ? null
            : ProfileLikelihood.Quantiles(Marginal, Math.Log(fitted), Math.Log(StudyLife.LeastShape), Math.Log(StudyLife.MostShape));
        foreach ((double first, double second) in ProfileLikelihood.Lattice())
        {
            double shape = logShapes is null ? fitted : Math.Exp(logShapes(first));
            yield return (shape, Math.Exp(LogScale(shape, GammaQuantile(second))));
        }
    }

    private static double Least(Func<double, double> function, double around, double reach)
    {
        try
        {
            return GoldenSectionMinimizer.Minimum(ObjectiveFunction.ScalarValue(function), around - reach, around + reach, 1e-7, 200, 0)
                .FunctionInfoAtMinimum.Value;
        }
        catch (OptimizationException)
        {
            // The least value is at an end of the range.
            return function(around);
        }
    }

    // The library's inverse fails to converge with very many failures, where the Wilson-Hilferty formula is right to six figures.
    private double GammaQuantile(double share) => failures < 1000
        ? Gamma.InvCDF(failures, 1, share)
        : failures * Math.Pow(1 - (1 / (9 * failures)) + (Normal.InvCDF(0, 1, share) / (3 * Math.Sqrt(failures))), 3);

    /// <summary>The scale at which so many failures are expected.</summary>
    private double LogScale(double shape, double expected) => logOldest + (Math.Log(Exposure(shape).Sum / expected) / shape);

    /// <summary>A scale that predicts u times the failures lowers the log-likelihood by failures × (u − 1 − ln u).</summary>
    private double LogScaleAtDrop(double shape, double drop, int side) => LogScale(
        shape,
        failures * Math.Exp(
            drop <= 0 ? 0 : ProfileLikelihood.Zero(logU => drop - (failures * (Math.Exp(logU) - 1 - logU)), 0, -side * 50) ?? 0));

    private double AtBestScale(double logShape)
    {
        double shape = Math.Exp(logShape);
        return (failures * (logShape - Math.Log(Exposure(shape).Sum / failures) - 1 - logOldest)) + ((shape - 1) * failedLogAges);
    }

    private double Marginal(double logShape) => AtBestScale(logShape) - (locatingFailures * logShape);

    private double Slope(double logShape)
    {
        double shape = Math.Exp(logShape);
        (double sum, double derivative) = Exposure(shape);
        return failures + (shape * (failedLogAges - (failures * derivative / sum)));
    }

    /// <summary>Σ(age^k − entry^k), and its derivative by k.</summary>
    private (double Sum, double Derivative) Exposure(double shape)
    {
        double sum = 0, derivative = 0;
        foreach ((double logEntry, double logAge, double count) in spans)
        {
            double atAge = Math.Exp(shape * logAge), atEntry = Math.Exp(shape * logEntry);
            sum += count * (atAge - atEntry);
            derivative += count * ((atAge * logAge) - (atEntry > 0 ? atEntry * logEntry : 0));
        }

        return (sum, derivative);
    }
}
