using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>A column of the records, which may stand at another place in each of their files.</summary>
internal sealed class RecordColumn
{
    private const int SampleCells = 200;

    /// <summary>The largest age or count that is read.</summary>
    private const double Most = 1e12;

    private readonly IReadOnlyList<TableRow> rows;
    private readonly Dictionary<RecordTable, TableColumn> places = [];
    private readonly IReadOnlyDictionary<RecordTable, string>? cellOfFile;

    /// <param name="name">The header, with its unit if that stands on a row below.</param>
    public RecordColumn(string name, IReadOnlyList<TableRow> rows, Dictionary<RecordTable, TableColumn> places) =>
        (Name, this.rows, this.places) = (name, rows, places);

    /// <summary>A column that the files lack, which has one value for all rows of a file.</summary>
    public RecordColumn(string name, IReadOnlyList<TableRow> rows, IReadOnlyDictionary<RecordTable, string> cellOfFile) =>
        (Name, this.rows, this.cellOfFile) = (name, rows, cellOfFile);

    public string Name { get; }

    /// <summary>The first cells that are not blank.</summary>
    public IReadOnlyList<string> Sample => field ??= [.. rows.Select(Of).Where(cell => !CellText.IsBlank(cell)).Take(SampleCells)];

    /// <summary>The different cells, with those of files that have no rows.</summary>
    public IEnumerable<string> Values => (cellOfFile?.Values ?? rows.Select(Of)).Distinct();

    public bool IsOfFile => cellOfFile is not null;

    public bool IsIn(RecordTable file) => cellOfFile is not null || places.ContainsKey(file);

    public bool Is(RecordTable file, TableColumn column) => places.GetValueOrDefault(file) == column;

    public string Of(TableRow row) => cellOfFile?[row.Source] ?? row[places.GetValueOrDefault(row.Source)];

    /// <summary>A cell that must name something.</summary>
    public string Text(TableRow row) => cellOfFile?[row.Source] ?? row.Text(places[row.Source]);

    /// <summary>An age or a count.</summary>
    /// <param name="blank">The value of an empty cell, if one is allowed.</param>
    public double Number(TableRow row, double? blank = null, bool isWhole = false) => blank is { } value && Of(row).Length == 0 ? value
        : TryNumber(row, out double number, isWhole) && number is >= 0 and <= Most && (!isWhole || double.IsInteger(number)) ? number
        : throw row.Fault($"expected a {(isWhole ? "whole " : "")}number from 0 to 1e12 for {this}, not {CellText.Quote(Of(row))}");

    public bool TryNumber(TableRow row, out double number, bool isWhole = false) => places.TryGetValue(row.Source, out TableColumn? column)
        ? row.TryNumber(column, out number, isWhole)
        : CellText.TryNumber(Of(row), out number);

    public override string ToString() => CellText.Quote(Name);
}
