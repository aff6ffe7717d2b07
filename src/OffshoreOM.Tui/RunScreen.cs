using OffshoreOM.Running;
using OffshoreOM.Studies;
using OffshoreOM.Tui.Drawing;
using OffshoreOM.Tui.Panes;
using Terminal.Gui.Input;

namespace OffshoreOM.Tui;

/// <summary>A run, live or finished: which page shows, and what the keys do.</summary>
internal sealed class RunScreen(RunFeed feed) : IScreen
{
    private const int DetailWidth = 80;
    private const int PageRows = 10;
    private const int AllRows = 100_000_000;

    private readonly Selection selection = new();
    private readonly ScrollingPane pane = new();
    private Presentation? shown;
    private TablesPage? tables;
    private RunProgress? progress;
    private RunPage page;
    private int plane;
    private string? message;
    private string? announcement;
    private bool isAttended;
    private bool isLeaving;

    private enum RunPage
    {
        Overview,
        Detail,
        Tables,
        Help,
    }

    /// <summary>A run that nobody has touched closes its console when it ends, so that it never holds up a script.</summary>
    public bool IsClosed => feed.Control is null ? isLeaving : feed.IsOver && (isLeaving || !isAttended);

    private bool CanSteer => feed.Control is { IsStopping: false } && !feed.IsOver;

    private bool ShowsPolicy => page is RunPage.Overview or RunPage.Detail && selection.Row is not null;

    public bool Refresh()
    {
        bool hasNews = !ReferenceEquals(progress, feed.Progress);
        progress = feed.Progress;
        if (feed.Announcement is { } news && !ReferenceEquals(news, announcement))
        {
            (announcement, message, hasNews) = (news, news, true);
        }

        if (feed.Result is { } result && !ReferenceEquals(result, shown?.Result))
        {
            (shown, tables, hasNews) = (new Presentation(result), null, true);
            selection.Update(shown);
        }

        return hasNews;
    }

    public void Draw(Area screen)
    {
        int top = StatusLines.Draw(screen, feed, progress, shown?.Result);
        List<string> messageLines = Prose.Wrap(message ?? "", screen.Width - 2);
        Area body = screen.Rows(top, screen.Height - top - 1 - messageLines.Count);
        for (int line = 0; line < messageLines.Count; line++)
        {
            screen.Write(1, top + body.Height + line, messageLines[line], Ink.Warning);
        }

        DrawPage(body);
        KeyBar.Draw(screen, KeyHints());
    }

    public void Press(Key key)
    {
        (isAttended, message) = (true, null);
        if (key == Key.C.WithCtrl)
        {
            feed.Interrupt?.Invoke();
        }
        else if (key == Key.Tab || key == Key.Tab.WithShift)
        {
            Toggle(RunPage.Tables);
        }
        else if (key == Key.Enter || key == Key.Esc)
        {
            Toggle(key == Key.Enter && ShowsPolicy ? RunPage.Detail : RunPage.Overview);
        }
        else if (key == Key.F1)
        {
            Toggle(RunPage.Help);
        }
        else if (!Move(key) && !key.IsCtrl && !key.IsAlt)
        {
            Type(char.ToLowerInvariant((char)key.AsRune.Value));
        }
    }

    private void DrawPage(Area body)
    {
        if (page == RunPage.Help)
        {
            pane.Draw(body, "Help", HelpPage.Draw);
        }
        else if (shown is null || (shown.Result.MetricInfo.Count == 0 && !feed.IsOver))
        {
            pane.Draw(body, "Results", flow => flow.Paragraph("Results appear here as soon as there are any."));
        }
        else if (page == RunPage.Tables)
        {
            pane.Draw(body, "Findings and tables", (tables ??= new TablesPage(shown)).Draw);
        }
        else if (selection.Row is not { } row)
        {
            pane.Draw(body, "Results", flow => ChartsPage.Draw(flow, shown));
        }
        else if (page == RunPage.Detail)
        {
            int width = body.Width >= DetailWidth * 3 / 2 ? DetailWidth : body.Width;
            pane.Draw(body.Columns(0, width), shown.NameOf(row), flow => DetailPane.DrawAll(flow, shown, row));
            PlotPane.Draw(body.Columns(width, body.Width), shown, selection, plane);
        }
        else
        {
            Overview.Draw(body, shown, selection, plane);
        }
    }

    private List<KeyHint> KeyHints() =>
    [
        new("↑↓", ShowsPolicy && page == RunPage.Overview ? "select" : "scroll", Priority: 2),
        .. CanSteer ? new KeyHint[] { new("p", feed.Control!.IsPaused ? "resume" : "pause"), new("x", "stop") } : [],
        .. ShowsPolicy ? new KeyHint[] { new("s", "save") } : [],
        .. page != RunPage.Overview ? [new("Esc", "back")] : ShowsPolicy ? new KeyHint[] { new("Enter", "detail", Priority: 3) } : [],
        .. page != RunPage.Tables ? new KeyHint[] { new("Tab", "tables", Priority: 3) } : [],
        .. page == RunPage.Overview && (shown?.Objectives.Count > 2 || shown?.Sweeps.Count > 0)
            ? new KeyHint[] { new("a", "axes", Priority: 4) }
            : [],
        new("?", "help", Priority: 0),
        new("q", "quit", Priority: 0),
    ];

    private void Toggle(RunPage other)
    {
        page = page == other ? RunPage.Overview : other;
        pane.Reset();
    }

    private bool Move(Key key)
    {
        int across = key == Key.CursorRight ? 1 : key == Key.CursorLeft ? -1 : 0;
        int down = key == Key.CursorDown ? 1 : key == Key.CursorUp ? -1
            : key == Key.PageDown ? PageRows : key == Key.PageUp ? -PageRows
            : key == Key.End ? AllRows : key == Key.Home ? -AllRows : 0;
        if (across == 0 && down == 0)
        {
            return false;
        }

        if (ShowsPolicy && (page == RunPage.Overview || across != 0))
        {
            selection.Move(across + down);
        }
        else
        {
            pane.Scroll(down);
        }

        return true;
    }

    private void Type(char letter)
    {
        switch (letter)
        {
            case '?' or 'h':
                Toggle(RunPage.Help);
                break;
            case 'a':
                plane++;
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
            case 's':
                message = Save();
                break;
            case 'q':
                isLeaving = true;
                feed.Control?.Stop();
                break;
        }
    }

    private string Save()
    {
        try
        {
            return selection.Row is { } row && feed.Save is { } save ? $"Saved as {save(row)}" : "There is no policy to save.";
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            return $"Not saved: {error.Message}";
        }
    }
}
