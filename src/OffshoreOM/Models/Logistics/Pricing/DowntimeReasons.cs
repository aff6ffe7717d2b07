using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics.Pricing;

/// <summary>A tally's entry, to be added or subtracted.</summary>
internal readonly record struct DowntimeTerm(LogisticsTally Tally, int Entry = 0, int Sign = 1);

/// <summary>Which tallies make up each reason for downtime. The breakdown and the warranty's exclusions both read this.</summary>
internal sealed class DowntimeReasons(LogisticsStudy study, JobAccounts accounts)
{
    private static readonly (DowntimeReason Reason, LogisticsTally Tally)[] Booked =
    [
        (DowntimeReason.Repair, LogisticsTally.UnderRepair), (DowntimeReason.Parts, LogisticsTally.WaitForParts),
        (DowntimeReason.Vessel, LogisticsTally.WaitForVessel), (DowntimeReason.Weather, LogisticsTally.WaitForWeather),
        (DowntimeReason.Crew, LogisticsTally.WaitForCrew), (DowntimeReason.Tow, LogisticsTally.UnderTow),
        (DowntimeReason.Berth, LogisticsTally.WaitForBerth),
    ];

    /// <summary>Those that the study can have.</summary>
    public IEnumerable<DowntimeReason> All =>
        Enum.GetValues<DowntimeReason>().Where(reason => study.HasTows || reason is not (DowntimeReason.Tow or DowntimeReason.Berth));

    /// <summary>The kernel books how awaited and towed jobs spend their time. What that leaves is the wait for the next shift.</summary>
    public IEnumerable<DowntimeTerm> TermsOf(DowntimeReason reason) =>
    [
        .. accounts.All.Where(job => BlamedAs(job) == reason).Select(job => new DowntimeTerm(LogisticsTally.Downtime, job.Index)),
        .. Booked.Where(booked => All.Contains(booked.Reason) && (booked.Reason == reason || reason == DowntimeReason.NextShift))
            .Select(booked => new DowntimeTerm(booked.Tally, Sign: booked.Reason == reason ? 1 : -1)),
    ];

    private static DowntimeReason BlamedAs(JobAccount job) =>
        job.IsOnPlant ? DowntimeReason.Grid
        : job.IsAwaited || job.IsTowed ? DowntimeReason.NextShift
        : job.Kind == JobKind.Repair ? DowntimeReason.Repair
        : DowntimeReason.Planned;
}
