using Terminal.Gui.Drawing;
using Attribute = Terminal.Gui.Drawing.Attribute;

namespace OffshoreOM.Tui.Drawing;

/// <summary>The terminal's own background and palette, so that light and dark schemes both work.</summary>
internal sealed class Theme(bool hasColour)
{
    private readonly Attribute[] attributes =
        [.. Enum.GetValues<Ink>().Select(ink => new Attribute(hasColour ? ColourOf(ink) : Color.None, Color.None, StyleOf(ink)))];

    public Attribute this[Ink ink] => attributes[(int)ink];

    /// <summary>Without colour if NO_COLOR is set.</summary>
    public static Theme OfEnvironment() => new(hasColour: string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")));

    private static Color ColourOf(Ink ink) => ink switch
    {
        Ink.Data => new Color(ColorName16.Cyan),
        Ink.Marked => new Color(ColorName16.Green),
        Ink.Own => new Color(ColorName16.Magenta),
        Ink.Warning => new Color(ColorName16.Yellow),
        _ => Color.None,
    };

    private static TextStyle StyleOf(Ink ink) => ink switch
    {
        Ink.Faint => TextStyle.Faint,
        Ink.Strong or Ink.Marked or Ink.Warning => TextStyle.Bold,
        Ink.Inverse => TextStyle.Reverse,
        _ => TextStyle.None,
    };
}
