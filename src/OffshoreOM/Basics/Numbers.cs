using System.ComponentModel;
using System.Globalization;

namespace OffshoreOM;

/// <summary>Numbers for people, the same in every locale.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Numbers
{
    private const int MostDecimals = 12;

    /// <summary>With a fixed number of decimals, and no minus sign on what rounds to zero.</summary>
    public static string Fixed(double value, int decimals)
    {
        if (Math.Abs(value) >= 1e15)
        {
            return value.ToString("0.###e0", CultureInfo.InvariantCulture);
        }

        string text = value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
        return text[0] == '-' && IsZero(text) ? text[1..] : text;
    }

    public static string Signed(double value, int decimals)
    {
        string text = Fixed(value, decimals);
        return value > 0 && !IsZero(text) ? "+" + text : text;
    }

    /// <summary>Rounded to some significant digits, without trailing zeros. The whole part is never rounded.</summary>
    public static string Short(double value, int digits = 4)
    {
        string text = Fixed(value, DecimalsFor(value, digits));
        return text.Contains('.') && !text.Contains('e') ? text.TrimEnd('0').TrimEnd('.') : text;
    }

    /// <summary>The decimals that give <paramref name="value"/> so many significant digits.</summary>
    public static int DecimalsFor(double value, int digits) =>
        value == 0 || !double.IsFinite(value) ? 0 : Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, MostDecimals);

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>Such as "1 policy" or "1,200 policies".</summary>
    /// <param name="many">By default, <paramref name="one"/> with an s.</param>
    public static string Count(long count, string one, string? many = null) => $"{Count(count)} {(count == 1 ? one : many ?? one + "s")}";

    public static string Percent(double share, int decimals = 1) => Fixed(100 * share, decimals) + " %";

    /// <summary>A relative change, with a second decimal where one would hide it.</summary>
    public static string SignedPercent(double share) => Signed(100 * share, Math.Abs(share) < 0.001 ? 2 : 1) + " %";

    /// <summary>Three digits and a multiplier, such as "1.25 M".</summary>
    public static string Compact(double value) => Math.Abs(value) switch
    {
        >= 999.5e6 => Short(value / 1e9, 3) + " G",
        >= 999.5e3 => Short(value / 1e6, 3) + " M",
        >= 9999.5 => Short(value / 1e3, 3) + " k",
        _ => Short(value, 3),
    };

    public static string Duration(double seconds)
    {
        long whole = (long)Math.Round(seconds);
        return seconds switch
        {
            < 59.5 => Short(seconds, 2) + " s",
            < 3599.5 => FormattableString.Invariant($"{whole / 60} min {whole % 60:00} s"),
            _ => FormattableString.Invariant($"{whole / 3600} h {whole / 60 % 60:00} min"),
        };
    }

    private static bool IsZero(string text) => text.AsSpan().IndexOfAnyExcept("-0.") < 0;
}
