using MathNet.Numerics.Random;

namespace OffshoreOM.Optimization;

/// <summary>The range of one decision variable.</summary>
internal sealed record Bound(double Low, double High, bool IsInteger = false)
{
    /// <summary>
    /// The low end of the range on which crossover and mutation work. They work on real numbers, and half a unit beyond each end gives
    /// every whole number an equal chance.
    /// </summary>
    public double Least => IsInteger ? Low - 0.5 : Low;

    public double Span => High - Low + (IsInteger ? 1 : 0);

    /// <summary>The nearest allowed value. Reals keep about six digits of the range, which is what a person would type.</summary>
    public double Snap(double value) => Math.Clamp(
        IsInteger || Span == 0 ? Math.Round(value) : Math.Round(value, Math.Clamp(5 - (int)Math.Floor(Math.Log10(Span)), 0, 15)),
        Low,
        High);
}

/// <param name="Violation">How far a point lies outside the constraints; 0 if it is feasible.</param>
internal sealed record SearchSpace(IReadOnlyList<Bound> Bounds, Func<double[], double> Violation)
{
    public double[] Sample(RandomSource random) => [.. Bounds.Select(bound => bound.Least + (random.NextDouble() * bound.Span))];

    /// <summary>The squared distance between two candidates, with each variable scaled to its range.</summary>
    public double SquaredDistance(Individual one, Individual other)
    {
        double sum = 0;
        for (int gene = 0; gene < one.Genes.Length; gene++)
        {
            double apart = one.Genes[gene] == other.Genes[gene] ? 0 : (one.Genes[gene] - other.Genes[gene]) / Bounds[gene].Span;
            sum += apart * apart;
        }

        return sum;
    }

    /// <summary>Each variable as a share of its range.</summary>
    public double[] Scaled(Individual individual) =>
        [.. individual.Genes.Select((gene, index) => Bounds[index].Span > 0 ? (gene - Bounds[index].Least) / Bounds[index].Span : 0)];

    /// <summary>Policies that differ in a whole number lie on different branches, with nothing between them.</summary>
    public bool AreOnOneBranch(Individual one, Individual other)
    {
        for (int gene = 0; gene < one.Genes.Length; gene++)
        {
            if (Bounds[gene].IsInteger && one.Genes[gene] != other.Genes[gene])
            {
                return false;
            }
        }

        return true;
    }

    public Individual Create(double[] genes)
    {
        double[] snapped = [.. genes.Select((gene, index) => Bounds[index].Snap(gene))];
        return new Individual(snapped, Violation(snapped));
    }
}
