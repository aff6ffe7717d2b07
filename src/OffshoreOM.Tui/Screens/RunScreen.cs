using System.Drawing;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using OffshoreOM.Tui.Drawing;
using OffshoreOM.Tui.Exploring;
using OffshoreOM.Tui.Panes;
using OffshoreOM.Tui.Widgets;
using Terminal.Gui.Input;

namespace OffshoreOM.Tui.Screens;

/// <summary>A run, live or finished: which page shows, and what the keys do.</summary>
internal sealed class RunScreen : Screen
{
    private readonly RunFeed feed;
    private readonly Selection selection = new();
    private readonly OverviewPage overview;
    private readonly SectionsPage tables = new("Findings and tables");
    private readonly FlowView text = new();
    private readonly Panel textPanel;
    private Presentation? shown;
    private RunProgress? progress;
    private RunPage page;
    private string? message;
    private string? announcement;
    private bool isLeaving;

    public RunScreen(RunFeed feed)
    {
        this.feed = feed;
        int StatusRows(Size room) => StatusLines.Draw(new Canvas(room.Width, room.Height).Clear(), feed, progress, shown?.Result);
        int MessageRows(Size room) => Prose.Wrap(message ?? "", Math.Max(1, room.Width - 2)).Count;
        Rectangle Body(Size room) => new(0, StatusRows(room), room.Width, room.Height - StatusRows(room) - 1 - MessageRows(room));

        this.Place(
            new CanvasView(area => StatusLines.Draw(area with { Height = Viewport.Height }, feed, progress, shown?.Result)),
            room => new Rectangle(0, 0, room.Width, StatusRows(room)));
        overview = this.Place(new OverviewPage(selection, () => OnKeyDown(Key.Enter)), Body);
        textPanel = this.Place(new Panel(text, () => page == RunPage.Help ? "Help" : "Results"), Body);
        this.Place(tables, Body);
        this.Place(
            new CanvasView(area => new Flow(area).Paragraph(message ?? "", Ink.Warning)),
            room => new Rectangle(1, room.Height - 1 - MessageRows(room), room.Width - 2, MessageRows(room)));
        ShowPage(isSamePage: false);
        Initialized += (_, _) => ShowPage(isSamePage: false);
    }

    private enum RunPage
    {
        Overview,
        Detail,
        Tables,
        Help,
    }

    /// <summary>A run that nobody has touched closes its console when it ends, so that it never holds up a script.</summary>
    public override bool IsClosed => feed.Control is null ? isLeaving : feed.IsOver && (isLeaving || Stack?.HasBeenTouched != true);

    private bool CanSteer => feed.Control is { IsStopping: false } && !feed.IsOver;

    private bool ShowsPolicy => page is RunPage.Overview or RunPage.Detail && selection.Row is not null;

    protected override bool TakeNews()
    {
        bool hasNews = !ReferenceEquals(progress, feed.Progress);
        progress = feed.Progress;
        if (feed.Announcement is { } news && !ReferenceEquals(news, announcement))
        {
            (announcement, message, hasNews) = (news, news, true);
        }

        if (feed.Result is { } result && !ReferenceEquals(result, shown?.Result))
        {
            (shown, hasNews) = (new Presentation(result), true);
            selection.Update(shown);
            ShowPage(isSamePage: true);
        }

        return hasNews;
    }

    protected override List<KeyHint> KeyHints() =>
    [
        new("↑↓", ShowsPolicy && page == RunPage.Overview || tables.Visible ? "select" : "scroll", null, Priority: 5),
        .. CanSteer ? new KeyHint[] { new('p', feed.Control!.IsPaused ? "resume" : "pause"), new('x', "stop") } : [],
        .. ShowsPolicy ? new KeyHint[] { new('e', "explore", priority: 2), new('t', "trace", priority: 4), new('s', "save") } : [],
        .. tables.Visible ? new KeyHint[] { new("Enter", "scroll it", Key.Enter, Priority: 3) } : [],
        .. page != RunPage.Overview ? [new("Esc", "back", Key.Esc)]
            : ShowsPolicy ? new KeyHint[] { new("Enter", "detail", Key.Enter, Priority: 3) }
            : [],
        .. page != RunPage.Tables ? new KeyHint[] { new("Tab", "tables", Key.Tab, Priority: 3) } : [],
        .. page == RunPage.Overview && (shown?.Objectives.Count > 2 || shown?.Sweeps.Count > 0)
            ? new KeyHint[] { new('a', "axes", priority: 4) }
            : [],
        new('?', "help", priority: 0),
        new('q', "quit", priority: 0),
    ];

