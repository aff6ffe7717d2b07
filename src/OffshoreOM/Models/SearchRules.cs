using OffshoreOM.Sections;

namespace OffshoreOM.Models;

/// <summary>What a search may vary in a model's policies, and which of the resulting policies are valid.</summary>
internal class SearchRules(params IReadOnlyList<DecisionVariable> variables)
{
    public static SearchRules None { get; } = new();

    /// <summary>The usual settings for the search to vary. Any other number or switch in a policy may be varied too.</summary>
    public IReadOnlyList<DecisionVariable> Variables => variables;

    /// <summary>How far a candidate lies outside the model's constraints; 0 if it is a valid policy.</summary>
    /// <param name="setting">The candidate's value of a numeric setting, whether or not it is a variable.</param>
    public virtual double Violation(Func<string, double> setting) => 0;

    /// <summary>What makes a policy impossible in this study. A search passes over such a candidate.</summary>
    public virtual IEnumerable<PolicyFault> FaultsOf(PolicySection policy) => [];

    /// <summary>Why the study's variables cannot be searched from this policy; null if they can.</summary>
    public virtual string? WhyNotSearchable(PolicySection from) => null;
}

/// <param name="Name">A dotted path within a policy.</param>
/// <param name="Low">The least valid value.</param>
/// <param name="High">The greatest valid value.</param>
internal sealed record DecisionVariable(string Name, double Low, double High, bool IsInteger = false)
{
    /// <summary>The setting is false at 0 and true at 1.</summary>
    public bool IsSwitch { get; init; }
}

/// <param name="Path">The key of the study that is at fault.</param>
internal sealed record PolicyFault(string Path, string Cause);
