using MathNet.Numerics;
using OffshoreOM.Basics;
using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Fitting.Records;

namespace OffshoreOM.Fitting.Output;

/// <summary>A fit in the keys of a study's <c>life</c>, which counts in days.</summary>
internal static class StudyLife
{
    public const double LeastShape = 0.1, MostShape = 1000;

    /// <summary>The length of a study's year.</summary>
    public const double DaysPerYear = 365;

    /// <summary>Draws that no study takes are dropped. If those are many, the rest would understate the uncertainty.</summary>
    private const double LeastShareOfDraws = 0.9;

    /// <param name="draws">The Weibull's shape or the lognormal's sigma, and the scale.</param>
    public static LifeFit AddedTo(LifeFit fit, IEnumerable<(double Shape, double Scale)> draws, AgeUnit unit, string drawsFile)
    {
        if (unit.Days is not { } days || KeysOf(fit, fit.Shape ?? fit.Sigma ?? 1, fit.Scale * days) is not { } keys)
        {
            return fit;
        }

        string distribution = fit.Sigma is not null ? LifeFit.Lognormal : fit.Shape is null ? LifeFit.Exponential : LifeFit.Weibull;
        string[] rows =
        [
            .. draws.Select(draw => KeysOf(fit, draw.Shape, draw.Scale * days)).OfType<(string Key, double Value)[]>()
                .Select(row => string.Join(',', row.Skip(fit.ShapeIsFixed ? 1 : 0).Select(cell => NumberText.Brief(cell.Value))) + "\n"),
        ];
        fit = fit with
        {
            Life =
                $"{{ distribution: {distribution}, {string.Join(", ", keys.Select(key => $"{key.Key}: {NumberText.Brief(key.Value)}"))} }}",
        };
        return rows.Length < LeastShareOfDraws * ProfileLikelihood.DrawCount ? fit : fit with
        {
            Draws = drawsFile,
            DrawsCsv = $"{string.Join(',', keys.Skip(fit.ShapeIsFixed ? 1 : 0).Select(key => key.Key))}\n{string.Concat(rows)}",
        };
    }

    /// <summary>The chance of no failure is exp(−expected failures), so at the 95 % limit about three failures are expected.</summary>
    public static LifeLimit? LimitOf(LifeSample sample, double? shape, AgeUnit unit)
    {
        double scale = new WeibullLikelihood(sample).ScaleExpecting(shape ?? 1, -Math.Log(0.05));
        return ProfileLikelihood.Finite(scale) is null ? null : new LifeLimit
        {
            Shape = shape,
            ScaleLow = scale,
            PerYearHigh = shape is null ? DaysPerYear / (scale * unit.Days) : null,
            Life = AddedTo(new LifeFit { Shape = shape, Scale = scale, LogLikelihood = 0 }, draws: [], unit, drawsFile: "").Life,
        };
    }

    /// <summary>Null where some model would refuse them.</summary>
    private static (string Key, double Value)[]? KeysOf(LifeFit fit, double shape, double scaleDays)
    {
        if (fit.Sigma is null && shape is < LeastShape or > MostShape)
        {
            return null;
        }

        double meanDays = scaleDays * (fit.Sigma is null ? SpecialFunctions.Gamma(1 + (1 / shape)) : Math.Exp(shape * shape / 2));
        (string Key, double Value)[] keys =
            fit.Sigma is not null ? [("mean_days", meanDays), ("sd_days", meanDays * Math.Sqrt(Math.Exp(shape * shape) - 1))]
            : fit.Shape is null ? [("mean_days", meanDays)]
            : [("shape", shape), ("scale_days", scaleDays)];
        return meanDays is > StudyLimits.ShortestMeanLifeDays and < StudyLimits.LifeDays
            && keys.All(key => key.Value is > 1e-3 and < StudyLimits.LifeDays) ? keys : null;
    }
}
