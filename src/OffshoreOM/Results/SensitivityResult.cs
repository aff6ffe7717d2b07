namespace OffshoreOM.Results;

/// <summary>Which uncertain inputs drive each metric.</summary>
/// <param name="Samples">Base samples evaluated.</param>
/// <param name="Replications">Lifetimes for each parameter set.</param>
public sealed record SensitivityResult(string Policy, int Samples, int Replications, IReadOnlyList<MetricSensitivity> Metrics)
{
    /// <summary>
    /// Simulation noise has been taken out of the total indices. False with one lifetime a set, and in results of version 1.0.
    /// </summary>
    public bool IsCorrectedForNoise { get; init; }
}

/// <param name="Inputs">By total index, largest first.</param>
/// <param name="NoiseShare">The share of the variance that is simulation noise, and no input's doing.</param>
/// <param name="Spread">The metric's mean as the inputs vary.</param>
public sealed record MetricSensitivity(
    string Metric, IReadOnlyList<InputSensitivity> Inputs, double NoiseShare, MetricSummary Spread, Histogram Histogram);

/// <param name="FirstOrder">The share of the variance that this input causes alone.</param>
/// <param name="Total">The share that it causes alone or with others.</param>
public sealed record InputSensitivity(string Path, string Distribution, SobolIndex FirstOrder, SobolIndex Total);

/// <summary>An estimate with its 95 % bootstrap interval.</summary>
public sealed record SobolIndex(double Value, double Low, double High);
