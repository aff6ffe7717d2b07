using OffshoreOM.Optimization;
using OffshoreOM.Results;

namespace OffshoreOM.Analyses.Search.Local;

/// <summary>
/// The one number that a local search minimises, which is the one by which <see cref="Standings"/> will recommend. Without a metric
/// that ranks policies, that is the knee's: the sum of the objectives, each scaled to the range of the front.
/// </summary>
internal sealed class Criterion
{
    private readonly double[] weights;

    /// <param name="front">The minimised objectives of the policies on the front so far.</param>
    public Criterion(SearchPlan plan, IReadOnlyList<double[]> front)
    {
        Objective? ranking = plan.RankedBy;
        Measured = ranking is null ? plan.Goals.Measured : [.. plan.Goals.Measured, ranking];
        weights = new double[Measured.Count];
        if (ranking is not null)
        {
            weights[^1] = 1;
            return;
        }

        var box = new ObjectiveBox(front);
        double[] atZero = box.Normalise(new double[plan.Objectives.Count]), atOne = box.Normalise([.. plan.Objectives.Select(_ => 1.0)]);
        for (int objective = 0; objective < atZero.Length; objective++)
        {
            // A front of one point has no range, and then a share of one objective counts as much as that share of another.
            bool hasRange = front.Any(point => point[objective] != front[0][objective]);
            weights[objective] = hasRange ? atOne[objective] - atZero[objective] : 1 / Math.Max(Math.Abs(front[0][objective]), 1e-12);
        }
    }

    /// <summary>The objectives, what the constraints limit, and last the ranking metric if there is one.</summary>
    public IReadOnlyList<Objective> Measured { get; }

    /// <param name="minimised">The values of all that is <see cref="Measured"/>.</param>
    public double Of(double[] minimised) => minimised.Zip(weights, (value, weight) => value * weight).Sum();

    /// <summary>The size of the criterion, against which a gain is judged to be worth having.</summary>
    public double SizeOf(double[] minimised) => Of(Array.ConvertAll(minimised, Math.Abs));
}
