using MathNet.Numerics.Random;

namespace OffshoreOM.Optimization;

/// <summary>
/// NSGA-II (Deb et al., 2002). The caller asks for a generation, evaluates it in one go, and tells it back. With
/// one objective every front is one point, and this is an elitist genetic algorithm.
/// </summary>
internal sealed class Nsga2(SearchSpace space, int size, Crossover crossover, Mutation mutation, int seed)
{
    /// <summary>Breeding is repeated for children that are infeasible or already there, but a small space may have no others.</summary>
    private const int AttemptsPerChild = 20;

    private readonly RandomSource random = new Xoshiro256StarStar(seed, threadSafe: false);

    /// <summary>Best first, with ranks and crowding set.</summary>
    public IReadOnlyList<Individual> Population { get; private set; } = [];

    public IEnumerable<Individual> Front => Population.Where(member => member is { Rank: 0, IsFeasible: true });

    /// <summary>New candidates, all different from each other and from the population. The feasible ones need objectives.</summary>
    /// <param name="progress">From 0 in the first generation to 1 in the last.</param>
    public List<Individual> Ask(double progress)
    {
        HashSet<Individual> seen = [.. Population];
        List<Individual> feasible = [], infeasible = [];
        foreach (Individual child in Breed(progress).Take(size * AttemptsPerChild).TakeWhile(_ => feasible.Count < size).Where(seen.Add))
        {
            (child.IsFeasible ? feasible : infeasible).Add(child);
        }

        return [.. feasible.Concat(infeasible.OrderBy(child => child.Violation)).Take(size)];
    }

    public void Tell(IEnumerable<Individual> children) => Population = Survival.Select([.. Population, .. children], size);

    private IEnumerable<Individual> Breed(double progress)
    {
        while (Population.Count == 0)
        {
            yield return space.Create(space.Sample(random));
        }

        while (true)
        {
            (double[] first, double[] second) =
                crossover.Mate(Tournament.Pick(Population, random).Genes, Tournament.Pick(Population, random).Genes, space.Bounds, random);
            yield return space.Create(mutation.Apply(first, space.Bounds, progress, random));
            yield return space.Create(mutation.Apply(second, space.Bounds, progress, random));
        }
    }
}
