using OffshoreOM.Optimization;

namespace OffshoreOM.Analyses.Search.Local;

/// <summary>The policies that a local search tries around one. Some of them may be impossible.</summary>
internal sealed class Neighbourhood(SearchSpace space, IReadOnlyList<string> variables)
{
    /// <summary>A scan tries every value of a whole number that has no more than this many, and otherwise the next constant.</summary>
    private const int MostValuesScannedInFull = 10, ValuesScanned = 6;

    private IEnumerable<int> Genes => Enumerable.Range(0, variables.Count);

    /// <summary>One for a count. For a real number or a long range, a round amount near a twentieth of the range.</summary>
    public static double StepOf(Bound bound)
    {
        const int LongestRangeOfCounts = 100;
        if (bound.Span == 0 || (bound.IsInteger && bound.Span <= LongestRangeOfCounts))
        {
            return 1;
        }

        double wanted = bound.Span / 20, power = Math.Pow(10, Math.Floor(Math.Log10(wanted)));
        return new[] { power, 2 * power, 5 * power, 10 * power }.MinBy(round => Math.Abs(Math.Log(round / wanted)));
    }

    /// <summary>With each real variable at a multiple of half its step, as a person would type it.</summary>
    public Individual Rounded(Individual policy) => space.Create(
    [
        .. policy.Genes.Zip(
            space.Bounds, (gene, bound) => bound.IsInteger ? gene : Math.Round(2 * gene / StepOf(bound)) * StepOf(bound) / 2),
    ]) is { IsFeasible: true } rounded ? rounded : policy;

    /// <summary>One step of each variable either way, and each vessel dropped.</summary>
    public List<Individual> Steps(Individual from) =>
        Others(from, Genes.SelectMany(gene => Stepped(from, gene, [-1, 1])).Concat(Drops(from)));

    /// <summary>Each variable across its whole range, which crosses plateaus and valleys, and a few steps away.</summary>
    public List<Individual> Scans(Individual from) => Others(
        from,
        Genes.SelectMany(gene => Stepped(from, gene, space.Bounds[gene].IsInteger ? [-4, -2, 2, 4] : [-2, -0.5, 0.5, 2])
            .Concat(ValuesAcross(space.Bounds[gene]).Select(value => With(from, gene, value)))));

    /// <summary>Both moves at once. Null if they change the same variable.</summary>
    public Individual? Both(Individual from, Individual one, Individual other) =>
        Genes.Any(gene => one.Genes[gene] != from.Genes[gene] && other.Genes[gene] != from.Genes[gene])
            ? null
            : space.Create([.. Genes.Select(gene => one.Genes[gene] != from.Genes[gene] ? one.Genes[gene] : other.Genes[gene])]);

    /// <summary>The same move made twice and four times.</summary>
    public IEnumerable<Individual> Further(Individual from, Individual to) => ((int[])[2, 4]).Select(times =>
        space.Create([.. from.Genes.Zip(to.Genes, (start, end) => start + (times * (end - start)))]));

    private static List<Individual> Others(Individual from, IEnumerable<Individual> policies) =>
        [.. policies.Where(policy => policy.IsFeasible && !policy.Equals(from)).Distinct()];

    private static IEnumerable<double> ValuesAcross(Bound bound)
    {
        int count = bound is { IsInteger: true, Span: <= MostValuesScannedInFull } ? (int)bound.Span : ValuesScanned;
        double step = StepOf(bound);
        return Enumerable.Range(0, count).Select(index => index == 0 ? bound.Low
            : index == count - 1 ? bound.High
            : step * Math.Round((bound.Low + ((bound.High - bound.Low) * index / (count - 1))) / step));
    }

    /// <summary>
    /// All the variables of one section at their lowest. That drops a vessel which is both kept all year and in the season, and which
    /// no single step would be rid of.
    /// </summary>
    private IEnumerable<Individual> Drops(Individual from) => Genes
        .GroupBy(gene => variables[gene][..Math.Max(0, variables[gene].LastIndexOf('.'))])
        .Where(section => section.Key.Length > 0)
        .Select(section => space.Create([.. Genes.Select(gene => section.Contains(gene) ? space.Bounds[gene].Low : from.Genes[gene])]));

    private IEnumerable<Individual> Stepped(Individual from, int gene, double[] steps) =>
        steps.Select(count => With(from, gene, from.Genes[gene] + (count * StepOf(space.Bounds[gene]))));

    private Individual With(Individual from, int gene, double value) =>
        space.Create([.. Genes.Select(index => index == gene ? value : from.Genes[index])]);
}
