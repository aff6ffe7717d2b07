using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Studies;

/// <summary>
/// Finds values that something else replaces wherever they would apply. Nodes keep their identity through every merge, so such a
/// value is one that no case still holds, by whichever path it was replaced.
/// </summary>
internal static class OverriddenValues
{
    /// <summary>For the values of cases and of the grid, where a later axis of the grid replaces them.</summary>
    public static void ObjectToThoseOfCases(IReadOnlyList<StudyCase> cases, StudyContext context)
    {
        HashSet<Node> held = [];
        Dictionary<Node, string> given = [];
        foreach (StudyCase studyCase in cases.Where(studyCase => studyCase.Plan is { GridValues: not null, Overrides.Count: > 1 }))
        {
            bool IsWhole(Node part, string path) => DottedPath.Find(studyCase.Root, path).Value?.Origin == part.Origin;

            (string Path, Node Value)[] unseen =
            [
                .. studyCase.Plan.Overrides.SelectMany(set => ValuesIn(set.Value, set.Key, IsWhole)).Where(set => !IsHeld(set.Value, held)),
            ];
            Array.ForEach(unseen, set => given.TryAdd(set.Value, set.Path));
            held.UnionWith(unseen.Length > 0 ? NodesIn(studyCase.Root) : []);
        }

        foreach ((Node value, string path) in given.Where(set => !IsHeld(set.Key, held)).DistinctBy(set => (set.Value, set.Key.Origin)))
        {
            context.Objection(path, "has no effect, since the grid sets it too; keep one of the two", value.Origin);
        }
    }

    /// <summary>The values in a study that options such as <c>--set</c> gave.</summary>
    public static IEnumerable<(string Path, Node Value)> OfOptions(MapNode study)
    {
        static bool IsOption(Node node) => node.Origin.Source.StartsWith("--", StringComparison.Ordinal);

        return ValuesIn(study, "", (part, _) => IsOption(part) && part is not MapNode { IsImplied: true })
            .Where(set => IsOption(set.Value));
    }

    /// <summary>For the commands that run a study's cases.</summary>
    public static void RefuseThoseOfOptions(Study study) => RefuseThoseOfOptions(
        study,
        study.Cases,
        study.Grid is null
            ? "every case sets it too; change it there"
            : "the grid or every case sets it too; change it there, or add --set grid=null");

    /// <param name="cases">All that the command is going to run.</param>
    /// <param name="cause">Such as "the grid sets it too".</param>
    /// <exception cref="InputException">An option gives a value that none of the cases holds.</exception>
    public static void RefuseThoseOfOptions(Study study, IEnumerable<StudyCase> cases, string cause)
    {
        List<(string Path, Node Value)> lost = [.. study.OptionValues];
        foreach (StudyCase studyCase in cases.TakeWhile(_ => lost.Count > 0))
        {
            HashSet<Node> held = [.. NodesIn(studyCase.Root)];
            lost.RemoveAll(set => IsHeld(set.Value, held));
        }

        if (lost.Count > 0)
        {
            throw new InputException(
            [
                .. lost.DistinctBy(set => set.Value).DistinctBy(set => set.Path)
                    .Select(set => new Fault($"has no effect, since {cause}", set.Value.Origin.Source, 0, set.Path)),
            ]);
        }
    }

    /// <summary>The values at and below a node, with their paths.</summary>
    /// <param name="isWhole">A section that was given whole is one value, since it must have its required keys in any event.</param>
    private static IEnumerable<(string Path, Node Value)> ValuesIn(Node node, string path, Func<Node, string, bool> isWhole) => node switch
    {
        MapNode map when !isWhole(map, path) =>
            map.Entries.SelectMany(entry => ValuesIn(entry.Value, DottedPath.Join(path, entry.Key), isWhole)),
        ListNode { Items: [MapNode, ..] } list when !isWhole(list, path) =>
            list.Items.Zip(DottedPath.NamesIn(list)).SelectMany(item => ValuesIn(item.First, DottedPath.Join(path, item.Second), isWhole)),
        _ => NodesIn(node).Any() ? [(path, node)] : [],
    };

    private static bool IsHeld(Node value, HashSet<Node> held) => NodesIn(value).Any(held.Contains);

    // A null only makes way for other values.
    private static IEnumerable<Node> NodesIn(Node node) => node switch
    {
        MapNode map => map.Entries.SelectMany(entry => NodesIn(entry.Value)),
        ListNode list => list.Items.SelectMany(NodesIn),
        ScalarNode { IsNull: true } => [],
        _ => [node],
    };
}
