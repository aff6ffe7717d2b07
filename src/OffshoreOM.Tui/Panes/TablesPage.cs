using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>What the command prints at its end. Laid out once for each result and width, since it may run to thousands of lines.</summary>
internal sealed class TablesPage(Presentation shown)
{
    private readonly List<Table> tables = ResultText.Tables(shown);
    private (int Width, List<List<string>> Lines)? laidOut;

    public void Draw(Flow flow)
    {
        if (laidOut?.Width != flow.Width)
        {
            laidOut = (flow.Width, tables.ConvertAll(table => ResultText.Lines(table, flow.Width)));
        }

        ChartsPage.DrawFindings(flow, shown);
        DecisionPane.Draw(flow, shown);
        if (shown.Subject is { Years: not null } subject)
        {
            flow.Heading($"Year by year under {shown.NameOf(subject)}");
            YearPane.Draw(flow, shown, subject);
        }

        foreach ((Table table, List<string> lines) in tables.Zip(laidOut.Value.Lines))
        {
            flow.Heading(table.Title);
            lines.ForEach(line => flow.Line(line));
            flow.Paragraph(table.Caption ?? "", Ink.Faint);
        }

        ChartsPage.DrawExhibits(flow, shown.Result);
    }
}
