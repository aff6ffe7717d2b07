using OffshoreOM.Binding;
using OffshoreOM.Syntax;
using TypedPaths = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace OffshoreOM.Studies;

/// <summary>A data file of a stored study, found again by its content.</summary>
/// <param name="Typed">As the user first named it.</param>
/// <param name="FullPath">Where it is now.</param>
internal sealed record MovedFile(string Typed, string FullPath)
{
    /// <summary>A copy of a stored study in which each of these paths leads to its file again.</summary>
    /// <param name="typed">Gives the lists that were written for patterns their patterns back.</param>
    public static Node Relink(Node node, IReadOnlyDictionary<string, MovedFile> files, TypedPaths? typed = null) => node switch
    {
        _ when files.Count == 0 => node,
        MapNode map => new MapNode([.. map.Entries.Select(entry => entry with { Value = Relink(entry.Value, files, typed) })], map.Origin),
        ListNode list => new ListNode([.. list.Items.Select(item => Relink(item, files, typed))], list.Origin)
        {
            Pattern = typed?.GetValueOrDefault(StudyInputs.KeyOfMatches(list.Items.Select(NodeJson.Describe))),
        },
        ScalarNode path when files.TryGetValue(path.Text, out MovedFile? file) =>
            new ScalarNode(file.Typed, path.Origin, isQuoted: true) { MovedTo = file.FullPath },
        _ => node,
    };
}
