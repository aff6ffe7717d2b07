using OffshoreOM.Kernels.Logistics.Parameters;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>What a vessel's jobs ask of it on a morning.</summary>
internal struct Demand
{
    public int Failures;
    public int Worn;
    public int Services;
    public int Begun;

    /// <summary>Of the oldest failure.</summary>
    public int WaitedMinutes;

    [MethodImpl(AggressiveInlining)]
    public readonly bool Calls(in VesselType vessel) =>
        (vessel.CallAtFailures > 0 && (Failures >= vessel.CallAtFailures || Services > 0))
        || (vessel.CallAtWorn > 0 && Worn >= vessel.CallAtWorn)
        || (vessel.CallAfterMinutes > 0 && WaitedMinutes >= vessel.CallAfterMinutes);
}

/// <summary>The one vessel of a chartered type: away, on order, or here.</summary>
internal struct Charter
{
    public int ArrivesDay;

    /// <summary>The day after its last.</summary>
    public int LeavesDay;

    /// <summary>1 while it stays beyond its days, only to finish what is begun.</summary>
    public int Overruns;

    public static Charter Away => new() { ArrivesDay = -1, LeavesDay = -1 };

    [MethodImpl(AggressiveInlining)]
    public readonly bool IsHere(int day) => ArrivesDay <= day && day < LeavesDay;

    [MethodImpl(AggressiveInlining)]
    public void Review(in VesselType vessel, in Demand demand, int day, bool startsCampaign)
    {
        if (day >= LeavesDay)
        {
            Overruns = day == LeavesDay && demand.Begun > 0 ? 1 : 0;
            LeavesDay += Overruns;
        }

        if (startsCampaign)
        {
            ArrivesDay = IsHere(day) ? ArrivesDay : day;
            (LeavesDay, Overruns) = (day + vessel.CharterDays, 0);
        }
        else if (day >= LeavesDay && demand.Calls(vessel))
        {
            ArrivesDay = day + vessel.LeadDays;
            LeavesDay = ArrivesDay + vessel.CharterDays;
        }
    }

    /// <summary>The next day on which it could change without a new job or a new month.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly int NextReviewDay(in VesselType vessel, in Demand demand, int day) =>
        day < ArrivesDay ? ArrivesDay
        : day < LeavesDay ? LeavesDay
        : vessel.CallAfterMinutes > 0 && demand.Failures > 0 ? day + 1
        : int.MaxValue;
}
