using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Models;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Analyses.Search;

/// <summary>Checks the variables of a search against its model.</summary>
internal static class SearchVariables
{
    /// <summary>The variable with the values that the model allows it. After a fault, one that allows any.</summary>
    public static DecisionVariable Read(string name, Interval range, Study study, Policy? from, StudyContext context)
    {
        IReadOnlyList<DecisionVariable> usual = study.BaseCase.Scenario.SearchRules.Variables;
        DecisionVariable? variable = usual.FirstOrDefault(candidate => candidate.Name == name) ?? Probe(name, range, study, from);
        string? problem = variable is null ? Spelling.Unknown("variable", name, usual.Select(candidate => candidate.Name))
            : variable.IsSwitch && range != new Interval(0, 1) ? "is a switch, so its range is [0, 1]"
            : variable.Low > variable.High ? "has a range that the policy's key does not allow"
            : range.Low < variable.Low || range.High > variable.High
                ? $"must lie within [{NumberText.Exact(variable.Low)}, {NumberText.Exact(variable.High)}]"
            : variable.IsInteger && !(double.IsInteger(range.Low) && double.IsInteger(range.High)) ? "expected whole numbers"
            : null;
        if (problem is not null)
        {
            context.Fault($"optimize.variables.{name}", problem);
        }

        return variable ?? new DecisionVariable(name, double.MinValue, double.MaxValue);
    }

    /// <summary>Learns what any other path is by trying values in it. Null if it is neither a switch nor a number of the policy.</summary>
    private static DecisionVariable? Probe(string name, Interval range, Study study, Policy? from)
    {
        if (from is null || name == "name")
        {
            return null;
        }

        (bool IsAllowed, bool IsWhole) Try(string text)
        {
            string path = $"policies.{from.Name}.{name}";
            var value = new ScalarNode(text, from.Node.Origin);
            IModel model = ModelCatalog.All.First(model => model.Name == study.Model);
            StudyCase.Read(model, study.BaseCase.Root, new CasePlan("", [new(path, value)]), study.Inputs, out StudyContext tried);
            return (!tried.Faults.Any(
                fault => $"{path}.".StartsWith($"{fault.Key}.", StringComparison.Ordinal)), tried.WholeNumbers.Contains(value));
        }

        bool Allows(double value) => Try(NumberText.Exact(value)).IsAllowed;
        (bool allowsLow, bool isWhole) = Try(NumberText.Exact(range.Low));
        double step = isWhole ? 1 : (range.High - range.Low) / 100;
        return Try("true").IsAllowed ? new DecisionVariable(name, 0, 1, IsInteger: true) { IsSwitch = true }
            : allowsLow && Allows(range.High)
                ? new DecisionVariable(
                    name, Allows(range.Low - step)
                        ? double.MinValue
                        : range.Low, Allows(range.High + step) ? double.MaxValue : range.High, isWhole)
            : allowsLow || isWhole ? new DecisionVariable(name, Low: 1, High: 0)
            : null;
    }
}
