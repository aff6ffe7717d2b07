using OffshoreOM.Basics;
using OffshoreOM.Studies;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace OffshoreOM.Syntax;

/// <summary>Turns YAML text into nodes, within the limits on nesting and alias expansion.</summary>
internal sealed class YamlReader
{
    public const string BackslashAdvice =
        "between double quotes, YAML takes a backslash for an escape; write the path with forward slashes, or in single quotes";

    private const string MergeKey = "<<";

    private readonly Parser parser;
    private readonly Origin source;
    private readonly bool hasLines;
    private readonly Dictionary<AnchorName, (Node Node, long Values, int Height)> anchors = [];
    private readonly List<Fault> faults = [];
    private long values;
    private int deepest;
    private int anchorsDefined;

    private YamlReader(string text, Origin source, bool hasLines)
    {
        parser = new Parser(new StringReader(text));
        this.source = source;
        this.hasLines = hasLines;
    }

    public static Node ReadFile(string text, Origin source) => new YamlReader(text, source, hasLines: true).Read(text);

    /// <summary>Reads the value of a command-line option.</summary>
    public static Node ReadValue(string text, Origin source) => new YamlReader(text, source, hasLines: false).Read(text);

    /// <summary>Reads a file that another program wrote, which is not searched for the slips that people make in studies.</summary>
    public static Node ReadData(string text, Origin source) => new YamlReader(text, source, hasLines: true).Read(text, isStrict: false);

