using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;

namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>What is not kept by asset, job type or vessel type.</summary>
internal struct Today
{
    public int Day;
    public int MorningMinute;

    /// <summary>The technicians who have no team yet.</summary>
    public int Ashore;

    public int IsLastDay;

    /// <summary>The work given out for turbines that their own failure has stopped.</summary>
    public int RepairMinutes;

    /// <summary>How many are listed.</summary>
    public int Visits;

    /// <summary>Not 0 if any of them may be to the plant.</summary>
    public int PlantVisits;

    /// <summary>The next <see cref="Event"/> of any cable or substation.</summary>
    public int PlantEvent;

    // Until these days, no charter and no spare has any news.
    public int FleetReviewDay;
    public int SparesReviewDay;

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
    public const int Today = 0;

    // A block each, of sums by lane: the hours that turbines wait with a spare, with a vessel too, and with fair weather too.
    public const int HoursWithoutSpare = Today + Words.MostLanes;
    public const int HoursWithSpare = HoursWithoutSpare + Words.MostLanes;
    public const int HoursWithVessel = HoursWithSpare + Words.MostLanes;
    public const int HoursWithWeather = HoursWithVessel + Words.MostLanes;

    public const int Assets = HoursWithWeather + Words.MostLanes;

    // Runs by job type: open jobs, those of them that are begun, that had a team today, and that lack their spare.
    public int Open;
    public int Begun;
    public int Visited;
    public int WithoutSpare;

    // Runs by job type: the vessels that can serve it, and a mask of whether it is awaited.
    public int VesselsOfType;
    public int IsAwaited;

    // Runs by asset: the morning of its last visit, and its next event.
    public int LastVisits;
    public int NextEvents;

    // A record for each vessel type.
    public int Charters;
    public int Musters;

    /// <summary>A <see cref="Visit"/> for each asset, and one more.</summary>
    public int Visits;

    /// <summary>The blocks of lives that are drawn ahead. They come last, since a device does without them.</summary>
    public int LivesAhead;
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
    public static ref Muster Muster<TMemory>(this ref TMemory memory, int vessel)
        where TMemory : struct, IReplicationMemory =>
            ref memory.Record<Muster>(memory.Farm().State.Musters + (vessel * Words.Of<Muster>()));

    [MethodImpl(AggressiveInlining)]
    public static ref Visit Visit<TMemory>(this ref TMemory memory, int index)
        where TMemory : struct, IReplicationMemory => ref memory.Record<Visit>(memory.Farm().State.Visits + (index * Words.Of<Visit>()));

    [MethodImpl(AggressiveInlining)]
    public static ref int LastVisit<TMemory>(this ref TMemory memory, int asset)
        where TMemory : struct, IReplicationMemory => ref memory.State(memory.Farm().State.LastVisits + asset);

    [MethodImpl(AggressiveInlining)]
    public static ref int NextEvent<TMemory>(this ref TMemory memory, int asset)
        where TMemory : struct, IReplicationMemory => ref memory.State(memory.Farm().State.NextEvents + asset);
}
