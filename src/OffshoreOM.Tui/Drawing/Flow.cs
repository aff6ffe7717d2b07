namespace OffshoreOM.Tui.Drawing;

/// <summary>Fills an area from the top down, as if it had no bottom.</summary>
/// <param name="scroll">The rows that have left the area at its top.</param>
internal sealed class Flow(Area area, int scroll = 0)
{
    public int Width => area.Width;

    /// <summary>The rows used so far.</summary>
    public int Length { get; private set; }

    public Area Take(int rows)
    {
        Length += rows;
        return area.Rows(Length - rows - scroll, rows);
    }

    public void Line(string text, Ink ink = Ink.Plain)
    {
        if (Take(1) is { IsVisible: true } row)
        {
            row.Write(0, 0, text, ink);
        }
    }

    /// <summary>A name at the left, and its value at the right.</summary>
    public void Pair(string name, string value, Ink ink = Ink.Plain)
    {
        Area row = Take(1);
        row.Columns(0, row.WriteRight(0, value, ink) - 1).Write(0, 0, name);
    }

    public void Paragraph(string text, Ink ink = Ink.Plain) => Prose.Wrap(text, Math.Min(Width, 120)).ForEach(line => Line(line, ink));

    /// <summary>With a blank row above, unless it is the first thing.</summary>
    public void Heading(string text)
    {
        Take(Length > 0 ? 1 : 0);
        Line(text, Ink.Strong);
    }
}