    protected override void Press(Key key)
    {
        message = null;
        if (key == Key.Tab || key == Key.Tab.WithShift)
        {
            Toggle(RunPage.Tables);
        }
        else if (key == Key.Enter || key == Key.Esc)
        {
            Toggle(key == Key.Enter && ShowsPolicy ? RunPage.Detail : RunPage.Overview);
        }
        else if ((key == Key.CursorLeft || key == Key.CursorRight) && ShowsPolicy)
        {
            overview.Move(key == Key.CursorRight ? 1 : -1);
        }
        else
        {
            Type(key == Key.F1 ? '?' : LetterOf(key));
        }
    }

    private static List<PageSection> SectionsOf(Presentation shown) =>
    [
        new("Findings", null, flow =>
        {
            ChartsPage.DrawFindings(flow, shown);
            DecisionPane.Draw(flow, shown);
            ChartsPage.DrawExhibits(flow, shown.Result);
        }),
        .. shown.Subject is { Years: not null } row
            ? new PageSection[] { new($"Year by year under {shown.NameOf(row)}", null, flow => YearPane.Draw(flow, shown, row)) }
            : [],
        .. ResultText.Tables(shown).Select(table => new PageSection(table.Title, table)),
    ];

    private void Toggle(RunPage other)
    {
        page = page == other ? RunPage.Overview : other;
        ShowPage(isSamePage: false);
    }

    private void ShowPage(bool isSamePage)
    {
        Presentation? ready = shown is null || (shown.Result.MetricInfo.Count == 0 && !feed.IsOver) ? null : shown;
        bool wasReading = tables.Visible && tables.HasFocus;
        (overview.Visible, tables.Visible) = (ready is not null && ShowsPolicy, ready is not null && page == RunPage.Tables);
        textPanel.Visible = !overview.Visible && !tables.Visible;
        if (overview.Visible)
        {
            overview.Show(ready!, showsDetail: page == RunPage.Detail);
        }
        else if (tables.Visible)
        {
            tables.Show(SectionsOf(ready!));
            if (!wasReading)
            {
                tables.FocusList();
            }
        }
        else
        {
            text.Show(
                page == RunPage.Help ? HelpPage.DrawForRun
                    : ready is null ? flow => flow.Paragraph("Results appear here as soon as there are any.")
                    : flow => ChartsPage.Draw(flow, ready),
                isSamePage);
            text.SetFocus();
        }
    }

    private void Type(char letter)
    {
        switch (letter)
        {
            case '?' or 'h':
                Toggle(RunPage.Help);
                break;
            case 'a':
                overview.NextPlane();
                break;
            case 'p' or ' ' when CanSteer:
                feed.Control!.IsPaused = !feed.Control.IsPaused;
                break;
            case 'x' when CanSteer:
                feed.Control!.Stop();
                break;
            case 'p' or 'x' when feed.Control is null && !feed.IsOver:
                message = "This run belongs to another process; only its own console can pause or stop it.";
                break;
            case 's' when feed.Save is { } save:
                WithPolicy("save", row => message = $"Saved as {save(row)}");
                break;
            case 'e' when feed.Explore is { } explore:
                WithPolicy("explore", row => Stack.Open(new ExploreScreen(explore(row), "back")));
                break;
            case 't' when feed.Trace is { } trace:
                WithPolicy("trace", row => Stack.Open(new TraceScreen(token => trace(row, token))));
                break;
            case 'q':
                isLeaving = true;
                feed.Control?.Stop();
                break;
        }
    }

    private void WithPolicy(string verb, Action<ResultRow> act)
    {
        try
        {
            if (selection.Row is { } row)
            {
                act(row);
            }
            else
            {
                message = $"There is no policy to {verb}.";
            }
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            message = $"Not {verb}d: {error.Message}";
        }
    }
}
