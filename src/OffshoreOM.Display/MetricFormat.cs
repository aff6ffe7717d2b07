using System.Globalization;
using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>How one metric is written throughout a result: in one unit, to the digits that its noise supports.</summary>
/// <param name="Prefix">Stands before a number, as "£" does.</param>
/// <param name="Suffix">Stands after it, as "m a year" does.</param>
/// <param name="Factor">Turns a stored value into the displayed unit.</param>
/// <param name="Size">The largest mean, in the displayed unit.</param>
/// <param name="Decimals">Negative where even the last whole digits are noise, and are written as zeros.</param>
public sealed record MetricFormat(MetricInfo Info, string Prefix, string Suffix, double Factor, double Size, int Decimals)
{
    /// <summary>Explains what <see cref="Quantile(double, Bounds?)"/> writes.</summary>
    public const string QuantileCaption = "± holds the level's 95 % interval; ± ? means too few replications to give one.";

    private const int ExactDigits = 5;
    private const int MostDigits = 6;
    private const int MostDecimals = 12;

    public string Name => Info.Name;

    public string Label => Info.Label;

    /// <summary>The label within a sentence.</summary>
    public string Noun => Info.Mean().Noun(Info);

    /// <summary>For a heading, such as "£m a year".</summary>
    public string Unit => Prefix.Length == 1 && Factor == 1 ? $"{Prefix} {Suffix}".TrimEnd() : $"{Prefix}{Suffix}".TrimEnd();

    public string Title => $"{Label}, {Unit}";

    public bool IsEnergy => Info.Unit.StartsWith("MWh", StringComparison.Ordinal);

    /// <summary>Millions, thousands or units, whichever suits a sum of this size.</summary>
    public static double MoneyFactorFor(double sum) => sum >= 1e6 ? 1e-6 : sum >= 1e5 ? 1e-3 : 1;

    /// <summary>Shares become per cent, and large sums of money thousands or millions.</summary>
    /// <param name="moneyFactor">
    /// That of the page; by default the one that suits this metric. A price per MWh or kW keeps its units.
    /// </param>
    public static MetricFormat Of(
        MetricInfo info, string currency, double largestMean, double smallestHalfWidth, double? moneyFactor = null)
    {
        (string prefix, string suffix, double factor) = info.Unit.Length == 0 ? ("", "%", 100)
            : currency.Length > 0 && (info.Unit == currency || info.Unit.StartsWith($"{currency}/", StringComparison.Ordinal))
                ? OfMoney(currency, info.Unit[currency.Length..], moneyFactor ?? MoneyFactorFor(largestMean))
            : ("", InWords(info.Unit), 1);
        return new MetricFormat(Renamed(info), prefix, suffix, factor, largestMean * factor, 0).ToResolve(smallestHalfWidth);
    }

    /// <summary>With separators between thousands, and no minus sign on what rounds to zero.</summary>
    public static string Grouped(double value, int decimals)
    {
        double step = Math.Pow(10, Math.Max(0, -decimals));
        string text =
            (decimals < 0 ? Math.Round(value / step) * step : value).ToString($"N{Math.Max(0, decimals)}", CultureInfo.InvariantCulture);
        return Math.Abs(value) >= 1e15 ? Numbers.Fixed(value, 0) : IsZero(text) ? text.TrimStart('-') : text;
    }

    /// <summary>The same unit, with the decimals that suit an interval of this half-width; 0 for exact values.</summary>
    public MetricFormat ToResolve(double halfWidth)
    {
        // An interval shows two digits where it starts with 1 to 4, and one above that.
        int decimals = halfWidth > 0
            ? Math.Min(DecimalsFor(2 * halfWidth * Factor, 2), Numbers.DecimalsFor(Size, MostDigits))
            : Numbers.DecimalsFor(Size, ExactDigits);
        return this with { Decimals = decimals };
    }

    public string Value(double value) => Grouped(value * Factor, Decimals);

    public string Signed(double value) => Value(value) is var text && value > 0 && !IsZero(text) ? $"+{text}" : text;

    /// <summary>For what is less sure than a mean, such as the worst of all lifetimes.</summary>
    public string Rough(double value) => Grouped(value * Factor, Math.Min(Decimals, Numbers.DecimalsFor(Size, 4)));

    /// <summary>With the distance to the further end of its interval, which is seldom symmetric. Empty if the result lacks it.</summary>
    public string Quantile(MetricSummary summary, string statistic) =>
        summary.Statistic(statistic) is var value and not double.NaN ? Quantile(value, summary.Intervals?.Of(statistic)) : "";

    /// <inheritdoc cref="Quantile(MetricSummary, string)"/>
    public string Quantile(double value, Bounds? interval) =>
        interval?.ReachFrom(value) is > 0 and double reach ? Estimate(value, reach) : Rough(value);

    /// <summary>The mean, and half its 95 % interval if it has one.</summary>
    public string Estimate(MetricSummary summary) => Estimate(summary.Mean, summary.HalfWidth95);

    /// <inheritdoc cref="Estimate(MetricSummary)"/>
    public string Estimate(double value, double halfWidth) => Value(value) + Margin(halfWidth);

    /// <summary>
    /// Such as " ± 0.2"; empty without an interval. One that would round to nothing is shown as a unit of the last digit.
    /// </summary>
    public string Margin(double halfWidth) => halfWidth switch
    {
        double.PositiveInfinity => " ± ?",
        > 0 => $" ± {Value(Math.Max(halfWidth, Math.Pow(10, -Decimals) / Factor))}",
        _ => "",
    };

    /// <summary>Such as "-£24.0 ± 0.2 m a year".</summary>
    public string WithUnit(string number) =>
        (number is ['+' or '-', ..] ? $"{number[0]}{Prefix}{number[1..]} {Suffix}" : $"{Prefix}{number} {Suffix}").TrimEnd();

    /// <summary>Such as "£24.0 to £25.5 m a year".</summary>
    public string Range(double from, double to) => $"{(this with { Suffix = "" }).WithUnit(Rough(from))} to {WithUnit(Rough(to))}";

    /// <param name="per">Such as "/year", or nothing.</param>
    private static (string Prefix, string Suffix, double Factor) OfMoney(string currency, string per, double factor)
    {
        factor = per is "" or "/year" or "/month" or "/day" ? factor : 1;
        string multiple = factor switch { 1e-6 => "m", 1e-3 => "k", _ => "" };
        string sign = currency switch { "EUR" => "€", "GBP" => "£", "USD" => "$", _ => $"{currency} " };
        return (sign, $"{multiple} {InWords(per)}".Trim(), factor);
    }

    /// <summary>Such as "MWh a year" for "MWh/year".</summary>
    private static string InWords(string unit) => string.Join(
        ' ', unit.Split('/').Select((part, index) => index == 0 ? part : part is "year" or "month" or "day" ? $"a {part}" : $"per {part}"))
            .Trim();

    /// <summary>Results keep the label that programs know. People are told what the sum is made of.</summary>
    internal static MetricInfo Renamed(MetricInfo info) => info.Label switch
    {
        "Loss of profit" => info with { Label = "Cost plus lost revenue" },
        "Present loss of profit" => info with { Label = "Present cost plus lost revenue" },
        _ => info,
    };

    private static int DecimalsFor(double value, int digits) =>
        double.IsFinite(value) ? Math.Min(MostDecimals, digits - 1 - (int)Math.Floor(Math.Log10(value))) : 0;

    private static bool IsZero(string text) => text.AsSpan().IndexOfAnyExcept("-0.,") < 0;
}
