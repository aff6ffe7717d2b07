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
            (string Path, Node Value)[] unseen =
                [.. studyCase.Plan.Overrides.SelectMany(set => ValuesIn(set.Value, set.Key)).Where(set => !held.Contains(set.Value))];
            Array.ForEach(unseen, set => given.TryAdd(set.Value, set.Path));
            held.UnionWith(unseen.Length > 0 ? NodesIn(studyCase.Root) : []);
        }

        foreach ((Node value, string path) in given.Where(set => !held.Contains(set.Key)).DistinctBy(set => (set.Value, set.Key.Origin)))
        {
            context.Objection(path, "has no effect, since the grid sets it too; keep one of the two", value.Origin);
        }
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
            lost.RemoveAll(set => held.Contains(set.Value));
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

    /// <summary>The single values at and below a node, with their paths. A null only makes way for others, so it is none.</summary>
    public static IEnumerable<(string Path, Node Value)> ValuesIn(Node node, string path) => node switch
    {
        MapNode map => map.Entries.SelectMany(entry => ValuesIn(entry.Value, DottedPath.Join(path, entry.Key))),
        ListNode list => list.Items.Zip(DottedPath.NamesIn(list))
            .SelectMany(item => ValuesIn(item.First, item.First is ScalarNode ? path : DottedPath.Join(path, item.Second))),
        ScalarNode { IsNull: true } => [],
        _ => [(path, node)],
    };

    private static IEnumerable<Node> NodesIn(Node node) => node switch
    {
        MapNode map => map.Entries.SelectMany(entry => NodesIn(entry.Value)),
        ListNode list => list.Items.SelectMany(NodesIn),
        _ => [node],
    };
}
