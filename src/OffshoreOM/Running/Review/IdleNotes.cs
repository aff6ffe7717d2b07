using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Running.Review;

/// <summary>Tells of inputs that made no difference, in any model. On common random numbers such an input changes no digit.</summary>
internal static class IdleNotes
{
    private const int MostCasesNamed = 5;

    public static IEnumerable<string> OfCases(RunResult result, Study study)
    {
        if (result is not { Command: "simulate", Results: { } rows } || study.Cases.Count < 2)
        {
            yield break;
        }

        // Cases come in the order of their names, and then of the axes, of which the last changes fastest.
        ILookup<string, ResultRow> byCase = rows.ToLookup(row => row.Case);
        IEnumerable<double> Means(int index) =>
            byCase[study.Cases[index].Name].SelectMany(row => row.Metrics.Values, (_, metric) => metric.Mean);
        bool AreAlike(int one, int other) => one == other || Means(one).SequenceEqual(Means(other));

        int stride = 1;
        foreach (GridAxis axis in (study.Grid ?? []).Reverse())
        {
            int count = axis.Values.Count;
            int AtFirstValue(int index) => index - (index / stride % count * stride);

            // Where the model has said why the key has no effect, that is enough.
            if (count > 1 && Enumerable.Range(0, study.Cases.Count).All(index => AreAlike(index, AtFirstValue(index)))
                && !study.Cases.All(each => each.Scenario.Commentary.Notes.Explains(axis.Path)))
            {
                yield return $"The grid's {axis.Path} has no effect: all its values give the very same numbers.";
            }

            stride *= count;
        }

        IEnumerable<int> repeats = Enumerable.Range(1, (study.Cases.Count / stride) - 1)
            .Where(named => Enumerable.Range(0, stride).All(point => AreAlike((named * stride) + point, point)));
        string[] names = study.CaseNamesWithoutGrid;
        if (repeats.Select(named => names[named]).ToArray() is [_, ..] idle)
        {
            yield return $"The very numbers of case {names[0]} come again in {string.Join(", ", idle.Take(MostCasesNamed))}"
                + $"{(idle.Length > MostCasesNamed ? " and others" : "")}, so what is set differently there has no effect.";
        }
    }

    /// <summary>Names the first policy that repeats an earlier one in every case.</summary>
    public static IEnumerable<string> OfPolicies(RunResult result)
    {
        if (result is not { Command: "simulate", Results: { } rows })
        {
            return [];
        }

        static IEnumerable<(string, MetricSummary)> Figures(IEnumerable<ResultRow> of) =>
            of.SelectMany(row => row.Metrics.Values, (row, metric) => (row.Case, metric));

        IGrouping<string, ResultRow>[] policies = [.. rows.GroupBy(row => row.Policy)];
        string[] repeats =
        [
            .. policies.Index().SelectMany(later => policies.Take(later.Index)
                .Where(earlier => Figures(earlier).SequenceEqual(Figures(later.Item)))
                .Take(1).Select(earlier => $"{later.Item.Key} gives the very numbers of {earlier.Key}")),
        ];
        string others =
            repeats.Length > 1 ? $" The like holds for {Numbers.Count(repeats.Length - 1, "more policy", "more policies")}." : "";
        return repeats.Take(1).Select(repeat => $"Policy {repeat}, so what is set differently there has had no effect.{others}");
    }

    public static IEnumerable<string> OfOptions(RunResult result, Study study)
    {
        string command = result.Command;
        IReadOnlyList<string>? selected = result.Sensitivity is { } found ? [found.Policy] : study.File.Run.Policies;
        bool IsIdle(string path) => path.Split('.') switch
        {
            ["optimize" or "sensitivity", ..] => !path.StartsWith(command, StringComparison.Ordinal),
            ["run" or "policies", ..] when command == "plan" => true,
            ["run", "replications"] => result.Sensitivity is { } run && run.Replications != study.File.Run.Replications,

            // A search may start from any policy.
            ["policies", _, _, ..] => command != "optimize"
                && selected?.Any(name => path.StartsWith($"policies.{name}.", StringComparison.Ordinal)) == false,
            _ => false,
        };

        // One value may stand in several places, as policy.repair_above does.
        IEnumerable<string> paths = study.OptionValues.GroupBy(set => set.Value, set => set.Path)
            .Where(places => places.All(IsIdle)).SelectMany(places => places)
            .Concat(study.File.Run.Precision is not null && command is not ("simulate" or "plan") ? ["run.precision"] : []);
        return paths.Distinct().ToArray() is [_, ..] idle ? [$"{command} makes no use of {string.Join(", ", idle)}."] : [];
    }
}
