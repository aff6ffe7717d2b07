namespace OffshoreOM.Tui.Drawing;

/// <summary>A plot whose cells hold two by four dots. A cell has one ink, that of its last dot, so draw the background first.</summary>
internal sealed class BraillePlot(Area area, Extent x, Extent y)
{
    private const char NoDots = '\u2800';

    private readonly byte[] dots = new byte[area.Width * area.Height];

    // The bit of each dot in a braille letter, by column and then row.
    private static ReadOnlySpan<byte> Bits => [0x01, 0x02, 0x04, 0x40, 0x08, 0x10, 0x20, 0x80];

    /// <param name="size">The side of a square of dots.</param>
    public void Dot(ScatterPoint point, Ink ink, int size = 1)
    {
        for (int dot = 0; dot < size * size && Holds(point); dot++)
        {
            Set(DotColumn(point) + (dot % size), DotRow(point) + (dot / size), ink);
        }
    }

    public void Line(IReadOnlyList<ScatterPoint> points, Ink ink)
    {
        for (int end = 0; end < points.Count; end++)
        {
            ScatterPoint from = points[Math.Max(0, end - 1)];
            (int across, int down) = (DotColumn(points[end]) - DotColumn(from), DotRow(points[end]) - DotRow(from));
            double steps = Math.Max(1, Math.Max(Math.Abs(across), Math.Abs(down)));
            for (int step = 0; step <= steps; step++)
            {
                Set(DotColumn(from) + (int)Math.Round(across * step / steps), DotRow(from) + (int)Math.Round(down * step / steps), ink);
            }
        }
    }

    /// <summary>The cell of the canvas that holds a point.</summary>
    public System.Drawing.Point CellOf(ScatterPoint point) => new(area.Left + (DotColumn(point) / 2), area.Top + (DotRow(point) / 4));

    /// <summary>A symbol takes its whole cell.</summary>
    public void Symbol(ScatterPoint point, char symbol, Ink ink) => area.Put(DotColumn(point) / 2, DotRow(point) / 4, symbol, ink);

    /// <summary>Writes near the point, where it hides least. It may hide dots, but no symbol and no other name.</summary>
    public void Name(ScatterPoint point, string name, Ink ink)
    {
        string text = SafeText.Shortened(name, area.Width - 2);
        (int column, int row, int length) = (DotColumn(point) / 2, DotRow(point) / 4, TableLayout.WidthOf(text));
        (int X, int Y, int Cost) best = (0, 0, int.MaxValue);
        foreach (int down in (ReadOnlySpan<int>)[0, -1, 1, -2, 2])
        {
            foreach (int across in (ReadOnlySpan<int>)[2, -length - 1, 0, -length / 2, 1 - length])
            {
                int start = Math.Max(0, Math.Min(column + across, area.Width - length));
                int cost = Hidden(start, row + down, length) is { } hidden ? hidden + (3 * down * down) : int.MaxValue;
                best = cost < best.Cost ? (start, row + down, cost) : best;
            }
        }

        if (best.Cost < int.MaxValue)
        {
            area.Write(best.X, best.Y, text, ink);
        }
    }

    private bool Holds(ScatterPoint point) => x.Holds(point.X) && y.Holds(point.Y);

    private int DotColumn(ScatterPoint point) => PlotAxes.CellOf(x.ShareOf(point.X), 2 * area.Width);

    private int DotRow(ScatterPoint point) => PlotAxes.CellOf(1 - y.ShareOf(point.Y), 4 * area.Height);

    private void Set(int column, int row, Ink ink)
    {
        if (column < 2 * area.Width && row < 4 * area.Height)
        {
            ref byte cell = ref dots[(row / 4 * area.Width) + (column / 2)];
            cell |= Bits[(column % 2 * 4) + (row % 4)];
            area.Put(column / 2, row / 4, (char)(NoDots + cell), ink);
        }
    }

    /// <summary>How much a name would hide here; null if it may not stand here. It keeps a cell from other text.</summary>
    private int? Hidden(int start, int row, int length)
    {
        int hidden = 0;
        for (int column = Math.Max(0, start - 1); column <= Math.Min(start + length, area.Width - 1); column++)
        {
            if (area.At(column, row) is not { } cell || (cell.Letter != " " && cell.Letter is not [> NoDots and <= '\u28FF']))
            {
                return null;
            }

            hidden += cell.Letter == " " || cell.Ink == Ink.Faint || column < start || column == start + length ? 0 : 4;
        }

        return hidden;
    }
}
