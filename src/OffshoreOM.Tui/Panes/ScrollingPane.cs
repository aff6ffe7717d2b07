using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>A frame around more than fits.</summary>
internal sealed class ScrollingPane
{
    private const int SidewaysStep = 12;

    private int row;
    private int lastRow;

    /// <summary>The columns by which wide content should be shifted.</summary>
    public int Sideways { get; private set; }

    public void Reset() => (row, Sideways) = (0, 0);

    public void Scroll(int down, int across) => (row, Sideways) = (Math.Clamp(row + down, 0, lastRow), Math.Max(0, Sideways + (across * SidewaysStep)));

    public void Draw(Area area, string title, Action<Flow> content)
    {
        Area inside = area.Frame(title);
        var flow = new Flow(inside, row);
        content(flow);
        lastRow = Math.Max(0, flow.Length - inside.Height);
        if (lastRow > 0 || row > 0)
        {
            area.Frame(title, $"{(row > 0 ? "↑ " : "")}lines {row + 1} to {Math.Min(flow.Length, row + inside.Height)} of {flow.Length}{(row < lastRow ? " ↓" : "")}");
        }
    }
}
