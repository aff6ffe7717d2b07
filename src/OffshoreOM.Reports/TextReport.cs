using OffshoreOM.Display.Summary;
using OffshoreOM.Results;

namespace OffshoreOM.Reports;

/// <summary>A result as aligned tables for a person. The summary comes last, where a terminal leaves it in view.</summary>
internal static class TextReport
{
    private const int ProseWidth = 110;

    // Beyond so many rows a table is read by a program, and a person needs only a taste of it.
    private const int MostRows = 300;
    private const int RowsOfLongTable = 20;

    /// <param name="width">Of the terminal. In a file or a pipe, tables stay whole.</param>
    public static void Write(RunResult result, TextWriter output, int width = int.MaxValue)
    {
        int proseWidth = Math.Min(width, ProseWidth);
        var shown = new Presentation(result);
        List<string> lines =
        [
            SafeText.ForTerminal(result.Study),
            SafeText.ForTerminal(FormattableString.Invariant($"{result.Model} model, seed {result.Seed}, {shown.Effort}")),
        ];
        foreach (Table table in ResultText.Tables(shown))
        {
            Table head = table.RowCount > MostRows ? table.FirstRows(RowsOfLongTable) : table;
            string caption = head.RowCount == table.RowCount
                ? table.Caption ?? ""
                : $"{table.Caption} These are the first {head.RowCount} of {Numbers.Count(table.RowCount)} rows. "
                    + $"{(shown.IsFront ? "front" : "results")}.csv and result.json in the results folder (--out) have all.";
            lines.AddRange(["", SafeText.ForTerminal(table.Title), .. ResultText.Lines(head, width)]);
            lines.AddRange(Prose.Wrap(caption.Trim(), proseWidth - ResultText.Indent.Length).Select(line => ResultText.Indent + line));
        }

        // Where there is no policy to choose, the findings are the summary.
        var summary = new ExecutiveSummary(shown);
        ClosingSummary? closing = summary.Chosen is null ? null : new ClosingSummary(summary);
        lines.AddRange(Paragraph(Findings.Of(shown), proseWidth));
        lines.AddRange(Paragraph([.. shown.Notes.Except(closing?.NotesTold ?? []).Select(note => $"Note: {note}")], proseWidth));
        lines.AddRange(Paragraph(closing is null ? [] : ["In short", .. closing.Lines], proseWidth));
        output.WriteLine(string.Join(output.NewLine, lines));
    }

    public static void Write(LifetimeTrace trace, TextWriter output, int width = int.MaxValue)
    {
        const int MostEvents = 40;
        int proseWidth = Math.Min(width, ProseWidth);
        var text = new TraceText(trace);
        List<string> lines = [SafeText.ForTerminal(trace.Study), SafeText.ForTerminal(text.Subtitle)];
        foreach (Table table in new[] { text.DrawnInputs(), text.Events(MostEvents), text.Sums() }.Where(table => table.RowCount > 0))
        {
            lines.AddRange(["", SafeText.ForTerminal(table.Title), .. ResultText.Lines(table, width)]);
            lines.AddRange(Prose.Wrap(table.Caption ?? "", proseWidth - ResultText.Indent.Length).Select(line => ResultText.Indent + line));
        }

        lines.AddRange(
            [.. Paragraph(text.Findings(), proseWidth), .. Paragraph([.. trace.Notes?.Select(note => $"Note: {note}") ?? []], proseWidth)]);
        output.WriteLine(string.Join(output.NewLine, lines));
    }

    private static List<string> Paragraph(List<string> sentences, int width) =>
        sentences.Count == 0 ? [] : ["", .. sentences.SelectMany(sentence => Prose.Wrap(sentence, width))];
}
