using OffshoreOM.Statistics;

namespace OffshoreOM.Models;

/// <summary>What a scenario's replications share. Standard errors and the sizes of batches depend on it.</summary>
internal sealed record ReplicationLayout
{
    /// <summary>Replications that are independent, cheap, and all served by one job.</summary>
    public static ReplicationLayout Independent { get; } = new();

    /// <summary>
    /// The number of consecutive replications that are not independent, such as lives under one weather series. Standard errors
    /// are taken between such clusters. It is a power of two, at most 16.
    /// </summary>
    public int PerCluster { get; init; } = 1;

    /// <summary>
    /// The number of generated weather series that the replications take in turn. Standard errors are taken between the series.
    /// It is a power of two, at most 256.
    /// </summary>
    public int SeriesInTurn { get; init; } = 1;

    /// <summary>
    /// The number of consecutive replications that one packed job serves, for a model whose tables are made in blocks.
    /// It is a power of two from 256 up. The jobs of two blocks may differ in nothing but their table.
    /// </summary>
    public long PerBlock { get; init; } = long.MaxValue;

    /// <summary>The size of one block's table. It limits how many cases are simulated together.</summary>
    public long TableBytes { get; init; }

    /// <summary>True if a lifetime takes so long that an adaptive search must keep to a strict budget.</summary>
    public bool AreCostly { get; init; }

    /// <summary>
    /// The number of lifetimes that share one draw of the uncertain inputs. There are enough to repay building the draw, and at least
    /// two clusters, whose difference measures the noise. It is a power of two, at most 64.
    /// </summary>
    public int PerDraw
    {
        get => field > 0 ? field : Math.Max(AreCostly ? 4 : 16, 2 * PerCluster);
        init;
    }

    public Clustering Clustering => new(PerCluster, SeriesInTurn);
}
