using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>What is not kept by asset, job type or vessel type.</summary>
internal struct Today
{
    public int Day;
    public int MorningMinute;

    /// <summary>The technicians who have no team yet.</summary>
    public int Ashore;

    /// <summary>Work that ends before this <see cref="Event"/> can be settled at once: the grid and the month stay as they are.</summary>
    public int QuietUntil;

    /// <summary>The next <see cref="Event"/> of any cable or substation.</summary>
    public int PlantEvent;

    public int PlantJobs;

    /// <summary>Until this day, no charter or spare has any news.</summary>
    public int ReviewDay;

    // Vessel types, a bit each: those at the farm, and those of them that may still begin jobs.
    public int VesselsHere;
    public int VesselsOnCall;

    /// <summary>Where the <see cref="DayAtSea"/> lies in the table.</summary>
    public int WeatherOffset;

    /// <summary>Add an hour of the farm's life to get its word in the table. It holds for the year.</summary>
    public int HourOffset;

    public int OutputBeforeMonth;
}

/// <summary>
/// Where a lifetime keeps its state. Runs of words, which lanes sweep, are padded to whole blocks. What has a fixed
/// size comes first, so that its offsets are constants.
/// </summary>
internal struct StateLayout
{
    // Runs by vessel type: the vessels here, the teams and seats given out today, and the year's vessel-days.
    public const int Vessels = 0;
    public const int Teams = Vessels + Words.MostLanes;
    public const int SeatsTaken = Teams + Words.MostLanes;
    public const int HiredDays = SeatsTaken + Words.MostLanes;
    public const int SailedDays = HiredDays + Words.MostLanes;

    // A block each, of sums by lane: the hours that turbines wait with a spare, with a vessel too, and with fair weather too.
    public const int HoursWithoutSpare = SailedDays + Words.MostLanes;
    public const int HoursWithSpare = HoursWithoutSpare + Words.MostLanes;
    public const int HoursWithVessel = HoursWithSpare + Words.MostLanes;
    public const int HoursWithWeather = HoursWithVessel + Words.MostLanes;

    public const int Today = HoursWithWeather + Words.MostLanes;
    public const int Assets = Today + Words.MostLanes;

    // Runs by job type: open jobs, those of them that are begun, that had a team today, and that lack their spare.
    public int Open;
    public int Begun;
    public int Visited;
    public int WithoutSpare;

    // Runs by job type: the vessels that can serve it, and a mask of whether it is awaited.
    public int VesselsOfType;
    public int IsAwaited;

    /// <summary>A run by asset: its next <see cref="Event"/>.</summary>
    public int NextEvents;

    /// <summary>Room to list the assets or the job types that a sweep picks.</summary>
    public int Picked;

    /// <summary>A <see cref="Logistics.Charter"/> for each vessel type.</summary>
    public int Charters;

    /// <summary>A <see cref="Random.RandomStream"/> for each type of failure.</summary>
    public int Streams;
}

internal static class StateAccess
{
    [MethodImpl(AggressiveInlining)]
    public static ref Today Today<TMemory>(this ref TMemory memory)
        where TMemory : struct, IReplicationMemory => ref memory.Record<Today>(StateLayout.Today);

    [MethodImpl(AggressiveInlining)]
    public static ref Asset Asset<TMemory>(this ref TMemory memory, int asset)
        where TMemory : struct, IReplicationMemory => ref memory.Record<Asset>(StateLayout.Assets + (asset * Words.Of<Asset>()));

    [MethodImpl(AggressiveInlining)]
    public static ref Part Part<TMemory>(this ref TMemory memory, in JobType type, int asset)
        where TMemory : struct, IReplicationMemory => ref memory.Record<Part>(type.PartsOffset + (asset * Words.Of<Part>()));

    [MethodImpl(AggressiveInlining)]
    public static ref int NextEvent<TMemory>(this ref TMemory memory, int asset)
        where TMemory : struct, IReplicationMemory => ref memory.State(memory.Farm().State.NextEvents + asset);
}
