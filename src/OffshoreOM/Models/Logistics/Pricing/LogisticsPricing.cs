using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Packing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Models.Logistics.Weather;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics.Pricing;

/// <summary>All that gives one case's tallies their meaning. Metrics, breakdowns, warnings and traces are built from it.</summary>
internal sealed class LogisticsPricing
{
    public LogisticsPricing(LogisticsStudy study, IReadOnlyList<Vessel> vessels, PowerCurve curve, ScaledPrices? market)
    {
        Accounts = new JobAccounts(study);
        Tallies = new TallyLayout(study, Accounts);
        Reasons = new DowntimeReasons(study, Accounts);
        Costs = new LogisticsCosts(study, Accounts, vessels, Tallies);
        Value = new EnergyValue(study, Tallies, curve, market);
        Damages = new Damages(study, Tallies, Value, Reasons);
        Years = new YearlyAccounts(study, Tallies, Costs, Value, Damages);
    }

    public JobAccounts Accounts { get; }

    public TallyLayout Tallies { get; }

    public DowntimeReasons Reasons { get; }

    public LogisticsCosts Costs { get; }

    public EnergyValue Value { get; }

    public Damages Damages { get; }

    public YearlyAccounts Years { get; }

    public LinearForm DowntimeDays(Func<JobAccount, bool> isBlamed) =>
        OverAccounts(LogisticsTally.Downtime, isBlamed) / Calendar.MinutesPerDay;

    public LinearForm Done(Func<JobAccount, bool> counts) => OverAccounts(LogisticsTally.JobsDone, counts);

    /// <summary>The days for which a vessel type pays fuel: one for each shift with a team, and a tug's time under way.</summary>
    public LinearForm DaysOnFuel(int vessel) => LinearForm.Joined(
        Tallies.Of(LogisticsTally.SailedShifts, vessel), Tallies.Of(LogisticsTally.TowingMinutes, vessel) / Calendar.MinutesPerDay);

    public LinearForm ShiftsOnHire(int vessel) =>
        LinearForm.Joined(Tallies.Of(LogisticsTally.HiredDays, vessel), Tallies.Of(LogisticsTally.HiredNights, vessel));

    private LinearForm OverAccounts(LogisticsTally tally, Func<JobAccount, bool> counts) =>
        LinearForm.Sum(Accounts.All.Where(counts).Select(job => Tallies.Of(tally, job.Index)));
}
