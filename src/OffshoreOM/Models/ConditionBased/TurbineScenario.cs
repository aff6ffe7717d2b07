using OffshoreOM.Backends;
using OffshoreOM.Kernels.ConditionBased;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>A replication is the life of every turbine under one weather series, which it shares with fifteen others.</summary>
internal sealed class TurbineScenario(ConditionBasedStudy study, SeaClimate climate, TurbinePacker packer, SeaTableCache tables)
    : Scenario, ITraceable
{
    public override IReadOnlyList<Metric> Metrics => field ??= TurbineMetrics.Of(study, climate);

    public override IReadOnlyList<CostShare> CostShares => field ??= TurbineMetrics.Shares(study);

    /// <summary>Where every life has the same weather, lives are independent given that weather.</summary>
    public override ReplicationLayout Replications => field ??= new()
    {
        PerCluster = climate.IsAlwaysTheSame ? 1 : SeaLayout.LivesPerSeries,
        PerBlock = climate.IsAlwaysTheSame ? long.MaxValue : SeaLayout.LivesPerSeries * SeaLayout.SeriesPerBlock,
        TableBytes = (long)packer.Layout.TableWords * sizeof(int),
    };

    public override SearchRules SearchRules => field ??= new TurbineSearchRules(study);

    public override Commentary Commentary => new TurbineCommentary(study, climate, packer);

    public TraceScale Scale => TraceScale.InDays(Metrics, study.Farm.SimulatedYears, study.Farm.Turbines);

    public void Trace(PolicySection policy, TraceLog log) => new TurbineTracer(study, (ConditionPolicy)policy, packer, log).Run();

    public override KernelJob Pack(PolicySection policy, long seed, long replication) => new(
        ConditionBasedModel.Kernel,
        seed,
        packer.Parameters((ConditionPolicy)policy),
        tables.Get(packer.Table, seed, replication / Replications.PerBlock),
        study.Components.Count * TurbineKernel.StateWordsPerComponent,
        TurbineTally.Count(study.Components.Count));
}
