using Terminal.Gui.Drawing;
using Attribute = Terminal.Gui.Drawing.Attribute;

namespace OffshoreOM.Tui.Drawing;

/// <summary>The terminal's own background and palette, so that light and dark schemes both work.</summary>
internal sealed class Theme(bool hasColour)
{
    private readonly Attribute[] attributes =
        [.. Enum.GetValues<Ink>().Select(ink => new Attribute(hasColour ? ColourOf(ink) : Color.None, Color.None, StyleOf(ink)))];

    /// <summary>A process has one terminal, and so one theme.</summary>
    public static Theme Current { get; set; } = OfEnvironment();

    /// <summary>The inks in the roles that the toolkit's widgets know.</summary>
    public Scheme Scheme => field ??= SchemeOf(Ink.Plain, showsSelection: true);

    public Attribute this[Ink ink] => attributes[(int)ink];

    /// <summary>Without colour if NO_COLOR is set.</summary>
    public static Theme OfEnvironment() => new(hasColour: string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")));

    /// <summary>For a row in this ink. Only the selection of the widget that has the focus is inverted.</summary>
    public Scheme SchemeOf(Ink ink, bool showsSelection) => new(this[ink])
    {
        Focus = this[showsSelection ? Ink.Inverse : ink],
        Active = this[showsSelection ? Ink.Strong : ink],
        HotNormal = this[Ink.Marked],
        HotFocus = this[Ink.Inverse],
        HotActive = this[Ink.Marked],
        Highlight = this[Ink.Strong],
        Editable = this[Ink.Strong] with { Style = TextStyle.Bold | TextStyle.Underline },
        ReadOnly = this[Ink.Faint],
        Disabled = this[Ink.Faint],
    };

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
