using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

internal static class HelpPage
{
    private static readonly string[][] Keys =
    [
        ["↑ ↓ ← →", "Select a policy, or scroll; also PgUp, PgDn, Home and End"],
        ["Enter", "Everything about the selected policy"],
        ["Tab", "The findings, and every table"],
        ["a", "With three objectives or a swept number, the next pair of axes"],
        ["s", "Save the selected policy as a study file that can be run"],
        ["p", "Pause, and resume"],
        ["x", "Stop the run, and keep what it has found"],
        ["q", "Close the console; a run in it is first stopped and kept"],
        ["Ctrl-C", "Interrupt the run, so that 'offshore-om resume' can go on"],
        ["? Esc", "Open this help; go back"],
    ];

    private static readonly string[][] Symbols =
    [
        [$"{PlotPane.Selected}", "The selected policy"],
        [$"⠶ {PlotPane.Marked}", "The front, and its marked policies"],
        ["⠂", "What the search tried, and the front beats"],
        [$"{PlotPane.Own} {PlotPane.Earlier}", "The study's own policies; the front of an earlier run"],
    ];

    public static void Draw(Flow flow)
    {
        List(flow, "Keys", Keys);
        List(flow, "In the plot", Symbols);
        flow.Take(1);
        flow.Paragraph("Once you press a key, the console stays open when the run ends.");
    }

    private static void List(Flow flow, string heading, string[][] entries)
    {
        flow.Heading(heading);
        foreach (string[] entry in entries)
        {
            Area row = flow.Take(1);
            row.Write(2, 0, entry[0], Ink.Marked);
            row.Write(12, 0, entry[1]);
        }
    }
}
