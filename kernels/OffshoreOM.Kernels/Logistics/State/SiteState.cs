using OffshoreOM.Kernels.Logistics.Parameters;

namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>What belongs to the farm as a whole, and outlasts a shift.</summary>
internal struct SiteState
{
    /// <summary>The next <see cref="Event"/> of any cable or substation.</summary>
    public int PlantEvent;

    /// <summary>Add an hour of the farm's life to get its word in the table. It holds for the year.</summary>
    public int HourOffset;

    public int OutputBeforeMonth;

    // The counts of this year that change too often to go straight to the tallies.
    public int Failures;
    public int RepairMinutes;
    public int SeaDays;

    // Until these times, no charter and no spare can change unless a job opens.
    public int FleetReviewDay;
    public int SparesReviewMinute;

    // Sets of vessel types: those that can work today, and those of them that only finish what they have begun.
    public int VesselsAtWork;
    public int VesselsOverrunning;

    public int YearEndMinute;

    /// <summary>
    /// 1 while a turbine awaits a job that is not blamed for its outage, which only failures from before the start bring about.
    /// </summary>
    public int HasSharedOutages;

    /// <summary>1 if the plant has an open job, so that a round may change what turbines lose.</summary>
    public int PlantHasJobs;

    /// <summary>The turbines that have been given a tow and are not yet back.</summary>
    public int Tows;

    // Where the days of this lifetime's weather series start and end in the table.
    public int SeriesOffset;
    public int SeriesEndOffset;

    public int BerthsHeld;

    /// <summary>The number of <see cref="SpareOrder"/>s.</summary>
    public int SpareOrders;

    /// <summary>The simulated year, from 0.</summary>
    public int Year;

    /// <summary>The hour of the farm's life with which the month starts.</summary>
    public int MonthFirstHour;

    public int UptimeThisYear;

    /// <summary>The record of the day that follows this one. A series starts again when it runs out.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly int DayAfter(int dayOffset, in WeatherLayout weather) =>
        dayOffset + weather.DayWords == SeriesEndOffset ? SeriesOffset : dayOffset + weather.DayWords;
}

/// <summary>A day's or a night's work. Its teams last until it ends. A night belongs to the day before it.</summary>
internal struct Shift
{
    public int Day;
    public int StartMinute;

    /// <summary>Where the day's record lies in the weather table.</summary>
    public int WeatherOffset;

    public int Technicians;

    /// <summary>The technicians who have no team yet.</summary>
    public int Ashore;

    // Sets of vessel types: those on duty, those of them that have a window, and those of these that can be given jobs.
    // The last two differ at night, when a vessel with a long day of its own is still out but takes no new job.
    public int OnDuty;
    public int InWindow;
    public int Sailing;
}

/// <summary>A moment at which open jobs are given to teams.</summary>
internal struct Round
{
    public int Minute;
    public int NextMinute;

    /// <summary>The number of its <see cref="RoundPlan"/>.</summary>
    public int Plan;

    /// <summary>The number of <see cref="Visit"/>s that it has listed.</summary>
    public int Visits;

    /// <summary>Not 0 if any of them may be to the plant.</summary>
    public int PlantVisits;

    /// <summary>1 if it lists even the visits that leave their asset as it was, else 0.</summary>
    public int ListsAllVisits;
}
