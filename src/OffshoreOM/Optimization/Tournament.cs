using MathNet.Numerics.Random;

namespace OffshoreOM.Optimization;

internal static class Tournament
{
    /// <summary>Of two members drawn at random, the one on the better front, or else the less crowded.</summary>
    public static Individual Pick(IReadOnlyList<Individual> population, RandomSource random)
    {
        Individual one = population[random.Next(population.Count)], other = population[random.Next(population.Count)];
        return one.Rank != other.Rank ? (one.Rank < other.Rank ? one : other) : one.Crowding >= other.Crowding ? one : other;
    }
}
