using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace OffshoreOM.Reports.Workbooks;

/// <summary>Writes sheets as an .xlsx file, within Excel's limits. Text is always a text cell, so it is never a formula.</summary>
internal static partial class SheetWriter
{
    private const string Author = "offshore-om";
    private const int MostRows = 1_048_575, MostLetters = 32_767, LongestName = 31;
    private const int NarrowestColumn = 14, WidestColumn = 100, MeasuredRows = 200;

    public static void Write(IEnumerable<Sheet> sheets, Stream output) =>
        Task.Run(() => WriteAsync(sheets, output)).GetAwaiter().GetResult();

    /// <summary>A program that saves a workbook puts its own name in it, so an edited one is not taken for ours.</summary>
    public static bool IsUnedited(string path)
    {
        try
        {
            using ZipArchive zip = ZipFile.OpenRead(path);
            bool Says(string part, string text)
            {
                using var reader = new StreamReader(zip.GetEntry(part)?.Open() ?? Stream.Null);
                return reader.ReadToEnd().Contains(text, StringComparison.Ordinal);
            }

            return Says("docProps/core.xml", $">{Author}<") && Says("docProps/app.xml", nameof(SpreadCheetah))
                && zip.GetEntry("xl/theme/theme1.xml") is null;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private static async Task WriteAsync(IEnumerable<Sheet> sheets, Stream output)
    {
        var options = new SpreadCheetahOptions { DocumentProperties = new() { Author = Author }, WriteCellReferenceAttributes = true };
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(output, options);
        StyleId heading = book.AddStyle(new Style { Font = { Bold = true }, Alignment = { WrapText = true } });
        StyleId text = book.AddStyle(new Style { Format = NumberFormat.Custom("@") });
        StyleId prose = book.AddStyle(new Style { Alignment = { WrapText = true } });
        StyleId large = book.AddStyle(new Style { Format = NumberFormat.Custom("#,##0") });
        Cell CellOf(object? value) => value switch
        {
            null or "" => default,
            string words => new Cell(AsText(words), words.Length > WidestColumn ? prose : text),
            bool isOn => new Cell(isOn),
            _ => Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number && double.IsFinite(number)
                ? new Cell(number, Math.Abs(number) >= 1e4 ? large : null)
                : default,
        };

        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { "History" };
        foreach (Sheet sheet in sheets.Where(sheet => sheet.Headings.Count > 0))
        {
            foreach ((int index, object?[] row) in sheet.Rows.Index())
            {
                if (index % MostRows == 0)
                {
                    await book.StartWorksheetAsync(FreeName(sheet.Name, taken), Layout(sheet));
                    await book.AddHeaderRowAsync(sheet.Headings.Select(AsText).ToArray(), heading);
                }

                await book.AddRowAsync(Array.ConvertAll(row, CellOf));
            }
        }

        await book.FinishAsync();
    }

    /// <summary>In this format, _x0002_ stands for the character U+0002, so text that looks like that has its underscore escaped.</summary>
    private static string AsText(string words) => EscapeStart().Replace(SafeText.Shortened(words, MostLetters), "_x005F_");

    [GeneratedRegex("_(?=[xX][0-9A-Fa-f]{4}_)")]
    private static partial Regex EscapeStart();

    private static WorksheetOptions Layout(Sheet sheet)
    {
        var layout = new WorksheetOptions { FrozenRows = 1 };
        object?[][] first = [.. sheet.Rows.Take(MeasuredRows)];
        foreach ((int column, string heading) in sheet.Headings.Index())
        {
            int letters = first.Select(row => (row[column] as string)?.Length ?? 0)
                .Concat(heading.Split(' ').Select(word => word.Length)).Max();
            layout.Column(column + 1).Width = Math.Clamp(letters + 2, NarrowestColumn, WidestColumn);
        }

        return layout;
    }

    private static string FreeName(string wanted, HashSet<string> taken)
    {
        string name = string.Concat(wanted.Select(letter => @"[]:*?/\'".Contains(letter) ? ' ' : letter));
        name = EscapeStart().Replace(name, " ");
        return Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? "" : FormattableString.Invariant($" {number}"))
            .Select(end => SafeText.Shortened(name, LongestName - end.Length) + end).First(taken.Add);
    }
}
