using System.Text.Json.Nodes;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Models;
using OffshoreOM.Sections;
using OffshoreOM.Syntax;

namespace OffshoreOM.Studies;

/// <summary>A policy, both as typed and as read.</summary>
internal sealed record Policy(MapNode Node, PolicySection Section)
{
    public string Name => Section.Name;

    public JsonObject Settings => NodeJson.ToSettings(Node.Without("name", LabelFinder.Key));
}

/// <summary>One case of a study, validated and ready to be packed.</summary>
/// <param name="Root">The study with the case's overrides, and without its cases and grid.</param>
/// <param name="GetScenario">See <see cref="Lightened"/>.</param>
/// <param name="Policies">Those that <c>run.policies</c> selects.</param>
internal sealed record StudyCase(CasePlan Plan, MapNode Root, StudyFile File, Func<Scenario> GetScenario, IReadOnlyList<Policy> Policies)
{
    public string Name => Plan.Name;

    public Scenario Scenario => GetScenario();

    public IEnumerable<Policy> AllPolicies => PoliciesOf(Root, File);

    /// <summary>Null after reporting the faults to <paramref name="context"/>, which is set in any event.</summary>
    public static StudyCase? Read(IModel model, MapNode study, CasePlan plan, StudyInputs inputs, out StudyContext context)
    {
        // An override that fails is left out, so that the faults of the rest still show.
        MapNode root = study;
        List<Fault> refused = [];
        foreach ((string path, Node value) in plan.Overrides)
        {
            try
            {
                root = CasePlan.Apply(root, path, value);
            }
            catch (InputException error)
            {
                refused.AddRange(error.ToolFaults);
            }
        }

        context = new StudyContext(root, inputs);
        refused.ForEach(context.Add);
        var file = (StudyFile)StudyBinder.ReadPartly(model.StudyType, root, "", context);
        file.CheckAcrossSections(context);
        if (context.FaultCount > 0)
        {
            return null;
        }

        Policy[] policies = [.. PoliciesOf(root, file)];
        foreach (string name in file.Run.Policies?.Except(policies.Select(policy => policy.Name)) ?? [])
        {
            context.Fault("run.policies", Spelling.Unknown("policy", name, policies.Select(policy => policy.Name)));
        }

        Scenario? scenario = model.Build(file, context);
        if (file.Run.RankBy is { } metric && scenario?.Metrics.Select(each => each.Info.Name) is { } known && !known.Contains(metric))
        {
            context.Fault("run.rank_by", Spelling.Unknown("metric", metric, known));
        }

        return scenario is null || context.FaultCount > 0
            ? null
            : new StudyCase(
                plan, root, file, () => scenario, [.. policies.Where(policy => file.Run.Selects(policy.Name))]);
    }

    /// <summary>
    /// This case without its scenario, which is built again whenever it is needed. Its formulas are most of a case's memory.
    /// </summary>
    public StudyCase Lightened(IModel model, StudyInputs inputs, RecentCache<MapNode, Scenario> recent)
    {
        (MapNode root, StudyFile file) = (Root, File);
        return this with { GetScenario = () => recent.Get(root, () => model.Build(file, new StudyContext(root, inputs))!) };
    }

    /// <summary>The policy that a key such as <c>optimize.from</c> names, or else the first that is selected.</summary>
    public Policy? PolicyNamedBy(string key, string? name, StudyContext context)
    {
        Policy? policy = name is null ? Policies.ElementAtOrDefault(0) : AllPolicies.FirstOrDefault(candidate => candidate.Name == name);
        if (policy is null)
        {
            context.Fault(
                name is null ? "policies" : key,
                name is null
                    ? "needs at least one policy"
                    : Spelling.Unknown("policy", name, AllPolicies.Select(candidate => candidate.Name)));
        }

        return policy;
    }

    private static IEnumerable<Policy> PoliciesOf(MapNode root, StudyFile file) =>
        ((root["policies"] as ListNode)?.Items ?? [])
            .Zip(file.AllPolicies, (node, section) => new Policy(DottedPath.Nest((MapNode)node), section));
}
