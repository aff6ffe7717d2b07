using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Inspection;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;
using Parquet.Serialization;

namespace OffshoreOM.Tests.Site;

/// <summary>A base for tests that write data files.</summary>
public abstract class SiteFiles : FolderTest
{
    /// <summary>A workbook whose cells are text, numbers, dates, times of day or null.</summary>
    protected static byte[] Workbook(params (string Name, IEnumerable<object[]> Rows)[] sheets)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string EachSheet(Func<int, string> write) => string.Concat(Enumerable.Range(1, sheets.Length).Select(write));
        static string Cell(object value, string place) => value switch
        {
            null => "",
            string text => $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
            DateTime time => $"<c r='{place}' s='1'><v>{time.ToOADate()}</v></c>",
            TimeSpan clock => $"<c r='{place}' s='2'><v>{clock.TotalDays}</v></c>",
            _ => $"<c r='{place}'><v>{value}</v></c>",
        };
        static string Row(object[] cells, int row) =>
            $"<row r='{row + 1}'>{string.Concat(cells.Select((cell, column) => Cell(cell, $"{(char)('A' + column)}{row + 1}")))}</row>";
        return Zip(
        [
            ("xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Relations}'>"
                    + $"<sheets>{EachSheet(n => $"<sheet name='{sheets[n - 1].Name}' sheetId='{n}' r:id='s{n}'/>")}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + $"{EachSheet(n => $"<Relationship Id='s{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>")}<Relationship Id='f' Type='{Relations}/styles' Target='styles.xml'/></Relationships>"),
            ("xl/styles.xml",
                $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='20'/></cellXfs></styleSheet>"),
            .. sheets.Select((sheet, index) =>
                ($"xl/worksheets/sheet{index + 1}.xml",
                    $"<worksheet {Main}><sheetData>{string.Concat(sheet.Rows.Select(Row))}</sheetData></worksheet>")),
        ]);
    }

    protected static byte[] Zip(params (string Name, string Text)[] entries) =>
        ZipOfBytes([.. entries.Select(entry => (entry.Name, Encoding.UTF8.GetBytes(entry.Text)))]);

    protected static byte[] ZipOfBytes(params (string Name, byte[] Bytes)[] entries)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in entries)
            {
                using Stream entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    protected static byte[] Gzip(string text)
    {
        var bytes = new MemoryStream();
        using (var packer = new GZipStream(bytes, CompressionMode.Compress))
        {
            packer.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.ToArray();
    }

    protected static byte[] ParquetOf<T>(IEnumerable<T> rows, Parquet.CompressionMethod compression = Parquet.CompressionMethod.Snappy)
    {
        var bytes = new MemoryStream();
        var options = new Parquet.ParquetOptions { RowGroupSize = 7, CompressionMethod = compression };
        Task.Run(() => ParquetSerializer.SerializeAsync(rows, bytes, options)).GetAwaiter().GetResult();
        return bytes.ToArray();
    }

    protected static DateTime At(string time) => DateTime.Parse(time, CultureInfo.InvariantCulture);

    /// <summary>
    /// A plain record from its first time up to but without its end. The cells after the time come from a function of it.
    /// </summary>
    protected static string Csv(
        string first, string end, Func<DateTime, string> cells, double stepHours = 1, string header = "time,wind_speed,hs")
    {
        var text = new StringBuilder(header);
        for (DateTime time = At(first), stop = At(end); time < stop; time = time.AddMinutes(Math.Round(60 * stepHours)))
        {
            text.Append('\n').Append(time.ToString("s")).Append(',').Append(cells(time));
        }

        return text.ToString();
    }

    protected static void AssertRefused(Action read, params string[] phrases)
    {
        string message = Assert.Throws<InputException>(read).ToolMessage;
        Assert.All(phrases, phrase => Assert.Contains(phrase, message, StringComparison.Ordinal));
    }

    protected static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-9) =>
        Assert.Equal(expected, actual, (left, right) => left.Equals(right) || Math.Abs(left - right) <= tolerance);

    private protected static DateTime[] Times(WeatherRecord record) => Array.ConvertAll(record.Minutes, Stamp.ToDateTime);

    protected string Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    protected string Write(byte[] bytes)
    {
        string path = PathOf(Path.GetRandomFileName());
        File.WriteAllBytes(path, bytes);
        return path;
    }

    private protected WeatherRecord Join(WeatherOptions options, params string[] texts) =>
        new WeatherFiles([.. texts.Select(Write)], options).Read(options.HubHeightM);

    private protected WeatherRecord Read(string text, WeatherOptions options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    /// <summary>Whatever a study reads as weather, <c>inspect</c> must take for weather too.</summary>
    private protected WeatherRecord Read(byte[] bytes, WeatherOptions options = null)
    {
        string path = Write(bytes);
        WeatherRecord record = WeatherReader.Read(path, options ??= new WeatherOptions());
        Assert.False(FileKind.IsPowerCurve(path, options, new()), "It is taken for a power curve.");
        return record;
    }
}
