namespace OffshoreOM.Models.Opportunistic.Sections;

internal static class FarmLimits
{
    // Random counters have 14 bits for the turbine and 18 for the step, and streams 8 bits for the component.
    public const int Turbines = 10_000;
    public const int Steps = 200_000;
    public const int Components = 200;
    public const int Bands = 64;
    public const int Vessels = 32;

    /// <summary>Turbines × components × steps. It keeps fixed-point tallies below <see cref="Backends.KernelJob.TallyLimit"/>.</summary>
    public const double PartSteps = 1e9;

    /// <summary>Expected in one lifetime, minor ones apart. Their intensity is summed in single precision.</summary>
    public const double Impacts = 1e6;
    public const double CostFactor = 1000;
    public const double Hours = 10_000;
}
