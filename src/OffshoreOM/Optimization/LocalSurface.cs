using System.Runtime.CompilerServices;

namespace OffshoreOM.Optimization;

/// <summary>
/// Predicts smooth responses from noisy observations: a quadratic is fitted to those nearest to each point that is asked about, with
/// weights that fall with their distance (Cleveland's loess).
/// </summary>
/// <param name="places">Scaled so that equal distances mean about as much in every direction.</param>
/// <param name="neighbours">How many observations take part in each fit.</param>
internal sealed class LocalSurface(double[][] places, double[][] responses, int neighbours)
{
    /// <summary>With more dimensions the products are left out, and with many more the squares too.</summary>
    public const int MostDimensionsInFull = 5;
    private const int MostDimensionsCurved = 16;

    /// <summary>
    /// The ridge penalty, as a share of the total weight. It stops the fit from extrapolating in a direction in which the neighbours hardly
    /// differ.
    /// </summary>
    private const double Ridge = 1e-4;

    private readonly int dimensions = places[0].Length, terms = TermsFor(places[0].Length);

    public static int TermsFor(int dimensions) => 1 + dimensions
        + (dimensions <= MostDimensionsInFull ? dimensions * (dimensions + 1) / 2 : dimensions <= MostDimensionsCurved ? dimensions : 0);

    /// <param name="without">An observation to leave out, so as to test the prediction against it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] At(double[] place, int without = -1)
    {
        double[] distances = new double[places.Length];
        for (int index = 0; index < places.Length; index++)
        {
            distances[index] = index == without ? double.MaxValue : SquaredDistance(places[index], place);
        }

        // The weights reach a little beyond the furthest neighbour, so that each has some.
        double[] sorted = [.. distances];
        Array.Sort(sorted);
        double reach = (1.2 * sorted[Math.Min(neighbours, places.Length - (without < 0 ? 0 : 1)) - 1]) + 1e-300, unit = Math.Sqrt(reach);
        int width = terms + responses[0].Length;
        double[] normal = new double[terms * width], row = new double[width];
        for (int index = 0; index < places.Length; index++)
        {
            if (distances[index] < reach)
            {
                FillTerms(row, places[index], place, unit);
                responses[index].CopyTo(row, terms);
                double closeness = 1 - (distances[index] / reach);
                AddOuter(normal, row, closeness * closeness);
            }
        }

        return Intercepts(normal, width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SquaredDistance(double[] one, double[] other)
    {
        double sum = 0;
        for (int dimension = 0; dimension < one.Length; dimension++)
        {
            sum += (one[dimension] - other[dimension]) * (one[dimension] - other[dimension]);
        }

        return sum;
    }

    /// <summary>The constant comes last, and is the prediction, since the other terms are zero at the centre.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FillTerms(double[] row, double[] observed, double[] centre, double unit)
    {
        int next = 0;
        for (; next < dimensions; next++)
        {
            row[next] = (observed[next] - centre[next]) / unit;
        }

        for (int one = 0; next < terms - 1; one++)
        {
            for (int other = dimensions <= MostDimensionsInFull ? 0 : one; other <= one; other++)
            {
                row[next++] = row[one] * row[other];
            }
        }

        row[next] = 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddOuter(double[] normal, double[] row, double weight)
    {
        for (int term = 0; term < terms; term++)
        {
            for (int column = term; column < row.Length; column++)
            {
                normal[(term * row.Length) + column] += weight * row[term] * row[column];
            }
        }
    }

    /// <summary>Eliminating every other term from the normal equations leaves the constant alone, so nothing is substituted back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Intercepts(double[] normal, int width)
    {
        int last = (terms - 1) * width;
        double ridge = Ridge * normal[last + terms - 1];
        for (int term = 0; term < terms - 1; term++)
        {
            double pivot = normal[(term * width) + term] + ridge;
            for (int below = term + 1; below < terms; below++)
            {
                double factor = normal[(term * width) + below] / pivot;
                for (int column = below; column < width; column++)
                {
                    normal[(below * width) + column] -= factor * normal[(term * width) + column];
                }
            }
        }

        return Array.ConvertAll(normal[(last + terms)..], sum => sum / normal[last + terms - 1]);
    }
}