    private Node Read(string text, bool isStrict = true)
    {
        try
        {
            Node document = ReadDocument();
            return faults.Count == 0 || !isStrict ? document : throw new InputException(faults);
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            // YamlDotNet reports a few malformed documents through the two general exception types.
            int line = (int)((error as YamlException)?.Start.Line ?? parser.Current?.End.Line ?? 1);
            throw new InputException([.. faults, SyntaxFault(text, line, error.Message)]);
        }
    }

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return new ScalarNode("", source);
        }

        Node document = ReadNode(depth: 0);
        parser.Consume<DocumentEnd>();
        if (parser.TryConsume<DocumentStart>(out DocumentStart? second) && ReadNode(depth: 0) is not ScalarNode { IsNull: true })
        {
            throw Refusal("a second YAML document starts here; a study is one document", second);
        }

        return document;
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out AnchorAlias? alias))
        {
            if (!anchors.TryGetValue(alias.Value, out (Node Node, long Values, int Height) target))
            {
                throw Refusal($"the alias *{alias.Value} has no finished anchor before it", alias);
            }

            Count(target.Values, depth + target.Height, alias);
            return target.Node;
        }

        NodeEvent start = parser.Consume<NodeEvent>();
        (long valuesBefore, int deepestBefore) = (values, deepest);
        deepest = depth;
        Count(1, depth, start);
        Node node = start switch
        {
            Scalar scalar => new ScalarNode(scalar.Value.Normalize(), At(start), scalar.Style != ScalarStyle.Plain),
            SequenceStart => ReadList(depth, At(start)),
            _ => ReadMap(depth, At(start)),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = (node, values - valuesBefore, deepest - depth);
            anchorsDefined++;
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private ListNode ReadList(int depth, Origin origin)
    {
        List<(Node Node, bool IsTight, bool IsSpaced)> items = [];
        for (Mark? end = null; !parser.TryConsume<SequenceEnd>(out _);)
        {
            ParsingEvent next = parser.Current!;
            long? gap = next.Start.Line == end?.Line ? next.Start.Column - end.Value.Column : null;
            items.Add((ReadNode(depth + 1), gap == 1, gap > 1));
            end = next is Scalar ? next.End : null;
        }

        if (ListCommas.SplitNumber(items) is { } typed)
        {
            faults.Add(new Fault(
                $"'{typed}' has a comma, which splits it into several values; {NumberText.DecimalCommaAdvice}. "
                    + "If they are several, put a space after each comma",
                source.Source,
                origin.Line));
        }

        return new ListNode(items.ConvertAll(item => item.Node), origin);
    }

    private MapNode ReadMap(int depth, Origin origin)
    {
        OrderedDictionary<string, MapEntry> entries = [];
        List<MapEntry> inherited = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            int anchorsBefore = anchorsDefined;
            Node keyNode = ReadNode(depth + 1), value = ReadNode(depth + 1);
            if (keyNode is not ScalarNode key)
            {
                faults.Add(new Fault("a key must be plain text", source.Source, keyNode.Origin.Line));
            }
            else if (key.Text == MergeKey)
            {
                // Of several maps, the first that has a key gives it.
                IReadOnlyList<Node> merged = (value as ListNode)?.Items ?? [value];
                inherited.AddRange(merged.OfType<MapNode>().SelectMany(map => map.Entries));
                if (!merged.All(item => item is MapNode))
                {
                    faults.Add(
                        new Fault("expected a map or a list of maps, such as *a or [*a, *b]", source.Source, key.Origin.Line, MergeKey));
                }
            }
            else if (IsTailOfDecimalComma(key, value, entries) is { } head)
            {
                string typed = $"{((ScalarNode)head.Value).Text},{key.Text}";
                faults.Add(new Fault($"'{typed}' has a comma; {NumberText.DecimalCommaAdvice}", source.Source, key.Origin.Line, head.Key));
            }
            else if (!entries.TryAdd(
                key.Text, new MapEntry(key.Text, value, key.Origin) { DefinesAnchor = anchorsDefined > anchorsBefore }))
            {
                string first = hasLines ? $" on line {entries[key.Text].Origin.Line}" : "";
                faults.Add(new Fault($"duplicate key; it was already given{first}", source.Source, key.Origin.Line, key.Text));
            }
        }

        inherited.ForEach(entry => entries.TryAdd(entry.Key, entry));
        return new MapNode([.. entries.Values], origin);
    }

    // In { shape: 2,5 } YAML sees the entry "shape: 2" and then a key "5" with no value.
    private static MapEntry? IsTailOfDecimalComma(ScalarNode key, Node value, OrderedDictionary<string, MapEntry> entries) =>
        value is ScalarNode { IsNull: true } && entries.Count > 0 && NumberText.TryParse(key.Text, out _)
        && entries.GetAt(entries.Count - 1).Value is { Value: ScalarNode previous } head && NumberText.TryParse(previous.Text, out _)
            ? head
            : null;

    private void Count(long added, int depth, ParsingEvent place)
    {
        deepest = Math.Max(deepest, depth);
        if (depth > StudyLimits.NestingDepth)
        {
            throw Refusal($"nesting goes past the limit of {StudyLimits.NestingDepth} levels", place);
        }

        if ((values += added) > StudyLimits.Values)
        {
            throw Refusal($"with its aliases expanded, the study passes the limit of {StudyLimits.Values} values", place);
        }
    }

    private Fault SyntaxFault(string text, int line, string complaint)
    {
        // YamlDotNet often reports a tab or a no-break space on a neighbouring line, so those lines are searched too.
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        int blamed = Math.Clamp(line - 1, 0, lines.Length - 1), tabbed = Array.FindIndex(lines, blamed, IsIndentedByTab);
        int pasted = Array.FindLastIndex(lines, blamed, HasNoBreakSpaceForBlank);
        (int index, string cause) =
            tabbed >= 0 && (tabbed <= line || complaint.Contains("tab", StringComparison.Ordinal))
                ? (tabbed, "this line is indented with a tab; YAML needs spaces")
            : pasted >= 0 || lines[blamed].Contains('\u00A0', StringComparison.Ordinal)
                ? (pasted >= 0 ? pasted : blamed, "this line has a no-break space, as pasted text often does; YAML needs plain spaces")
            : lines[blamed].StartsWith("```", StringComparison.Ordinal) ? (blamed, "this line is a Markdown fence; remove it and its twin")
            : lines[blamed].Contains('\\') && lines[blamed].Contains('"')
                && (complaint.Contains("escape", StringComparison.Ordinal) || complaint.Contains("hexadecimal", StringComparison.Ordinal))
                ? (blamed, BackslashAdvice)
            : (blamed, $"not valid YAML: {complaint}");
        return new Fault(cause, source.Source, hasLines ? index + 1 : 0);
    }

    private static bool IsIndentedByTab(string line) => line.TrimStart(' ').StartsWith('\t') && !string.IsNullOrWhiteSpace(line);

    /// <summary>Whether a no-break space stands in the indent or after a key. Within a name or a comment it does no harm.</summary>
    private static bool HasNoBreakSpaceForBlank(string line) =>
        line.TrimStart([' ', '-']).StartsWith('\u00A0') || line.Split('#')[0].Contains(":\u00A0", StringComparison.Ordinal);

    private Origin At(ParsingEvent place) => hasLines ? source with { Line = (int)place.Start.Line } : source;

    private InputException Refusal(string message, ParsingEvent place) => new(message, source.Source, At(place).Line);
}
