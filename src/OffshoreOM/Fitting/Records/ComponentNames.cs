using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>Tells the component of each row: by a column, and by the groups of its values that <c>--component</c> names.</summary>
internal sealed class ComponentNames
{
    private const string Flag = "--component";

    /// <summary>More than this is a column of remarks or serial numbers.</summary>
    private const int MostComponents = 500;

    private readonly RecordFiles records;
    private readonly (string Name, Func<string, bool> Holds)[] groups;

    public ComponentNames(RecordFiles records, FitOptions options)
    {
        this.records = records;
        Column = records.Find(ColumnRole.Component);
        groups = [.. options.Component.Select(ParseGroup)];
        if (groups.Length > 0 && Column is null)
        {
            throw records.Missing(ColumnRole.Component, $", since {Flag} groups its values");
        }
    }

    public RecordColumn? Column { get; }

    public bool AreGrouped => groups.Length > 0;

    /// <summary>Whether the row belongs to some component, and is not left out by the groups.</summary>
    public bool Covers(TableRow row) => !AreGrouped || groups.Any(group => group.Holds(Column!.Of(row)));

    /// <summary>The rows of each component, in the order of the names. Spellings that differ only in case or blanks are one.</summary>
    public List<(string Name, List<TableRow> Rows)> Split(IEnumerable<TableRow> rows)
    {
        if (Column is null)
        {
            return [("all", [.. rows])];
        }

        IEnumerable<(string Name, TableRow? Row)> named = AreGrouped
            ? rows.Where(Covers).Select(row => (GroupOf(row), (TableRow?)row)).Concat(groups.Select(group => (group.Name, (TableRow?)null)))
            : rows.Select(row => (Column.Text(row), (TableRow?)row));
        List<(string, List<TableRow>)> components =
        [
            .. named.GroupBy(entry => entry.Name).GroupBy(spelling => CellText.Key(spelling.Key))
                .OrderBy(same => same.Key, StringComparer.Ordinal)
                .Select(same => (same.MaxBy(spelling => spelling.Count())!.Key,
                    same.SelectMany(spelling => spelling).Select(entry => entry.Row).OfType<TableRow>().ToList())),
        ];
        return components.Count <= MostComponents
            ? components
            : throw records.Fault(
                $"{Column} names {Numbers.Count(components.Count)} components, and the limit is {MostComponents}; "
                    + $"choose another column with --column component=NAME, or group its values with {Flag} NAME=VALUES");
    }

    /// <summary>What the groups left out of the selected rows, and which of them are empty.</summary>
    public IEnumerable<string> Notes(IReadOnlyList<TableRow> selected)
    {
        if (selected.Where(row => !Covers(row)).ToArray() is { Length: > 0 } others)
        {
            string[] commonest = [.. others.CountBy(Column!.Of).OrderByDescending(value => value.Value).Select(value => value.Key)];
            yield return $"No {Flag} covers {Numbers.Count(others.Length, "row")}, whose {Column} is {CellText.Some(commonest)}.";
        }

        foreach ((string name, _) in groups.Where(group => !Column!.Values.Any(group.Holds)))
        {
            yield return $"No row has any of the values given for {name}, so it counts as never having failed. Check them for slips.";
        }
    }

    private static (string Name, Func<string, bool> Holds) ParseGroup(string entry) =>
        entry.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, { Length: > 0 } values]
            ? (name, RowFilter.OneOf(values))
            : throw new InputException($"'{entry}' names no group; write one such as gearbox=1700|1825", Flag);

    private string GroupOf(TableRow row) =>
        groups.Where(group => group.Holds(Column!.Of(row))).Select(group => group.Name).Distinct().ToArray() switch
        {
            [var only] => only,
            var several => throw new InputException($"{CellText.Quote(Column!.Of(row))} belongs to {Prose.List(several)} at once", Flag),
        };
}
