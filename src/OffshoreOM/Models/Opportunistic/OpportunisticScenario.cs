using OffshoreOM.Backends;
using OffshoreOM.Binding;
using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Results;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Opportunistic;

internal sealed class OpportunisticScenario(OpportunisticStudy study, SiteClimate? climate, FarmRecord? record, StudyInputs inputs)
    : Scenario, ILimitedValidity, ISharedWeather, ITraceable
{
    private FarmMetrics? metrics;
    private OpportunisticPacker? packer;

    public override IReadOnlyList<Metric> Metrics => Formulas.Metrics;

    public override IReadOnlyList<CostShare> CostShares => field ??= Formulas.CostShares();

    public double? SharedWeatherYears => climate is { IsGenerated: true }
        ? Math.Min(
            climate.Years ?? FarmRecord.GeneratedYears, climate.RandomStartYear ? double.MaxValue : Math.Ceiling(study.Farm.LifeYears))
        : null;

    public override SearchRules SearchRules => field ??= new FarmSearchRules();

    public override Commentary Commentary => new FarmCommentary(study, climate);

    public TraceScale Scale => TraceScale.InDays(Metrics, study.Farm.LifeYears, study.Farm.Turbines) with
    {
        IsOwnedByEvents = FarmTracer.IsOwnedByEvents,
    };

    private FarmMetrics Formulas => metrics ??= new FarmMetrics(study, climate);

    public override KernelJob Pack(PolicySection policy, long seed, long replication) =>
        (packer ??= new OpportunisticPacker(study, inputs)).Pack((OpportunisticPolicy)policy, record?.Tables(seed), seed);

    public void Trace(PolicySection policy, TraceLog log) => new FarmTracer(study, (OpportunisticPolicy)policy, Formulas, log).Run();

    public string? Caveat(IReadOnlyDictionary<string, MetricSummary> metrics) => FarmValidity.Caveat(metrics);

    public double Floor(string metric) => metric == FarmValidity.Availability ? 0 : double.NegativeInfinity;

    public IReadOnlyDictionary<string, MetricSummary> Printable(IReadOnlyDictionary<string, MetricSummary> metrics, bool isNeededWhole) =>
        FarmValidity.Printable(metrics, isNeededWhole);
}
