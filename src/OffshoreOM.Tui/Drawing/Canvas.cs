namespace OffshoreOM.Tui.Drawing;

/// <summary>What a cell means. <see cref="Theme"/> turns it into weight and, where allowed, colour.</summary>
internal enum Ink : byte
{
    Plain,
    Faint,
    Strong,
    Data,
    Marked,
    Own,
    Warning,
    Inverse,
}

/// <summary>One frame, as a grid of cells.</summary>
internal sealed class Canvas
{
    /// <summary>The right half of a wide letter.</summary>
    public const string Continuation = "";

    public Canvas(int width, int height)
    {
        Width = width;
        Height = height;
        Letters = new string[width * height];
        Inks = new Ink[width * height];
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Row by row.</summary>
    public string[] Letters { get; }

    public Ink[] Inks { get; }

    /// <summary>Wipes the canvas, and gives all of it to draw on.</summary>
    public Area Clear()
    {
        Array.Fill(Letters, " ");
        Array.Clear(Inks);
        return new Area(this, 0, 0, Width, Height, 0, Height);
    }
}
