using OffshoreOM.Results;

namespace OffshoreOM.Display.Summary;

/// <param name="Value">With its unit, such as "£24.0 m a year".</param>
/// <param name="Margin">Half its 95 % interval, such as "± 0.2"; empty if it is exact.</param>
/// <param name="Remark">What a reader must know to read it.</param>
internal sealed record KeyFigure(string Name, string Value, string Margin, string Remark = "")
{
    /// <summary>A large figure gets one digit of its interval, or two where that starts with 1.</summary>
    public static KeyFigure Of(string name, MetricFormat format, double value, double halfWidth, string remark = "")
    {
        bool hasInterval = halfWidth > 0 && double.IsFinite(halfWidth);
        format = hasInterval ? format.ToResolve(2.5 * halfWidth) : format;
        string number = hasInterval ? format.Value(value) : format.Rough(value);
        return new KeyFigure(name, format.WithUnit(number), format.Margin(halfWidth).TrimStart(), remark);
    }

    public override string ToString() =>
        $"{Name}: {Value}{(Margin.Length > 0 ? $" ({Margin})" : "")}{(Remark.Length > 0 ? $", {Remark}" : "")}";
}

/// <summary>The few figures that a decision rests on: the cost, the availability, the saving and a bad year.</summary>
internal static class KeyFigures
{
    private const string Availability = "availability", YearlyCost = "cost";

    /// <param name="saving">Null where there is nothing to compare with.</param>
    public static List<KeyFigure> Of(Presentation shown, ResultRow row, KeyFigure? saving)
    {
        MetricFormat[] known = [.. shown.Metrics.Where(metric => row.Metrics.ContainsKey(metric.Name))];
        KeyFigure Mean(MetricFormat metric) =>
            KeyFigure.Of(metric.Label, metric, row.Metrics[metric.Name].Mean, row.Metrics[metric.Name].HalfWidth95);

        MetricFormat? second =
            known.FirstOrDefault(metric => metric.Name == Availability) ?? known.Skip(1).FirstOrDefault(shown.Headline.Contains);
        KeyFigure?[] figures =
            [.. known.Take(1).Select(Mean), second is null ? null : Mean(second), saving, BadYear(shown, row) ?? BadLife(shown, row)];
        return [.. figures.OfType<KeyFigure>()];
    }

    /// <summary>The year whose P90 of cost is the highest.</summary>
    private static KeyFigure? BadYear(Presentation shown, ResultRow row)
    {
        if (YearSeries.Of(shown, YearlyCost, [row]) is not { } cost)
        {
            return null;
        }

        (int year, YearSummary worst) = cost.Lines[0].Years.MaxBy(each => each.Summary.P90);
        double reach = worst.Intervals?.P90?.ReachFrom(worst.P90) ?? 0;
        return KeyFigure.Of("Cost in a bad year", cost.Format, worst.P90, reach, $"exceeded 1 time in 10 in year {year} (P90)");
    }

    private static KeyFigure? BadLife(Presentation shown, ResultRow row) =>
        shown.RiskMetrics is [MetricFormat cost, ..] && row.Metrics.GetValueOrDefault(cost.Name) is { Sd: > 0 } summary
            ? KeyFigure.Of(
                $"{cost.Label} in a bad {shown.Replication}",
                cost,
                summary.P90,
                summary.Intervals?.P90?.ReachFrom(summary.P90) ?? 0,
                "exceeded 1 time in 10 (P90)")
            : null;
}
