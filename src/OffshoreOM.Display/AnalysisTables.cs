using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>The tables that are not about policies. One that does not apply to a result has no rows.</summary>
public static class AnalysisTables
{
    public static Table Sobol(Presentation shown, MetricSensitivity metric) => Table.Of(
        $"What drives {shown.Format(metric.Metric).Noun}",
        metric.Inputs,
        [
            new("Input", input => input.Path),
            new("Varied over", input => input.Distribution),
            new("Alone", "first-order", input => Numbers.Fixed(input.FirstOrder.Value, 3)),
            new("Alone", "95 % interval", input => Interval(input.FirstOrder)),
            new("With others", "total", input => Numbers.Fixed(input.Total.Value, 3)),
            new("With others", "95 % interval", input => Interval(input.Total)),
        ],
        "Sobol indices: shares of the variance, with bootstrap intervals. "
            + $"Simulation noise makes {Numbers.Percent(metric.NoiseShare)} of the variance, "
            + (shown.Result.Sensitivity!.IsCorrectedForNoise ? "and is taken out of the totals." : "and may swell any total by as much."));

    public static Table Spread(Presentation shown)
    {
        SensitivityResult? sensitivity = shown.Result.Sensitivity;
        return Table.Of(
            "Spread over the inputs (P90 is bettered in 90 % of the parameter sets)",
            sensitivity?.Metrics ?? [],
            [
                new("Metric", metric => shown.Format(metric.Metric).Title),
                Figure("Mean", "mean"), Figure("Sd", "sd"), Figure("Least", "min"), Level(50), Level(85), Level(90), Level(95),
                Figure("Greatest", "max"),
            ],
            sensitivity is null
                ? null
                : $"Policy {sensitivity.Policy}: {Numbers.Count(sensitivity.Samples)} base samples, "
                    + $"and {Numbers.Count(sensitivity.Replications, "lifetime")} for each parameter set. {MetricFormat.QuantileCaption}");

        Column<MetricSensitivity> Figure(string heading, string statistic) =>
            new(heading, "", metric => shown.Format(metric.Metric).Rough(metric.Spread.Statistic(statistic)));

        Column<MetricSensitivity> Level(int percent) => new($"P{percent}", "", metric =>
            shown.Format(metric.Metric).Quantile(metric.Spread, RiskTables.StatisticOf(shown.Format(metric.Metric).Info, percent)));
    }

    public static Table Backends(Presentation shown) => Table.Of(
        "Backends",
        shown.Result.Comparison?.Backends ?? [],
        [
            new("Backend", backend => backend.HandedToCpu ? $"{backend.Backend} (run by cpu)" : backend.Backend),
            new("Rate", "lifetimes/s", backend => Numbers.Count((long)Math.Round(backend.LifetimesPerSecond))),
            new("Compile", "s", backend => Numbers.Fixed(backend.CompileSeconds, 2)),
            new("Identical", "lifetimes", backend => Identical(backend.IdenticalShare)),
            new("Largest difference", "in a lifetime", backend =>
                backend.LargestDifferenceMetric is { } metric
                    ? $"{Numbers.Short(100 * backend.LargestDifference, 2)} % of {shown.Format(metric).Noun}"
                    : "none"),
            new("Mean shift", "std errors", backend => Numbers.Fixed(backend.LargestMeanShift, 2)),
            new("Verdict", backend => backend.Verdict),
        ],
        "Each backend is held against the first. Rates leave compilation out.");

    public static Table Devices(Presentation shown) => Table.Of(
        "Devices",
        shown.Result.Comparison?.Backends ?? [],
        [new("Backend", backend => backend.Backend), new("Device", backend => backend.Device), new("Driver", backend => backend.Driver)]);

    public static Table Events(Timeline timeline) => Table.Of(
        timeline.Title,
        timeline.Tracks,
        [
            new("What", track => track.Name),
            new(
                timeline.TimeLabel,
                track => track.Times.Count == 0 ? "none" : string.Join(", ", track.Times.Select(time => Numbers.Short(time)))),
        ]);

    // One lifetime in a million that differs must not round to 100 %.
    private static string Identical(double share) => share == 1 ? "100 %" : Numbers.Percent(Math.Min(share, 0.9999), 2);

    private static string Interval(SobolIndex index) => $"{Numbers.Fixed(index.Low, 3)} to {Numbers.Fixed(index.High, 3)}";
}
