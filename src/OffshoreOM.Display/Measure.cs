using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>A statistic of a metric, as a column or an axis shows it.</summary>
public sealed record Measure(MetricFormat Format, Objective Objective)
{
    public bool IsMean => Objective.Statistic == "mean";

    public string Label => IsMean ? Format.Label : $"{Format.Label} ({Objective.Statistic})";

    public string Noun => Objective.Noun(Format.Info);

    public string Title => $"{Label}, {Format.Unit}";

    /// <summary>Such as "lowest cost".</summary>
    public string Best => Objective.Best(Format.Info);

    public static Measure MeanOf(MetricFormat format) => new(format, format.Info.Mean());

    public bool IsIn(ResultRow row) => Objective.IsIn(row);

    /// <summary>In the displayed unit.</summary>
    public double Scaled(ResultRow row) => Objective.ValueOf(row) * Format.Factor;

    /// <summary>In the displayed unit. Only a mean has an interval.</summary>
    public double ScaledHalfWidth(ResultRow row) => IsMean ? row.Metrics[Format.Name].HalfWidth95 * Format.Factor : 0;

    /// <summary>With its interval if it has one; empty if the row lacks the metric.</summary>
    public string Text(ResultRow row) =>
        !IsIn(row) ? "" : IsMean ? Format.Estimate(row.Metrics[Format.Name]) : Format.Value(Objective.ValueOf(row));

    public string TextWithUnit(ResultRow row) => Format.WithUnit(Text(row));

    public bool IsNoWorse(ResultRow row, ResultRow other) => Objective.IsNoWorse(row, other);

    /// <inheritdoc cref="Ranking.Lead"/>
    public PairedDifference Lead(ResultRow row, ResultRow other) => Objective.Lead(row, other);

    /// <inheritdoc cref="Ranking.Rank"/>
    public List<ResultRow> Rank(IEnumerable<ResultRow> rows) => Objective.Rank(rows);
}
