namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>What a lifetime tells a trace. The time is the minute. Notes are in order of time only for each asset by itself.</summary>
internal static class LogisticsNote
{
    // With: the asset; the job type.
    public const int Fails = 0;
    public const int Warns = 1;
    public const int JobDone = 2;
    public const int FailedBeforeStart = 3;

    /// <summary>With: the asset; the job type; the minutes that are left of the service before, if that is still open.</summary>
    public const int ServiceDue = 4;

    /// <summary>With: the asset; the job type that its downtime is blamed on from now, or <see cref="JobType.None"/> if it runs.</summary>
    public const int Blamed = 5;

    /// <summary>With: the asset; the share of its output that it loses from now whenever it runs.</summary>
    public const int Derated = 6;

    /// <summary>With: the asset; the job type; the vessel type; the team's number on that type in this shift; the last minute.</summary>
    public const int Visit = 7;

    /// <summary>A shift starts, and no team has been sent yet. With: its <see cref="RoundKind"/>.</summary>
    public const int ShiftStarts = 8;

    // With: the turbine; the job type; the last minute.
    public const int TowedIn = 9;
    public const int WorkAtQuay = 10;
    public const int TowedOut = 11;

    /// <summary>With: the turbine; the job type.</summary>
    public const int BerthDay = 12;

    /// <summary>
    /// A job claims a stocked spare, and orders another. With: the asset; the failure type; when the claimed spare is at hand.
    /// </summary>
    public const int SpareClaimed = 13;
}
