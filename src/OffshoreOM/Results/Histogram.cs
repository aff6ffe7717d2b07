namespace OffshoreOM.Results;

/// <summary>Counts in bins of equal width; bin i covers [Start + i × Width, Start + (i + 1) × Width).</summary>
public sealed record Histogram(double Start, double Width, IReadOnlyList<long> Counts);

/// <param name="Counts">Indexed by the bin of x, then by the bin of y.</param>
public sealed record JointHistogram(
    string XMetric, double XStart, double XWidth, string YMetric, double YStart, double YWidth, IReadOnlyList<IReadOnlyList<long>> Counts);
