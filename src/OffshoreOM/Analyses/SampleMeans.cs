using System.Runtime.InteropServices;
using OffshoreOM.Statistics;

namespace OffshoreOM.Analyses;

/// <summary>By base sample of a sensitivity study: each parameter set's mean of each metric.</summary>
internal sealed class SampleMeans(SensitivityPlan plan) : IMergeable
{
    private readonly SortedDictionary<int, double[]> bySample = [];

    public int Count => bySample.Count;

    /// <summary>The samples in the batch that is under way, which a resumed run must take up as it was.</summary>
    public int UnderWay { get; set; }

    /// <param name="mean">Gives the mean for a parameter set and a metric.</param>
    public void Add(int sample, Func<int, int, double> mean)
    {
        int metrics = plan.Metrics.Count;
        double[] means = bySample[sample] = new double[plan.SetsPerSample * metrics];
        for (int index = 0; index < means.Length; index++)
        {
            means[index] = mean(index / metrics, index % metrics);
        }
    }

    public double[] Column(int set, int metric) => [.. bySample.Values.Select(means => means[(set * plan.Metrics.Count) + metric])];

    public void Save(BinaryWriter writer)
    {
        writer.Write(UnderWay);
        writer.Write(bySample.Count);
        foreach ((int sample, double[] means) in bySample)
        {
            writer.Write(sample);
            writer.Write(MemoryMarshal.AsBytes(means.AsSpan()));
        }
    }

    public void Absorb(BinaryReader reader)
    {
        UnderWay = reader.ReadInt32();
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            Add(reader.ReadInt32(), (_, _) => reader.ReadDouble());
        }
    }
}
