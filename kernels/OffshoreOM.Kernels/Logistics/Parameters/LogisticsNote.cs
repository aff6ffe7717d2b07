namespace OffshoreOM.Kernels.Logistics.Parameters;

/// <summary>What a lifetime tells a trace. The time is the minute. Notes are in order of time only for each asset by itself.</summary>
internal static class LogisticsNote
{
    // With: the asset; the job type.
    public const int Fails = 0;
    public const int Warns = 1;
    public const int JobDone = 2;

    /// <summary>With: the asset; the job type; the minutes that are left of the service before, if that is still open.</summary>
    public const int ServiceDue = 3;

    /// <summary>With: the asset; the job type that its downtime is blamed on from now, or <see cref="JobType.None"/> if it runs.</summary>
    public const int Blamed = 4;

    /// <summary>With: the asset; the job type; the vessel type; the team's number on that type today; the last minute.</summary>
    public const int Visit = 5;

    /// <summary>The fleet has been reviewed, and no team has been sent yet.</summary>
    public const int Morning = 6;
}
