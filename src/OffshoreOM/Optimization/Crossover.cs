using MathNet.Numerics.Random;

namespace OffshoreOM.Optimization;

/// <param name="Probability">The share of pairs that are crossed; the others are copied.</param>
internal abstract record Crossover(double Probability)
{
    public (double[] First, double[] Second) Mate(double[] mother, double[] father, IReadOnlyList<Bound> bounds, RandomSource random)
    {
        double[] first = [.. mother], second = [.. father];
        if (random.NextDouble() < Probability)
        {
            for (int gene = 0; gene < first.Length; gene++)
            {
                (first[gene], second[gene]) = Cross(mother[gene], father[gene], bounds[gene], random);
            }
        }

        return (first, second);
    }

    protected abstract (double First, double Second) Cross(double mother, double father, Bound bound, RandomSource random);
}

/// <summary>Simulated binary crossover (Deb and Agrawal, 1995), bounded so that children stay within the range.</summary>
internal sealed record SimulatedBinaryCrossover(double Probability = 0.9) : Crossover(Probability)
{
    private const double DistributionIndex = 20;

    protected override (double First, double Second) Cross(double mother, double father, Bound bound, RandomSource random)
    {
        if (mother == father || random.NextDouble() < 0.5)
        {
            return (mother, father);
        }

        (double middle, double halfGap, double draw) = ((mother + father) / 2, Math.Abs(mother - father) / 2, random.NextDouble());
        double Spread(double room)
        {
            double mass = draw * (2 - Math.Pow(room / halfGap, -(DistributionIndex + 1)));
            return halfGap * Math.Pow(mass <= 1 ? mass : 1 / (2 - mass), 1 / (DistributionIndex + 1));
        }

        (double lower, double upper) = (middle - Spread(middle - bound.Least), middle + Spread(bound.Least + bound.Span - middle));
        return random.NextDouble() < 0.5 ? (lower, upper) : (upper, lower);
    }
}

/// <summary>Children on the line between their parents, or a little beyond, as Li et al. (2022) use.</summary>
internal sealed record IntermediateCrossover(double Probability = 0.67) : Crossover(Probability)
{
    private const double Reach = 1.2;

    protected override (double First, double Second) Cross(double mother, double father, Bound bound, RandomSource random)
    {
        double step = random.NextDouble() * Reach * (father - mother);
        return (mother + step, father - step);
    }
}
