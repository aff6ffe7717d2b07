using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Results;
using OffshoreOM.Sections;
using OffshoreOM.Syntax;

namespace OffshoreOM.Studies;

/// <summary>A case before it is read: its name and what it overrides.</summary>
internal sealed record CasePlan(string Name, IReadOnlyList<KeyValuePair<string, Node>> Overrides, IReadOnlyList<string>? GridValues = null)
{
    /// <summary>These describe the study as a whole.</summary>
    public static readonly string[] FixedKeys =
        ["format", "model", "extends", "name", "currency", "cases", "grid", "uncertain_inputs", "optimize", "sensitivity", "run"];

    public static CasePlan Base { get; } = new("base", []);

    /// <summary>The study's named cases, each crossed with every point of its grid.</summary>
    public static (IReadOnlyList<CasePlan> Cases, IReadOnlyList<GridAxis>? Grid) Expand(MapNode root, StudyContext context)
    {
        var sections = (CaseKeys)StudyBinder.ReadPartly(typeof(CaseKeys), root.Only("cases", "grid"), "", context);
        List<CasePlan> plans =
            [.. sections.Cases?.Select(named => new CasePlan(named.Name, [.. named.Set ?? new Dictionary<string, Node>()])) ?? []];
        if (sections.Grid is not { Count: > 0 } grid)
        {
            return (plans.Count > 0 ? plans : [Base], null);
        }

        double count = grid.Values.Aggregate((double)Math.Max(1, plans.Count), (product, values) => product * values.Count);
        if (count > StudyLimits.Cases)
        {
            context.Fault("grid", $"makes {NumberText.Brief(count)} cases; the limit is {StudyLimits.Cases}");
            return ([Base], null);
        }

        plans = plans.Count > 0 ? plans : [new CasePlan("", [])];
        foreach ((string path, IReadOnlyList<Node> values) in grid)
        {
            if (values.Count == 0 || values.DistinctBy(NodeJson.Describe).Count() < values.Count)
            {
                context.Fault($"grid.{path}", "expected a list of one or more different values");
                return ([Base], null);
            }

            plans = [.. plans.SelectMany(plan => values.Select(value => plan.With(path, value)))];
        }

        return (plans, [.. grid.Select(axis => new GridAxis(axis.Key, [.. axis.Value.Select(NodeJson.Describe)]))]);
    }

    /// <exception cref="InputException">A path names nothing that a case may change.</exception>
    public static MapNode Apply(MapNode root, string path, Node value) => FixedKeys.Contains(path.Split('.')[0]) && path != "run.seed"
        ? throw new InputException("is the same for every case; set it in the study itself", value.Origin.Source, value.Origin.Line, path)
        : DottedPath.Set(root, path, value);

    private CasePlan With(string path, Node value)
    {
        string text = NodeJson.Describe(value);
        return new CasePlan(
            $"{Name}{(Name.Length > 0 ? ", " : "")}{path}={text}", [.. Overrides, new(path, value)], [.. GridValues ?? [], text]);
    }
}
