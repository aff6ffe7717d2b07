using OffshoreOM.Basics;

namespace OffshoreOM.Syntax;

/// <summary>In [50,000, 80,500] YAML sees four numbers. The spacing shows that two were meant.</summary>
internal static class ListCommas
{
    /// <summary>The first number that a comma has split; null if there is none. [100,200,300] is taken as it stands.</summary>
    /// <param name="items">Each with whether only a comma parts it from the one before, and whether a space on that line does too.</param>
    public static string? SplitNumber(IReadOnlyList<(Node Node, bool IsTight, bool IsSpaced)> items)
    {
        List<List<string>> runs = [];
        foreach ((Node node, bool isTight, _) in items)
        {
            if (!isTight)
            {
                runs.Add([]);
            }

            runs[^1].Add(node is ScalarNode { IsQuoted: false } scalar ? scalar.Text : "");
        }

        List<string>[] joined = [.. runs.Where(run => run.Count > 1 && run.TrueForAll(text => NumberText.TryParse(text, out _)))];
        bool hasSpaces = items.Any(item => item.IsSpaced);
        bool hasDecimals = hasSpaces && joined.Length > 1 && joined.All(run => run.Count == 2 && !run.Exists(text => text.Contains('.')));
        List<string>? split = Array.Find(joined, run => hasDecimals || run.Skip(1).Any(HasLeadingZero) || (hasSpaces && IsThousands(run)));
        return split is null ? null : string.Join(',', split);
    }

    private static bool HasLeadingZero(string text) => text is ['0', >= '0' and <= '9', >= '0' and <= '9', ..];

    private static bool IsThousands(List<string> run) => run[0].TrimStart('-').Length <= 3 && !run[0].Contains('.')
        && run.Skip(1).All(text => text.Split('.')[0].Length == 3);
}
