namespace OffshoreOM.Optimization;

/// <summary>The volume that a set of points dominates, for one to three minimised objectives.</summary>
internal static class Hypervolume
{
    public static double Of(IEnumerable<double[]> points, double[] reference) =>
        Slice([.. points.Where(point => point.Zip(reference).All(pair => pair.First < pair.Second)).OrderBy(point => point[0])], reference, reference.Length);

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

/// <summary>The box from the best of some points to a tenth of their range beyond the worst.</summary>
internal sealed class ObjectiveBox
{
    private const double Margin = 0.1;

    private readonly double[] ideal;

    public ObjectiveBox(IReadOnlyCollection<double[]> points)
    {
        IEnumerable<int> objectives = Enumerable.Range(0, points.First().Length);
        ideal = [.. objectives.Select(objective => points.Min(point => point[objective]))];

        // Where all points are equal, any box that holds them serves.
        Reference = [.. objectives.Select(objective => points.Max(point => point[objective]) is var worst && worst > ideal[objective]
            ? worst + (Margin * (worst - ideal[objective]))
            : worst + Math.Max(1, Margin * Math.Abs(worst)))];
    }

    public double[] Reference { get; }

    /// <summary>0 at the best value, and 1 at the reference point.</summary>
    public double[] Normalise(double[] point) => [.. point.Select((value, objective) => (value - ideal[objective]) / (Reference[objective] - ideal[objective]))];

    /// <summary>The share of the box that the points dominate.</summary>
    public double ShareDominated(IEnumerable<double[]> points) => Hypervolume.Of(points.Select(Normalise), Array.ConvertAll(ideal, _ => 1.0));
}
