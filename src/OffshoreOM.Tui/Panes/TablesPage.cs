using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>What the command prints at its end. Laid out once for each result, since it may run to thousands of lines.</summary>
internal sealed class TablesPage(Presentation shown)
{
    private readonly List<string> findings = Findings.Of(shown);
    private readonly List<(Table Table, List<string> Lines)> tables = [.. ResultText.Tables(shown).Select(table => (table, ResultText.Lines(table with { Caption = null }, 0)))];

    /// <param name="sideways">The columns by which a table that is too wide is shifted.</param>
    public void Draw(Flow flow, int sideways)
    {
        findings.ForEach(sentence => flow.Paragraph(sentence));
        ResultText.Notes(shown).ForEach(note => flow.Paragraph(note, Ink.Warning));
        foreach ((Table table, List<string> lines) in tables)
        {
            flow.Heading(table.Title);
            int shift = Math.Clamp(lines.Max(line => line.Length) - flow.Width, 0, sideways);
            foreach (string line in lines)
            {
                if (flow.Take(1) is { IsVisible: true } row)
                {
                    row.Write(-shift, 0, line);
                }
            }

            flow.Paragraph(table.Caption ?? "", Ink.Faint);
        }

        ChartsPage.DrawExhibits(flow, shown.Result with { Figures = null });
    }
}
