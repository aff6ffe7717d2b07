using System.Runtime.InteropServices;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Draws;

/// <summary>What one row's metric came to in each of the first draws. A decision is worked out from these.</summary>
internal sealed class DrawLog : IMergeable
{
    private readonly List<DrawOutcome> outcomes = [];

    /// <summary>In the order of the draws, whichever shard came first.</summary>
    public DrawOutcome[] Outcomes => [.. outcomes.OrderBy(outcome => outcome.Draw)];

    /// <summary>Of one whole draw, whose halves share no weather.</summary>
    /// <param name="values">Each lifetime's own.</param>
    public void Add(long draw, Observations observed, ReadOnlySpan<double> values)
    {
        double amount = 0, per = 0, sum = 0, gap = 0, squares = 0;
        for (int index = 0; index < values.Length; index++)
        {
            (amount, per, sum) = (amount + observed.Amounts[index], per + PerOf(observed, index), sum + values[index]);
        }

        double mean = Models.Metric.Ratio(amount, per);
        for (int index = 0; index < values.Length; index++)
        {
            gap += (2 * index < values.Length ? 1 : -1) * (observed.Amounts[index] - (mean * PerOf(observed, index)));
            squares += (values[index] - (sum / values.Length)) * (values[index] - (sum / values.Length));
        }

        outcomes.Add(new DrawOutcome(draw, mean, gap / values.Length, squares / values.Length));
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(outcomes.Count);
        writer.Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(outcomes)));
    }

    public void Absorb(BinaryReader reader)
    {
        var read = new DrawOutcome[reader.ReadInt32()];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(read.AsSpan()));
        outcomes.AddRange(read);
    }

    private static double PerOf(Observations observed, int index) => observed.Per.IsEmpty ? 1 : observed.Per[index];
}

/// <param name="Noise">Half the difference between the means of the draw's halves. It varies just as the noise in the mean does.</param>
/// <param name="Scatter">The mean square of the lifetimes about their mean.</param>
internal readonly record struct DrawOutcome(long Draw, double Mean, double Noise, double Scatter);
