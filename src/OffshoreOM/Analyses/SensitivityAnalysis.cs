using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Draws;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Statistics;
using OffshoreOM.Storage;

namespace OffshoreOM.Analyses;

/// <summary>Ranks uncertain inputs by their Sobol indices. Each parameter set is a job.</summary>
/// <remarks>How far the mean of a set's first lifetimes lies from the mean of all of them tells the noise, at no further cost.</remarks>
internal sealed class SensitivityAnalysis(RunSession session, SensitivityPlan plan)
{
    private const int MostSetsPerBatch = 4096;

    /// <summary>
    /// The parameter sets in a batch for each thread. So many keep it busy, and are discarded before the garbage collector would have to
    /// move them.
    /// </summary>
    private const int SetsPerThread = 256;

    /// <summary>
    /// A snapshot has fewer bootstrap resamples than the result, since snapshots are frequent and their intervals only provisional.
    /// </summary>
    private const int ResamplesOfSnapshot = 40;
    private const long MostTableWordsPerBatch = 32 << 20;
    private const int FewestSamplesForIndices = 8;
    private const string MeansName = "samples", EarlyMeansName = "early means";

    /// <summary>From a quarter to half of a set's lifetimes, and a power of two, as the blocks of a sampler must be.</summary>
    private readonly int earlyLifetimes = 1 << int.Log2(Math.Max(1, plan.Replications / 2));
    private SampleMeans earlyMeans = session.Track(EarlyMeansName, new SampleMeans(plan));
    private SampleMeans means = session.Track(MeansName, new SampleMeans(plan));

    private bool CanCorrect => plan.Replications > 1 && earlyMeans.Count == means.Count;

    public static RunResult Run(RunSession session) =>
        new SensitivityAnalysis(session, SensitivityPlan.Of(session.Study, session.Cancellation)).Run();

    private RunResult Run()
    {
        if (session.Study.Cases[0] != session.Study.BaseCase)
        {
            session.Note("The inputs vary around the study as it stands; its cases and grid play no part.");
        }

        if (plan.Key != DrawPlan.Key && session.Study.File.UncertainInputs is { Count: > 0 })
        {
            session.Note($"sensitivity.inputs takes the place of {DrawPlan.Key}; whatever it leaves out keeps the study's own value.");
        }

        if (session.Options.Shard is { } shard)
        {
            session.Note(shard.Caveat);
        }

        session.Snapshot = () => Result(ResamplesOfSnapshot);
        (long first, long end) = (session.Options.Shard ?? Shard.Whole).Of(plan.Samples);
        RedoWorkOfVersionOne(first);
        while (first + means.Count < end && !session.IsStopping)
        {
            RunBatch(
                (int)first + means.Count,
                (int)end,
                done => session.Advance($"sample {means.Count + (int)done} of {end - first}", (means.Count + done) / (end - first)));
        }

        NoteIdleInputs();
        return Result(SobolEstimator.Resamples);
    }

    /// <summary>
    /// Simulates again what version 1.0 had saved. It did not keep the means of each set's first lifetimes, which are needed to correct the
    /// indices for noise.
    /// </summary>
    private void RedoWorkOfVersionOne(long first)
    {
        session.Forget($"samples from {first + means.Count}");
        if (session.Lifetimes <= OutdatedWork.MostLifetimesRedone
            && session.Options.Restored.Any(state => state.Sections.ContainsKey(MeansName) && !state.Sections.ContainsKey(EarlyMeansName)))
        {
            means = session.Restart(MeansName, new SampleMeans(plan), session.Lifetimes);
            earlyMeans = session.Restart(EarlyMeansName, new SampleMeans(plan), lifetimesLost: 0);
        }
    }

    private void RunBatch(int first, int end, Action<double> reportSamples)
    {
        List<Trial> trials = means.UnderWay > 0
            ? [.. Enumerable.Range(first, means.UnderWay).SelectMany(plan.TrialsOf)]
            : GatherTrials(first, end);
        means.UnderWay = trials.Count / plan.SetsPerSample;
        string key = $"blocks from {first}";
        MeanSampler sampler = session.Track(key, new MeanSampler(trials, plan.Metrics, first: 0, plan.Replications, earlyLifetimes));
        if (!sampler.Run(session, share => reportSamples(share * means.UnderWay)))
        {
            return;
        }

        for (int sample = 0; sample < means.UnderWay; sample++)
        {
            int firstSet = sample * plan.SetsPerSample;
            means.Add(first + sample, (set, metric) => sampler.MeanOfAllBlocks(firstSet + set, metric));
            earlyMeans.Add(first + sample, (set, metric) => sampler.Mean(firstSet + set, metric, block: 0));
        }

        means.UnderWay = 0;
        session.Forget(key);
    }

