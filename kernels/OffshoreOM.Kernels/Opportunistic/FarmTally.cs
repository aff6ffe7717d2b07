namespace OffshoreOM.Kernels.Opportunistic;

/// <summary>Where a lifetime counts what happened. The host turns these into money and energy.</summary>
internal static class FarmTally
{
    /// <summary>Shares and parts of a step are tallied in units of 2^-FixedBits.</summary>
    public const int FixedBits = 20;
    public const float FixedOne = 1 << FixedBits;

    public const int IncidentCycles = 0;
    public const int FailureCycles = 1;
    public const int AgeingCycles = 2;
    public const int TurbineVisits = 3;

    /// <summary>The number of outages that lasted through the whole lead time of the vessel.</summary>
    public const int Outages = 4;

    /// <summary>From each outage's first failure to its decision point, in fixed point; or to the life's end, in a lead time.</summary>
    public const int WaitedSteps = 5;

    /// <summary>Shift ticks for which the weather prolonged outages.</summary>
    public const int OutageDelayTicks = 6;

    /// <summary>The record's energy during outages, in ticks at full power.</summary>
    public const int OutageEnergyTicks = 7;

    /// <summary>Shift ticks of work, each weighted by the share of full power that it lost.</summary>
    public const int WorkEnergyTicks = 8;

    /// <summary>The sampled absolute prediction errors, as fixed-point shares of the largest possible, and their number.</summary>
    public const int PredictionErrors = 9;
    public const int Predictions = 10;
    public const float LargestPredictionError = 16;

    // This and the following places are counted from the start of a component's tallies.
    public const int Failures = 0;
    public const int Replacements = 1;
    public const int BasicServices = 2;

    /// <summary>With random repairs: their summed shares of the preventive material and hours, in fixed point.</summary>
    public const int MaterialShares = 3;
    public const int TimeShares = 4;

    /// <summary>One for each band: the major repairs in that band or an older one.</summary>
    public const int RepairsFromBand = 5;

    /// <summary>Each of the four actions may have its own vessel.</summary>
    private const int MostVessels = 4;
    private const int FirstVessel = 11;

    public static int Mobilisations(int vessel) => FirstVessel + vessel;

    [MethodImpl(AggressiveInlining)]
    public static int StandbyTicks(int vessel) => FirstVessel + MostVessels + vessel;

    /// <summary>Where a component's tallies start. For the number of components, the count of all tallies.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int OfComponent(int component, int bands) => FirstVessel + (2 * MostVessels) + (component * (RepairsFromBand + bands));

    /// <summary>
    /// Where a component's shares of material start, one for each band. They follow all components' tallies, if costs differ by band.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static int MaterialSharesByBand(int component, int components, int bands) =>
        OfComponent(components, bands) + (component * bands);
}

/// <summary>The last tallies of a farm whose components have their own vessels, counted from the first of them.</summary>
internal static class OwnVesselTally
{
    /// <summary>Ticks on the clock, from each outage's decision point until its last vessel has come and had its weather.</summary>
    public const int WaitTicks = 0;

    // This and the following places are counted from the start of a vessel's tallies.
    public const int Mobilisations = 0;
    public const int StandbyTicks = 1;
    public const int Jobs = 2;
    public const int WorkTicks = 3;

    /// <summary>Where a vessel's tallies start. For the number of vessels, the count of all these tallies.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int OfVessel(int vessel) => 1 + (4 * vessel);
}
