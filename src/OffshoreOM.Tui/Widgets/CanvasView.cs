using System.Drawing;
using OffshoreOM.Tui.Drawing;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;

namespace OffshoreOM.Tui.Widgets;

/// <summary>A view for what the toolkit has no widget for: plots, bars, and the frames around them.</summary>
internal class CanvasView(Action<Area> draw) : View
{
    private Canvas canvas = new(0, 0);

    /// <summary>Gets the cell that was clicked.</summary>
    public Action<Point>? Clicked { get; init; }

    protected override bool OnMouseEvent(Mouse mouse)
    {
        if (Clicked is null || !mouse.Flags.HasFlag(MouseFlags.LeftButtonClicked) || mouse.Position is not { } cell)
        {
            return false;
        }

        Clicked(cell);
        return true;
    }

    // Every cell is drawn anyway.
    protected override bool OnClearingViewport() => true;

    protected override bool OnDrawingContent(DrawContext? context)
    {
        if (canvas.Width != Viewport.Width || canvas.Height != Viewport.Height)
        {
            canvas = new Canvas(Math.Max(0, Viewport.Width), Math.Max(0, Viewport.Height));
        }

        Paint(canvas.Clear());
        for (int row = 0; row < canvas.Height; row++)
        {
            Send(row);
        }

        return true;
    }

    protected virtual void Paint(Area area) => draw(area);

    /// <summary>Sends each run of cells that have the same ink as one string.</summary>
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

            SetAttribute(Theme.Current[ink]);
            AddStr(start, row, string.Concat(canvas.Letters.AsSpan(first + start, end - start)));
        }
    }
}
