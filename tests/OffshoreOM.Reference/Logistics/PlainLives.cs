using MathNet.Numerics.Distributions;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Reference.Logistics;

/// <summary>Exponential and Weibull lives from an ordinary generator, which share nothing with the kernel's.</summary>
internal static class PlainLives
{
    public static LifeSource From(Random random, LogisticsStudy study, LogisticsPolicy policy) => part =>
    {
        double days = part.Task.Life is { } life
            ? Weibull.Sample(random, life.Shape!.Low, life.ScaleDays!.Value)
            : Exponential.Sample(random, part.Task.PerYear!.Value / 365);
        double share = policy.ReplaceAbove?.Value is { } threshold && random.NextDouble() < part.Task.Preventive?.Detectable
            ? Math.Clamp(threshold + (study.PredictionErrorSd * Normal.Sample(random, 0, 1)), 0, 1)
            : 1;
        double minutes = Math.Clamp(1440 * days, 1, 1e9);
        return ((int)Math.Round(minutes), (int)Math.Round(share * minutes));
    };
}
