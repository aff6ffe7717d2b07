using OffshoreOM.Binding;

namespace OffshoreOM.Sections;

internal enum SamplingMethod
{
    Adaptive,
    Fixed,
}

internal enum CrossoverKind
{
    Sbx,
    Intermediate,
}

internal enum MutationKind
{
    Polynomial,
    Gaussian,
}

internal sealed class OptimizeSection
{
    [Key("What to optimise: a metric's mean, or another statistic as in cost_per_year.p95.", MinCount = 1, MaxCount = 3)]
    public required IReadOnlyList<string> Objectives { get; init; }

    [Key("The policy settings to search, as dotted paths within a policy, each with [low, high].", MinCount = 1, MaxCount = 100)]
    public required IReadOnlyDictionary<string, Interval> Variables { get; init; }

    [Key(
        "What a policy must meet: a min or a max for a metric's mean, or for a statistic as in cost_per_year.p95.",
        MaxCount = 20,
        TakesNewEntries = true)]
    public IReadOnlyDictionary<string, LimitSection>? Constraints { get; init; }

    [Key("The policy that supplies whatever is not a variable. The first by default.")]
    public string? From { get; init; }

    [Key("Candidates in each generation.", Min = 2, Max = 2000)]
    public int Population { get; init; } = 60;

    [Key("Generations, the random first one included.", Min = 1, Max = 100_000)]
    public int Generations { get; init; } = 50;

    [Key("Fixed gives every candidate run.replications lifetimes. Adaptive spends them only near the front.")]
    public SamplingMethod Sampling { get; init; } = SamplingMethod.Adaptive;

    [Key("With adaptive sampling: a fitted surface chooses the children to simulate, and a local search improves the best policy.")]
    public bool Guided { get; init; }

    [Key("How two parents make two children.")]
    public CrossoverKind Crossover { get; init; } = CrossoverKind.Sbx;

    [Key("The share of pairs that are crossed: by default 0.9 for sbx and 0.67 for intermediate.", Min = 0, Max = 1)]
    public double? CrossoverProbability { get; init; }

    [Key("How a child is disturbed.")]
    public MutationKind Mutation { get; init; } = MutationKind.Polynomial;

    [Key("The chance that a variable mutates: by default one over their number for polynomial, and 0.17 for gaussian.", Min = 0, Max = 1)]
    public double? MutationProbability { get; init; }
}

internal sealed class LimitSection : ICheckedSection
{
    private const double Largest = 1e18;

    [Key("The least that is allowed, in the metric's own unit. A share is 0.95 or 95%.", Min = -Largest, Max = Largest)]
    public double? Min { get; init; }

    [Key("The most that is allowed.", Min = -Largest, Max = Largest)]
    public double? Max { get; init; }

    public void Check(Place place)
    {
        if ((Min ?? Max) is null || Min > Max)
        {
            place.Fault(Min is null ? "expected min, max or both" : "min is above max, so nothing could meet it");
        }
    }
}
