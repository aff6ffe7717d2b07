using System.Globalization;
using System.Text.RegularExpressions;

namespace OffshoreOM.Syntax;

/// <summary>Months as people write them: 6, June or Jun, and spans such as May-Sep or "November to February".</summary>
internal static partial class MonthText
{
    public const string Advice = "expected a month, as a number from 1 to 12 or a name such as March or Mar";

    /// <summary>For the schema, whose patterns have no switch for letter case.</summary>
    public const string Pattern =
        "^([Jj][AaUu][NnLl]|[Ff][Ee][Bb]|[Mm][Aa][RrYy]|[Aa][PpUu][RrGg]|[Ss][Ee][Pp]|[Oo][Cc][Tt]|[Nn][Oo][Vv]|[Dd][Ee][Cc]|[0-9])";

    /// <summary>From 1 for January; null if the text is neither a month's name nor its first three or more letters.</summary>
    public static int? Named(string text)
    {
        string name = text.Trim().TrimEnd('.');
        int index = Array.FindIndex(
            CultureInfo.InvariantCulture.DateTimeFormat.MonthNames, month => month.StartsWith(name, StringComparison.OrdinalIgnoreCase));
        return name.Length >= 3 && index >= 0 ? index + 1 : null;
    }

    /// <summary>The months of a list, or of a single value, with each span written out. A span may pass the new year.</summary>
    public static Node AsList(Node node) => node switch
    {
        ListNode list => new ListNode([.. list.Items.SelectMany(Spread)], list.Origin),
        ScalarNode => new ListNode([.. Spread(node)], node.Origin),
        _ => node,
    };

    private static IEnumerable<Node> Spread(Node item) =>
        item is ScalarNode { Text: var text } && Through().Split(text) is [var from, var to]
            && (Read(from), Read(to)) is (int first, int last)
            ? Enumerable.Range(first - 1, ((last - first + 12) % 12) + 1).Select(month => ScalarNode.Of((month % 12) + 1, item.Origin))
            : [item];

    private static int? Read(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number is >= 1 and <= 12 ? number : Named(text);

    [GeneratedRegex(@"[-–]|\.\.|\b(?:to|through|until)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Through();
}
