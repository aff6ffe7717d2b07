using OffshoreOM.Statistics;

namespace OffshoreOM.Running;

/// <summary>By base sample of a sensitivity study: each parameter set's mean of each metric.</summary>
internal sealed class SampleMeans(SensitivityPlan plan) : IMergeable
{
    private readonly SortedDictionary<int, double[]> bySample = [];

    public int Count => bySample.Count;

    /// <summary>The samples in the batch that is under way, which a resumed run must take up as it was.</summary>
    public int InHand { get; set; }

    /// <param name="mean">Of a set and a metric.</param>
    public void Add(int sample, Func<int, int, double> mean) => bySample[sample] =
        [.. Enumerable.Range(0, plan.SetsPerSample).SelectMany(set => plan.Metrics.Select((_, metric) => mean(set, metric)))];

    public double[] Column(int set, int metric) => [.. bySample.Values.Select(means => means[(set * plan.Metrics.Count) + metric])];

    public void Save(BinaryWriter writer)
    {
        writer.Write(InHand);
        writer.Write(bySample.Count);
        foreach ((int sample, double[] means) in bySample)
        {
            writer.Write(sample);
            Array.ForEach(means, writer.Write);
        }
    }

    public void Absorb(BinaryReader reader)
    {
        InHand = reader.ReadInt32();
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            Add(reader.ReadInt32(), (_, _) => reader.ReadDouble());
        }
    }
}
