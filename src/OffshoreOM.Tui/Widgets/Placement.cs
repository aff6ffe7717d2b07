using System.Drawing;
using Terminal.Gui.ViewBase;

namespace OffshoreOM.Tui.Widgets;

internal static class Placement
{
    /// <summary>Adds a view whose frame is worked out afresh in every layout, from the room that its parent has.</summary>
    public static T Place<T>(this View parent, T view, Func<Size, Rectangle> frame)
        where T : View
    {
        Rectangle Frame() => frame(parent.Viewport.Size);

        (view.X, view.Y) = (Pos.Func(_ => Frame().X), Pos.Func(_ => Frame().Y));
        (view.Width, view.Height) = (Dim.Func(_ => Math.Max(0, Frame().Width)), Dim.Func(_ => Math.Max(0, Frame().Height)));
        parent.Add(view);
        return view;
    }
}
