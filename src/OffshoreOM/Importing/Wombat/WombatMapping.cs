using OffshoreOM.Basics;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;
using OffshoreOM.Tables;

namespace OffshoreOM.Importing.Wombat;

/// <summary>One mapping of a WOMBAT file. It remembers which keys were asked for, so that the rest can be reported.</summary>
internal sealed class WombatMapping
{
    private readonly MapNode map;
    private readonly HashSet<string> asked = [];

    /// <param name="what">Such as "a vessel".</param>
    public WombatMapping(Node node, string what) => map = node as MapNode ?? throw Fault(node, $"expected {what}, as keys with values");

    public IEnumerable<string> Keys => map.Entries.Select(entry => entry.Key);

    public IEnumerable<string> Unasked => Keys.Where(key => !asked.Contains(key) && this[key] is not null);

    public static InputException Fault(Node node, string message, string? key = null) =>
        new(message, node.Origin.Source, node.Origin.Line, key);

    /// <summary>Null if the key is missing or has no value.</summary>
    public Node? this[string key]
    {
        get
        {
            asked.Add(key);
            return map[key] is ScalarNode { IsNull: true } ? null : map[key];
        }
    }

    public InputException Fault(string key, string message) => Fault(map[key] ?? map, message, key);

    public string? Text(string key) =>
        this[key] is { } node ? (node as ScalarNode)?.Text.Trim() ?? throw Fault(key, "expected a single value") : null;

    public string RequiredText(string key) => Text(key) ?? throw Fault(key, "is required");

    /// <param name="otherwise">Null makes the key required.</param>
    public double Number(string key, double? otherwise = null, double least = 0, double most = StudyLimits.Money) =>
        Text(key) is not { } text ? otherwise ?? throw Fault(key, "is required")
        : NumberText.TryParse(text, out double number) && number >= least && number <= most ? number
        : throw Fault(
            key,
            $"expected a number from {NumberText.Brief(least)} {(most < StudyLimits.Money ? $"to {NumberText.Brief(most)}" : "up")}, "
                + $"not {CellText.Quote(text)}");

    /// <summary>WOMBAT drops the fraction.</summary>
    public int Whole(string key, int? otherwise = null, int least = 0, int most = 1_000_000) => (int)Number(key, otherwise, least, most);

    public bool Flag(string key) => Text(key)?.ToLowerInvariant() switch
    {
        null or "false" or "no" or "off" or "0" => false,
        "true" or "yes" or "on" or "1" => true,
        var other => throw Fault(key, $"expected true or false, not {CellText.Quote(other)}"),
    };

    /// <summary>One of some words, the first by default.</summary>
    public string Choice(string key, params string[] allowed) =>
        (Text(key)?.ToLowerInvariant() ?? allowed[0]) is var word && allowed.Contains(word)
        ? word
        : throw Fault(key, Spelling.Unknown("value", word, allowed));

    /// <summary>A list's items, or a lone value as a list of one.</summary>
    public IReadOnlyList<Node> Items(string key) => this[key] switch
    {
        null => [],
        ListNode list => list.Items,
        var one => [one],
    };

    /// <summary>Codes of equipment such as CTV, in capitals.</summary>
    public string[] Capabilities(string key) => Items(key) is { Count: > 0 } items
        ? [.. items.Select(item => (item as ScalarNode)?.Text.Trim().ToUpperInvariant() ?? throw Fault(key, "expected codes such as CTV"))
            .Distinct().Order()]
        : throw Fault(key, "is required");

    /// <summary>Marks keys as known, so that they are not listed as ignored.</summary>
    public void Pass(params string[] keys) => asked.UnionWith(keys);
}
