using System.Text.RegularExpressions;
using OffshoreOM.Binding;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Sections;

/// <summary>Equally likely sets of values, such as the bootstrap of a fit: a header of keys, and a row for each set.</summary>
/// <param name="Lines">Where each row stands in the file.</param>
internal sealed partial record DrawTable(string File, IReadOnlyList<string> Columns, IReadOnlyList<double[]> Rows, IReadOnlyList<int> Lines)
{
    private const int MostRows = 1_000_000, MostColumns = 100;

    private static readonly TableQuery Query = new(names => names.Count(name => KeyLike().IsMatch(name))) { HoldsRecords = true };

    /// <summary>The row that has the median of the first column. Medians taken column by column might not go together.</summary>
    public int MiddleRow { get; } = Enumerable.Range(0, Rows.Count).OrderBy(row => Rows[row][0]).ElementAt(Rows.Count / 2);

    /// <summary>Reads the file once for all of a study's cases, and passes on what was assumed.</summary>
    /// <exception cref="InputException">It names the line and the cause.</exception>
    public static DrawTable Read(string file, StudyInputs inputs) => inputs.Cached($"draws {file}", () =>
    {
        var table = new RecordTable(RecordTable.FindOne(file, Query));
        ILookup<bool, TableColumn> byRemarks = table.Columns.ToLookup(column => table.Columns.Count > 1 && HoldsRemarks(table, column));
        TableColumn[] columns = [.. byRemarks[false]];
        table.Notes.AddRange(byRemarks[true].Select(column => $"Column {column} holds no numbers, and is passed over."));
        CheckHeader(table, columns);

        // A row that starts with # has been commented out. A spreadsheet's #N/A looks the same, but is a value that is missing.
        TableRow[] rows = [.. table.Rows.Where(row => row.Cells[0] is not ['#', >= '0' and <= '9', ..])];
        if (rows.Length is 0 or > MostRows)
        {
            throw table.Fault(
                rows.Length == 0 ? "has no rows of numbers" : $"has more than {Numbers.Count(MostRows)} rows, which is the limit");
        }

        double[][] values = Array.ConvertAll(rows, row => ValuesOf(row, columns, inputs));
        table.Notes.ForEach(note => inputs.Warn($"{Path.GetFileName(file)}: {note}"));
        inputs.Correct(
            Release.Second, table.HasReadThousands ? ["took the mark between thousands in a table of draws for a decimal mark"] : []);
        return new DrawTable(file, [.. columns.Select(column => column.Name)], values, [.. rows.Select(row => row.Line)]);
    });

    private static bool HoldsRemarks(RecordTable table, TableColumn column) =>
        !table.Rows.Exists(row => CellText.TryNumber(row[column], out _)) && table.Rows.Exists(row => !CellText.IsBlank(row[column]));

    private static void CheckHeader(RecordTable table, TableColumn[] columns)
    {
        if (!table.Table.HasHeader || columns.Length is 0 or > MostColumns || columns.Any(table.Table.IsUnnamed))
        {
            throw table.Fault(
                $"expected a header that names 1 to {MostColumns} keys, such as shape,scale_days, with a name for every column");
        }

        if (columns.CountBy(column => column.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
        {
            throw table.Fault($"two columns are called {CellText.Quote(repeated)}");
        }
    }

    private static double[] ValuesOf(TableRow row, TableColumn[] columns, StudyInputs inputs)
    {
        RecordTable table = row.Source;
        if (row.Cells.Count > table.Table.Columns.Count)
        {
            throw row.Fault($"the row has {row.Cells.Count} cells, but the header has {table.Table.Columns.Count}");
        }

        double Value(TableColumn column)
        {
            try
            {
                return row.Number(column);
            }
            catch (InputException) when (inputs.IsStored && CellText.TryNumber(row[column], out double number))
            {
                // A stored study must open, and was run with this reading.
                inputs.Warn(
                    $"{Path.GetFileName(table.Path)}: A lone comma or point was read as a decimal mark, though it may part thousands.");
                return number;
            }
        }

        return [.. columns.Select(Value)];
    }

    [GeneratedRegex(@"^\p{L}[\w.\-]*$")]
    private static partial Regex KeyLike();
}
