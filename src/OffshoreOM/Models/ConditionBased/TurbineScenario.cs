using OffshoreOM.Backends;
using OffshoreOM.Kernels.ConditionBased;
using OffshoreOM.Studies;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>A replication is the life of every turbine under one weather series, which it shares with fifteen others.</summary>
internal sealed class TurbineScenario(ConditionBasedStudy study, SeaClimate climate, TurbinePacker packer, SeaTableCache tables) : Scenario
{
    public override IReadOnlyList<Metric> Metrics => field ??= TurbineMetrics.Of(study, climate);

    public override IReadOnlyList<CostShare> CostShares => TurbineMetrics.Shares(study);

    public override IReadOnlyList<DecisionVariable> Variables =>
    [
        new("service_every_hours", 1, ConditionPolicy.LongestInterval, IsInteger: true),
        new("inspect_every_hours", 1, ConditionPolicy.LongestInterval, IsInteger: true),
        new("replace_above", 0, 1),
        .. study.Components.Select(component => component.Name).Union([Thresholds.Others]).Select(name => new DecisionVariable($"replace_above.{name}", 0, 1)),
    ];

    /// <summary>Where every life has the same weather, lives are independent given that weather.</summary>
    public override int ReplicationsPerCluster => climate.IsAlwaysTheSame ? 1 : SeaLayout.LivesPerSeries;

    public override long ReplicationsPerBlock => climate.IsAlwaysTheSame ? long.MaxValue : SeaLayout.LivesPerSeries * SeaLayout.SeriesPerBlock;

    public override Job Pack(PolicySection policy, long seed, long replication) => new(
        ConditionBasedModel.Kernel,
        seed,
        packer.Parameters((ConditionPolicy)policy),
        tables.Get(packer.Table, seed, replication / ReplicationsPerBlock),
        study.Components.Count * TurbineKernel.StateWordsPerComponent,
        TurbineTally.Count(study.Components.Count));
}
