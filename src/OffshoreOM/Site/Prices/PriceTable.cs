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
    private readonly RecordTable table;
    private readonly DeliveryColumns columns;
    private readonly List<string> warnings;
    private readonly Dictionary<TableRow, Stamp> stamps = [];

    /// <summary>Empty unless the table has a column for each hour of the day.</summary>
    private readonly (TableColumn Column, int Hour)[] hourColumns;

    /// <summary>The column of prices, or the first of <see cref="hourColumns"/>.</summary>
    private readonly TableColumn price;

    public PriceTable(FileTable found, PriceOptions options, List<string> warnings)
    {
        this.warnings = warnings;
        table = new RecordTable(options.Where.Aggregate(found, Picked));
        columns = table.Rows.Count > 0 ? new DeliveryColumns(table) : throw table.Fault("The file has a header but no rows.");
        hourColumns = options.PriceColumn is null ? PriceColumns.OfHours(table) : [];
        price = hourColumns.Length > 0 ? hourColumns[0].Column : PriceColumns.Choose(table, columns.Others, options, warnings);

        List<TableRow> rows = PriceColumns.OneSeries(DatedRows(), columns, price, warnings);
        PriceEntry[] entries = [.. rows.SelectMany(EntriesOf)];
        var times = new DeliveryTimes(table, columns, entries, options, warnings);
        Reading = new PriceReading(
            found.Dialect.Description,
            string.Join(", ", columns.Used.Select(column => column.Name)),
            times.Zone,
            hourColumns.Length > 0 ? $"{price.Name} to {hourColumns[^1].Column.Name}" : price.Label,
            UnitOf(rows, times.IsBritish));
        Periods = PeriodsOf(entries, times);
        warnings.AddRange(table.Notes);
    }

    public IReadOnlyList<PricedPeriod> Periods { get; }

    public PriceReading Reading { get; }

    private static FileTable Picked(FileTable table, Condition condition)
    {
        TableColumn column = table.Named(condition.Column, PriceOptions.WhereSetting);
        string[] values = [.. table.ValuesOf(column)];

        // ENTSO-E puts the kind of area before its name, as in "BZN|NL".
        bool IsWanted(string cell) => CellText.Matches(cell, condition.Value) || CellText.Matches(cell.Split('|')[^1], condition.Value);
        string advice = values.Length > 0 ? $"Set {PriceOptions.WhereSetting} to one of {CellText.List(values)}." : "The column is empty.";
        return Array.Find(values, IsWanted) is { } value
            ? table.Where((column, value))
            : throw table.Fault($"No {column} is {CellText.Quote(condition.Value)}. {advice}");
    }

    /// <summary>Rows such as a day's mean or maximum have no time, and are skipped. A price at a mistyped time is refused.</summary>
    private List<TableRow> DatedRows()
    {
        ILookup<bool, TableRow> byDate = table.Rows.ToLookup(row => columns.Read(row) is { } stamp && stamps.TryAdd(row, stamp));
        TableRow[] undated = [.. byDate[false]];
        if (Array.Find(undated, row => columns.Used.Append(price).All(column => CellText.HasDigit(row[column]))) is { } mistyped)
        {
            throw mistyped.Fault($"{CellText.Quote(columns.Text(mistyped))} is not a date and time. Correct it, or remove the row.");
        }

        if (undated.Length > 0)
        {
            warnings.Add($"Skipped {Numbers.Count(undated.Length, "row")} without a time ({TableRow.Lines(undated)}).");
        }

        return byDate.Contains(true) ? [.. byDate[true]] : throw table.Fault($"No row has a date in {FileTable.List(columns.Used)}.");
    }

    private IEnumerable<PriceEntry> EntriesOf(TableRow row)
    {
        Stamp stamp = stamps[row];
        if (hourColumns.Length > 0)
        {
            return hourColumns.Select(hour =>
                new PriceEntry(row, stamp with { Seconds = 3600 * hour.Hour }, Period: null, PriceColumns.Value(row, hour.Column)));
        }

        int? period = columns.IsNumbered ? DeliveryColumns.PeriodNumber(row[columns.Clock]) : null;
        return [new PriceEntry(row, stamp, period, PriceColumns.Value(row, price))];
    }

    /// <summary>The unit may stand in the header, beside the prices, in a column of its own, or in a title.</summary>
    private PriceUnit UnitOf(List<TableRow> rows, bool isBritish)
    {
        IEnumerable<string> ownColumns = columns.Others
            .Where(column => column.Name.Contains("currency", StringComparison.OrdinalIgnoreCase) || CellText.Key(column.Name) == "unit")
            .SelectMany(column => rows.Select(row => row[column]).Where(cell => cell.Length > 0).Take(1));
        return PriceUnit.In([price.Label, rows[0][price], .. ownColumns, price.Group, .. table.Table.Preamble, isBritish ? "GBP" : ""]);
    }

    private List<PricedPeriod> PeriodsOf(PriceEntry[] entries, DeliveryTimes times)
    {
        List<PricedPeriod> periods = [];
        List<TableRow> empty = [], inLostHour = [];
        foreach ((PriceEntry entry, int? utc) in entries.Zip(times.Utc))
        {
            // A row for the hour that spring skips is expected to be empty, and so is the column for the one that autumn repeats.
            if (double.IsNaN(entry.Price))
            {
                empty.AddRange(utc is null || hourColumns.Length > 0 ? [] : [entry.Row]);
            }
            else if (utc is { } start)
            {
                periods.Add(new PricedPeriod(start, Reading.Unit.PerMwh * entry.Price, entry.Row));
            }
            else
            {
                inLostHour.Add(entry.Row);
            }
        }

        if (empty.Count > 0)
        {
            warnings.Add($"{Numbers.Count(empty.Count, "row has", "rows have")} no price ({TableRow.Lines(empty)}).");
        }

        if (inLostHour.Count > 0)
        {
            warnings.Add($"Left out the prices at times that {times.Zone} skips in spring ({TableRow.Lines(inLostHour)}). "
                + $"If the file's clock has no summer time, set {PriceOptions.ZoneSetting} to an offset such as UTC+01:00.");
        }

        return periods.Count > 0
            ? periods
            : throw table.Fault($"Column {price} holds no prices. Name another with {PriceOptions.ColumnSetting}.");
    }
}
