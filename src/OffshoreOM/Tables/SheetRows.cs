using System.Text;
using ExcelDataReader;

namespace OffshoreOM.Tables;

/// <summary>One sheet of an Excel workbook.</summary>
internal sealed class SheetRows : RowReader
{
    private readonly IExcelDataReader workbook;
    private int line;

    private SheetRows(DataSource source, int sheet)
    {
        workbook = Open(source);
        for (int skipped = 0; skipped < sheet; skipped++)
        {
            workbook.NextResult();
        }
    }

    public override int Line => line;

    public override int Count => workbook.FieldCount;

    public static List<Dialect> Sheets(DataSource source)
    {
        using IExcelDataReader workbook = Open(source);
        List<Dialect> sheets = [];
        for (int index = 0; index < workbook.ResultsCount; index++, workbook.NextResult())
        {
            int sheet = index;
            sheets.Add(new Dialect(
                $"Excel workbook, sheet '{workbook.Name}'{source.Packing}", () => new SheetRows(source, sheet), Sheet: workbook.Name));
        }

        return sheets;
    }

    public override bool Read()
    {
        line++;
        return workbook.Read();
    }

    public override void Dispose() => workbook.Dispose();

    protected override ReadOnlySpan<char> Cell(int column) => workbook.GetValue(column) switch
    {
        // Excel keeps a time of day as a moment on its day zero, and 24:00 as the start of day one.
        DateTime { Year: < 1900 } clock => CellText.Of(clock.TimeOfDay),
        DateTime { Year: 1900, DayOfYear: 1, Hour: 0, Minute: 0 } => "24:00",
        var value => CellText.Of(value),
    };

    private static IExcelDataReader Open(DataSource source)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Stream file = source.OpenSeekable();
        try
        {
            return ExcelReaderFactory.CreateReader(file);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }
}
