using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace OffshoreOM.Statistics;

/// <summary>Takes noise out of the means of draws, given for each draw another number that varies just as its noise does.</summary>
internal static class Denoising
{
    /// <summary>So far above its noise, even a handful of draws shows a signal.</summary>
    private const double PlainRatio = 100;

    /// <summary>The share of the values' variance that is not noise; 0 unless it is so many standard errors above that.</summary>
    /// <param name="values">Centred.</param>
    public static double SignalShare(double[] values, double[] noise, double score)
    {
        double all = Vectors.Dot(values, values), ofNoise = Vectors.Dot(noise, noise);
        double[] excess = Vectors.Times(values, values);
        Vectors.AddTo(excess, Vectors.Times(noise, noise), -1);
        return all - ofNoise > score * Math.Sqrt(Vectors.Dot(excess, excess)) || all > PlainRatio * ofNoise ? 1 - (ofNoise / all) : 0;
    }

    /// <summary>
    /// Shrinks correlated columns until they vary as much as their signal does. It works along the directions in which neither the
    /// values nor the noise are correlated, so that two columns with the same signal end up equal.
    /// </summary>
    /// <param name="columns">Centred.</param>
    /// <param name="tolerance">Values smaller than this are rounding.</param>
    public static double[][] SignalIn(double[][] columns, double[][] noise, double tolerance)
    {
        // Orthonormal combinations of the columns, and the same combinations of the noise.
        List<double[]> units = [], unitNoise = [];
        foreach ((double[] column, double[] own) in columns.Zip(noise))
        {
            if (Vectors.Beyond(column, units) is { } unit && Vectors.Dot(column, unit) is var length
                && length > tolerance * Math.Sqrt(column.Length))
            {
                unitNoise.Add(
                    Vectors.Blend([.. unitNoise, own], index => (index < units.Count ? -Vectors.Dot(column, units[index]) : 1) / length));
                units.Add(unit);
            }
        }

        double[][] signal = Array.ConvertAll(columns, column => new double[column.Length]);
        if (units.Count == 0)
        {
            return signal;
        }

        Evd<double> axes =
            Matrix<double>.Build.Dense(units.Count, units.Count, (one, other) => Vectors.Dot(unitNoise[one], unitNoise[other]))
            .Evd(Symmetricity.Symmetric);

        // The best of many directions of pure noise scores about the root of twice their number.
        double score = 1.6 + Math.Sqrt(2 * units.Count);
        foreach (Vector<double> axis in axes.EigenVectors.EnumerateColumns())
        {
            double[] along = Vectors.Blend(units, axis.At);
            double kept = Math.Sqrt(SignalShare(along, Vectors.Blend(unitNoise, axis.At), score));
            for (int column = 0; kept > 0 && column < columns.Length; column++)
            {
                Vectors.AddTo(signal[column], along, kept * Vectors.Dot(columns[column], along));
            }
        }

        return signal;
    }
}
