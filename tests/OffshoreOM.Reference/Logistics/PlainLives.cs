using MathNet.Numerics.Distributions;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Reference.Logistics;

/// <summary>The running minutes after which a part fails and warns. They are equal where it gives no warning.</summary>
internal interface IPlainLives
{
    /// <summary>What is left of the life of the part that the simulation finds in place.</summary>
    (int Fails, int Warns) First(PlainPart part);

    (int Fails, int Warns) Next(PlainPart part);
}

/// <summary>Exponential and Weibull lives from an ordinary generator, which share nothing with the kernel's.</summary>
internal sealed class PlainLives(Random random, LogisticsStudy study, LogisticsPolicy policy) : IPlainLives
{
    public (int Fails, int Warns) First(PlainPart part)
    {
        double? knownDays =
            study.Farm.Ages?.Rows.FirstOrDefault(row => row.Turbine == part.Asset.Number + 1 && row.Task == part.Task.Name)?.AgeDays;
        int used = (int)Math.Round(1440 * (knownDays ?? (365 * (study.Farm.StartYear - 1))));
        (int fails, int warns) = Next(part);
        for (; fails <= used; (fails, warns) = Next(part))
        {
            used -= knownDays is null ? fails : 0;
        }

        return (fails - used, Math.Max(0, warns - used));
    }

    public (int Fails, int Warns) Next(PlainPart part)
    {
        double days = part.Task.Life is { } life
            ? Weibull.Sample(random, life.Shape!.Low, life.ScaleDays!.Value)
            : Exponential.Sample(random, part.Task.PerYear!.In(study.Farm.StartYear + part.RateSinceYear) / 365);
        double minutes = Math.Clamp(1440 * days, 1, 1e9);
        double warns = !policy.ReplacesEarly(part.Task) || random.NextDouble() >= part.Task.Preventive!.Detectable ? minutes
            : policy.Monitors(part.Task) ? minutes - (1440 * part.Task.Preventive.WarningDays!.Value)
            : minutes * (policy.ReplaceAbove!.Value!.Value + (study.PredictionErrorSd * Normal.Sample(random, 0, 1)));
        return ((int)Math.Round(minutes), (int)Math.Round(Math.Clamp(warns, 0, minutes)));
    }
}
