using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>
/// A cost split or a breakdown of a few rows, with the same entries for each. Tables, charts and the console all draw it.
/// </summary>
/// <param name="Values">By row and then by entry, as stored. Null where a row has no such figure.</param>
public sealed record Split(
    BreakdownInfo Info, MetricFormat Format, IReadOnlyList<string> RowNames, IReadOnlyList<string> Entries, IReadOnlyList<double?[]> Values)
{
    private const int MostInTable = 16;

    /// <summary>Its values all have this unit.</summary>
    public string Title => $"{Info.Title}, {Format.Unit}";

    /// <summary>
    /// A model's breakdowns, with its cost splits before the first that is of money. Empty for a model without breakdowns.
    /// </summary>
    public static List<Split> AllOf(Presentation shown, IReadOnlyList<ResultRow> rows)
    {
        List<Split> splits = Breakdowns(shown, rows);
        splits.InsertRange(splits.TakeWhile(split => !split.IsMoney(shown)).Count(), splits.Count > 0 ? Costs(shown, rows) : []);
        return splits;
    }

    public static List<Split> Costs(Presentation shown, IReadOnlyList<ResultRow> rows) =>
    [
        .. rows.SelectMany(row => row.CostSplits?.Keys ?? []).Distinct().Select(name => Of(
            shown,
            new BreakdownInfo(name, $"{shown.Metrics[0].Label} by {name}", shown.Metrics[0].Info.Unit, BreakdownKind.Parts)
            {
                Total = shown.Metrics[0].Name,
            },
            rows,
            row => row.CostSplits?.GetValueOrDefault(name))),
    ];

    public static List<Split> Breakdowns(Presentation shown, IReadOnlyList<ResultRow> rows) =>
    [
        .. (shown.Result.BreakdownInfo ?? [])
            .Select(info => Of(shown, info, rows, row => row.Breakdowns?.GetValueOrDefault(info.Name)))
            .Where(split => split.Entries.Count > 0),
    ];

    public bool IsMoney(Presentation shown) => Info.Unit.StartsWith(shown.Result.Currency, StringComparison.Ordinal);

    public double Sum(int row) => Values[row].Sum() ?? 0;

    public string Text(double? value) => value is { } known ? Format.Rough(known) : "";

    /// <summary>Joins the smallest parts beyond so many.</summary>
    public Split AtMost(int most) => Info.Kind != BreakdownKind.Parts || Entries.Count <= most ? this : this with
    {
        Entries = [.. Entries.Take(most - 1), $"{Entries.Count - most + 1} others"],
        Values = [.. Values.Select(double?[] (values) => [.. values[..(most - 1)], values[(most - 1)..].Sum()])],
    };

    public Table ToTable()
    {
        Split split = AtMost(MostInTable);
        List<Column<int>> columns =
        [
            new(Table.Policy, row => RowNames[row]),
            .. split.Entries.Select((entry, index) => new Column<int>(entry, "", row => Text(split.Values[row][index]))),
            new("Total", "", row => Info.Total is null ? "" : Text(Sum(row))),
        ];
        return Table.Of(Title, [.. Enumerable.Range(0, RowNames.Count)], columns, Info.Description) with { Folds = true };
    }

    /// <summary>Parts come largest first, and empty ones are left out.</summary>
    private static Split Of(
        Presentation shown, BreakdownInfo info, IReadOnlyList<ResultRow> all, Func<ResultRow, IReadOnlyDictionary<string,
            double>?> entriesOf)
    {
        List<ResultRow> rows = [.. all.Where(row => entriesOf(row) is not null)];
        double Total(string entry) => rows.Sum(row => entriesOf(row)!.GetValueOrDefault(entry));
        List<string> entries = [.. rows.SelectMany(row => entriesOf(row)!.Keys).Distinct()];
        bool isParts = info.Kind == BreakdownKind.Parts;
        entries = isParts ? [.. entries.Where(entry => Total(entry) != 0).OrderByDescending(Total)] : entries;
        List<double?[]> values = rows.ConvertAll(row => entries
            .Select(double? (entry) => entriesOf(row)!.TryGetValue(entry, out double value) ? value : isParts ? 0 : null)
            .ToArray());
        double largest = values.SelectMany(row => row).Max() ?? 0;
        MetricFormat format = info.Total is { } total
            ? shown.Format(total)
            : shown.FormatOf(new MetricInfo(info.Name, info.Title, info.Unit), largest, largest / 100);
        return new Split(info, format, rows.ConvertAll(shown.NameOf), entries.ConvertAll(shown.LabelOfThing), values);
    }
}
