using OffshoreOM.Backends;
using OffshoreOM.Binding;
using OffshoreOM.Models.LifeDistributions;
using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Results;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Opportunistic;

internal sealed class OpportunisticScenario(OpportunisticStudy study, SiteClimate? climate, FarmRecord? record, StudyInputs inputs)
    : Scenario, ILimitedValidity, ISharedWeather, ITraceable
{
    /// <summary>The optimiser keeps the thresholds this far from each other, and from 0 and 1.</summary>
    private const double LeastGap = 1e-6;

    private FarmMetrics? metrics;
    private OpportunisticPacker? packer;

    public override IReadOnlyList<Metric> Metrics => Formulas.Metrics;

    public override IReadOnlyList<CostShare> CostShares => field ??= Formulas.CostShares();

    public override IReadOnlyList<DecisionVariable> Variables =>
    [
        new("repair_above", LeastGap, 1 - LeastGap),
        new("replace_above", LeastGap, 1 - LeastGap),
        new("dispatch_at_aged", 1, 1e7, IsInteger: true),
    ];

    public override IEnumerable<string> Notes => FarmIdleInputs.Of(study);

    public double? SharedWeatherYears => climate is { IsGenerated: true }
        ? Math.Min(
            climate.Years ?? FarmRecord.GeneratedYears, climate.RandomStartYear ? double.MaxValue : Math.Ceiling(study.Farm.LifeYears))
        : null;

    public TraceScale Scale => TraceScale.InDays(Metrics, study.Farm.LifeYears, study.Farm.Turbines) with
    {
        IsOwnedByEvents = FarmTracer.IsOwnedByEvents,
    };

    public override IEnumerable<LineChart> InputCharts =>
    [
        InputCharting.Lives(
            "Years",
            study.Farm.LifeYears,
            study.Components.Select(part =>
                (part.Name, LifeSurvival.ByYears(study.Uncertainty.Life ?? part.Life, part.Life.MeanLifeDays)))),
        .. InputCharting.OfSite(
            climate,
            study.UsedVessels.Select(vessel => (vessel.Name, new WeatherLimits(vessel.Section.MaxWaveM, vessel.Section.MaxWindMps)))),
    ];

    private FarmMetrics Formulas => metrics ??= new FarmMetrics(study, climate);

    public override string InWords(PolicySection policy) => ((OpportunisticPolicy)policy).InWords();

    public override KernelJob Pack(PolicySection policy, long seed, long replication) =>
        (packer ??= new OpportunisticPacker(study, inputs)).Pack((OpportunisticPolicy)policy, record?.Tables(seed), seed);

    public void Trace(PolicySection policy, TraceLog log) => new FarmTracer(study, (OpportunisticPolicy)policy, Formulas, log).Run();

    public string? Caveat(IReadOnlyDictionary<string, MetricSummary> metrics) => FarmValidity.Caveat(metrics);

    public double Floor(string metric) => metric == FarmValidity.Availability ? 0 : double.NegativeInfinity;

    public IReadOnlyDictionary<string, MetricSummary> Printable(IReadOnlyDictionary<string, MetricSummary> metrics, bool isNeededWhole) =>
        FarmValidity.Printable(metrics, isNeededWhole);

    public override double Violation(Func<string, double> setting) =>
        Math.Max(0, setting("repair_above") + LeastGap - setting("replace_above"));
}
