using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Sections;

namespace OffshoreOM.Models;

/// <summary>For a model whose means have formulas, so that <c>optimize</c> need not simulate.</summary>
internal interface IFormulas
{
    /// <summary>The exact mean of each metric, which a simulated row shows beside its own.</summary>
    IReadOnlyDictionary<string, double> ExactMeans(PolicySection policy);

    /// <summary>Fills in a row's metrics and cost splits.</summary>
    ResultRow Evaluate(PolicySection policy, ResultRow row);

    /// <summary>Null if the formulas do not give these objectives, which are then searched for by simulation.</summary>
    ExactOptimum? Optimise(IReadOnlyList<Objective> objectives, IReadOnlyList<Bound> bounds, CancellationToken cancellation);
}

/// <param name="Best">A value for each variable.</param>
/// <param name="Curve">The objective over the variable.</param>
/// <param name="Findings">What the optimum means, in whole sentences.</param>
internal sealed record ExactOptimum(double[] Best, Curve Curve, IReadOnlyList<string> Findings);
