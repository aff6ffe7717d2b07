using System.IO.Enumeration;
using System.Text.RegularExpressions;
using OffshoreOM.Studies;

namespace OffshoreOM.Fitting.Records;

/// <summary>One <c>--where</c>: a column that is (=) or contains (~) one of some values, or with ! that does not.</summary>
internal sealed partial record RowFilter(int Column, bool IsNegated, string[] Patterns)
{
    private const string Option = "--where";

    /// <exception cref="InputException">One is malformed, or no row meets them all.</exception>
    public static RowFilter[] Parse(IReadOnlyList<string> conditions, RecordTable table)
    {
        RowFilter[] filters = [.. conditions.Select(condition => Parse(condition, table))];
        if (filters.Length > 0 && !table.Rows.Any(row => filters.All(filter => filter.Keeps(row))))
        {
            int column = (Array.Find(filters, filter => !table.Rows.Any(filter.Keeps)) ?? filters[^1]).Column;
            throw new InputException(
                $"no row meets {string.Join(" and ", conditions)}. '{table.Names[column]}' holds values such as "
                    + string.Join(", ", table.Rows.Select(row => Tables.CellText.Quote(row[column])).Distinct().Take(6))
                    + ". = asks for the whole cell, ~ for a part of it, and | parts alternatives",
                Option);
        }

        return filters;
    }

    public bool Keeps(RecordRow row) =>
        Patterns.Any(pattern =>
            pattern.Length == 0 ? row[Column].Length == 0 : FileSystemName.MatchesSimpleExpression(pattern, ColumnRole.Key(row[Column])))
            != IsNegated;

    private static RowFilter Parse(string condition, RecordTable table)
    {
        GroupCollection parts = Condition().Match(condition) is { Success: true } match
            ? match.Groups
            : throw new InputException($"'{condition}' is no condition; write one such as action=replaced or remarks~replaced", Option);
        string around = parts["test"].Value == "~" ? "*" : "";
        return new RowFilter(
            table.Named(parts["column"].Value.Trim(), Option),
            parts["not"].Success,
            [.. parts["values"].Value.Split('|').Select(value => around + ColumnRole.Key(value) + around)]);
    }

    [GeneratedRegex("^(?<column>[^=~]+?)(?<not>!)?(?<test>[=~])=?(?<values>.*)$")]
    private static partial Regex Condition();
}
