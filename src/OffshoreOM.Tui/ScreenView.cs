using OffshoreOM.Tui.Drawing;
using Terminal.Gui.App;
using Terminal.Gui.Drawing;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

namespace OffshoreOM.Tui;

/// <summary>Shows a screen in Terminal.Gui, and hands it the keys.</summary>
/// <remarks>
/// One view that sends only changed rows costs a fraction of what framed views and a TableView cost, and the
/// simulation needs every core.
/// </remarks>
internal sealed class ScreenView(IScreen screen, Theme theme) : Runnable
{
    private const int KeyPollsPerSecond = 15;

    private static readonly TimeSpan RefreshInterval = TimeSpan.FromSeconds(1);

    private Canvas canvas = new(0, 0);

    /// <summary>Takes over the terminal until the screen closes or <paramref name="cancellation"/> asks, and then restores it.</summary>
    public static void Run(IScreen screen, CancellationToken cancellation)
    {
        Application.MaximumIterationsPerSecond = KeyPollsPerSecond;
        using IApplication app = Application.Create().Init();
        using var view = new ScreenView(screen, Theme.OfEnvironment());
        app.Driver!.Force16Colors = true;
        app.AddTimeout(RefreshInterval, () =>
        {
            view.Refresh();
            return true;
        });
        app.Iteration += (_, _) =>
        {
            if (screen.IsClosed || cancellation.IsCancellationRequested)
            {
                app.RequestStop();
            }
        };
        view.Refresh();
        app.Run(view);
    }

    public void Refresh()
    {
        if (screen.Refresh())
        {
            SetNeedsDraw();
        }
    }

    protected override bool OnKeyDown(Key key)
    {
        // Terminal.Gui suspends the process on this one.
        if (key == Key.Z.WithCtrl)
        {
            return false;
        }

        screen.Press(key);
        SetNeedsDraw();
        return true;
    }

    protected override bool OnMouseEvent(Mouse mouse) =>
        (mouse.Flags.HasFlag(MouseFlags.WheeledDown) && OnKeyDown(Key.CursorDown))
            || (mouse.Flags.HasFlag(MouseFlags.WheeledUp) && OnKeyDown(Key.CursorUp));

    protected override bool OnClearingViewport() => true;

    protected override bool OnDrawingText() => true;

    protected override bool OnDrawingContent(DrawContext? context)
    {
        if (canvas.Width != Viewport.Width || canvas.Height != Viewport.Height)
        {
            canvas = new Canvas(Viewport.Width, Viewport.Height);
        }

        screen.Draw(canvas.Clear());
        for (int row = 0; row < canvas.Height; row++)
        {
            if (!IsOnTerminal(row))
            {
                Send(row);
            }
        }

        return true;
    }

    private bool IsOnTerminal(int row)
    {
        if (App?.Driver?.Contents is not { } cells || row >= cells.GetLength(0) || canvas.Width > cells.GetLength(1))
        {
            return false;
        }

        for (int column = 0, index = row * canvas.Width; column < canvas.Width; column++, index++)
        {
            Cell cell = cells[row, column];
            if (canvas.Letters[index] != Canvas.Continuation
                && (cell.Grapheme != canvas.Letters[index] || cell.Attribute != theme[canvas.Inks[index]]))
            {
                return false;
            }
        }

        return true;
    }

    private void Send(int row)
    {
        int first = row * canvas.Width;
        for (int start = 0, end = 0; start < canvas.Width; start = end)
        {
            Ink ink = canvas.Inks[first + start];
            while (end < canvas.Width && canvas.Inks[first + end] == ink)
            {
                end++;
            }

            SetAttribute(theme[ink]);
            AddStr(start, row, string.Concat(canvas.Letters.AsSpan(first + start, end - start)));
        }
    }
}
