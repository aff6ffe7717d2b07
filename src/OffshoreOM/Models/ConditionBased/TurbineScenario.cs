using OffshoreOM.Backends;
using OffshoreOM.Kernels.ConditionBased;
using OffshoreOM.Results;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>A replication is the life of every turbine under one weather series, which it shares with fifteen others.</summary>
internal sealed class TurbineScenario(ConditionBasedStudy study, SeaClimate climate, TurbinePacker packer, SeaTableCache tables)
    : Scenario, ITraceable
{
    private const int FewestSeries = 20, MostPartsDrawn = 8;

    private static readonly string[] IntervalKeys = ["service_every_hours", "inspect_every_hours"];

    public override IReadOnlyList<Metric> Metrics => field ??= TurbineMetrics.Of(study, climate);

    public override IReadOnlyList<CostShare> CostShares => field ??= TurbineMetrics.Shares(study);

    public override IReadOnlyList<DecisionVariable> Variables =>
    [
        new("service_every_hours", 1, ConditionPolicy.LongestInterval, IsInteger: true),
        new("inspect_every_hours", 1, ConditionPolicy.LongestInterval, IsInteger: true),
        new("replace_above", 0, 1),
        .. study.Components.Select(component => new DecisionVariable($"replace_above.{component.Name}", 0, 1)),
        .. IntervalKeys.SelectMany(key => study.Components.Select(component =>
            new DecisionVariable($"{key}.{component.Name}", 1, ConditionPolicy.LongestInterval, IsInteger: true))),
    ];

    /// <summary>Where every life has the same weather, lives are independent given that weather.</summary>
    public override int ReplicationsPerCluster => climate.IsAlwaysTheSame ? 1 : SeaLayout.LivesPerSeries;

    public override long ReplicationsPerBlock =>
        climate.IsAlwaysTheSame ? long.MaxValue : SeaLayout.LivesPerSeries * SeaLayout.SeriesPerBlock;

    public override long TableBytes => (long)packer.Layout.TableWords * sizeof(int);

    public override IEnumerable<string> Notes
    {
        get
        {
            long series = (study.Run.Replications + SeaLayout.LivesPerSeries - 1) / SeaLayout.LivesPerSeries;
            if (ReplicationsPerCluster > 1 && series < FewestSeries && study.Run.Precision is null)
            {
                yield return $"Sixteen replications share a weather series, so this run has only {series}. "
                    + $"Its intervals are too narrow to trust; use {FewestSeries * SeaLayout.LivesPerSeries} replications or more.";
            }

            foreach (string idle in TurbineIdleInputs.Of(study, climate.Site))
            {
                yield return idle;
            }

            foreach (var (component, coefficient) in study.Components.Zip(packer.Coefficients)
                .Where(pair => pair.First.Degradation.Coefficient is null))
            {
                yield return FormattableString.Invariant($"The coefficient of {component.Name} is calibrated to {coefficient:0.###e0}.");
            }
        }
    }

    public TraceScale Scale => TraceScale.InDays(Metrics, LifeYears, study.Farm.Turbines);

    public override IEnumerable<LineChart> InputCharts =>
    [
        new("How parts wear", "Years", "Damage", [.. study.Components.Take(MostPartsDrawn).Select(Growth)])
        {
            Levels = [new("fails", 1)],
            Caption = "From new, without maintenance, under the site's mean load of waves.",
        },
        .. InputCharting.OfSite(climate.Site, [("repair crew", new(study.Maintenance.MaxWaveM, study.Maintenance.MaxWindMps))]),
    ];

    private double LifeYears => (double)study.Farm.LifeHours / Site.HourlyWeather.HoursPerYear;

    public void Trace(PolicySection policy, TraceLog log) => new TurbineTracer(study, (ConditionPolicy)policy, packer, log).Run();

    public override string? Objection(PolicySection from)
    {
        var policy = (ConditionPolicy)from;
        ICollection<string> variables = [.. study.Optimize!.Variables.Keys];
        bool VariesEntryOf(string key) => variables.Any(name => name.StartsWith($"{key}.", StringComparison.Ordinal));

        bool variesAll = variables.Contains("replace_above"), variesSome = VariesEntryOf("replace_above");
        bool inspects = policy.Inspects || variables.Contains("inspect_every_hours") || VariesEntryOf("inspect_every_hours");
        bool hasThresholds = policy.ReplaceAbove is not null || variesAll
            || study.Components.All(component => variables.Contains($"replace_above.{component.Name}"));
        return IntervalKeys.Append("replace_above").FirstOrDefault(key => variables.Contains(key) && VariesEntryOf(key)) is { } twice
                ? $"the variables have both {twice} and one of its entries; keep one or the other"
            : (variesAll || variesSome) && !inspects
                ? $"policy {policy.Name} never inspects, so thresholds would change nothing; name a policy with inspect_every_hours"
            : inspects && !hasThresholds
                ? $"policy {policy.Name} has no replace_above, and the variables do not give one for every component"
            : null;
    }

    public override string InWords(PolicySection policy) => ((ConditionPolicy)policy).InWords();

    public override KernelJob Pack(PolicySection policy, long seed, long replication) => new(
        ConditionBasedModel.Kernel,
        seed,
        packer.Parameters((ConditionPolicy)policy),
        tables.Get(packer.Table, seed, replication / ReplicationsPerBlock),
        study.Components.Count * TurbineKernel.StateWordsPerComponent,
        TurbineTally.Count(study.Components.Count));

    private ChartLine Growth(DegradingComponent component, int index)
    {
        const int Points = 80;
        Func<double, double> damageAfter = packer.DamageAfterYears(index, climate.Site.Sample!.WaveM!);

        // The line ends where the part fails, which bisection finds.
        double lastYears = 0;
        for (double step = LifeYears / 2; step > 1e-9 * LifeYears; step /= 2)
        {
            lastYears += damageAfter(lastYears + step) < 1 ? step : 0;
        }

        IEnumerable<double> ages =
            Enumerable.Range(0, Points + 1).Select(point => lastYears * (1 - Math.Pow(1 - ((double)point / Points), 2)));
        return ChartLine.Of(component.Name, ages.Select(years => (years, damageAfter(years))));
    }
}
