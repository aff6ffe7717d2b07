using OffshoreOM.Results;
using OffshoreOM.Syntax;

namespace OffshoreOM.Studies;

/// <summary>Gathers the <c>label</c> of every entry of a study's lists and maps, whatever its model.</summary>
internal static class LabelFinder
{
    public const string Key = "label";

    private const string Policies = "policies";

    /// <summary>Null if nothing has one.</summary>
    public static StudyLabels? In(MapNode study)
    {
        (Dictionary<string, string> policies, Dictionary<string, string> things) = ([], []);
        foreach (MapEntry section in study.Entries)
        {
            IEnumerable<Node> entries =
                (section.Value as ListNode)?.Items ?? (section.Value as MapNode)?.Entries.Select(entry => entry.Value) ?? [];
            foreach ((string name, Node entry) in DottedPath.NamesIn(section.Value).Zip(entries))
            {
                if (entry is MapNode map && map[Key] is ScalarNode { IsNull: false } label)
                {
                    (section.Key == Policies ? policies : things).TryAdd(name, label.Text);
                }
            }
        }

        return policies.Count + things.Count > 0 ? new StudyLabels(policies, things) : null;
    }
}
