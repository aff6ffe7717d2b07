using MathNet.Numerics.LinearAlgebra;

namespace OffshoreOM.Site.Generation;

/// <summary>Fits a <see cref="VectorArma"/> by the two regressions of Hannan and Rissanen.</summary>
internal static class ArmaFitting
{
    /// <summary>Keeps regressions and shocks well defined when a series is constant, absent or a copy of the other.</summary>
    private const double Ridge = 1e-7;

    /// <summary>The lags lie further apart the longer they are, so that a few weights cover both hourly changes and whole storms.</summary>
    private static readonly int[] ScoreLags = [1, 2, 3, 6, 12, 24, 48];

    /// <summary>The first regression, whose residuals stand in for the unseen shocks.</summary>
    private static readonly int[] LongLags = [1, 2, 3, 4, 5, 6, 7, 8, 12, 24, 48];

    /// <summary>Models of the scores, from the fullest to plain noise. The first that is stable is the one to use.</summary>
    public static IEnumerable<VectorArma> Candidates(float[] windScores, float[] waveScores)
    {
        float[][] scores = [windScores, waveScores];
        float[][] shocks = Regress(Lagged(scores, LongLags), scores).Residuals;
        yield return Fit(scores, ScoreLags, shocks, [1]);
        yield return Fit(scores, ScoreLags, shocks, []);
        yield return Fit(scores, [1], shocks, []);
        yield return Fit(scores, [], shocks, []);
    }

    private static VectorArma Fit(float[][] scores, int[] scoreLags, float[][] shocks, int[] shockLags)
    {
        (Matrix<double>[] weights, float[][] residuals) = Regress([.. Lagged(scores, scoreLags), .. Lagged(shocks, shockLags)], scores);
        Regressor[] innovations = Lagged(residuals, [0]);
        Matrix<double> mixing = Covariance(innovations).Cholesky().Factor;
        return new VectorArma(
            [.. scoreLags.Select((lag, i) => Term(lag, weights[i]))],
            [Term(0, mixing), .. shockLags.Select((lag, i) => Term(lag, weights[scoreLags.Length + i] * mixing))]);
    }

    private static LagTerm Term(int lag, Matrix<double> weights) => new(lag, weights[0, 0], weights[0, 1], weights[1, 0], weights[1, 1]);

    private static Regressor[] Lagged(float[][] pair, int[] lags) =>
        [.. lags.SelectMany(lag => pair.Select(series => new Regressor(series, lag)))];

    /// <summary>Least squares for both series. The weights come as a 2 × 2 block for each pair of regressors.</summary>
    private static (Matrix<double>[] Weights, float[][] Residuals) Regress(Regressor[] regressors, float[][] targets)
    {
        if (regressors.Length == 0)
        {
            return ([], targets);
        }

        Matrix<double> moments =
            Matrix<double>.Build.Dense(regressors.Length, 2, (i, j) => MeanProduct(regressors[i], new Regressor(targets[j], 0)));
        Matrix<double> weights = Covariance(regressors).Cholesky().Solve(moments).Transpose();

        float[][] residuals = [new float[targets[0].Length], new float[targets[0].Length]];
        for (int series = 0; series < 2; series++)
        {
            double[] row = weights.Row(series).ToArray();
            for (int hour = LongLags[^1]; hour < targets[0].Length; hour++)
            {
                double residual = targets[series][hour];
                for (int i = 0; i < row.Length; i++)
                {
                    residual -= row[i] * regressors[i].Series[hour - regressors[i].Lag];
                }

                residuals[series][hour] = (float)residual;
            }
        }

        return ([.. Enumerable.Range(0, regressors.Length / 2).Select(pair => weights.SubMatrix(0, 2, 2 * pair, 2))], residuals);
    }

    private static Matrix<double> Covariance(Regressor[] regressors)
    {
        Matrix<double> covariance = Matrix<double>.Build.DenseDiagonal(regressors.Length, Ridge);
        for (int i = 0; i < regressors.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                covariance[j, i] = covariance[i, j] += MeanProduct(regressors[i], regressors[j]);
            }
        }

        return covariance;
    }

    private static double MeanProduct(Regressor left, Regressor right)
    {
        double sum = 0;
        for (int hour = LongLags[^1]; hour < left.Series.Length; hour++)
        {
            sum += (double)left.Series[hour - left.Lag] * right.Series[hour - right.Lag];
        }

        return sum / (left.Series.Length - LongLags[^1]);
    }

    private readonly record struct Regressor(float[] Series, int Lag);
}
