using System.Globalization;

namespace OffshoreOM.Basics;

/// <summary>Numbers as people type them: 185_000, 1.85e5 and 1.2 %.</summary>
internal static class NumberText
{
    public const string DecimalCommaAdvice =
        "write a decimal point in place of a decimal comma, and nothing or _ between thousands";

    public static bool IsPercentage(string text) => text.AsSpan().TrimEnd().EndsWith('%');

    /// <summary>True only for finite numbers.</summary>
    public static bool TryParse(string text, out double number)
    {
        string digits = text.Trim().Replace("_", "", StringComparison.Ordinal).Replace('\u2212', '-');
        bool isPercentage = IsPercentage(digits);
        if (!double.TryParse(isPercentage ? digits[..^1].TrimEnd() : digits, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            || !double.IsFinite(number))
        {
            return false;
        }

        // Dividing in decimal makes 1.1 % the very same double as 0.011.
        if (isPercentage)
        {
            number = Math.Abs(number) is > 1e-10 and < 1e10 ? (double)((decimal)number / 100) : number / 100;
        }

        return true;
    }

    /// <summary>Why <paramref name="text"/> is no number.</summary>
    public static string WhyNoNumber(string text, string allowed)
    {
        string bare = text.Trim().TrimStart('+', '-').TrimStart('.').ToUpperInvariant();
        if (bare is "NAN" or "INF" or "INFINITY")
        {
            return $"'{text}' is not a finite number; expected {allowed}";
        }

        return text.Contains(',', StringComparison.Ordinal) && TryParse(text.Replace(",", "", StringComparison.Ordinal), out _)
            ? $"'{text}' has a comma; {DecimalCommaAdvice}"
            : $"'{text}' is not a number; expected {allowed}";
    }

    /// <summary>The shortest text that reads back as the same double.</summary>
    public static string Exact(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    public static string Brief(double number) => number.ToString("G6", CultureInfo.InvariantCulture);
}
