using OffshoreOM.Kernels.Logistics.Parameters;

namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>
/// Where a lifetime keeps its state, which is all that it needs to go on in a later call. A run is a row of single words, which
/// lanes sweep, and is padded to whole blocks. What has a fixed size comes first, so that its offsets are constants.
/// </summary>
internal struct StateLayout
{
    public const int Site = 0;
    public const int Shift = Site + Words.MostLanes;
    public const int Round = Shift + (Words.MostLanes / 2);

    // A block each, of this year's sums by lane: the hours that turbines have waited without a spare, with one, with a vessel
    // on duty too, and with fair weather too.
    public const int HoursWithoutSpare = Round + (Words.MostLanes / 2);
    public const int HoursWithSpare = HoursWithoutSpare + Words.MostLanes;
    public const int HoursWithVessel = HoursWithSpare + Words.MostLanes;
    public const int HoursWithWeather = HoursWithVessel + Words.MostLanes;

    public const int Assets = HoursWithWeather + Words.MostLanes;

    // Runs by job type: the jobs in the queue, and those of them that are begun, that have a team now, and that lack their spare.
    public int Queued;
    public int Begun;
    public int Attended;
    public int WithoutSpare;

    /// <summary>A run by job type: the first minute at which a job that no round of this shift has refused is ready.</summary>
    public int NextReadyMinutes;

    // Runs by job type, copied from the parameters for lanes to sweep.
    public int TeamVessels;
    public int AwaitsTeamMasks;
    public int MinWorkMinutes;

    /// <summary>This year's <see cref="JobCounts"/> of job type 0. Those of <see cref="JobType.None"/> lie just before.</summary>
    public int JobCounts;

    // Runs by asset: the minute from which it is free for a visit, and its next event.
    public int FreeMinutes;
    public int NextEvents;

    // A record for each vessel type.
    public int Charters;
    public int VesselGroups;

    /// <summary>A <see cref="Visit"/> for each asset, and one more.</summary>
    public int Visits;

    // Lists that take no room in a study without towing, stocks or a market.
    public int Tows;
    public int SpareOrders;
    public int MarketValues;

    /// <summary>The blocks of lives that are drawn ahead. They come last, since a device does without them.</summary>
    public int LivesAhead;
}

/// <summary>What one job type has added up in this year.</summary>
internal struct JobCounts
{
    /// <summary>It wraps while outages are under way, and is right once they are cut at the year's end.</summary>
    public int DowntimeMinutes;

    public int Done;
}
