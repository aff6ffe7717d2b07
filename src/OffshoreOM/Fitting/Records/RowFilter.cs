using System.Globalization;
using System.IO.Enumeration;
using System.Text.RegularExpressions;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>One <c>--where</c>: a column that is (=) or contains (~) one of some values, or lies above or below a number.</summary>
internal sealed partial record RowFilter(RecordColumn Column, Func<TableRow, bool> Keeps)
{
    private const string Flag = "--where";
    private const int RowsShown = 4;

    /// <exception cref="InputException">One is malformed, or no row meets them all.</exception>
    public static RowFilter[] Parse(IReadOnlyList<string> conditions, RecordFiles records)
    {
        RowFilter[] filters = [.. conditions.Select(condition => Parse(condition, records))];
        if (filters.Length > 0 && !records.Rows.Any(row => filters.All(filter => filter.Keeps(row))))
        {
            RecordColumn column = (Array.Find(filters, filter => !records.Rows.Any(filter.Keeps)) ?? filters[^1]).Column;
            throw new InputException(
                $"no row meets {string.Join(" and ", conditions)}. {column} holds values such as {CellText.List(column.Values.Take(6))}. "
                    + "= asks for the whole cell, ~ for a part of it, and | parts alternatives",
                Flag);
        }

        return filters;
    }

    /// <summary>How many rows were kept, with some that differ in the cells tested, so that a condition that is too wide shows.</summary>
    public static string Report(RowFilter[] filters, IReadOnlyList<TableRow> kept, RecordFiles records, params RecordColumn?[] shown)
    {
        RecordColumn[] columns = [.. shown.OfType<RecordColumn>().Union(filters.Select(filter => filter.Column))];

        // Among many files, a row is found more easily by its cells than by a long file name.
        string Example(TableRow row) => (records.Files.Count == 1 ? $"line {row.Line} " : "")
            + $"({string.Join(", ", columns.Select(column => SafeText.Shortened(column.Of(row), 70)))})";
        IEnumerable<string> examples = kept.DistinctBy(row => string.Join('\n', filters.Select(filter => filter.Column.Of(row))))
            .Union(kept).Take(RowsShown).Select(Example);
        return $"{Flag} keeps {Numbers.Count(kept.Count)} of {Numbers.Count(records.Rows.Count, "row")}"
            + $"{(kept.Count > RowsShown ? ", such as" : ":")} {string.Join("; ", examples)}.";
    }

    /// <summary>Whether a cell is one of the values between bars, in which * stands for any text.</summary>
    /// <param name="isPart">It is enough that the cell contains one.</param>
    public static Func<string, bool> OneOf(string values, bool isPart = false)
    {
        string around = isPart ? "*" : "";
        bool Matches(string cell, string value) => (around + CellText.Key(value) + around) is var pattern && pattern.Length == 0
            ? cell.Length == 0
            : FileSystemName.MatchesSimpleExpression(pattern, CellText.Key(cell)) || CellText.Matches(cell, value);

        // A long log repeats a few hundred messages.
        Dictionary<string, bool> known = [];
        return cell => known.TryGetValue(cell, out bool isOne) ? isOne : known[cell] = values.Split('|').Any(value => Matches(cell, value));
    }

    private static RowFilter Parse(string condition, RecordFiles records)
    {
        GroupCollection parts = Condition().Match(condition) is { Success: true } match
            ? match.Groups
            : throw new InputException($"'{condition}' is no condition; write one such as action=replaced or remarks~replaced", Flag);
        RecordColumn column = records.Use(records.Named(parts["column"].Value.Trim(), Flag));
        (string test, string values, bool isNegated) = (parts["test"].Value, parts["values"].Value, parts["not"].Success);
        if (test[0] is '=' or '~')
        {
            Func<string, bool> isOne = OneOf(values, isPart: test[0] == '~');
            return new RowFilter(column, row => isOne(column.Of(row)) != isNegated);
        }

        double limit = Hours(values.Trim()) ?? (CellText.TryNumber(values.AsSpan().Trim(), out double typed) ? typed
            : throw new InputException($"'{condition}' must compare with a number, or a duration such as 24:00", Flag));
        int side = test[0] == '>' ? 1 : -1;
        return new RowFilter(column, row => isNegated
            != ((Hours(column.Of(row)) ?? (column.TryNumber(row, out double number) ? number : null)) is { } value
                && (Math.Sign(value - limit) == side || (value == limit && test.Length == 2))));
    }

    /// <summary>A duration such as 211:08:29 in hours; null for any other cell.</summary>
    private static double? Hours(string cell) => Duration().IsMatch(cell)
        ? cell.Split(':').Select((part, place) => double.Parse(part, CultureInfo.InvariantCulture) / Math.Pow(60, place)).Sum()
        : null;

    [GeneratedRegex("^(?<column>[^=~<>]+?)(?<not>!)?(?<test>[=~<>]=?)(?<values>.*)$")]
    private static partial Regex Condition();

    [GeneratedRegex("^[0-9]{1,9}(:[0-5][0-9]){1,2}$")]
    private static partial Regex Duration();
}
