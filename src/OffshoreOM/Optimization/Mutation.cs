using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using OffshoreOM.Basics;

namespace OffshoreOM.Optimization;

/// <param name="Probability">The chance of each gene.</param>
internal abstract record Mutation(double Probability)
{
    /// <param name="progress">From 0 in the first generation to 1 in the last.</param>
    public double[] Apply(double[] genes, IReadOnlyList<Bound> bounds, double progress, RandomSource random) =>
    [
        .. genes.Select((gene, index) =>
            bounds[index] is { Span: > 0 } bound && random.NextDouble() < Probability
                ? gene + (bound.Span * Step(Math.Clamp((gene - bound.Least) / bound.Span, 0, 1), progress, random))
                : gene),
    ];

    /// <summary>Both the position and the step are shares of the range.</summary>
    protected abstract double Step(double position, double progress, RandomSource random);
}

/// <summary>Polynomial mutation (Deb and Goyal, 1996), bounded so that a step stays within the range.</summary>
internal sealed record PolynomialMutation(double Probability) : Mutation(Probability)
{
    private const double DistributionIndex = 20;

    protected override double Step(double position, double progress, RandomSource random)
    {
        double draw = random.NextDouble();
        (double tail, double room, int direction) = draw < 0.5 ? (2 * draw, position, -1) : (2 * (1 - draw), 1 - position, 1);
        return direction * (1 - Math.Pow(tail + ((1 - tail) * Math.Pow(1 - room, DistributionIndex + 1)), 1 / (DistributionIndex + 1)));
    }
}

/// <summary>A normal step that shrinks as the search goes on, as Li et al. (2022) use.</summary>
internal sealed record GaussianMutation(double Probability = 0.17) : Mutation(Probability)
{
    private const double FirstSd = 0.1;
    private const double LastSd = 0.05;

    protected override double Step(double position, double progress, RandomSource random) =>
        Normal.Sample(random, 0, Interpolation.Between(FirstSd, LastSd, progress));
}