    /// <summary>As many whole samples as suit one batch, in time and in memory.</summary>
    private List<Trial> GatherTrials(int first, int end)
    {
        int most = session.Backend is CpuBackend cpu ? Math.Min(MostSetsPerBatch, SetsPerThread * cpu.HostThreads) : MostSetsPerBatch;
        long sets = Math.Min(most, session.Slices.Lifetimes / Math.Min(plan.Replications, Observations.ChunkSize));
        long tableWords = 0;
        List<Trial> trials = [];
        HashSet<SharedTable> tables = [];
        int samples = (int)Math.Clamp((sets + plan.SetsPerSample - 1) / plan.SetsPerSample, 1, end - first);
        for (int done = 0; done < samples && tableWords < MostTableWordsPerBatch;)
        {
            // Sets may each have a large table of their own, so the rounds grow only while there is room.
            int round = (int)Math.Clamp((MostTableWordsPerBatch - tableWords) * done / Math.Max(1, tableWords), 1, samples - done);
            var built = new (Trial Trial, SharedTable Table)[round][];
            InParallel.For(round, session.Backend.HostThreads, index => built[index] = Build(first + done + index));
            foreach ((Trial trial, SharedTable table) in built.SelectMany(sample => sample))
            {
                trials.Add(trial);
                tableWords += table != SharedTable.Empty && tables.Add(table) ? table.Words.Length : 0;
            }

            done += round;
        }

        return trials;
    }

    private (Trial, SharedTable)[] Build(int sample)
    {
        session.Cancellation.ThrowIfCancellationRequested();
        return Array.ConvertAll(plan.TrialsOf(sample), trial => (trial, trial.Pack(0).Table));
    }

    private void NoteIdleInputs()
    {
        IEnumerable<int> metrics = Enumerable.Range(0, plan.Metrics.Count);
        for (int input = 0; input < plan.Inputs.Count && means.Count >= FewestSamplesForIndices; input++)
        {
            int set = SensitivityPlan.FirstMixed + input;
            if (metrics.All(metric => means.Column(set, metric).SequenceEqual(means.Column(SensitivityPlan.A, metric))))
            {
                session.Note($"{plan.Inputs[input].Key} has no effect on {Prose.List(plan.Metrics)} in any sample.");
            }
        }
    }

    private RunResult Result(int resamples) => session.Head([plan.Case]) with
    {
        Sensitivity = new SensitivityResult(
            plan.PolicyName,
            means.Count,
            plan.Replications,
            means.Count < FewestSamplesForIndices ? [] : AnalyseAll(resamples))
        {
            IsCorrectedForNoise = CanCorrect,
        },
    };

    /// <summary>
    /// For each sample, the variance of the noise in a set's change from A. With a share w of the lifetimes early, the change in the
    /// early means differs from the whole change with (1 - w) / w times that variance.
    /// </summary>
    private double[] NoiseOfChange(int set, int metric)
    {
        IEnumerable<double> Changes(SampleMeans of) => of.Column(set, metric).Zip(of.Column(SensitivityPlan.A, metric), (to, a) => to - a);

        double odds = (double)earlyLifetimes / (plan.Replications - earlyLifetimes);
        return [.. Changes(earlyMeans).Zip(Changes(means), (early, whole) => odds * (early - whole) * (early - whole))];
    }

    private MetricSensitivity[] AnalyseAll(int resamples)
    {
        var all = new MetricSensitivity[plan.Metrics.Count];
        InParallel.For(all.Length, session.Backend.HostThreads, metric => all[metric] = Analyse(plan.Metrics[metric], metric, resamples));
        return all;
    }

    private MetricSensitivity Analyse(string name, int metric, int resamples)
    {
        double[] a = means.Column(SensitivityPlan.A, metric), b = means.Column(SensitivityPlan.B, metric), both = [.. a, .. b];
        IEnumerable<int> sets = Enumerable.Range(SensitivityPlan.AWithOtherNoise, plan.SetsPerSample - SensitivityPlan.AWithOtherNoise);
        (SobolIndex FirstOrder, SobolIndex Total)[] all = SobolEstimator.Estimate(
            a,
            b,
            [
                .. sets.Select(set => (means.Column(set, metric), CanCorrect && set >= SensitivityPlan.FirstMixed
                    ? NoiseOfChange(set, metric) : null)),
            ],
            session.Study.File.Run.Seed.GetHashCode(),
            resamples);
        (SobolIndex FirstOrder, SobolIndex Total) Indices(int set) => all[set - SensitivityPlan.AWithOtherNoise];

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
