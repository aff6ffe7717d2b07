namespace OffshoreOM.Models;

/// <summary>Fits a function on [-1, 1] for a kernel to evaluate, with as few terms as single precision needs.</summary>
internal static class ChebyshevFit
{
    private const double Tolerance = 2e-6;
    private const int MostNodes = 1024;

    /// <summary>
    /// A function too steep for the most nodes, such as the inverse of a Beta with nearly all its mass at 0 and 1, is smoothed.
    /// </summary>
    public static float[] Of(Func<double, double> function)
    {
        for (int nodes = 8; ; nodes *= 2)
        {
            double[] angles = [.. Enumerable.Range(0, nodes).Select(node => Math.PI * (node + 0.5) / nodes)];
            double[] values = Array.ConvertAll(angles, angle => function(Math.Cos(angle)));
            double[] coefficients = new double[nodes];
            for (int term = 0; term < nodes; term++)
            {
                for (int node = 0; node < nodes; node++)
                {
                    coefficients[term] += values[node] * Math.Cos(term * angles[node]) * (term == 0 ? 1 : 2) / nodes;
                }
            }

            int terms = nodes;
            for (double dropped = 0; terms > 1 && (dropped += Math.Abs(coefficients[terms - 1])) < Tolerance;)
            {
                terms--;
            }

            // A quarter of the terms being negligible shows that the series has converged. Rounding to a fixed grid
            // hides the last bits of the platform's cosine.
            if (terms <= nodes * 3 / 4 || nodes == MostNodes)
            {
                return Array.ConvertAll(coefficients[..terms], coefficient => (float)Math.Round(coefficient, 8));
            }
        }
    }
}
