using System.Numerics;
using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>Names the input that drives a metric, but only where its interval sets it apart from the others.</summary>
public static class SensitivityFindings
{
    /// <summary>Below this share of the variance, noise neither hides the inputs nor widens their range much.</summary>
    private const double TolerableNoise = 0.1;

    /// <summary>A share of noise near 1 is known too roughly to say how many more lifetimes would do.</summary>
    private const double MostNoiseToScaleBy = 0.97;

    private const int UsuallyEnoughSamples = 256;

    public static string Of(SensitivityResult sensitivity, MetricSensitivity metric, MetricFormat format)
    {
        if (metric.Spread.Sd == 0 || metric.Inputs.All(input => input.Total.High == 0 && input.FirstOrder is { Low: 0, High: 0 }))
        {
            return $"No input has any effect on {format.Noun}.";
        }

        // An uncorrected total may hold all the noise, while a first-order index holds none.
        double Least(InputSensitivity input) => sensitivity.IsCorrectedForNoise
            ? input.Total.Low
            : Math.Max(Math.Min(input.FirstOrder.Low, input.Total.Low), input.Total.Low - metric.NoiseShare);

        InputSensitivity top = metric.Inputs[0];
        List<string> contenders =
            [.. metric.Inputs.Where(input => input == top || input.Total.High >= Least(top)).Select(input => input.Path)];
        bool isNoisy = metric.NoiseShare > TolerableNoise;
        string noise = $"simulation noise makes {Numbers.Percent(metric.NoiseShare, 0)} of its variance";
        string range = $"Over the inputs it ranges from {format.Range(metric.Spread.Min, metric.Spread.Max)}.";
        if (Least(top) > 0 && contenders.Count == 1)
        {
            string share = (isNoisy && !sensitivity.IsCorrectedForNoise ? "up to " : "") + Numbers.Percent(Math.Min(top.Total.Value, 1), 0);
            return $"{format.Label} depends most on {top.Path}, which has a part in {share} of its variance. "
                + (isNoisy ? $"Its range is overstated, since {noise}." : range);
        }

        string advice = $"about {Numbers.Count(4L * sensitivity.Samples)} sensitivity.samples would halve the intervals";
        if (isNoisy)
        {
            // Quiet lifetimes are not enough where the samples are what is lacking.
            bool lacksSamples = metric.NoiseShare < 0.5 || sensitivity.Samples < UsuallyEnoughSamples;
            return $"The inputs cannot be ranked for {format.Noun}: {noise}. Run again with "
                + $"--replications {LifetimesToQuieten(sensitivity, metric)}{(metric.NoiseShare > MostNoiseToScaleBy ? " or more" : "")}, "
                + $"to bring that down to {Numbers.Percent(TolerableNoise, 0)}{(lacksSamples ? $"; {advice}" : "")}.";
        }

        return Least(top) > 0 && contenders.Count < metric.Inputs.Count
            ? $"{Prose.List(contenders)} matter most to {format.Noun}, in an order that this run cannot tell; {advice}. {range}"
            : $"The inputs cannot be ranked for {format.Noun}, since their intervals overlap; {advice}. {range}";
    }

    /// <summary>The variance of the noise falls as one over the lifetimes, and that of the inputs stays.</summary>
    private static long LifetimesToQuieten(SensitivityResult sensitivity, MetricSensitivity metric)
    {
        static double Odds(double share) => share / (1 - share);

        double needed = sensitivity.Replications * Odds(Math.Min(metric.NoiseShare, MostNoiseToScaleBy)) / Odds(TolerableNoise);
        return (long)BitOperations.RoundUpToPowerOf2((ulong)Math.Ceiling(needed));
    }
}
