using OffshoreOM.Results;

namespace OffshoreOM.Reports;

/// <summary>A result as aligned tables for a person. The findings come last, where a terminal leaves them in view.</summary>
internal static class TextReport
{
    private const int ProseWidth = 110;

    public static void Write(RunResult result, TextWriter output)
    {
        var shown = new Presentation(result);
        List<string> lines = [SafeText.ForTerminal(result.Study), SafeText.ForTerminal(FormattableString.Invariant($"{result.Model} model, seed {result.Seed}, {shown.Effort}"))];
        foreach (Table table in ResultText.Tables(shown))
        {
            lines.AddRange(["", SafeText.ForTerminal(table.Title), .. ResultText.Lines(table, ProseWidth)]);
        }

        lines.AddRange([.. Paragraph(Findings.Of(shown)), .. Paragraph(ResultText.Notes(shown))]);
        output.WriteLine(string.Join(output.NewLine, lines));
    }

    private static List<string> Paragraph(List<string> sentences) =>
        sentences.Count == 0 ? [] : ["", .. sentences.SelectMany(sentence => Prose.Wrap(sentence, ProseWidth))];
}
