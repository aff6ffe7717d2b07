using System.Text.RegularExpressions;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Prices;

/// <summary>Chooses the one series of prices in a table, which may hold several areas or currencies in its columns or its rows.</summary>
internal static partial class PriceColumns
{
    /// <summary>A provider that reports no trades gives a price of zero nearly all the time.</summary>
    private const double ShareOfZerosInUnused = 0.9;

    public static bool IsPrice(string name) =>
        (PriceWord().IsMatch(name) || PriceUnit.CurrencyIn(name) is not null) && !OtherWord().IsMatch(name);

    /// <summary>
    /// The columns of a table that has one for each hour of the day, each with its hour from 0; empty for any other table.
    /// </summary>
    public static (TableColumn Column, int Hour)[] OfHours(RecordTable table)
    {
        static int NumberOf(TableColumn column) => int.Parse(HourName().Match(column.Name).Groups["hour"].ValueSpan, provider: null);
        TableColumn[] hours = [.. table.Columns.Where(column => HourName().IsMatch(column.Name))];
        return hours.Length < 23 ? [] : [.. hours.Select(column => (column, NumberOf(column) - NumberOf(hours[0])))];
    }

    /// <summary>The price in a cell, in the file's unit; NaN for a blank or a mark such as "n/e".</summary>
    public static double Value(TableRow row, TableColumn column)
    {
        char? decimalMark = row.Source.Table.DecimalMark;
        string cell = row[column];
        return DecimalMarks.TryNumber(cell, decimalMark, out double price) ? price
            : !CellText.HasDigit(cell) || CellText.IsBlank(cell) ? double.NaN
            : DecimalMarks.TryNumber(Plain(cell), decimalMark, out price) ? price
            : throw row.Fault($"{CellText.Quote(cell)} in column {column} is not a price. Correct it, or leave the cell empty.");
    }

    /// <param name="others">The columns that do not give the time.</param>
    public static TableColumn Choose(RecordTable table, IReadOnlyList<TableColumn> others, PriceOptions options, List<string> warnings)
    {
        if (options.PriceColumn is { } name)
        {
            // An area's name is enough for a header such as "DK1 Price (EUR)".
            TableColumn[] partly =
                [.. others.Where(column => $" {Words(column.Label)} ".Contains($" {Words(name)} ", StringComparison.Ordinal))];
            return table.Table.Called(name).Length == 0 && partly is [var only]
                ? only
                : table.Table.Named(name, PriceOptions.ColumnSetting);
        }

        TableColumn[] numeric = [.. others.Where(column => !OtherWord().IsMatch(column.Name) && HoldsPrices(table, column))];
        TableColumn[] found = Array.FindAll(numeric, column => IsPrice(column.Label)) is { Length: > 0 } named ? named : numeric;
        if (found.Length > 1 && found.DistinctBy(column => PriceUnit.WithoutCurrency(column.Label)).Count() == 1
            && Array.FindAll(found, column => PriceUnit.CurrencyIn(column.Label) is { } own && PriceUnit.AreSame(own, options.Currency))
                is [var wanted])
        {
            warnings.Add($"The file gives its prices in several currencies, of which {wanted} is read.");
            return wanted;
        }

        return found switch
        {
            [var only] => only,
            [] => throw table.Fault($"No column holds prices among {FileTable.List(others)}. Name one with {PriceOptions.ColumnSetting}."),
            _ => throw table.Fault(
                $"Each of the columns {FileTable.List(found)} could be the price. Choose one with {PriceOptions.ColumnSetting}."),
        };
    }

    /// <summary>The rows of the one series in a table that has a row for each time and area. Series of zeros are passed over.</summary>
    public static List<TableRow> OneSeries(List<TableRow> rows, DeliveryColumns columns, TableColumn price, List<string> warnings)
    {
        if (SeriesLabel(rows, columns, price) is not { } label)
        {
            return rows;
        }

        ILookup<bool, IGrouping<string, TableRow>> byUse = rows.GroupBy(row => row[label])
            .ToLookup(series => series.Count(row => Value(row, price) is 0 or double.NaN) < ShareOfZerosInUnused * series.Count());
        if (byUse[true].ToArray() is not [var used])
        {
            string[] names = [.. rows.Select(row => row[label]).Distinct()];
            throw rows[0].Source.Fault($"The file holds several series, whose {label} is {CellText.List(names)}. "
                + $"Pick one with {PriceOptions.WhereSetting}, as in {{ {label.Name}: {names[0]} }} or {label.Name}={names[0]}.");
        }

        warnings.Add($"Only the rows whose {label} is {CellText.Quote(used.Key)} are read, since those of "
            + $"{CellText.List(byUse[false].Select(series => series.Key))} are nearly all zero or empty.");
        return OneSeries([.. used], columns, price, warnings);
    }

    /// <summary>The column with the fewest values that tells rows of the same time apart; null if times hardly repeat.</summary>
    private static TableColumn? SeriesLabel(List<TableRow> rows, DeliveryColumns columns, TableColumn price)
    {
        // The hour that autumn repeats does not make a second series.
        if (columns.Others.Count < 2 || 20 * (rows.Count - rows.DistinctBy(columns.Text).Count()) <= rows.Count)
        {
            return null;
        }

        TableRow[][] repeats = [.. rows.GroupBy(columns.Text).Select(same => same.ToArray()).Where(same => same.Length > 1)];

        // A column of volumes differs between the rows too, but has far more values than there are series.
        int mostValues = 2 * repeats.Max(same => same.Length);
        int Values(IEnumerable<TableRow> some, TableColumn column) => some.DistinctBy(row => row[column]).Count();
        return columns.Others
            .Where(column => column != price && !IsPrice(column.Name) && DeliveryColumns.ZoneLabel(rows[0][column]) is null)
            .Where(column => 2 * repeats.Count(same => Values(same, column) > 1) > repeats.Length && Values(rows, column) <= mostValues)
            .MinBy(column => Values(rows, column));
    }

    private static bool HoldsPrices(RecordTable table, TableColumn column) =>
        table.Rows.Select(row => row[column]).Where(cell => CellText.HasDigit(cell)).Take(100).ToArray() is { Length: > 0 } cells
        && 2 * cells.Count(cell => CellText.TryNumber(Plain(cell), out _)) > cells.Length;

    /// <summary>Accountants write a negative price as (1.29) or 1.29-.</summary>
    private static string Plain(string cell) => PriceUnit.WithoutCurrency(cell) switch
    {
        ['(', .. var number, ')'] => $"-{number}",
        [.. var number, '-'] => $"-{number}",
        var number => number,
    };

    private static string Words(string name) => Marks().Replace(CellText.Key(name), " ").Trim();

    [GeneratedRegex(@"price|preis|pris|prij[sz]|prix|precio|prezz|hinta|cena|\b(l?b?mp|lmp|rrp|imrp|pun|spot)(\b|_)|/ ?[km]wh",
        RegexOptions.IgnoreCase)]
    private static partial Regex PriceWord();

    [GeneratedRegex(
        @"volume|quantity|menge|demand|currency|price ?_?(area|zone)\s*$|\b(id|ptid|sequence|version|flag)\b", RegexOptions.IgnoreCase)]
    private static partial Regex OtherWord();

    [GeneratedRegex(@"^(hour|hr|he?|stunde|ora|hora)[ _]?(?<hour>[0-9]{1,2})[ab]?$", RegexOptions.IgnoreCase)]
    private static partial Regex HourName();

    [GeneratedRegex(@"\W+")]
    private static partial Regex Marks();
}
