using OffshoreOM.Basics;

namespace OffshoreOM.Syntax;

/// <summary>Where a value was written.</summary>
/// <param name="Source">A file, a built-in example or a command-line option.</param>
/// <param name="Line">Counted from 1; 0 for an option.</param>
/// <param name="Folder">What the paths written there are relative to; null is the working directory.</param>
internal readonly record struct Origin(string Source, int Line = 0, string? Folder = null)
{
    /// <summary>The file is not Unicode, so its letters beyond ASCII were guessed.</summary>
    public bool HasGuessedEncoding { get; init; }
}

/// <summary>
/// A study as it was typed. Nodes are immutable, so cases share all that they do not override, and each keeps
/// its origin through every merge, so a fault can always name its line.
/// </summary>
internal abstract class Node(Origin origin)
{
    public Origin Origin { get; } = origin;

    /// <summary>
    /// What the last faultless reading of this node gave. Cases share the nodes that they do not override, so those are read only once.
    /// </summary>
    public object? LastReading { get; set; }
}

internal sealed class ScalarNode(string text, Origin origin, bool isQuoted = false) : Node(origin)
{
    public string Text { get; } = text;

    public bool IsQuoted { get; } = isQuoted;

    /// <summary>Where the file that this value names is now, if it is no longer where the text says.</summary>
    public string? MovedTo { get; init; }

    public bool IsNull => !IsQuoted && Text is "" or "~" or "null" or "Null" or "NULL";

    public static ScalarNode Of(double number, Origin origin) => new(NumberText.Exact(number), origin);
}

internal sealed class ListNode(IReadOnlyList<Node> items, Origin origin) : Node(origin)
{
    public IReadOnlyList<Node> Items { get; } = items;

    /// <summary>The pattern that the user wrote, where a stored study has the list of the files that it matched.</summary>
    public string? Pattern { get; init; }

    /// <summary>The name by which a dotted path addresses an entry.</summary>
    public static string? NameOf(Node item) => (item as MapNode)?.TextOf("name");
}

internal sealed record MapEntry(string Key, Node Value, Origin Origin)
{
    /// <summary>The value, or something within it, bears an anchor.</summary>
    public bool DefinesAnchor { get; init; }
}

internal sealed class MapNode(IReadOnlyList<MapEntry> entries, Origin origin) : Node(origin)
{
    public IReadOnlyList<MapEntry> Entries { get; } = entries;

    /// <summary>Nobody wrote this map: a dotted path passed through it on the way to a deeper key.</summary>
    public bool IsImplied { get; init; }

    public Node? this[string key]
    {
        get
        {
            for (int index = 0; index < Entries.Count; index++)
            {
                if (Entries[index].Key == key)
                {
                    return Entries[index].Value;
                }
            }

            return null;
        }
    }

    public string? TextOf(string key) => this[key] is ScalarNode { IsNull: false } scalar ? scalar.Text : null;

    public MapNode With(string key, Node value) => With(new MapEntry(key, value, value.Origin));

    public MapNode With(MapEntry added) => WithEntries(
        this[added.Key] is null ? [.. Entries, added] : [.. Entries.Select(entry => entry.Key == added.Key ? added : entry)]);

    public MapNode Without(params string[] keys) => WithEntries([.. Entries.Where(entry => !keys.Contains(entry.Key))]);

    public MapNode Only(params string[] keys) => WithEntries([.. Entries.Where(entry => keys.Contains(entry.Key))]);

    private MapNode WithEntries(MapEntry[] kept) => new(kept, Origin) { IsImplied = IsImplied };
}
