using OffshoreOM.Optimization;

namespace OffshoreOM.Analyses.Search.Local;

/// <summary>
/// Tells how far policies lie beyond the constraints. Pairing cancels the noise in a difference, but a limit needs a policy's own level,
/// which is far noisier. So one reference policy gets many lifetimes, and every other is placed by its difference from that one.
/// </summary>
internal sealed class ConstraintEstimates(SearchPlan plan, PairedSamples samples)
{
    /// <summary>A limit within so many standard errors is within noise.</summary>
    private const double Doubtful = 2.5;

    private Individual? reference;

    /// <summary>The room that a policy must leave, in standard errors of a final check on <see cref="CheckReplications"/>.</summary>
    public double Margin { get; set; }

    public long CheckReplications { get; set; } = plan.Replications;

    private IEnumerable<int> All => Enumerable.Range(0, plan.Goals.Constraints.Count);

    /// <summary>The best known policy becomes the reference.</summary>
    public void Consider(Individual policy) =>
        reference = reference is null || samples.LevelOf(policy) >= samples.LevelOf(reference) ? policy : reference;

    /// <summary>For each constraint, the share of its limit by which the policy misses it, with the error of the pairing alone.</summary>
    public NoisyValue[] ExcessesOf(Individual policy) => [.. All.Select(constraint => ExcessOf(policy, constraint))];

    public double ShortfallOf(Individual policy) => ExcessesOf(policy).Sum(excess => Math.Max(0, excess.Mean));

    /// <summary>Whether a final check might put the policy on either side of a limit.</summary>
    public bool IsClose(Individual policy) =>
        All.Any(constraint => Math.Abs(ExcessOf(policy, constraint).Mean) < Doubtful * CheckErrorOf(policy, constraint));

    /// <summary>Gives the reference more lifetimes for as long as its own noise leaves open whether this policy meets a limit.</summary>
    public void Resolve(Individual policy)
    {
        bool IsOpen(int constraint) => Math.Abs(ExcessOf(policy, constraint).Mean)
            < Doubtful * samples.StdErrorAfter(samples.ReplicationsAt(samples.LevelOf(reference!)), reference!, Excess(constraint));

        while (samples.LevelOf(reference!) < samples.TopLevel && All.Any(IsOpen))
        {
            if (!samples.Raise([reference!], samples.LevelOf(reference!) + 1))
            {
                return;
            }
        }
    }

    private NoisyValue ExcessOf(Individual policy, int constraint)
    {
        Func<double[], double> excess = Excess(constraint);
        NoisyValue apart = samples.Difference(policy, reference!, excess);
        double level = excess(samples.MeansOf(reference!, samples.LevelOf(reference!)));
        return apart with { Mean = level + apart.Mean + (Margin == 0 ? 0 : Margin * CheckErrorOf(policy, constraint)) };
    }

    /// <summary>
    /// The standard error that the final check will have. A policy at a limit can vary far more than a reference well within it, while
    /// one with few lifetimes may not have shown its scatter yet. So the larger of the two counts.
    /// </summary>
    private double CheckErrorOf(Individual policy, int constraint) =>
        new[] { policy, reference! }.Max(each => samples.StdErrorAfter(CheckReplications, each, Excess(constraint)));

    private Func<double[], double> Excess(int constraint) => means => plan.Goals.Excesses(means).ElementAt(constraint);
}
