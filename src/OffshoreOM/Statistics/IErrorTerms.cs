namespace OffshoreOM.Statistics;

/// <summary>
/// Splits the sampling error of one statistic into terms whose squares sum to its variance. Rows on the same replications are split alike,
/// so the squared differences of their terms sum to the variance of their difference. Any two rows can then be paired after the run,
/// which sums of products would allow only for pairs that were chosen before it.
/// </summary>
internal interface IErrorTerms : IMergeable
{
    /// <param name="values">Each replication's own value. They start with a chunk.</param>
    void Add(long firstReplication, Observations observed, ReadOnlySpan<double> values);

    float[] Terms();
}
