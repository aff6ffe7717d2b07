using MathNet.Numerics.Distributions;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Models.LifeDistributions;
using Lane = OffshoreOM.Kernels.Lanes.LaneMath<OffshoreOM.Kernels.Lanes.Floats1, OffshoreOM.Kernels.Lanes.Ints1>;
using Variate = OffshoreOM.Kernels.Random.Variates<OffshoreOM.Kernels.Lanes.Floats1, OffshoreOM.Kernels.Lanes.Ints1>;

namespace OffshoreOM.Tests.Kernels;

public class LaneMathTests
{
    /// <summary>Words spread over the whole range, with every one near both ends of the normal.</summary>
    private static IEnumerable<int> Words => Enumerable.Range(0, 200_000).Select(index => (int)(index * 21_474.83))
        .Concat(Enumerable.Range(0, 5000).Select(index => int.MaxValue - (index << 8))).SelectMany(word => new[] { word, ~word });

    [Fact]
    public void Log2_and_Exp2_are_good_to_single_precision()
    {
        for (float power = -90; power < 90; power += 0.00137f)
        {
            float value = MathF.Pow(2, power);
            Assert.InRange(Lane.Exp2(power).Value / Math.Pow(2, power), 1 - 5e-7, 1 + 5e-7);
            Assert.Equal(Math.Log2(value), Lane.Log2(value).Value, 5e-7 * Math.Abs(Math.Log2(value)));
        }
    }

    [Fact]
    public void The_normal_is_the_inverse_of_its_distribution_out_to_five_sd_and_beyond()
    {
        foreach (int word in Words)
        {
            double exact = Normal.InvCDF(0, 1, (1.0 + Variate.Symmetric(word).Value) / 2);
            Assert.Equal(exact, Variate.Normal(word).Value, (2e-5 * Math.Abs(exact)) + 1e-12);
        }

        Assert.InRange(Variate.Normal(int.MaxValue).Value, 5.4, Variates.NormalLimit);
        Assert.InRange(Variate.Normal(int.MinValue).Value, -Variates.NormalLimit, -5.4);
    }

    [Fact]
    public void The_cheap_bound_is_never_below_the_square_of_a_negative_normal() =>
        Assert.DoesNotContain(
            Words, word => word < 0 && Variate.SquareBoundOfNegativeNormal(word).Value < Math.Pow(Variate.Normal(word).Value, 2));

    [Theory]
    [InlineData(0.7, 1e-5)]
    [InlineData(0.7, 0.001)]
    [InlineData(0.5, 0.01)]
    [InlineData(0.9, 0.2)]
    [InlineData(0.3, 0.4)]
    public void The_series_for_a_Beta_has_its_quantiles_mean_and_sd(double mean, double sd)
    {
        float[] series = LifePacking.BetaSeries(mean, sd);
        double At(double probability) =>
            series
                .Select((coefficient, term) =>
                    coefficient * Math.Cos(term * Math.Acos(Normal.InvCDF(0, 1, probability) / Variates.NormalLimit)))
                .Sum();
        double[] values = [.. Enumerable.Range(0, 4000).Select(index => At((index + 0.5) / 4000))];
        double size = (mean * (1 - mean) / (sd * sd)) - 1;

        Assert.Equal(mean, values.Average(), 1e-5);
        Assert.Equal(1, MathNet.Numerics.Statistics.Statistics.PopulationStandardDeviation(values) / sd, 2e-3);
        if (sd is >= 0.001 and <= 0.01)
        {
            Assert.All(
                [0.001, 0.2, 0.5, 0.97],
                probability => Assert.Equal(probability, Beta.CDF(mean * size, (1 - mean) * size, At(probability)), 1e-3));
        }
    }
}
