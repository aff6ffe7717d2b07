using OffshoreOM.Basics;

namespace OffshoreOM.Optimization;

/// <summary>
/// Makes an even front out of a sparse and noisy one. Near an optimum objectives are convex, so a blend of two good
/// neighbours is good too, and better where they erred to opposite sides.
/// </summary>
internal static class FrontFilling
{
    private const int Neighbours = 6;
    private static readonly double[] Blends = [0.25, 0.5, 0.75];

    /// <summary>Up to <paramref name="count"/> members and blends, each as far as can be from those chosen before it.</summary>
    public static List<Individual> Fill(IReadOnlyList<Individual> front, SearchSpace space, int count)
    {
        if (front.Count < 2)
        {
            return [.. front];
        }

        var box = new ObjectiveBox([.. front.Select(member => member.Objectives)]);
        List<FrontPoint> members = [.. front.Select(member => new FrontPoint(member, box.Normalise(member.Objectives)))];
        return Farthest(
            [.. members.Concat(members.SelectMany(member => BlendsOf(member, members, space))).DistinctBy(point => point.Individual)],
                count);
    }

    /// <summary>The same without blends, for a front that has members enough. Its ends come first.</summary>
    public static List<Individual> Spread(IReadOnlyList<Individual> front, int count)
    {
        var box = new ObjectiveBox([.. front.Select(member => member.Objectives)]);
        return Farthest(
            [.. front.OrderBy(member => member.Objectives[0]).Select(member => new FrontPoint(member, box.Normalise(member.Objectives)))],
            count);
    }

    private static List<Individual> Farthest(List<FrontPoint> offered, int count)
    {
        double[] gaps = [.. offered.Select(_ => double.MaxValue)];
        List<Individual> chosen = [];
        for (int next = 0; chosen.Count < count && gaps[next] > 0; next = Array.IndexOf(gaps, gaps.Max()))
        {
            chosen.Add(offered[next].Individual);
            for (int index = 0; index < gaps.Length; index++)
            {
                gaps[index] = Math.Min(gaps[index], offered[index].SquaredDistance(offered[next]));
            }
        }

        return chosen;
    }

    private static IEnumerable<FrontPoint> BlendsOf(FrontPoint member, List<FrontPoint> members, SearchSpace space) => members
        .Where(other => other != member && space.AreOnOneBranch(other.Individual, member.Individual))
        .OrderBy(member.SquaredDistance)
        .Take(Neighbours)
        .SelectMany(other =>
            Blends.Select(share => new FrontPoint(
                space.Create(Mix(member.Individual.Genes, other.Individual.Genes, share)), Mix(member.Place, other.Place, share))))
        .Where(blend => blend.Individual.IsFeasible);

    private static double[] Mix(double[] one, double[] other, double share) =>
        [.. one.Zip(other, (first, second) => Interpolation.Between(first, second, share))];

    /// <param name="Place">Its objectives, scaled to the front's range.</param>
    private sealed record FrontPoint(Individual Individual, double[] Place)
    {
        public double SquaredDistance(FrontPoint other) => MathNet.Numerics.Distance.SSD(Place, other.Place);
    }
}
