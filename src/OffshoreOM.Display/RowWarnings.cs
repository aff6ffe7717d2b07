using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>The warnings of the rows that a reader will look at, each under its row's name.</summary>
public static class RowWarnings
{
    private const int MostRows = 5;

    public static IEnumerable<string> Of(Presentation shown)
    {
        List<ResultRow> warned = [.. shown.Notable.Where(row => row.Warnings is { Count: > 0 })];
        foreach (ResultRow row in warned.Take(MostRows))
        {
            yield return $"Policy {row.Policy}{(shown.HasCases ? $" in case {row.Case}" : "")}: {string.Join(' ', row.Warnings!)}";
        }

        int others = shown.Rows.Concat(shown.OwnPolicies).Concat(shown.Closest).Count(row => row.Warnings is { Count: > 0 })
            - Math.Min(warned.Count, MostRows);
        if (others > 0)
        {
            yield return $"{Numbers.Count(others, warned.Count > 0 ? "more row" : "row")} {(others == 1 ? "has" : "have")} warnings, "
                + "which the CSV and JSON results give.";
        }
    }
}
