using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace OffshoreOM.Site.Generation;

/// <summary>
/// Real calms are steadier than a Gaussian process makes them, so a plain fit gives several points too few
/// access windows. This finds the tuning whose weather comes closest to the record in what matters to a vessel.
/// </summary>
internal static class ArmaTuning
{
    private const int TrialYears = 40;
    private const int WindowHours = 12;

    /// <summary>An error in a share of windows, or in the wind-wave correlation, counts as so many in an autocorrelation.</summary>
    private const double WindowWeight = 4, CouplingWeight = 2;

    private static readonly int[] Lags = [6, 12, 24];

    /// <summary>Trial vessels' limits, as quantiles of the record's wind and waves.</summary>
    private static readonly double[] LimitQuantiles = [0.5, 0.75];

    /// <param name="generate">Gives so many years under a tuning, always from the same shocks.</param>
    public static Tuning Closest(HourlyWeather record, Func<Tuning, int, HourlyWeather> generate)
    {
        (float WindMps, float WaveM)[] limits =
            [.. LimitQuantiles.Select(share => (record.WindMps.Quantile(share), record.WaveM?.Quantile(share) ?? 0))];
        double[] wanted = Character(record, limits);
        double Misfit(Tuning tuning) =>
            Character(generate(tuning, TrialYears), limits).Zip(wanted, (got, want) => (got - want) * (got - want)).Sum();
        bool IsAllowed(Tuning tuning) =>
            tuning is { Pace: >= 0.5 and <= 1.25, Coupling: >= -0.5 and <= 0.5 } && (tuning.Coupling == 0 || record.WaveM is not null);

        // The misfit is nearly convex, so a coordinate descent finds its minimum, in coarse steps and then in fine ones.
        var best = new Tuning(Pace: 1, Coupling: 0);
        double least = Misfit(best);
        Tuning[] coarseSteps = [new(-1 / 8.0, 0), new(0, 1 / 8.0), new(0, -1 / 8.0)];
        Tuning[] fineSteps = [new(-1 / 16.0, 0), new(1 / 16.0, 0), new(0, 1 / 16.0), new(0, -1 / 16.0)];
        foreach (Tuning step in coarseSteps.Concat(fineSteps))
        {
            while (new Tuning(best.Pace + step.Pace, best.Coupling + step.Coupling) is var next
                && IsAllowed(next) && Misfit(next) is var misfit && misfit < least)
            {
                (best, least) = (next, misfit);
            }
        }

        return best;
    }

    private static double[] Character(HourlyWeather weather, (float WindMps, float WaveM)[] limits)
    {
        (float[] wind, float[]? wave) = (weather.WindMps, weather.WaveM);
        IEnumerable<double> ofWaves = wave is null
            ? []
            : Lags.Select(lag => Correlation(wave, wave, lag)).Append(CouplingWeight * Correlation(wind, wave, 0));
        return
        [
            .. limits.Select(limit => WindowWeight * WindowShare(wind, wave, limit)),
            .. Lags.Select(lag => Correlation(wind, wind, lag)),
            .. ofWaves,
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double WindowShare(float[] wind, float[]? wave, (float WindMps, float WaveM) limit)
    {
        int windows = 0;
        for (int hour = 0, run = 0; hour < wind.Length; hour++)
        {
            run = wind[hour] <= limit.WindMps && (wave is null || wave[hour] <= limit.WaveM) ? run + 1 : 0;
            windows += run >= WindowHours ? 1 : 0;
        }

        return (double)windows / wind.Length;
    }

    /// <summary>
    /// Pearson's correlation, or zero for a constant series. Every fifth hour is enough, since neighbouring hours are much alike.
    /// </summary>
    private static double Correlation(float[] earlier, float[] later, int lag)
    {
        const int Stride = 5;
        var (left, right) = (new double[(earlier.Length - lag) / Stride], new double[(earlier.Length - lag) / Stride]);
        for (int i = 0; i < left.Length; i++)
        {
            (left[i], right[i]) = (earlier[Stride * i], later[(Stride * i) + lag]);
        }

        double spread = ArrayStatistics.StandardDeviation(left) * ArrayStatistics.StandardDeviation(right);
        return spread > 0 ? ArrayStatistics.Covariance(left, right) / spread : 0;
    }
}
