namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>
/// The table of all that a lifetime counts. The kernel finds each tally through its <see cref="TallyPlace"/>, and the host
/// prices them. Times are turbine-minutes. Energy is turbine-minutes at full power, in units of 2^-<see cref="WeatherLayout.PowerBits"/>.
/// </summary>
/// <remarks>Checkpoints hold sums of tallies by position, so a new tally goes at the end.</remarks>
internal enum LogisticsTally
{
    [Tally(Per.Farm, Owner.Events)]
    Failures,

    [Tally(Per.Farm, Owner.Events)]
    ServicesDue,

    /// <summary>The technician-days of the day shift. Like the other counts of staff, it is the same in every year.</summary>
    [Tally(Per.Farm, Owner.Events)]
    StaffDays,

    /// <summary>The technician-days, of either shift, that were spent in a team.</summary>
    [Tally(Per.Farm, Owner.None)]
    SeaDays,

    /// <summary>What one turbine could have made.</summary>
    [Tally(Per.Farm, Owner.None, ByYear = Needed.Always)]
    PotentialEnergy,

    /// <summary>This and the waits say how turbines that await a job spend their time. The rest is the wait for the next shift.</summary>
    [Tally(Per.Farm, Owner.None, ByYear = Needed.ForWarranty)]
    UnderRepair,

    [Tally(Per.Farm, Owner.None, ByYear = Needed.ForWarranty)]
    WaitForParts,

    [Tally(Per.Farm, Owner.None, ByYear = Needed.ForWarranty)]
    WaitForVessel,

    [Tally(Per.Farm, Owner.None, ByYear = Needed.ForWarranty)]
    WaitForWeather,

    [Tally(Per.Farm, Owner.None, ByYear = Needed.ForWarranty)]
    WaitForCrew,

    /// <summary>The jobs, services apart, that are open at the turn of the year halfway through the life.</summary>
    [Tally(Per.Farm, Owner.None)]
    BacklogAtHalfLife,

    [Tally(Per.Farm, Owner.None)]
    BacklogAtEnd,

    /// <summary>The month's running sum, which has the bits of a loss as well. It ends as zero. Its position is its number.</summary>
    [Tally(Per.Farm, Owner.None)]
    LostThisMonth,

    [Tally(Per.Month, Owner.None)]
    LostInMonth,

    [Tally(Per.Month, Owner.None)]
    UptimeInMonth,

    /// <summary>As <see cref="LostThisMonth"/>, for the value on the market.</summary>
    [Tally(Per.Farm, Owner.None)]
    LostValueThisMonth,

    /// <summary>The services that are open at the end of life, and opened too late to be judged.</summary>
    [Tally(Per.Farm, Owner.None)]
    ServicesCutShort,

    [Tally(Per.Account, Owner.Events, ByYear = Needed.ForWarranty)]
    Downtime,

    [Tally(Per.Account, Owner.Events, ByYear = Needed.Always, IsInterleaved = true)]
    JobsDone,

    [Tally(Per.Vessel, Owner.Events, ByYear = Needed.Always)]
    HiredDays,

    /// <summary>The shifts in which a vessel carried a team.</summary>
    [Tally(Per.Vessel, Owner.Events, ByYear = Needed.Always, IsInterleaved = true)]
    SailedShifts,

    [Tally(Per.Vessel, Owner.Events, ByYear = Needed.Always, IsInterleaved = true)]
    Arrivals,

    /// <summary>Zero, but in checkpoints of version 1.0, whose kernel summed the cost of material and vessels here.</summary>
    [Tally(Per.Year, Owner.None)]
    FormatOneCost,

    [Tally(Per.Year, Owner.None, IsInterleaved = true)]
    LostInYear,

    /// <summary>The time that turbines were stopped or cut off, for whatever cause.</summary>
    [Tally(Per.Farm, Owner.None, ByYear = Needed.Always)]
    AllDowntime,

    /// <summary>The most downtime of any one year.</summary>
    [Tally(Per.Farm, Owner.None)]
    WorstYearDowntime,

    [Tally(Per.Farm, Owner.Events)]
    NightStaffDays,

    /// <summary>In millionths of a technician-day, for the day shift and for the night shift.</summary>
    [Tally(Per.Shift, Owner.Events)]
    OffDutyDays,

    [Tally(Per.Farm, Owner.Events, ByYear = Needed.Always)]
    ExtraCostWhole,

    [Tally(Per.Farm, Owner.Events, ByYear = Needed.Always)]
    ExtraCostBillionths,

    /// <summary>The night shifts for which a vessel was on hire.</summary>
    [Tally(Per.Vessel, Owner.None)]
    HiredNights,

    /// <summary>The charters that left without having done any work.</summary>
    [Tally(Per.Vessel, Owner.None)]
    IdleCharters,

    /// <summary>The charters that left while a job that they could serve had its spare at hand.</summary>
    [Tally(Per.Vessel, Owner.None)]
    ChartersLeavingJobs,

    /// <summary>The preventive replacements that were finished in the last year of life.</summary>
    [Tally(Per.Farm, Owner.None)]
    LateReplacements,

    /// <summary>The spares of the first purchase.</summary>
    [Tally(Per.Failure, Owner.Events)]
    SparesBought,

    /// <summary>The time that spares lay on the shelf unclaimed.</summary>
    [Tally(Per.Failure, Owner.Events, ByYear = Needed.Always)]
    ShelfMinutes,

    [Tally(Per.Farm, Owner.Events)]
    Stockouts,

    [Tally(Per.Farm, Owner.None, Kept = Needed.ForTowing, ByYear = Needed.ForWarranty)]
    UnderTow,

    [Tally(Per.Farm, Owner.None, Kept = Needed.ForTowing, ByYear = Needed.ForWarranty)]
    WaitForBerth,

    [Tally(Per.Failure, Owner.Events, Kept = Needed.ForTowing, ByYear = Needed.Always)]
    BerthDays,

    /// <summary>The time of a tug's legs and empty trips.</summary>
    [Tally(Per.Vessel, Owner.Events, Kept = Needed.ForTowing, ByYear = Needed.Always)]
    TowingMinutes,

    /// <summary>What one turbine's output would have fetched on the market, in the units of <see cref="MarketLayout"/>.</summary>
    [Tally(Per.Farm, Owner.None, Kept = Needed.ForMarket, ByYear = Needed.Always)]
    PotentialValue,

    [Tally(Per.Farm, Owner.None, Kept = Needed.ForMarket, ByYear = Needed.Always)]
    LostValue,

    /// <summary>The output that the supplier compensates, in the units of <see cref="WarrantyTerms"/>.</summary>
    [Tally(Per.Farm, Owner.None, Kept = Needed.ForWarranty, ByYear = Needed.Always)]
    CompensatedOutput,
}
