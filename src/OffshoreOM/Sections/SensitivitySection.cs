using OffshoreOM.Binding;

namespace OffshoreOM.Sections;

internal sealed class SensitivitySection
{
    [Key("The inputs to rank, in the form of uncertain_inputs, which is the default.", MinCount = 1, MaxCount = 100)]
    public IReadOnlyDictionary<string, UncertainInput>? Inputs { get; init; }

    [Key("The metrics to explain. The model's headline metrics by default.", MinCount = 1, MaxCount = 16)]
    public IReadOnlyList<string>? Metrics { get; init; }

    [Key("The policy to study. The first by default.")]
    public string? Policy { get; init; }

    [Key("Base samples. Each costs one parameter set per input, and three more.", Min = 8, Max = 100_000)]
    public int Samples { get; init; } = 1024;

    [Key("Lifetimes for each parameter set. By default run.replications, but at most 64.", Min = 1, Max = 1e7)]
    public int? Replications { get; init; }
}
