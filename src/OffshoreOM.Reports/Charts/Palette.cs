using OxyPlot;

namespace OffshoreOM.Reports.Charts;

/// <summary>Series differ in colour and in shape, so that they survive colour blindness and a grey printer.</summary>
internal static class Palette
{
    public const string AlarmKind = "failure";

    public static readonly OxyColor Ink = OxyColor.FromRgb(0x1B, 0x27, 0x33);
    public static readonly OxyColor Muted = OxyColor.FromRgb(0x5B, 0x68, 0x75);
    public static readonly OxyColor Faint = OxyColor.FromRgb(0xB8, 0xC1, 0xCA);
    public static readonly OxyColor Grid = OxyColor.FromRgb(0xE8, 0xEC, 0xF0);
    public static readonly OxyColor Paper = OxyColor.FromRgb(0xFF, 0xFF, 0xFF);

    /// <summary>For spans and marks of <see cref="AlarmKind"/>, which stand out from all others.</summary>
    public static readonly OxyColor Alarm = OxyColor.FromRgb(0xD5, 0x5E, 0x00);

    // Okabe and Ito's colours, dark and light in turn.
    private static readonly uint[] Colours =
        [0xFF0072B2, 0xFFE69F00, 0xFF009E73, 0xFFCC79A7, 0xFFD55E00, 0xFF56B4E9, 0xFF5B6875, 0xFFF0E442];
    private static readonly int[] CalmOrder = [5, 6, 0, 2, 3, 7, 1];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Diamond, MarkerType.Square, MarkerType.Triangle];
    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot, LineStyle.DashDot];

    public static int Count => Colours.Length;

    public static OxyColor Colour(int series) => OxyColor.FromUInt32(Colours[series % Colours.Length]);

    /// <summary>Colours that are not mistaken for <see cref="Alarm"/>.</summary>
    public static OxyColor Calm(int series) => Colour(CalmOrder[series % CalmOrder.Length]);

    /// <summary>For thresholds, of which the first is the gravest.</summary>
    public static OxyColor Level(int index) => index == 0 ? Alarm : Muted;

    public static MarkerType Marker(int series) => Markers[series % Markers.Length];

    public static LineStyle Dash(int series) => Dashes[series % Dashes.Length];

    public static OxyColor Tint(OxyColor colour) => OxyColor.Interpolate(colour, Paper, 0.6);

    /// <summary>From pale at 0 to deep blue at 1.</summary>
    public static OxyColor Shade(double share) => share < 0.6
        ? OxyColor.Interpolate(OxyColor.FromRgb(0xE6, 0xF1, 0xF9), OxyColor.FromRgb(0x3E, 0x95, 0xCC), share / 0.6)
        : OxyColor.Interpolate(OxyColor.FromRgb(0x3E, 0x95, 0xCC), OxyColor.FromRgb(0x06, 0x3A, 0x6B), (share - 0.6) / 0.4);

    public static OxyColor TextOn(OxyColor fill) => (0.3 * fill.R) + (0.59 * fill.G) + (0.11 * fill.B) < 135 ? Paper : Ink;
}
