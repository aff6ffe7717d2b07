using System.Runtime.CompilerServices;

namespace OffshoreOM.Site.Generation;

/// <summary>What the wind and the wave of an earlier hour add to the wind and the wave of this one.</summary>
internal readonly record struct LagTerm(int Hours, double WindOnWind, double WaveOnWind, double WindOnWave, double WaveOnWave);

/// <summary>The stationary standard deviations of the two series, and their correlation.</summary>
internal readonly record struct Spread(double Wind, double Wave, double Correlation);

/// <summary>Two corrections to a fitted process.</summary>
/// <param name="Pace">Steps of the process per hour. Below 1, some hours repeat and the weather lasts longer.</param>
/// <param name="Coupling">The share of the wave score that is mixed into the wind score.</param>
internal readonly record struct Tuning(double Pace, double Coupling);

/// <summary>An ARMA process of two hourly series, wind scores and wave scores, each of which feeds the other.</summary>
/// <param name="Autoregressive">Weights of earlier scores.</param>
/// <param name="MovingAverage">Weights of earlier standard normal shocks; the term at lag 0 correlates the two series.</param>
internal sealed record VectorArma(LagTerm[] Autoregressive, LagTerm[] MovingAverage)
{
    /// <summary>The process forgets a shock within this many hours, or it counts as unstable.</summary>
    private const int MemoryHours = 4096;

    /// <summary>Hours of history kept: a power of two, above the longest lag.</summary>
    private const int History = 128;

    /// <summary>Found from the response to one shock of each kind; null if that does not die away.</summary>
    public Spread? StationarySpread()
    {
        double windVariance = 0, waveVariance = 0, covariance = 0, lateVariance = 0;
        foreach ((double, double) impulse in new[] { (1.0, 0.0), (0.0, 1.0) })
        {
            var state = new State(this);
            for (int hour = 0; hour < MemoryHours; hour++)
            {
                (double wind, double wave) = state.Advance(hour == 0 ? impulse : default);
                windVariance += wind * wind;
                waveVariance += wave * wave;
                covariance += wind * wave;
                lateVariance += hour < MemoryHours / 2 ? 0 : (wind * wind) + (wave * wave);
            }
        }

        bool diesAway = double.IsFinite(lateVariance) && lateVariance < 1e-3 * (windVariance + waveVariance);
        return diesAway
            ? new Spread(Math.Sqrt(windVariance), Math.Sqrt(waveVariance), covariance / Math.Sqrt(windVariance * waveVariance))
            : null;
    }

    /// <summary>Fills both series with standard normal scores from the stationary process.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Generate(float[] windScores, float[] waveScores, Spread spread, Tuning tuning, ulong seed)
    {
        var shocks = new NormalPairs(seed);
        var state = new State(this);
        double mixtureDeviation = Math.Sqrt(1 + (tuning.Coupling * (tuning.Coupling + (2 * spread.Correlation))));
        double windInWind = 1 / spread.Wind / mixtureDeviation;
        double waveInWind = tuning.Coupling / spread.Wave / mixtureDeviation;
        double waveInWave = 1 / spread.Wave;

        // The first steps only let the process forget its start.
        double stepsDue = MemoryHours, wind = 0, wave = 0;
        for (int hour = 0; hour < windScores.Length; hour++)
        {
            for (stepsDue += tuning.Pace; stepsDue >= 1; stepsDue--)
            {
                (wind, wave) = state.Advance(shocks.Next());
            }

            windScores[hour] = (float)((windInWind * wind) + (waveInWind * wave));
            waveScores[hour] = (float)(waveInWave * wave);
        }
    }

    private struct State(VectorArma process)
    {
        private readonly (double Wind, double Wave)[] scores = new (double, double)[History];
        private readonly (double Wind, double Wave)[] shocks = new (double, double)[History];
        private int hour;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (double Wind, double Wave) Advance((double Wind, double Wave) shock)
        {
            hour++;
            shocks[hour & (History - 1)] = shock;
            return scores[hour & (History - 1)] = Add(Add(default, process.MovingAverage, shocks), process.Autoregressive, scores);
        }

        /// <summary>The last hour is added last, so the rest of the sum need not wait for it.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private readonly (double Wind, double Wave) Add((double Wind, double Wave) sum, LagTerm[] terms, (double Wind, double Wave)[] past)
        {
            for (int i = terms.Length - 1; i >= 0; i--)
            {
                ref readonly LagTerm term = ref terms[i];
                (double wind, double wave) = past[(hour - term.Hours) & (History - 1)];
                sum.Wind += (term.WindOnWind * wind) + (term.WaveOnWind * wave);
                sum.Wave += (term.WindOnWave * wind) + (term.WaveOnWave * wave);
            }

            return sum;
        }
    }
}
