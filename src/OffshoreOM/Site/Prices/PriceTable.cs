using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Prices;

/// <summary>One price with its period.</summary>
/// <param name="Start">In minutes since the year 1, in UTC.</param>
/// <param name="PerMwh">In the file's currency.</param>
internal readonly record struct PricedPeriod(int Start, double PerMwh, TableRow Row);

/// <summary>How a file of prices was read.</summary>
/// <param name="Format">How it was cut into cells.</param>
/// <param name="Time">The names of the columns of the time.</param>
/// <param name="Column">The name of the column of prices.</param>
internal sealed record PriceReading(string Format, string Time, LocalClock Zone, string Column, PriceUnit Unit);

/// <summary>The one series of prices that is read from one file.</summary>
internal sealed class PriceTable
{
    public PriceTable(FileTable found, PriceOptions options, List<string> warnings)
    {
        var table = new RecordTable(options.Where.Aggregate(found, Picked));
        var columns = table.Rows.Count > 0 ? new DeliveryColumns(table) : throw table.Fault("The file has a header but no rows.");
        (TableColumn Column, int Hour)[] hours = options.PriceColumn is null ? PriceColumns.OfHours(table) : [];
        TableColumn price = hours.Length > 0 ? hours[0].Column : PriceColumns.Choose(table, columns.Others, options, warnings);
        List<TableRow> rows = PriceColumns.OneSeries(DatedRows(table, columns, price, warnings), columns.Text, columns.Others, price, warnings);
        IEnumerable<PriceEntry> EntriesOf(TableRow row, Stamp stamp) => hours.Length > 0
            ? hours.Select(hour => new PriceEntry(row, stamp with { Seconds = 3600 * hour.Hour }, null, PriceColumns.Value(row, hour.Column)))
            : [new PriceEntry(row, stamp, columns.IsNumbered ? DeliveryColumns.PeriodNumber(row[columns.Clock]) : null, PriceColumns.Value(row, price))];
        PriceEntry[] entries = [.. rows.SelectMany(row => EntriesOf(row, columns.Read(row)!.Value))];
        var times = new DeliveryTimes(table, columns, entries, options, warnings);
        string[] cells = [rows[0][price], .. columns.Others.Where(column => column.Name.Contains("currency", StringComparison.OrdinalIgnoreCase)
            || CellText.Key(column.Name) == "unit").Select(column => rows.Select(row => row[column]).FirstOrDefault(cell => cell.Length > 0) ?? "")];
        var unit = PriceUnit.In([price.Label, .. cells, price.Group, .. found.Preamble, times.IsBritish ? "GBP" : ""]);
        ILookup<bool, (PriceEntry Entry, int? Utc)> priced =
            entries.Zip(times.Utc).Where(timed => !double.IsNaN(timed.First.Price)).ToLookup(timed => timed.Second is not null);
        Periods = [.. priced[true].Select(timed => new PricedPeriod(timed.Utc!.Value, unit.PerMwh * timed.Entry.Price, timed.Entry.Row))];
        if (Periods.Count == 0)
        {
            throw table.Fault($"Column {price} holds no prices. Name another with {PriceOptions.ColumnSetting}.");
        }

        if (priced[false].Select(timed => timed.Entry.Row).ToArray() is { Length: > 0 } skipped)
        {
            warnings.Add($"Left out the prices at times that {times.Zone} skips in spring ({TableRow.Places(skipped, false)}). "
                + $"If the file's clock has no summer time, set {PriceOptions.ZoneSetting} to an offset such as UTC+01:00.");
        }

        // A row for the hour that spring skips is expected to be empty.
        if (entries.Where((entry, index) => double.IsNaN(entry.Price) && times.Utc[index] is not null && hours.Length == 0)
            .Select(entry => entry.Row).ToArray() is { Length: > 0 } empty)
        {
            warnings.Add($"{Numbers.Count(empty.Length, "row has", "rows have")} no price ({TableRow.Places(empty, false)}).");
        }

        warnings.AddRange(table.Notes);
        Reading = new PriceReading(
            found.Dialect.Description,
            string.Join(", ", columns.Used.Select(column => column.Name)),
            times.Zone,
            hours.Length > 0 ? $"{price.Name} to {hours[^1].Column.Name}" : price.Label,
            unit);
    }

    public IReadOnlyList<PricedPeriod> Periods { get; }

    public PriceReading Reading { get; }

    private static FileTable Picked(FileTable table, Condition condition)
    {
        TableColumn column = table.Named(condition.Column, PriceOptions.WhereSetting);

        // ENTSO-E puts the kind of area before its name, as in "BZN|NL".
        string[] values = [.. table.ValuesOf(column)];
        string value = values.FirstOrDefault(cell => CellText.Matches(cell, condition.Value) || CellText.Matches(cell.Split('|')[^1], condition.Value))
            ?? throw table.Fault($"No {column} is {CellText.Quote(condition.Value)}. "
                + (values.Length > 0 ? $"Set {PriceOptions.WhereSetting} to one of {CellText.List(values)}." : "The column is empty."));
        return table.Where((column, value));
    }

    /// <summary>Rows such as a day's mean or maximum have no time, and are skipped. A price at a mistyped time is refused.</summary>
    private static List<TableRow> DatedRows(RecordTable table, DeliveryColumns columns, TableColumn price, List<string> warnings)
    {
        ILookup<bool, TableRow> byDate = table.Rows.ToLookup(row => columns.Read(row) is not null);
        if (byDate[false].FirstOrDefault(row => columns.Used.All(column => CellText.HasDigit(row[column])) && CellText.HasDigit(row[price])) is { } mistyped)
        {
            throw mistyped.Fault($"{CellText.Quote(columns.Text(mistyped))} is not a date and time. Correct it, or remove the row.");
        }

        if (byDate[false].ToArray() is { Length: > 0 } undated)
        {
            warnings.Add($"Skipped {Numbers.Count(undated.Length, "row")} without a time ({TableRow.Places(undated, false)}).");
        }

        return byDate.Contains(true) ? [.. byDate[true]] : throw table.Fault($"No row has a date in {FileTable.List(columns.Used)}.");
    }
}
