using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

internal static class HelpPage
{
    private static readonly string[][] RunKeys =
    [
        ["↑ ↓ ← →", "Select a policy, or scroll; also PgUp, PgDn, Home and End"],
        ["Click", "Select a row or a point of the plot, or press a key of the bar"],
        ["Enter", "Everything about the selected policy"],
        ["Tab", "The findings, and every table"],
        ["a", "With three objectives or a swept number, the next pair of axes"],
        ["e", "Explore: change the selected policy, and watch the result"],
        ["t", "Trace one lifetime of the selected policy"],
        ["s", "Save the selected policy as a study file that can be run"],
        ["p", "Pause, and resume"],
        ["x", "Stop the run, and keep what it has found"],
        ["q", "Close the console; a run in it is first stopped and kept"],
        ["Ctrl-C", "Interrupt the run, so that 'offshore-om resume' can go on"],
        ["? Esc", "Open this help; go back"],
    ];

    private static readonly string[][] ExploringKeys =
    [
        ["↑ ↓", "Select a value; also PgUp, PgDn, Home, End and the mouse"],
        ["← → - +", "Step it down or up"],
        ["Enter 0-9", "Type it. Enter keeps what you typed, and Esc takes it back"],
        ["Del", "Set it back to its value at the start"],
        ["a", "Find any value of the study by name, and add it to the form"],
        ["u", "Undo the last change"],
        ["p", "Pin this variant beside the others, or take its pin away"],
        ["v", "Go back to a pinned variant, or to the start"],
        ["w", "Sweep the selected number as a curve, or end the sweep"],
        ["Tab", "The next metric in the years or the sweep"],
        ["i", "Improve the policy from here, with the local search"],
        ["s", "Save this variant as a small study that extends the original"],
        ["q Esc", "Leave"],
    ];

    private static readonly string[][] Symbols =
    [
        [$"{PlotPane.Selected}", "The selected policy"],
        [$"⠶ {PlotPane.Marked}", "The front, and its marked policies"],
        ["⠂", "What the search tried, and the front beats"],
        [$"{PlotPane.Own} {PlotPane.Earlier}", "The study's own policies; the front of an earlier run"],
    ];

    public static void DrawForExploring(Flow flow)
    {
        List(flow, "Keys", ExploringKeys);
        flow.Take(1);
        flow.Paragraph("Every variant meets the same failures and weather as the start, so a change is known far better than either mean. "
            + "In the form, * marks a changed value. ! marks one that is not allowed; its last good value is simulated.");
    }

    public static void DrawForRun(Flow flow)
    {
        List(flow, "Keys", RunKeys);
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
