namespace OffshoreOM.Tui.Drawing;

/// <summary>The axes of a plot, with ticks at round numbers.</summary>
internal static class PlotAxes
{
    /// <summary>Returns the area between them.</summary>
    /// <param name="y">Null for an axis without a scale.</param>
    public static Area Draw(Area area, Extent x, Extent? y)
    {
        int rows = area.Height - 2;
        List<Tick> ticks = y is null ? [] : Ticks(y, Math.Clamp(rows / 2, 2, 8));
        int margin = ticks.Count == 0 ? 0 : ticks.Max(tick => tick.Text.Length);
        Area inside = area.Part(margin + 1, 0, area.Width, rows);
        for (int row = 0; row < rows; row++)
        {
            area.Put(margin, row, '│', Ink.Faint);
        }

        foreach ((double share, string text) in ticks)
        {
            int row = CellOf(1 - share, rows);
            area.Columns(0, margin).WriteRight(row, text);
            area.Put(margin, row, '┤', Ink.Faint);
        }

        area.Put(margin, rows, '└', Ink.Faint);
        area.Fill(margin + 1, rows, inside.Width, '─', Ink.Faint);
        int free = 0;
        foreach ((double share, string text) in Ticks(x, Math.Clamp(inside.Width / 8, 2, 10)))
        {
            int column = margin + 1 + CellOf(share, inside.Width);
            int start = Math.Min(column - (text.Length / 2), area.Width - text.Length);
            if (start >= free)
            {
                area.Put(column, rows, '┬', Ink.Faint);
                free = area.Write(start, rows + 1, text) + 1;
            }
        }

        return inside;
    }

    /// <summary>In an area too low for axes, only the two ends of the upright one are written.</summary>
    public static Area DrawIfRoom(Area area, Extent x, Extent y)
    {
        const int LeastRowsForAxes = 5;
        if (area.Height >= LeastRowsForAxes)
        {
            return Draw(area, x, y);
        }

        int decimals = Numbers.DecimalsFor(y.Size, 2);
        int margin =
            Math.Max(area.Write(0, 0, Numbers.Fixed(y.High, decimals)), area.Write(0, area.Height - 1, Numbers.Fixed(y.Low, decimals)));
        return area.Columns(margin + 1, area.Width);
    }

    /// <summary>Which of so many equal cells holds a share of their length.</summary>
    public static int CellOf(double share, int cells) => Math.Max(0, Math.Min((int)(share * cells), cells - 1));

    /// <summary>At multiples of 1, 2 or 5 times a power of ten: about <paramref name="most"/> or fewer, but two at least.</summary>
    private static List<Tick> Ticks(Extent extent, int most)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(extent.Size / most)) - 1);
        List<Tick> ticks = [];
        foreach (int multiple in (ReadOnlySpan<int>)[100, 50, 20, 10, 5, 2])
        {
            double step = multiple * power;
            if (ticks.Count >= 2 && extent.Size / step > most)
            {
                break;
            }

            double first = Math.Ceiling(extent.Low / step);
            ticks.Clear();
            for (int index = 0; index < 100 && (first + index) * step <= extent.High; index++)
            {
                ticks.Add(new Tick(
                    extent.ShareOf((first + index) * step), Numbers.Fixed((first + index) * step, Numbers.DecimalsFor(1.01 * step, 1))));
            }
        }

        return ticks;
    }

    private sealed record Tick(double Share, string Text);
}
