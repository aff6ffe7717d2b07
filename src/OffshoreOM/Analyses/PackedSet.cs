using OffshoreOM.Backends;
using OffshoreOM.Models;
using OffshoreOM.Sections;

namespace OffshoreOM.Analyses;

/// <summary>
/// A parameter set cut down to its one job and the metrics that are asked for. Thousands wait for their batch, and keeping their
/// studies and other formulas alive would cost the collector more than building them does.
/// </summary>
internal sealed class PackedSet(KernelJob job, Metric[] metrics) : Scenario
{
    public override IReadOnlyList<Metric> Metrics => metrics;

    public override KernelJob Pack(PolicySection policy, long seed, long replication) => job;
}
