using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>How one metric is written throughout a result: in one unit, to the digits that its noise supports.</summary>
/// <param name="Factor">Turns a stored value into <paramref name="Unit"/>.</param>
/// <param name="Size">The largest mean, in <paramref name="Unit"/>.</param>
public sealed record MetricFormat(MetricInfo Info, string Unit, double Factor, double Size, int Decimals)
{
    /// <summary>Explains what <see cref="Quantile(double, Bounds?)"/> writes.</summary>
    public const string QuantileCaption = "± holds the level's 95 % interval; ± ? means too few replications to give one.";

    private const int ExactDigits = 5;
    private const int MostDigits = 6;

    public string Name => Info.Name;

    public string Label => Info.Label;

    /// <summary>The label within a sentence.</summary>
    public string Noun => Info.Mean().Noun(Info);

    public string Title => $"{Label}, {Unit}";

    public bool IsEnergy => Info.Unit.StartsWith("MWh", StringComparison.Ordinal);

    /// <summary>Shares become per cent, and large sums of money thousands or millions.</summary>
    public static MetricFormat Of(MetricInfo info, string currency, double largestMean, double smallestHalfWidth)
    {
        bool isMoney = currency.Length > 0 && info.Unit.StartsWith(currency, StringComparison.Ordinal);
        (string unit, double factor) = largestMean switch
        {
            _ when info.Unit.Length == 0 => ("%", 100),
            >= 1e8 when isMoney => ("M" + info.Unit, 1e-6),
            >= 1e5 when isMoney => ("k" + info.Unit, 1e-3),
            _ => (info.Unit, 1),
        };
        var format = new MetricFormat(info, unit, factor, largestMean * factor, 0);
        return format.ToResolve(smallestHalfWidth);
    }

    /// <summary>The same unit, with the decimals that suit an interval of this half-width; 0 for exact values.</summary>
    public MetricFormat ToResolve(double halfWidth)
    {
        // An interval shows two digits where it starts with 1 to 4, and one above that.
        int decimals = halfWidth > 0
            ? Math.Min(Numbers.DecimalsFor(2 * halfWidth * Factor, 2), Numbers.DecimalsFor(Size, MostDigits))
            : Numbers.DecimalsFor(Size, ExactDigits);
        return this with { Decimals = decimals };
    }

    public string Value(double value) => Numbers.Fixed(value * Factor, Decimals);

    public string Signed(double value) => Numbers.Signed(value * Factor, Decimals);

    /// <summary>For what is less sure than a mean, such as a percentile.</summary>
    public string Rough(double value) => Numbers.Fixed(value * Factor, Math.Min(Decimals, Numbers.DecimalsFor(Size, 4)));

    /// <summary>With the distance to the further end of its interval, which is seldom symmetric. Empty if the result lacks it.</summary>
    public string Quantile(MetricSummary summary, string statistic) =>
        summary.Statistic(statistic) is var value and not double.NaN ? Quantile(value, summary.Intervals?.Of(statistic)) : "";

    /// <inheritdoc cref="Quantile(MetricSummary, string)"/>
    public string Quantile(double value, Bounds? interval) => interval?.ReachFrom(value) switch
    {
        null or 0 => Rough(value),
        double.PositiveInfinity => $"{Value(value)} ± ?",

        // An interval that would round to nothing is shown as one unit of the last digit.
        double reach => $"{Value(value)} ± {Value(Math.Max(reach, Math.Pow(10, -Decimals) / Factor))}",
    };

    /// <summary>The mean, and half its 95 % interval if it has one.</summary>
    public string Estimate(MetricSummary summary) => Estimate(summary.Mean, summary.HalfWidth95);

    /// <inheritdoc cref="Estimate(MetricSummary)"/>
    public string Estimate(double mean, double halfWidth) => halfWidth > 0 ? $"{Value(mean)} ± {Value(halfWidth)}" : Value(mean);

    public string WithUnit(string number) => $"{number} {Unit}";
}
