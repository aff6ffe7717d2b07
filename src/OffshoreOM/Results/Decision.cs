namespace OffshoreOM.Results;

/// <summary>The inputs that a run drew. Its intervals are taken between draws, and its quantiles hold doubt and chance alike.</summary>
public sealed record UncertaintySummary(int LifetimesPerDraw, IReadOnlyList<DrawnInput> Inputs);

/// <param name="Distribution">In words, such as "uniform(min 2, max 4)".</param>
public sealed record DrawnInput(string Path, string Distribution);

/// <summary>
/// The choice among the policies of one case. It concerns their expected outcomes given the inputs, not single lifetimes.
/// </summary>
/// <param name="Metric">The one that <c>run.rank_by</c> names, or else the loss of profit, or else the first.</param>
/// <param name="Draws">The draws that it rests on.</param>
public sealed record Decision(
    string Case, string Metric, int Draws, IReadOnlyList<PolicyOdds> Policies, InformationValue ValueOfInformation)
{
    /// <summary>The policy to choose without knowing more.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public PolicyOdds Best => Policies.Where(policy => policy.IsExcluded != true).MinBy(policy => policy.ExpectedRegret)!;
}

/// <param name="ChanceBest">The chance that the inputs are such that no policy is better. Equals share it.</param>
/// <param name="ExpectedRegret">How much worse it is than the best policy for the true inputs, on average, in the metric's unit.</param>
public sealed record PolicyOdds(string Policy, double ChanceBest, double ExpectedRegret, SpreadSplit Spread)
{
    /// <summary>True if it breaks a constraint, and so cannot be chosen. Its regret is negative where it would otherwise gain.</summary>
    public bool? IsExcluded { get; init; }
}

/// <summary>The squares of the two standard deviations sum to the variance of a lifetime.</summary>
/// <param name="IgnoranceSd">Of the expected outcome, between draws of the inputs.</param>
/// <param name="ChanceSd">Of a lifetime, were the inputs known.</param>
/// <param name="IgnoranceShare">The share of the variance that knowing the inputs would remove.</param>
public sealed record SpreadSplit(double IgnoranceSd, double ChanceSd, double IgnoranceShare);

/// <summary>What it is worth to learn the truth before choosing.</summary>
/// <param name="Unit">Money a year, even where the metric is by the day or the month.</param>
/// <param name="All">For all inputs together.</param>
/// <param name="Inputs">For each alone, the most valuable first. They need not sum to <paramref name="All"/>.</param>
public sealed record InformationValue(string Unit, double All, double StdError, IReadOnlyList<InputValue> Inputs);

/// <param name="Choices">The policies that would be chosen for some value of this input, the likeliest first.</param>
public sealed record InputValue(string Path, double Value, double StdError, IReadOnlyList<string> Choices);
