using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Models.Logistics.Pricing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Results;

namespace OffshoreOM.Models.Logistics.Tracing;

/// <summary>What the parts of a trace share: the lifetime's memory, its log, and the names of its assets and years.</summary>
internal sealed class TracedLife(
    LogisticsStudy study, LogisticsPolicy policy, LogisticsPricing pricing, LogisticsHistory history, TraceLog log)
{
    private readonly AssetPlan assets = new(study);
    private TracedMemory memory = log.Memory;

    public LogisticsStudy Study => study;

    public LogisticsPolicy Policy => policy;

    public LogisticsPricing Pricing => pricing;

    public LogisticsHistory History => history;

    public TraceLog Log => log;

    public ref TracedMemory Memory => ref memory;

    /// <summary>By job type.</summary>
    public JobAccount[] Jobs { get; } = pricing.Accounts.Under(policy);

    public int EndMinute => study.Farm.SimulatedYears * Calendar.MinutesPerYear;

    public static double Days(int minutes) => (double)minutes / Calendar.MinutesPerDay;

    /// <summary>The year of operation in which a minute falls. What is planned for after the end of life counts to the last.</summary>
    public int YearOf(int minute) => Math.Min(study.Farm.StartYear + (minute / Calendar.MinutesPerYear), study.Farm.LifeYears);

    /// <summary>The pieces of a span that lie within one year each, and within the life.</summary>
    public IEnumerable<(int From, int To)> ByYear(int fromMinute, int toMinute)
    {
        for (int until; fromMinute < Math.Min(toMinute, EndMinute); fromMinute = until)
        {
            until = Math.Min(toMinute, ((fromMinute / Calendar.MinutesPerYear) + 1) * Calendar.MinutesPerYear);
            yield return (fromMinute, until);
        }
    }

    public TallyDelta Delta(LogisticsTally tally, int entry = 0, long amount = 1) => new(pricing.Tallies.IndexOf(tally, entry), amount);

    /// <summary>An event in the year that the kernel has reached, in which it also counts it.</summary>
    public TraceEvent EventOf(int minute, string kind) => new(Days(minute), kind) { Year = study.Farm.StartYear + memory.Site().Year };

    public TraceEvent EventOf(int minute, string kind, int asset, JobAccount job) => EventOf(minute, kind) with
    {
        Turbine = asset < study.Farm.Turbines ? asset + 1 : null,
        Subject = asset < study.Farm.Turbines ? job.Task.Name : $"{job.Task.Name} on {NameOf(job)} {asset - assets.Range(job).First + 1}",
    };

    /// <summary>An event that lasts from one minute to another of the same year.</summary>
    public TraceEvent Spanning(TraceEvent happening, int fromMinute, int toMinute) =>
        happening with { Time = Days(fromMinute), Duration = Days(toMinute - fromMinute), Year = YearOf(fromMinute) };

    private static string NameOf(JobAccount job) => job.Kind == JobKind.StringCut ? "the string at turbine" : job.Task.Asset switch
    {
        AssetKind.ArrayCable => "array cable",
        AssetKind.Substation => "substation",
        _ => "export cable",
    };
}
