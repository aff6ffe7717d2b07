using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running;

/// <summary>Ranks uncertain inputs by their Sobol indices. Each parameter set is a job.</summary>
internal sealed class SensitivityAnalysis(RunSession session, SensitivityPlan plan) : IMergeable
{
    private const int MostSetsPerBatch = 4096;
    private const long MostTableWordsPerBatch = 32 << 20;
    private const int FewestSamplesForIndices = 8;

    /// <summary>By base sample: each set's mean of each metric.</summary>
    private readonly SortedDictionary<int, double[]> outputs = [];

    /// <summary>The samples in the batch that is under way, which a resumed run must take up as it was.</summary>
    private int samplesInHand;

    public static RunResult Run(RunSession session) =>
        new SensitivityAnalysis(session, SensitivityPlan.Of(session.Study, session.Cancellation)).Run();

    public void Save(BinaryWriter writer)
    {
        writer.Write(samplesInHand);
        writer.Write(outputs.Count);
        foreach ((int sample, double[] means) in outputs)
        {
            writer.Write(sample);
            Array.ForEach(means, writer.Write);
        }
    }

    public void Absorb(BinaryReader reader)
    {
        samplesInHand = reader.ReadInt32();
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            outputs[reader.ReadInt32()] =
                [.. Enumerable.Range(0, plan.SetsPerSample * plan.Metrics.Count).Select(_ => reader.ReadDouble())];
        }
    }

    private RunResult Run()
    {
        session.Track("samples", this);
        if (session.Study.Cases[0] != session.Study.BaseCase)
        {
            session.Note("The inputs vary around the study as it stands; its cases and grid play no part.");
        }

        if (session.Options.Shard is { } shard)
        {
            session.Note(shard.Caveat);
        }

        session.Snapshot = Result;
        (long first, long end) = (session.Options.Shard ?? Shard.Whole).Of(plan.Samples);
        while (first + outputs.Count < end && !session.IsStopping)
        {
            RunBatch(
                (int)first + outputs.Count,
                (int)end,
                done => session.Advance($"sample {outputs.Count} of {end - first}", (outputs.Count + done) / (end - first)));
        }

        return Result();
    }

    private void RunBatch(int first, int end, Action<double> reportSamples)
    {
        List<Trial> trials = samplesInHand > 0
            ? [.. Enumerable.Range(first, samplesInHand).SelectMany(plan.TrialsOf)]
            : GatherTrials(first, end);
        samplesInHand = trials.Count / plan.SetsPerSample;
        string key = $"samples from {first}";
        MeanSampler means = session.Track(key, new MeanSampler(trials, plan.Metrics, first: 0, plan.Replications));
        if (!means.Run(session, share => reportSamples(share * samplesInHand)))
        {
            return;
        }

        for (int sample = 0; sample < samplesInHand; sample++)
        {
            IEnumerable<int> sets = Enumerable.Range(sample * plan.SetsPerSample, plan.SetsPerSample);
            outputs[first + sample] = [.. sets.SelectMany(set => plan.Metrics.Select((_, metric) => means.Mean(set, metric)))];
        }

        samplesInHand = 0;
        session.Forget(key);
    }

    /// <summary>As many whole samples as suit one batch, in time and in memory.</summary>
    private List<Trial> GatherTrials(int first, int end)
    {
        long sets = Math.Min(MostSetsPerBatch, session.Slices.Lifetimes / Math.Min(plan.Replications, Observations.ChunkSize));
        long tableWords = 0;
        List<Trial> trials = [];
        HashSet<SharedTable> tables = [];
        for (int sample = first; sample < end
            && (trials.Count == 0 || (trials.Count < sets && tableWords < MostTableWordsPerBatch)); sample++)
        {
            session.Cancellation.ThrowIfCancellationRequested();
            foreach (Trial trial in plan.TrialsOf(sample))
            {
                trials.Add(trial);
                SharedTable table = trial.Pack(0).Table;
                tableWords += tables.Add(table) ? table.Words.Length : 0;
            }
        }

        return trials;
    }

    private RunResult Result() => session.Head([session.Study.BaseCase]) with
    {
        Sensitivity = new SensitivityResult(
            plan.PolicyName,
            outputs.Count,
            plan.Replications,
            outputs.Count < FewestSamplesForIndices ? [] : [.. plan.Metrics.Select(Analyse)]),
    };

    private MetricSensitivity Analyse(string name, int metric)
    {
        double[] Column(int set) => [.. outputs.Values.Select(means => means[(set * plan.Metrics.Count) + metric])];

        double[] a = Column(SensitivityPlan.A), b = Column(SensitivityPlan.B), both = [.. a, .. b];
        (SobolIndex FirstOrder, SobolIndex Total) Indices(int set) =>
            SobolEstimator.Estimate(a, b, Column(set), session.Study.File.Run.Seed.GetHashCode());

        IEnumerable<InputSensitivity> inputs = plan.Inputs.Select((input, index) =>
        {
            (SobolIndex firstOrder, SobolIndex total) = Indices(SensitivityPlan.FirstMixed + index);
            return new InputSensitivity(input.Key, input.Value.ToString(), firstOrder, total);
        });
        var spread = new MetricAccumulator(Clustering.None, isRatio: false);
        spread.Add(new Observations(both), both);

        // Noise is one more input, and its total index is the variance that would remain if all others were known.
        double noiseShare = Math.Min(1, Indices(SensitivityPlan.AWithOtherNoise).Total.Value);
        return new MetricSensitivity(
            name,
            [.. inputs.OrderByDescending(input => input.Total.Value)],
            noiseShare,
            spread.Summarise(),
            spread.Distribution.ToHistogram());
    }
}
