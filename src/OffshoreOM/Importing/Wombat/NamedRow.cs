using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Importing.Wombat;

/// <summary>A row of a table whose columns WOMBAT names: a layout or a power curve.</summary>
internal sealed record NamedRow(string File, int Line, string[] Names, string[] Cells)
{
    private const int HeadRows = 50;

    /// <summary>Empty where there is no such column.</summary>
    public string this[string column] => Array.IndexOf(Names, column) is >= 0 and int index && index < Cells.Length ? Cells[index] : "";

    public static List<NamedRow> Read(string file, params string[] required) => DataFile.Guard(file, () =>
    {
        foreach (Dialect dialect in DataFile.Dialects(DataSource.Single(file)))
        {
            using RowReader reader = dialect.Open();
            for (int row = 0; row < HeadRows && reader.Read(); row++)
            {
                string[] names = [.. reader.ToArray().Select(name => name.ToLowerInvariant().Replace(' ', '_').Replace('-', '_'))];
                if (required.All(names.Contains))
                {
                    return Below(file, names, reader) is { Count: > 0 } rows
                        ? rows
                        : throw new InputException("has a header but no rows", file);
                }
            }
        }

        throw new InputException($"has no header with the columns {string.Join(", ", required)}", file);
    });

    public InputException Fault(string message) => new(message, File, Line);

    public double Number(string column) => CellText.TryNumber(this[column], out double number)
        ? number
        : throw Fault($"expected a number for {column}, not {CellText.Quote(this[column])}");

    private static List<NamedRow> Below(string file, string[] names, RowReader reader)
    {
        List<NamedRow> rows = [];
        while (reader.Read())
        {
            if (reader.Width() > 1)
            {
                rows.Add(new NamedRow(file, reader.Line, names, reader.ToArray()));
            }
        }

        return rows;
    }
}
