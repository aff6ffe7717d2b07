using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace OffshoreOM.Fitting.Estimation;

/// <summary>The lognormal likelihood of lives that are censored and enter late. Given sigma, it is concave in mu.</summary>
internal sealed class LognormalLikelihood(LifeSample sample)
{
    /// <summary>The logarithm of the largest median that a number holds, with room to spare.</summary>
    private const double MostMu = 600;

    private static readonly double LeastLogSigma = Math.Log(1e-6), MostLogSigma = Math.Log(50);

    private readonly (double LogAge, double Count)[] failed =
        [.. sample.Lives.Where(life => life.Failed).Select(life => (Math.Log(life.Age), (double)life.Count))];

    /// <summary>
    /// A survivor multiplies the likelihood by the survival to its age, and a late entry divides it by that to its entry.
    /// </summary>
    private readonly (double LogAge, double Count)[] survived =
    [
        .. sample.Lives.Where(life => !life.Failed).Select(life => (life.Age, life.Count))
            .Concat(sample.Lives.Select(life => (Age: life.Entry, Count: -life.Count)))
            .Where(term => term.Age > 0).GroupBy(term => term.Age, term => term.Count)
            .Select(same => (Math.Log(same.Key), (double)same.Sum())),
    ];

    private double MeanLogAge => failed.Sum(term => term.LogAge * term.Count) / sample.Failures;

    /// <summary>Null where there is no finite estimate.</summary>
    public LifeFit? Fit()
    {
        double start = MeanLogAge;
        if (sample.FailsOnlyAtOldestAge
            || ProfileLikelihood.Peak(x => At(BestMu(x, start), x).ByLogSigma, -0.5, LeastLogSigma, MostLogSigma) is not { } logSigma)
        {
            return null;
        }

        double mu = BestMu(logSigma, start), sigma = Math.Exp(logSigma);
        if (Math.Abs(mu) >= MostMu)
        {
            return null;
        }

        int locating = sample.LocatingFailures;
        double Marginal(double at, double x) => At(at, x).LogLikelihood + (locating * x);
        double BestLogSigma(Func<double, double> muAt) =>
            ProfileLikelihood.Peak(x => At(muAt(x), x).ByLogSigma + locating, logSigma, LeastLogSigma, MostLogSigma) ?? MostLogSigma;
        double centre = BestLogSigma(x => BestMu(x, mu));
        (double? sigmaLow, double? sigmaHigh) =
            ProfileLikelihood.Interval(x => Marginal(BestMu(x, mu), x), centre, LeastLogSigma, MostLogSigma);
        (double? low, double? high) =
            ProfileLikelihood.Interval(at => Marginal(at, BestLogSigma(_ => at)), BestMu(centre, mu), -MostMu, MostMu);
        return new LifeFit
        {
            Sigma = sigma,
            SigmaLow = sigmaLow,
            SigmaHigh = sigmaHigh,
            Scale = Math.Exp(mu),
            ScaleLow = low,
            ScaleHigh = high,
            Mean = ProfileLikelihood.Finite(Math.Exp(mu + (sigma * sigma / 2))),
            LogLikelihood = At(mu, logSigma).LogLikelihood,
        };
    }

    /// <summary>
    /// Sigma and median, under a prior that is flat in mu and log sigma. Given sigma, mu is taken to be normal about its best value
    /// (Laplace's approximation), which is exact where no life is censored.
    /// </summary>
    public IEnumerable<(double Shape, double Scale)> Draws(LifeFit fit)
    {
        double start = Math.Log(fit.Scale);
        (double Mu, double Sd, double LogMass) Given(double logSigma)
        {
            double mu = BestMu(logSigma, start), step = 1e-3 * Math.Exp(logSigma);
            double sd = Math.Sqrt(2 * step / Math.Max(1e-300, At(mu - step, logSigma).ByMu - At(mu + step, logSigma).ByMu));
            return (mu, sd, At(mu, logSigma).LogLikelihood + Math.Log(sd));
        }

        // Beyond a sigma of 5 the mean is out of any study's range.
        Func<double, double> logSigmas =
            ProfileLikelihood.Quantiles(x => Given(x).LogMass, Math.Log(fit.Sigma!.Value), LeastLogSigma, Math.Log(5));
        foreach ((double first, double second) in ProfileLikelihood.Lattice())
        {
            double logSigma = logSigmas(first);
            (double mu, double sd, _) = Given(logSigma);
            yield return (Math.Exp(logSigma), Math.Exp(mu + (sd * Normal.InvCDF(0, 1, second))));
        }
    }

    private double BestMu(double logSigma, double start) =>
        ProfileLikelihood.Peak(mu => At(mu, logSigma).ByMu, start, -MostMu, MostMu, step: Math.Exp(logSigma) / 2)
            ?? (At(start, logSigma).ByMu > 0 ? MostMu : -MostMu);

    private (double LogLikelihood, double ByMu, double ByLogSigma) At(double mu, double logSigma)
    {
        double sigma = Math.Exp(logSigma), sum = 0, byMu = 0, byLogSigma = 0;
        foreach ((double logAge, double count) in failed)
        {
            double z = (logAge - mu) / sigma;
            sum -= count * ((z * z / 2) + Constants.LogSqrt2Pi + logSigma + logAge);
            byMu += count * z;
            byLogSigma += count * ((z * z) - 1);
        }

        foreach ((double logAge, double count) in survived)
        {
            double z = (logAge - mu) / sigma;
            var tail = NormalTail.At(z);
            sum += count * tail.LogSurvival;
            byMu += count * tail.Hazard;
            byLogSigma += count * tail.Hazard * z;
        }

        return (sum, byMu / sigma, byLogSigma);
    }
}
