using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Sections;

/// <summary>The keys that every study has. Each model derives its own study type, and adds its sections and policies.</summary>
internal abstract class StudyFile : CaseKeys
{
    [Key("The version of the file format.", Min = 1, Max = 1)]
    public int Format { get; init; } = 1;

    [Key("The maintenance model.")]
    public required string Model { get; init; }

    [Key("A study file or built-in example to start from. Maps merge, lists replace, and null removes a key.")]
    public string? Extends { get; init; }

    [Key("The title of the study in results and reports.")]
    public string? Name { get; init; }

    [Key("The currency of every amount of money.")]
    public string Currency { get; init; } = "EUR";

    [Key("What is not known: dotted paths, each with [low, high], a distribution or a table of draws.", MaxCount = 100)]
    public IReadOnlyDictionary<string, UncertainInput>? UncertainInputs { get; init; }

    [Key("The search for the best policies.")]
    public OptimizeSection? Optimize { get; init; }

    [Key("The uncertain inputs to rank.")]
    public SensitivitySection? Sensitivity { get; init; }

    [Key("How much to simulate.")]
    public RunSection Run { get; init; } = new();

    /// <summary>The entries of the model's own <c>policies</c> key.</summary>
    public abstract IReadOnlyList<PolicySection> AllPolicies { get; }

    /// <summary>Whether the search varies this setting of a policy, or any setting beneath it.</summary>
    public bool Searches(string setting) =>
        Optimize?.Variables.Keys.Any(variable => $"{variable}.".StartsWith($"{setting}.", StringComparison.Ordinal)) == true;

    /// <summary>
    /// Checks rules that span sections. It runs even after faults, so that one run names them all: use only
    /// the sections for which <see cref="StudyContext.IsSound"/> holds.
    /// </summary>
    public virtual void CheckAcrossSections(StudyContext context)
    {
    }
}

/// <summary>One maintenance strategy. Each model derives its own, with the settings that the optimiser may vary.</summary>
internal abstract class PolicySection : IDottedSection
{
    [Key("The name of the policy in results and in dotted paths.")]
    public required string Name { get; init; }

    [Key("What reports call the policy, such as Offshore base. Its name by default.")]
    public string? Label { get; init; }
}

/// <summary>The keys that are read first, because they say how many times the rest is read.</summary>
internal class CaseKeys
{
    [Key("Named sets of overrides, each evaluated with every policy.", MaxCount = StudyLimits.Cases)]
    public IReadOnlyList<CaseSection>? Cases { get; init; }

    [Key("Dotted paths, each with a list of values. Every combination is a case.")]
    public IReadOnlyDictionary<string, IReadOnlyList<Node>>? Grid { get; init; }
}

internal sealed class CaseSection
{
    [Key("The name of the case in results.")]
    public required string Name { get; init; }

    [Key("Dotted paths and their values in this case.")]
    public IReadOnlyDictionary<string, Node>? Set { get; init; }
}
