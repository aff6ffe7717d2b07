using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>The warnings of the rows that a reader will look at, each under its row's name.</summary>
public static class RowWarnings
{
    private const int MostKinds = 5;

    /// <summary>Whether a note is one of these, and tells of a warning that a row does not have.</summary>
    public static bool IsOfAnotherRow(Presentation shown, string note, ResultRow row)
    {
        bool Tells(ResultRow some) => note.StartsWith($"Under policy {some.Policy},", StringComparison.Ordinal)
            || some.Warnings?.Any(text => note.EndsWith($": {text}", StringComparison.Ordinal)) == true;

        return !Tells(row) && shown.Notable.Any(Tells);
    }

    public static IEnumerable<string> Of(Presentation shown)
    {
        // Warnings that differ only in their figures are told once, under the first row that has one.
        List<IGrouping<string, (ResultRow Row, string Text)>> kinds =
        [
            .. shown.Notable.Prepend(shown.Subject).OfType<ResultRow>().Distinct()
                .SelectMany(row => row.Warnings ?? [], (row, text) => (Row: row, Text: text))
                .GroupBy(warning => string.Concat(warning.Text.Where(char.IsLetter)))
                .Take(MostKinds),
        ];
        foreach (IGrouping<string, (ResultRow Row, string Text)> alike in kinds)
        {
            (ResultRow row, string text) = alike.First();
            string more = alike.Count() > 1 ? $", and likewise {Numbers.Count(alike.Count() - 1, "more row")}" : "";
            yield return $"Policy {row.Policy}{(shown.HasCases ? $" in case {row.Case}" : "")}{more}: {text}";
        }

        int told = kinds.SelectMany(alike => alike, (_, warning) => warning.Row).Distinct().Count();
        int others = shown.Rows.Concat(shown.OwnPolicies).Concat(shown.Closest).Count(row => row.Warnings is { Count: > 0 }) - told;
        if (others > 0)
        {
            yield return $"{Numbers.Count(others, told > 0 ? "more row" : "row")} {(others == 1 ? "has" : "have")} warnings, "
                + "which the CSV and JSON results give.";
        }
    }
}
