using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Running;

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

            if (count > 1 && Enumerable.Range(0, study.Cases.Count).All(index => AreAlike(index, AtFirstValue(index))))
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

    public static IEnumerable<string> OfOptions(string command, Study study)
    {
        bool IsIdle(string path) => path.Split('.') switch
        {
            ["optimize" or "sensitivity", ..] => !path.StartsWith(command, StringComparison.Ordinal),
            ["run" or "policies", ..] => command == "plan",
            _ => false,
        };

        IEnumerable<string> paths = study.OptionValues.Select(set => set.Path).Where(IsIdle)
            .Concat(study.File.Run.Precision is not null && command is "optimize" or "sensitivity" ? ["run.precision"] : []);
        return paths.Distinct().ToArray() is [_, ..] idle ? [$"{command} makes no use of {string.Join(", ", idle)}."] : [];
    }
}
