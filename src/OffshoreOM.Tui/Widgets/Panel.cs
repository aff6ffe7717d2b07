using System.Drawing;
using OffshoreOM.Tui.Drawing;
using Terminal.Gui.ViewBase;

namespace OffshoreOM.Tui.Widgets;

/// <summary>A frame like that of the plots, with a title above and a footer below, around one widget.</summary>
internal sealed class Panel : CanvasView
{
    private readonly Func<string> title, footer;

    public Panel(View content, Func<string> title, Func<string>? footer = null)
        : base(_ => { })
    {
        (this.title, this.footer, CanFocus) = (title, footer ?? (() => ""), true);
        this.Place(
            content, room => new Rectangle(Area.InsetOf(room.Width), 1, room.Width - (2 * Area.InsetOf(room.Width)), room.Height - 2));
        HasFocusChanged += (_, _) => SetNeedsDraw();
    }

    /// <summary>Where several panels can have the focus, an arrow shows which one has.</summary>
    public bool MarksFocus { get; init; }

    protected override void Paint(Area area) => area.Frame(MarksFocus && HasFocus ? $"▸ {title()}" : title(), footer());
}
