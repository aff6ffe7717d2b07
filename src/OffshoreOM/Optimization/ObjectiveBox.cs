namespace OffshoreOM.Optimization;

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
    public double[] Normalise(double[] point) =>
        [.. point.Select((value, objective) => (value - ideal[objective]) / (Reference[objective] - ideal[objective]))];

    /// <summary>The share of the box that the points dominate.</summary>
    public double ShareDominated(IEnumerable<double[]> points) =>
        Hypervolume.Of(points.Select(Normalise), Array.ConvertAll(ideal, _ => 1.0));
}
