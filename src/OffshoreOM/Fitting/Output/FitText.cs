using System.ComponentModel;

namespace OffshoreOM.Fitting;

/// <summary>Names and numbers as a fit's findings have them, so that its tables can agree.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FitText
{
    public static string Title(string distribution) => distribution == LifeFit.Weibull ? "Weibull" : distribution;

    /// <summary>Such as "2.1 to 3.2".</summary>
    public static string Range(double? low, double? high, int digits = 3) => (low, high) switch
    {
        ({ } from, { } to) => $"{Number(from, digits)} to {Number(to, digits)}",
        ({ } from, null) => $"{Number(from, digits)} or more",
        (null, { } to) => $"up to {Number(to, digits)}",
        _ => "unbounded",
    };

    public static string Number(double value, int digits) =>
        value is >= 1e9 or (> 0 and < 1e-4) ? FormattableString.Invariant($"{value:0.##e0}") : Numbers.Short(value, digits);
}
