namespace OffshoreOM.Optimization;

/// <summary>Tells when a search has stopped making progress that could be told from noise.</summary>
internal static class ConvergenceCheck
{
    /// <summary>A gain in hypervolume below this share counts as no gain.</summary>
    private const double LeastGain = 0.003;

    /// <summary>A gain below this share of an objective counts as none either, however exactly it is known.</summary>
    private const double LeastShare = 1e-5;

    /// <param name="fronts">Of each generation so far, with every objective minimised.</param>
    /// <param name="patience">The generations over which there must have been no gain.</param>
    /// <param name="noise">For each objective, a difference that is too small to show.</param>
    public static bool HasSettled(IReadOnlyList<double[][]> fronts, int patience, IReadOnlyList<double> noise)
    {
        if (fronts.Count <= patience || fronts[^1] is not [_, ..] now || fronts[^(patience + 1)] is not [_, ..] before)
        {
            return false;
        }

        double[][] withNoise =
            Array.ConvertAll(
                before, point => point.Select((value, goal) => value - Math.Max(noise[goal], LeastShare * Math.Abs(value))).ToArray());
        var box = new ObjectiveBox([.. now, .. withNoise]);
        return box.ShareDominated(now) <= (1 + LeastGain) * box.ShareDominated(withNoise);
    }
}
