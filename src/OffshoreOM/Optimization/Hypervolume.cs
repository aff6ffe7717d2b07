namespace OffshoreOM.Optimization;

/// <summary>The volume that a set of points dominates, for one to three minimised objectives.</summary>
internal static class Hypervolume
{
    public static double Of(IEnumerable<double[]> points, double[] reference) =>
        Slice(
            [.. points.Where(point => point.Zip(reference).All(pair => pair.First < pair.Second)).OrderBy(point => point[0])],
            reference,
            reference.Length);

    // The points are in order of their first objective, and stay so in every slice.
    private static double Slice(List<double[]> points, double[] reference, int dimensions)
    {
        double volume = 0;
        if (dimensions == 3)
        {
            double[] levels = [.. points.Select(point => point[2]).Distinct().Order(), reference[2]];
            for (int level = 0; level + 1 < levels.Length; level++)
            {
                volume += (levels[level + 1] - levels[level]) * Slice(points.FindAll(point => point[2] <= levels[level]), reference, 2);
            }
        }
        else if (dimensions == 2)
        {
            double lowest = reference[1];
            foreach (double[] point in points)
            {
                volume += (reference[0] - point[0]) * Math.Max(0, lowest - point[1]);
                lowest = Math.Min(lowest, point[1]);
            }
        }
        else if (points.Count > 0)
        {
            volume = reference[0] - points[0][0];
        }

        return volume;
    }
}
