using OffshoreOM.Sections;

namespace OffshoreOM.Models.ConditionBased;

internal sealed class TurbineSearchRules(ConditionBasedStudy study) : SearchRules(VariablesOf(study))
{
    private static readonly string[] IntervalKeys = ["service_every_hours", "inspect_every_hours"];

    public override string? WhyNotSearchable(PolicySection from)
    {
        var policy = (ConditionPolicy)from;
        ICollection<string> variables = [.. study.Optimize!.Variables.Keys];
        bool VariesEntryOf(string key) => variables.Any(name => name.StartsWith($"{key}.", StringComparison.Ordinal));

        bool variesAll = variables.Contains("replace_above"), variesSome = VariesEntryOf("replace_above");
        bool inspects = policy.Inspects || variables.Contains("inspect_every_hours") || VariesEntryOf("inspect_every_hours");
        bool hasThresholds = policy.ReplaceAbove is not null || variesAll
            || study.Components.All(component => variables.Contains($"replace_above.{component.Name}"));
        return IntervalKeys.Append("replace_above").FirstOrDefault(key => variables.Contains(key) && VariesEntryOf(key)) is { } twice
                ? $"the variables have both {twice} and one of its entries; keep one or the other"
            : (variesAll || variesSome) && !inspects
                ? $"policy {policy.Name} never inspects, so thresholds would change nothing; name a policy with inspect_every_hours"
            : inspects && !hasThresholds
                ? $"policy {policy.Name} has no replace_above, and the variables do not give one for every component"
            : null;
    }

    private static DecisionVariable[] VariablesOf(ConditionBasedStudy study) =>
    [
        new("service_every_hours", 1, ConditionPolicy.LongestInterval, IsInteger: true),
        new("inspect_every_hours", 1, ConditionPolicy.LongestInterval, IsInteger: true),
        new("replace_above", 0, 1),
        .. study.Components.Select(component => new DecisionVariable($"replace_above.{component.Name}", 0, 1)),
        .. IntervalKeys.SelectMany(key => study.Components.Select(component =>
            new DecisionVariable($"{key}.{component.Name}", 1, ConditionPolicy.LongestInterval, IsInteger: true))),
    ];
}
