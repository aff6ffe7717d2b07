using OffshoreOM.Kernels.Logistics.Parameters;

namespace OffshoreOM.Kernels.Logistics.State;

/// <summary>The one vessel of a chartered type: away, on order, or here.</summary>
internal struct Charter
{
    public int ArrivesDay;

    /// <summary>The day after its last. It moves on, a day at a time, while the charter extends or overruns.</summary>
    public int LeavesDay;

    /// <summary>The day after the last to which it may extend.</summary>
    public int ExtendsUntilDay;

    /// <summary>1 while it stays beyond its days only to finish what it has begun.</summary>
    public int Overruns;

    /// <summary>1 once it has been given a visit or a leg since it arrived.</summary>
    public int HasWorked;

    public static Charter Away => new() { ArrivesDay = -1, LeavesDay = -1 };

    [MethodImpl(AggressiveInlining)]
    public readonly bool IsHere(int day) => ArrivesDay <= day && day < LeavesDay;

    [MethodImpl(AggressiveInlining)]
    public void StartDays(in VesselType vessel, int firstDay)
    {
        LeavesDay = firstDay + vessel.CharterDays;
        ExtendsUntilDay = LeavesDay + vessel.ExtendDays;
        Overruns = 0;
    }
}
