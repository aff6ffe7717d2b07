using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Sections;

internal sealed class RunSection
{
    [Key("Lifetimes to simulate for each case and policy.", Min = 1, Max = StudyLimits.Replications)]
    public long Replications { get; init; } = 1000;

    [Key("Selects the random numbers. The same study and seed give the same results.", Min = 0, Max = 9e15)]
    public long Seed { get; init; } = 1;

    [Key("Adds replications until the 95 % interval of the first metric is within this share of its mean.", Min = 1e-6, Below = 1)]
    public double? Precision { get; init; }

    [Key("The lifetimes that share one draw of uncertain_inputs: a power of two. The model sets the default.", Min = 2, Max = 64)]
    public int? LifetimesPerDraw { get; init; }

    [Key("The names of the policies to evaluate. All by default.", MinCount = 1)]
    public IReadOnlyList<string>? Policies { get; init; }

    [Key("The metric by which policies are recommended and decisions are valued. By default profit_loss_per_year, or else the first.")]
    public string? RankBy { get; init; }

    public bool Selects(string policy) => Policies?.Contains(policy) ?? true;
}
