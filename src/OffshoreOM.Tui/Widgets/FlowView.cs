using System.Drawing;
using OffshoreOM.Tui.Drawing;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;

namespace OffshoreOM.Tui.Widgets;

/// <summary>Text and charts of any length, which the toolkit scrolls.</summary>
internal sealed class FlowView : CanvasView
{
    private Action<Flow> content = _ => { };
    private int measuredWidth = -1;

    public FlowView()
        : base(_ => { })
    {
        CanFocus = true;
        ViewportSettings |= ViewportSettingsFlags.HasVerticalScrollBar;
        Scrolls(Command.Up, Key.CursorUp, () => -1);
        Scrolls(Command.Down, Key.CursorDown, () => 1);
        Scrolls(Command.PageUp, Key.PageUp, () => 1 - Viewport.Height);
        Scrolls(Command.PageDown, Key.PageDown, () => Viewport.Height - 1);
        Scrolls(Command.Start, Key.Home, () => -GetContentSize().Height);
        Scrolls(Command.End, Key.End, () => GetContentSize().Height);
        MouseBindings.ReplaceCommands(MouseFlags.WheeledUp, Command.Up);
        MouseBindings.ReplaceCommands(MouseFlags.WheeledDown, Command.Down);
        KeyBindings.Remove(Key.Enter);
        KeyBindings.Remove(Key.Space);
        SubViewsLaidOut += (_, _) => Measure();
    }

    /// <summary>One column stays free beside the scroll bar.</summary>
    private int TextWidth => Math.Max(1, Viewport.Width - 1);

    /// <param name="keepsPlace">For newer figures of the same thing.</param>
    public void Show(Action<Flow> next, bool keepsPlace = false)
    {
        (content, measuredWidth) = (next, -1);
        Measure();
        Viewport = Viewport with { Y = keepsPlace ? Viewport.Y : 0 };
        SetNeedsDraw();
    }

    protected override void Paint(Area area) => content(new Flow(area.Columns(0, TextWidth), Viewport.Y));

    private void Measure()
    {
        if (measuredWidth != Viewport.Width && Viewport.Width > 0)
        {
            measuredWidth = Viewport.Width;
            var unseen = new Flow(new Canvas(TextWidth, 0).Clear());
            content(unseen);
            SetContentSize(new Size(measuredWidth, unseen.Length));
        }
    }

    private void Scrolls(Command command, Key key, Func<int> rows)
    {
        AddCommand(command, () =>
        {
            Viewport = Viewport with { Y = Math.Clamp(Viewport.Y + rows(), 0, Math.Max(0, GetContentSize().Height - Viewport.Height)) };
            return true;
        });
        KeyBindings.ReplaceCommands(key, command);
    }
}
