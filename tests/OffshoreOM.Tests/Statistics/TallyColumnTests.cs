using OffshoreOM.Models;
using OffshoreOM.Statistics;

namespace OffshoreOM.Tests.Statistics;

public class TallyColumnTests
{
    [Theory]
    [InlineData(256, 8)]
    [InlineData(255, 7)]
    [InlineData(37, 13)]
    [InlineData(3, 3)]
    public void Vectors_give_the_bits_of_a_plain_loop_whatever_the_shape_of_a_chunk(int replications, int count)
    {
        var random = new Random(1);
        long[] tallies = [.. Enumerable.Range(0, replications * count).Select(_ => random.NextInt64(-(1L << 54), 1L << 54))];
        long[] sums = new long[count];
        double[] values = new double[replications];
        LinearForm form = LinearForm.Constant(0.1) + (LinearForm.Tally(0) * 0.3) + (LinearForm.Tally(count - 1) * -0.7);

        form.OfEach(TallyColumns.OfThread.Load(tallies, sums), values);

        Assert.Equal(Enumerable.Range(0, count).Select(tally => tallies.Chunk(count).Sum(row => row[tally])), sums);
        Assert.Equal(tallies.Chunk(count).Select(row => 0.1 + (0.3 * row[0]) + (-0.7 * row[^1])), values);
    }
}
