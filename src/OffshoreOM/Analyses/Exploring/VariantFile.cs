using System.Collections.Immutable;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Analyses.Exploring;

/// <summary>Writes a variant as a small study that extends the original, and holds only what differs from it.</summary>
internal static class VariantFile
{
    private static readonly Origin Written = new("");

    /// <param name="replications">As many as were shown, so that <c>simulate</c> gives the same numbers.</param>
    /// <param name="folder">Where the file is going to be.</param>
    /// <exception cref="InputException">The original can no longer be read.</exception>
    public static string Text(WhatIf start, ImmutableSortedDictionary<string, string> variant, long replications, string folder)
    {
        MapNode wanted = DottedPath.Set(start.Root, "run.replications", ScalarNode.Of(replications, Written));
        List<MapEntry> ofCase = [];
        foreach ((string path, Node value) in start.CaseValues.Concat(WhatIf.OverridesOf(variant)))
        {
            // A list is inherited whole or not at all, and only a case can fix an uncertain input. So a case sets such values.
            bool isOfPolicy = path.StartsWith(StudyKnob.PolicyPrefix, StringComparison.Ordinal);
            if (!isOfPolicy && (ofCase.Count > 0 || wanted[path.Split('.')[0]] is ListNode || start.Study.File.UncertainInputs is not null))
            {
                ofCase.RemoveAll(entry => entry.Key == path);
                ofCase.Add(new MapEntry(path, value, Written));
            }
            else
            {
                wanted = DottedPath.Set(wanted, path, value);
            }
        }

        if (ofCase.Count > 0)
        {
            MapNode explored = new MapNode([], Written).With("name", Text("explored")).With("set", new MapNode(ofCase, Written));
            wanted = wanted.With("cases", new ListNode([explored], Written));
        }

        return YamlWriter.Write(AsExtension(wanted, start.Original.Source, folder), start.Original.Inputs.Paths);
    }

    private static MapNode AsExtension(MapNode wanted, string? source, string folder)
    {
        if (source is null)
        {
            return wanted;
        }

        string parent = Path.IsPathRooted(source) ? Path.GetRelativePath(folder, source).Replace('\\', '/') : source;
        MapNode head = new MapNode([], Written).With("extends", Text(parent));
        MapNode inherited = StudySource.Parse(YamlWriter.Write(head), folder);
        return new MapNode([.. head.Entries, .. Patch(inherited, wanted).Entries], Written);
    }

    /// <summary>What must be laid over one map to give the other.</summary>
    private static MapNode Patch(MapNode old, MapNode wanted) => new(
        [
            .. wanted.Entries.Where(entry => old[entry.Key] is not { } given || !AreAlike(given, entry.Value)).Select(entry =>
                (old[entry.Key], entry.Value) is (MapNode before, MapNode after) && Patch(before, after) is var patch
                    && AreAlike(NodeMerge.Merge(before, patch, entry.Key), after)
                    ? entry with { Value = patch }
                    : entry),
            .. old.Entries.Where(entry => wanted[entry.Key] is null && IsSet(entry)).Select(entry => entry with { Value = Text("null") }),
        ],
        Written);

    private static bool AreAlike(Node one, Node other) => (one, other) is (MapNode first, MapNode second)
        ? first.Entries.Count(IsSet) == second.Entries.Count(IsSet)
            && first.Entries.Where(IsSet).All(entry => second[entry.Key] is { } value && AreAlike(entry.Value, value))
        : NodeJson.Describe(one) == NodeJson.Describe(other);

    private static bool IsSet(MapEntry entry) => entry.Value is not ScalarNode { IsNull: true };

    private static ScalarNode Text(string text) => new(text, Written);
}
