namespace OffshoreOM.Studies;

/// <summary>A data file of a stored study, found again by its content.</summary>
/// <param name="Typed">As the user first named it.</param>
/// <param name="FullPath">Where it is now.</param>
internal sealed record MovedFile(string Typed, string FullPath)
{
    /// <summary>A copy of a stored study in which each of these paths leads to its file again.</summary>
    public static Node Relink(Node node, IReadOnlyDictionary<string, MovedFile> files) => node switch
    {
        _ when files.Count == 0 => node,
        MapNode map => new MapNode([.. map.Entries.Select(entry => entry with { Value = Relink(entry.Value, files) })], map.Origin),
        ListNode list => new ListNode([.. list.Items.Select(item => Relink(item, files))], list.Origin),
        ScalarNode path when files.TryGetValue(path.Text, out MovedFile? file) =>
            new ScalarNode(file.Typed, path.Origin, isQuoted: true) { MovedTo = file.FullPath },
        _ => node,
    };
}
