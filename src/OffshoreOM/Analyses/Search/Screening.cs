using OffshoreOM.Optimization;

namespace OffshoreOM.Analyses.Search;

/// <summary>Breeds far more children than are simulated, and lets a surface through the candidates so far choose among them.</summary>
internal sealed class Screening(SearchPlan plan, CandidateScorer scorer)
{
    /// <summary>The share of a population that is simulated in each generation.</summary>
    public const double ShareSimulated = 0.4;

    private const int PopulationsBred = 3, NeighboursPerTerm = 3;

    /// <summary>
    /// One child in so many is simulated whatever the surface predicts, since the surface knows nothing of regions that the search has not
    /// tried.
    /// </summary>
    private const int ChildrenPerUnscreened = 5;

    /// <summary>Older candidates lie far from where the search is now.</summary>
    private const int MostObservations = 600;

    public List<Individual> Children(Nsga2 search, double progress)
    {
        List<Individual> bred = search.Ask(progress);
        Candidate[] known = [.. scorer.Tried.TakeLast(MostObservations)];
        int terms = LocalSurface.TermsFor(plan.Variables.Count), wanted = (int)Math.Ceiling(ShareSimulated * plan.Section.Population);
        if (known.Length < 2 * terms || !search.Front.Any())
        {
            return bred;
        }

        bred =
        [
            .. bred.Concat(Enumerable.Range(1, PopulationsBred - 1).SelectMany(_ => search.Ask(progress))).Distinct()
            .Where(child => child.IsFeasible),
        ];
        var surface = new LocalSurface(
            Array.ConvertAll(known, candidate => plan.Space.Scaled(candidate.Individual)),
            Array.ConvertAll(known, candidate => candidate.Estimates),
            NeighboursPerTerm * terms);
        Individual Guess(Individual child) =>
            plan.Graded(new Individual(child.Genes), scorer.EstimatesOf(child) ?? surface.At(plan.Space.Scaled(child)));

        // The children are ranked among their parents, so that those come first that would add most to the front.
        Dictionary<Individual, Individual> children = bred.ToDictionary(child => child);
        List<Individual> contenders = [.. search.Population.Where(member => member.IsFeasible).Concat(bred).Select(Guess)];
        IEnumerable<Individual> ranked =
            Survival.Select(contenders, contenders.Count).Where(children.ContainsKey).Select(guess => children[guess]);
        return [.. bred.Take(wanted / ChildrenPerUnscreened).Union(ranked).Take(wanted)];
    }
}
