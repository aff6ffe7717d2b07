namespace OffshoreOM.Results;

/// <summary>A statistic of a metric, as a column or an axis shows it.</summary>
internal sealed record Measure(MetricFormat Format, Objective Objective)
{
    public bool IsMean => Objective.Statistic == "mean";

    public string Label => IsMean ? Format.Label : $"{Format.Label} ({Objective.Statistic})";

    public string Noun => IsMean ? Format.Noun : $"{Format.Noun} ({Objective.Statistic})";

    public string Title => $"{Label}, {Format.Unit}";

    /// <summary>Such as "lowest cost".</summary>
    public string Best => $"{(Objective.IsMaximised ? "highest" : "lowest")} {Noun}";

    public static Measure MeanOf(MetricFormat format) => new(format, new Objective(format.Name, "mean", format.Info.HigherIsBetter));

    public bool IsIn(ResultRow row) => row.Metrics.ContainsKey(Format.Name);

    /// <summary>In the displayed unit.</summary>
    public double Scaled(ResultRow row) => Objective.ValueOf(row) * Format.Factor;

    /// <summary>In the displayed unit. Only a mean has an interval.</summary>
    public double ScaledHalfWidth(ResultRow row) => IsMean ? row.Metrics[Format.Name].HalfWidth95 * Format.Factor : 0;

    /// <summary>With its interval if it has one; empty if the row lacks the metric.</summary>
    public string Text(ResultRow row) =>
        !IsIn(row) ? "" : IsMean ? Format.Estimate(row.Metrics[Format.Name]) : Format.Value(Objective.ValueOf(row));

    public string TextWithUnit(ResultRow row) => Format.WithUnit(Text(row));

    public bool IsNoWorse(ResultRow row, ResultRow other) => Objective.Minimised(Objective.ValueOf(row) - Objective.ValueOf(other)) <= 0;

    /// <summary>
    /// How much better a row is than another of its case. Where the two were not paired, their errors count as
    /// independent, which overstates the noise. A statistic other than the mean has no interval.
    /// </summary>
    public PairedDifference Lead(ResultRow row, ResultRow other)
    {
        double otherValue = Objective.ValueOf(other), lead = Objective.Minimised(otherValue - Objective.ValueOf(row));
        (MetricSummary one, MetricSummary two) = (row.Metrics[Format.Name], other.Metrics[Format.Name]);
        PairedDifference? paired = (row.Versus?.GetValueOrDefault(other.Policy) ?? other.Versus?.GetValueOrDefault(row.Policy))
            ?.GetValueOrDefault(Format.Name);
        (double error, double halfWidth) = !IsMean ? (0, 0)
            : paired is not null ? (paired.StdError, (paired.High - paired.Low) / 2)
            : (double.Hypot(one.StdError, two.StdError), double.Hypot(one.HalfWidth95, two.HalfWidth95));
        double relative = otherValue == 0 ? 0 : lead / Math.Abs(otherValue);
        return new PairedDifference(lead, error, lead - halfWidth, lead + halfWidth, relative, Math.Abs(lead) <= halfWidth);
    }

    /// <summary>From best to worst.</summary>
    public List<ResultRow> Rank(IEnumerable<ResultRow> rows) =>
    [
        .. rows.Where(IsIn).Order(Comparer<ResultRow>.Create(
            (a, b) => Objective.Minimised(Objective.ValueOf(a)).CompareTo(Objective.Minimised(Objective.ValueOf(b))))),
    ];
}
