using MathNet.Numerics.Statistics;
using OffshoreOM.Optimization;

namespace OffshoreOM.Tests.Optimization;

public class Nsga2Tests
{
    [Theory]
    [InlineData(1, 0.658)]
    [InlineData(2, 0.325)]
    [InlineData(3, 0.513)]
    public void The_median_hypervolume_on_ZDT_matches_established_implementations(int problem, double least)
    {
        double[] Zdt(double[] x)
        {
            double g = 1 + (9 * x.Skip(1).Average()), ratio = x[0] / g;
            double second = g
                * (problem == 2 ? 1 - (ratio * ratio) : 1 - Math.Sqrt(ratio) - (problem == 3 ? ratio * Math.Sin(10 * Math.PI * x[0]) : 0));
            return problem == 3 ? [x[0] / 0.851833, (second + 0.773369) / 1.773369] : [x[0], second];
        }

        var space = new SearchSpace([.. Enumerable.Repeat(new Bound(0, 1), 30)], _ => 0);
        IEnumerable<double> volumes = Enumerable.Range(1, 5).Select(seed => Hypervolume.Of(
            Evolve(new Nsga2(space, 100, new SimulatedBinaryCrossover(), new PolynomialMutation(1 / 30.0), seed), 250, Zdt)
                .Select(member => member.Objectives),
            [1, 1]));

        Assert.InRange(volumes.Median(), least, 1);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void One_objective_with_an_integer_and_a_constraint_ends_on_the_boundary(bool usesPapersOperators)
    {
        var space = new SearchSpace([new(0, 1), new(0, 1), new(1, 10, IsInteger: true)], x => Math.Max(0, x[0] - x[1]));
        Nsga2 search = usesPapersOperators
            ? new(space, 40, new IntermediateCrossover(), new GaussianMutation(), 1)
            : new(space, 40, new SimulatedBinaryCrossover(), new PolynomialMutation(1 / 3.0), 1);
        double[] best = Evolve(search, 80, x => [Math.Pow(x[0] - 0.7, 2) + Math.Pow(x[1] - 0.3, 2) + Math.Abs(x[2] - 7.2)])[0].Genes;

        Assert.Equal(7, best[2]);
        Assert.InRange(best[0], 0.47, best[1]);
        Assert.InRange(best[1], 0.47, 0.53);
    }

    [Fact]
    public void Sorting_agrees_with_peeling_fronts_off_one_by_one()
    {
        var random = new Random(1);
        List<Individual> left =
        [
            .. Enumerable.Range(0, 200)
                .Select(index => new Individual([index]) { Objectives = [random.Next(8), random.Next(8), random.Next(8)] }),
        ];
        foreach (List<Individual> front in Dominance.Sort(left))
        {
            Assert.Equal(
                left.Where(one =>
                    !left.Any(other =>
                        other.Objectives.Zip(one.Objectives).All(pair => pair.First <= pair.Second)
                            && other.Objectives.Sum() < one.Objectives.Sum()))
                    .ToHashSet(),
                [.. front]);
            left = [.. left.Except(front)];
        }

        Assert.Empty(left);
    }

    [Fact]
    public void Hypervolume_counts_overlaps_once_and_ignores_points_beyond_the_reference()
    {
        Assert.Equal(3, Hypervolume.Of([[1], [2]], [4]));
        Assert.Equal(5, Hypervolume.Of([[1, 3], [3, 1], [3, 3], [0, 5]], [4, 4]));
        Assert.Equal(4 + 2 - 1, Hypervolume.Of([[0, 0, 1], [1, 1, 0]], [2, 2, 2]));
    }

    private static List<Individual> Evolve(Nsga2 search, int generations, Func<double[], double[]> objectives)
    {
        for (int generation = 0; generation < generations; generation++)
        {
            List<Individual> children = search.Ask((double)generation / generations);
            children.FindAll(child => child.IsFeasible).ForEach(child => child.Objectives = objectives(child.Genes));
            search.Tell(children);
        }

        return [.. search.Front];
    }
}
