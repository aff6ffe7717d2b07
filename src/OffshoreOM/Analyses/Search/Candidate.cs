using OffshoreOM.Optimization;
using OffshoreOM.Running.Sampling;

namespace OffshoreOM.Analyses.Search;

/// <summary>What is known of one policy that the search has tried.</summary>
/// <param name="Generation">In which it was first tried.</param>
internal sealed record Candidate(Individual Individual, Trial Trial, int Generation)
{
    public long Replications { get; set; }

    /// <summary>The best estimates of <see cref="SearchGoals.Measured"/>, all to be minimised.</summary>
    public double[] Estimates { get; set; } = [];

    /// <summary>In a race: for each level that it has reached, the means over all replications of that level.</summary>
    public List<double[]> MeansByLevel { get; } = [];

    public int Level => MeansByLevel.Count - 1;
}
