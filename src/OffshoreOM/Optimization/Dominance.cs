using System.Runtime.CompilerServices;

namespace OffshoreOM.Optimization;

/// <summary>Pareto dominance, with every objective minimised.</summary>
internal static class Dominance
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Dominates(double[] one, double[] other)
    {
        bool isBetter = false;
        for (int objective = 0; objective < one.Length; objective++)
        {
            if (one[objective] > other[objective])
            {
                return false;
            }

            isBetter |= one[objective] < other[objective];
        }

        return isBetter;
    }

    /// <summary>The items that none dominates, in their order. Of those with equal objectives, the first.</summary>
    public static List<T> Filter<T>(IReadOnlyList<T> items, Func<T, double[]> objectivesOf)
    {
        double[][] points = [.. items.Select(objectivesOf)];
        return
        [
            .. items.Where((_, index) =>
                !points.Where((other, at) => Dominates(other, points[index]) || (at < index && other.SequenceEqual(points[index]))).Any()),
        ];
    }

    /// <summary>The fast non-dominated sort of Deb et al. (2002). It sets each rank, and returns the fronts, best first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<List<Individual>> Sort(IReadOnlyList<Individual> individuals)
    {
        Individual[] all = [.. individuals];
        int[] dominators = new int[all.Length];
        var dominated = new List<int>[all.Length];
        for (int one = 0; one < all.Length; one++)
        {
            dominated[one] = [];
            for (int other = 0; other < all.Length; other++)
            {
                if (Beats(all[one], all[other]))
                {
                    dominated[one].Add(other);
                    dominators[other]++;
                }
            }
        }

        List<List<Individual>> fronts = [];
        for (List<int> front = [.. Enumerable.Range(0, all.Length).Where(index => dominators[index] == 0)]; front.Count > 0;)
        {
            List<int> next = [];
            foreach (int member in front)
            {
                all[member].Rank = fronts.Count;
                foreach (int other in dominated[member])
                {
                    if (--dominators[other] == 0)
                    {
                        next.Add(other);
                    }
                }
            }

            fronts.Add(front.ConvertAll(member => all[member]));
            front = next;
        }

        return fronts;
    }

    // Deb's constraint handling: feasible beats infeasible, and the smaller violation the larger.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Beats(Individual one, Individual other) =>
        !one.IsFeasible || !other.IsFeasible ? one.Violation < other.Violation
        : one.Shortfall != other.Shortfall ? one.Shortfall < other.Shortfall
        : Dominates(one.Objectives, other.Objectives);
}
