using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Studies;

/// <summary>An override as PATH=VALUE, and the option that faults in it are blamed on.</summary>
internal sealed record Assignment(string Text, string Option = "--set");

/// <summary>Reads a study file or example, and all that it extends, into one tree.</summary>
internal static class StudySource
{
    public static MapNode Read(string pathOrExample) =>
        Read(new ScalarNode(pathOrExample, new Origin("")), chain: [], isExampleOnly: false);

    public static MapNode ReadExample(string name) => Read(new ScalarNode(name, new Origin("")), chain: [], isExampleOnly: true);

    /// <summary>Reads YAML that is in no file. Its paths are relative to <paramref name="folder"/>.</summary>
    public static MapNode Parse(string yaml, string? folder) =>
        Extend(yaml, new Origin("study", Folder: folder), chain: [], isExample: false);

    /// <summary>Applies an override in the form of <c>--set</c>: PATH=VALUE, where the value is YAML.</summary>
    public static MapNode Override(MapNode root, Assignment given)
    {
        (string assignment, Origin origin) = (given.Text, new Origin(given.Option));
        if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [string path, { Length: > 0 } value])
        {
            throw new InputException($"expected PATH=VALUE, such as farm.turbines=80, not '{assignment}'", origin.Source);
        }

        return path == "extends"
            ? throw new InputException("can only be given in a file", origin.Source, key: path)
            : DottedPath.Set(root, path.Normalize(), YamlReader.ReadValue(value, origin));
    }

    /// <summary>A warning for each file that is not Unicode and has text that may therefore be garbled.</summary>
    public static IEnumerable<string> EncodingWarnings(Node root) => TextsIn(root)
        .Where(text => text.Origin.HasGuessedEncoding && !System.Text.Ascii.IsValid(text.Text))
        .DistinctBy(text => text.Origin.Source)
        .Select(text => $"{Path.GetFileName(text.Origin.Source)} is not UTF-8, and was read as Western European text, which gives "
            + $"'{text.Text}' on line {text.Origin.Line}. If that is garbled, save the file as UTF-8.");

    private static IEnumerable<(string Text, Origin Origin)> TextsIn(Node node) => node switch
    {
        MapNode map => map.Entries.SelectMany(entry => TextsIn(entry.Value).Prepend((entry.Key, entry.Origin))),
        ListNode list => list.Items.SelectMany(TextsIn),
        _ => [(((ScalarNode)node).Text, node.Origin)],
    };

    private static MapNode Read(ScalarNode reference, string[] chain, bool isExampleOnly)
    {
        bool isPath = !isExampleOnly && reference.Text.Length > 0 && !reference.Text.Contains('\0', StringComparison.Ordinal);
        string? path = isPath ? FilePath.Resolve(reference) : null;
        string? example = Examples.Find(reference.Text);
        bool isFile = File.Exists(path);
        if (!isFile && example is null)
        {
            string guess = Spelling.Nearest(reference.Text, Examples.Names) is { } name ? $"; did you mean '{name}'?" : ".";
            string cause = Directory.Exists(path) ? "is a folder, not a study file" : "is neither a file nor a built-in example";
            throw Refusal($"'{reference.Text}' {cause}{guess} The examples are {string.Join(", ", Examples.Names)}");
        }

        string identity = isFile ? path! : example!;
        if (chain.Contains(identity) || chain.Length >= StudyLimits.ExtendsDepth)
        {
            string cause = chain.Contains(identity)
                ? "these files extend each other in a loop"
                : $"more than {StudyLimits.ExtendsDepth} files extend one another";
            throw Refusal($"{cause}: {string.Join(" -> ", chain.Append(identity).Select(Path.GetFileName))}");
        }

        if (!isFile)
        {
            string yaml = Examples.TextOf(example!);
            var builtIn = new Origin($"{example}.yaml", Folder: ExampleData.FolderFor(example!, yaml));
            return Extend(yaml, builtIn, [.. chain, identity], isExample: true);
        }

        string shown = chain.Length == 0 ? reference.Text : Path.GetRelativePath(".", path!);
        byte[] bytes = ReadBytes(path!, shown);
        var origin =
            new Origin(shown, Folder: Path.GetDirectoryName(path)) { HasGuessedEncoding = TextDecoding.Detect(bytes).IsSingleByte };
        return Extend(TextDecoding.Decode(bytes), origin, [.. chain, identity], isExample: false);

        InputException Refusal(string message) =>
            new(message, reference.Origin.Source, reference.Origin.Line, reference.Origin.Line > 0 ? "extends" : null);
    }

    /// <summary>A study that was built on an example before that had a guided search must keep its numbers.</summary>
    private static MapNode Inherited(ScalarNode parent, string[] chain, bool isExample)
    {
        MapNode read = Read(parent, chain, isExample);
        bool isBuiltIn = isExample || !File.Exists(FilePath.Resolve(parent));
        return isBuiltIn && read["optimize"] is MapNode search ? read.With("optimize", search.Without("guided")) : read;
    }

    private static MapNode Extend(string yaml, Origin origin, string[] chain, bool isExample)
    {
        Node document = YamlReader.ReadFile(yaml, origin);
        if (document is not MapNode map)
        {
            throw new InputException(
                "expected a study: a map of keys, such as 'model: opportunistic'", origin.Source, Math.Max(1, document.Origin.Line));
        }

        map = AnchorHolders.Drop(map);
        return map["extends"] switch
        {
            null or ScalarNode { IsNull: true } => map.Without("extends"),
            ScalarNode parent => (MapNode)NodeMerge.Merge(Inherited(parent, chain, isExample), map.Without("extends")),
            Node other => throw new InputException("expected one file or example", origin.Source, other.Origin.Line, "extends"),
        };
    }

    private static byte[] ReadBytes(string path, string shown)
    {
        try
        {
            // Read with a bound, since a pipe or a device tells no length beforehand.
            using var file = new BinaryReader(SharedFile.OpenRead(path));
            byte[] bytes = file.ReadBytes(file.BaseStream is { CanSeek: true, Length: > 0 and <= StudyLimits.FileBytes }
                ? (int)file.BaseStream.Length
                : StudyLimits.FileBytes + 1);
            return bytes.Length <= StudyLimits.FileBytes
                ? bytes
                : throw new InputException($"is larger than the limit of {StudyLimits.FileBytes >> 20} MB for a study file", shown);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot be read: {error.Message}", shown);
        }
    }
}
