using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>A statistic of a metric, as a column or an axis shows it.</summary>
public sealed record Measure(MetricFormat Format, Objective Objective)
{
    public bool IsMean => Objective.Statistic == "mean";

    public string Label => IsMean ? Format.Label : $"{Format.Label} ({Level ?? Objective.Statistic})";

    public string Noun => Objective.Noun(Format.Info);

    public string Title => $"{Label}, {Format.Unit}";

    /// <summary>The unit of a difference. Percentages differ by points.</summary>
    public string GapUnit => Format.Unit == "%" ? "points" : Format.Unit;

    /// <summary>What follows the number of a difference.</summary>
    public string GapSuffix => Format.Unit == "%" ? "points" : Format.Suffix;

    /// <summary>Such as "lowest cost".</summary>
    public string Best => Objective.Best(Format.Info);

    /// <summary>A quantile in the lenders' sense; null for any other statistic.</summary>
    public string? Level => Objective.Statistic is ['p', .. var digits] && int.TryParse(digits, out int below)
        && (Format.Info.HigherIsBetter ? 100 - below : below) is var percent
            ? $"P{percent}, bettered in {percent} %"
            : null;

    public static Measure MeanOf(MetricFormat format) => new(format, format.Info.Mean());

    public bool IsIn(ResultRow row) => Objective.IsIn(row);

    /// <summary>In the displayed unit.</summary>
    public double Scaled(ResultRow row) => Objective.ValueOf(row) * Format.Factor;

    /// <summary>In the displayed unit. Only a mean or a quantile has an interval.</summary>
    public double ScaledHalfWidth(ResultRow row) => Format.Factor * (IsMean ? row.Metrics[Format.Name].HalfWidth95
        : row.Metrics[Format.Name].Intervals?.Of(Objective.Statistic) is ({ } low, { } high) ? (high - low) / 2
        : 0);

    /// <summary>With its interval if it has one; empty if the row lacks the metric.</summary>
    public string Text(ResultRow row) => !IsIn(row) ? ""
        : IsMean ? Format.Estimate(row.Metrics[Format.Name])
        : row.Metrics[Format.Name].Intervals?.Of(Objective.Statistic) is { } interval ? Format.Quantile(Objective.ValueOf(row), interval)
        : Format.Value(Objective.ValueOf(row));

    public string TextWithUnit(ResultRow row) => Format.WithUnit(Text(row));

    /// <summary>The size of a difference, such as "€12 ± 3 k a year".</summary>
    public string Gap(PairedDifference difference)
    {
        (MetricFormat fine, double halfWidth) = (FormatFor([difference]), difference.High - difference.Mean);
        return (fine with { Suffix = GapSuffix }).WithUnit(fine.Estimate(Math.Abs(difference.Mean), halfWidth));
    }

    /// <summary>
    /// A paired interval is often much narrower than those of the means. It gets more digits if it would round to nothing.
    /// </summary>
    public MetricFormat FormatFor(IEnumerable<PairedDifference> differences) =>
        differences.Select(each => each.High - each.Mean).Where(halfWidth => halfWidth > 0).DefaultIfEmpty().Min() is > 0 and double finest
        && finest * Format.Factor < Math.Pow(10, -Format.Decimals) / 2
            ? Format.ToResolve(5 * finest)
            : Format;

    public bool IsNoWorse(ResultRow row, ResultRow other) => Objective.IsNoWorse(row, other);

    /// <inheritdoc cref="Ranking.Lead"/>
    public PairedDifference Lead(ResultRow row, ResultRow other) => Objective.Lead(row, other);

    /// <inheritdoc cref="Ranking.Rank"/>
    public List<ResultRow> Rank(IEnumerable<ResultRow> rows) => Objective.Rank(rows);
}
