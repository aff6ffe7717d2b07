using OffshoreOM.Basics;
using OffshoreOM.Studies;

namespace OffshoreOM.Syntax;

/// <summary>Addresses any value of a study, such as components.gearbox.life.shape.</summary>
internal static class DottedPath
{
    private const string EveryPolicy = "policy.";

    public static string Join(string path, string key) => path.Length == 0 ? key : $"{path}.{key}";

    /// <summary>The value at the path, and the origin of the nearest thing that exists on the way to it.</summary>
    public static (Node? Value, Origin Nearest) Find(Node root, string path)
    {
        Origin nearest = root.Origin;
        for (Node node = root; ;)
        {
            if (path.Length == 0)
            {
                return (node, nearest);
            }

            if (FirstStep(NamesIn(node), path) is not (int index, string rest))
            {
                return (null, nearest);
            }

            (node, nearest) = node is MapNode map
                ? (map.Entries[index].Value, map.Entries[index].Origin)
                : (((ListNode)node).Items[index], ((ListNode)node).Items[index].Origin);
            path = rest;
        }
    }

    /// <summary>A copy of <paramref name="root"/> with the value merged in at the path. Null removes a named entry of a list.</summary>
    /// <exception cref="InputException">The path passes through a list entry that does not exist.</exception>
    public static MapNode Set(MapNode root, string path, Node value)
    {
        if (path.Split('.').Any(string.IsNullOrWhiteSpace))
        {
            throw Refusal("a path is keys joined by dots, such as farm.turbines");
        }

        if (path.StartsWith(EveryPolicy, StringComparison.Ordinal) && root["policies"] is ListNode policies)
        {
            Node[] changed = [.. policies.Items.Select(policy => SetIn(policy, "", path[EveryPolicy.Length..]))];
            return root.With("policies", new ListNode(changed, policies.Origin));
        }

        return (MapNode)SetIn(root, "", path);

        Node SetIn(Node? node, string key, string remaining)
        {
            if (remaining.Length == 0)
            {
                return NodeMerge.Merge(node, value, key);
            }

            if (node is ListNode list)
            {
                string[] names = NamesIn(list);
                (int index, string rest) = FirstStep(names, remaining)
                    ?? throw Refusal(Spelling.Unknown("entry", remaining.Split('.')[0], names));
                return rest.Length == 0 && value is ScalarNode { IsNull: true } && ListNode.NameOf(list.Items[index]) is not null
                    ? new ListNode([.. list.Items.Where((_, i) => i != index)], list.Origin)
                    : new ListNode([.. list.Items.Select((item, i) => i == index ? SetIn(item, "", rest) : item)], list.Origin);
            }

            MapNode map = node as MapNode ?? new MapNode([], value.Origin) { IsImplied = true };
            string[] parts = remaining.Split('.', 2);
            (string step, string tail) = FirstStep(NamesIn(map), remaining) is (int found, string after)
                ? (map.Entries[found].Key, after)
                : (parts[0], parts.ElementAtOrDefault(1) ?? "");
            var entry = new MapEntry(step, SetIn(map[step], step, tail), value.Origin);
            var patch = new MapNode([entry], value.Origin);
            return NodeMerge.Merge(map, patch, key) == patch ? patch : map.With(entry);
        }

        InputException Refusal(string message) => new(message, value.Origin.Source, value.Origin.Line, path);
    }

    /// <summary>Takes keys with dots as paths. They apply after the plain ones.</summary>
    public static MapNode Nest(MapNode map) => map.Entries.Where(entry => entry.Key.Contains('.')).ToArray() is { Length: > 0 } dotted
        ? dotted.Aggregate(map.Without([.. dotted.Select(entry => entry.Key)]), (nested, entry) => Set(nested, entry.Key, entry.Value))
        : map;

    /// <summary>The steps that a path may take from a node. A list entry without a name goes by its position from 1.</summary>
    public static string[] NamesIn(Node node) => node switch
    {
        MapNode map => [.. map.Entries.Select(entry => entry.Key)],
        ListNode list => [.. list.Items.Select((item, index) => ListNode.NameOf(item) ?? NumberText.Exact(index + 1))],
        _ => [],
    };

    // Names may hold dots themselves, so the longest that fits wins.
    private static (int Index, string Remainder)? FirstStep(string[] names, string path)
    {
        int best = -1;
        for (int index = 0; index < names.Length; index++)
        {
            string name = names[index];
            if (path.StartsWith(name, StringComparison.Ordinal) && (path.Length == name.Length || path[name.Length] == '.')
                && (best < 0 || name.Length > names[best].Length))
            {
                best = index;
            }
        }

        return best < 0 ? null : (best, path[Math.Min(path.Length, names[best].Length + 1)..]);
    }
}
