using System.ComponentModel;
using OffshoreOM.Basics;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Results;

/// <summary>A study as a flat list, for a table of its inputs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StudyListing
{
    /// <summary>Keys whose values name something, even where they look like numbers.</summary>
    private static readonly string[] NamingKeys = ["name", "vessel", "policy", "from", "currency", "file", "sheet"];

    /// <summary>Each value under its dotted path, as <see cref="Typed"/> gives it. A list of values repeats its path.</summary>
    /// <exception cref="InputException">The text is not YAML.</exception>
    public static IEnumerable<(string Path, object Value)> Of(string yaml) =>
        Leaves("", YamlReader.ReadFile(yaml, new Origin("study.yaml")));

    /// <summary>A double if the value is a quantity that one holds exactly, and otherwise the text.</summary>
    public static object Typed(string path, string text) =>
        !NamingKeys.Contains(path.Split('.')[^1]) && NumberText.TryParse(text, out double number) && Math.Abs(number) < 1e15
            ? number
            : text;

    private static IEnumerable<(string Path, object Value)> Leaves(string path, Node node) => node switch
    {
        MapNode map => map.Entries.SelectMany(entry => Leaves(path.Length == 0 ? entry.Key : $"{path}.{entry.Key}", entry.Value)),
        ListNode list => list.Items.SelectMany((item, index) =>
            Leaves(item is ScalarNode ? path : $"{path}.{ListNode.NameOf(item) ?? NumberText.Exact(index)}", item)),
        ScalarNode scalar => [(path, Typed(path, scalar.Text))],
        _ => [],
    };
}
