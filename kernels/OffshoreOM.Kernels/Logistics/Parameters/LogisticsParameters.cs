using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>
/// The farm and the policy, at the start of a job's parameters. The job types follow at once. Assets are numbered
/// turbines first, then the plant: array cables, substations and export cables, if any of those has a task.
/// </summary>
internal struct LogisticsParameters
{
    public int Turbines;
    public int Substations;
    public int Assets;
    public int Years;

    /// <summary>Each day's morning, in minutes after midnight.</summary>
    public int MorningMinute;

    public int MinWorkMinutes;

    /// <summary>In the order of dispatch: failures, preventive replacements, services.</summary>
    public int JobTypes;

    public int FailureTypes;

    /// <summary>The first type of failure that derates its asset; each names the next.</summary>
    public int FirstDerating;

    public int VesselTypes;

    /// <summary>A <see cref="VesselType"/> for each.</summary>
    public int VesselTypesOffset;

    /// <summary>A <see cref="Connection"/> for each asset.</summary>
    public int ConnectionsOffset;

    public int Technicians;
    public int SeasonTechnicians;

    /// <summary>A bit for each month, January lowest.</summary>
    public int SeasonMonths;

    /// <summary>From 0 for January.</summary>
    public int ServiceMonth;

    /// <summary>1 if begun jobs get a pass of their own before all others.</summary>
    public int FinishesBegunFirst;

    // The share of its life at which a part warns, and the error in that.
    public float WarningShare;
    public float WarningSd;

    public WeatherLayout Weather;
    public StateLayout State;
    public LogisticsTally Tallies;
}

/// <summary>An asset's place in the grid.</summary>
internal struct Connection
{
    public int Substation;

    /// <summary>The first turbine of its string, or of its substation.</summary>
    public int FirstTurbine;

    /// <summary>One past the last turbine that it can cut off.</summary>
    public int EndTurbine;
}

internal static class ParameterAccess
{
    [MethodImpl(AggressiveInlining)]
    public static ref readonly LogisticsParameters Farm<TMemory>(this ref TMemory memory)
        where TMemory : struct, IReplicationMemory => ref memory.Parameter<LogisticsParameters>(0);

    [MethodImpl(AggressiveInlining)]
    public static ref readonly JobType JobType<TMemory>(this ref TMemory memory, int type)
        where TMemory : struct, IReplicationMemory =>
        ref memory.Parameter<JobType>(Words.Of<LogisticsParameters>() + (type * Words.Of<JobType>()));

    [MethodImpl(AggressiveInlining)]
    public static ref readonly VesselOption Option<TMemory>(this ref TMemory memory, in JobType type, int choice)
        where TMemory : struct, IReplicationMemory =>
        ref memory.Parameter<VesselOption>(type.OptionsOffset + (choice * Words.Of<VesselOption>()));

    [MethodImpl(AggressiveInlining)]
    public static ref readonly VesselType VesselType<TMemory>(this ref TMemory memory, int vessel)
        where TMemory : struct, IReplicationMemory =>
        ref memory.Parameter<VesselType>(memory.Farm().VesselTypesOffset + (vessel * Words.Of<VesselType>()));

    [MethodImpl(AggressiveInlining)]
    public static ref readonly Connection Connection<TMemory>(this ref TMemory memory, int asset)
        where TMemory : struct, IReplicationMemory =>
        ref memory.Parameter<Connection>(memory.Farm().ConnectionsOffset + (asset * Words.Of<Connection>()));
}
