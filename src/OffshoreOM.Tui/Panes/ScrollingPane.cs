using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>A frame around more than fits.</summary>
internal sealed class ScrollingPane
{
    private int row;
    private int lastRow;

    public void Reset() => row = 0;

    public void Scroll(int rows) => row = Math.Clamp(row + rows, 0, lastRow);

    public void Draw(Area area, string title, Action<Flow> content)
    {
        Area inside = area.Frame(title);
        var flow = new Flow(inside, row);
        content(flow);
        lastRow = Math.Max(0, flow.Length - inside.Height);
        if (lastRow > 0 || row > 0)
        {
            area.Frame(
                title,
                $"{(row > 0 ? "↑ " : "")}lines {row + 1} to {Math.Min(flow.Length, row + inside.Height)} of "
                    + $"{flow.Length}{(row < lastRow ? " ↓" : "")}");
        }
    }
}
