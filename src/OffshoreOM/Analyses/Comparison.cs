using System.Diagnostics;
using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Statistics;

namespace OffshoreOM.Analyses;

/// <summary>Runs the same batches on several backends, and holds each against the first.</summary>
internal sealed class Comparison(RunSession session, IReadOnlyList<Backend> backends) : IMergeable
{
    private readonly Agreement[] agreements = [.. backends.Select(_ => new Agreement())];
    private readonly TallySanityCheck[] checks = [.. backends.Select(_ => new TallySanityCheck())];
    private readonly SliceSizer slices = new(kernel => SizeHintsOfAll(backends, kernel), session.Cancellation);
    private Kernel? kernel;
    private int groupsDone;
    private long replicationsDone;

    public RunResult Run()
    {
        Simulation.Check(session.Study, new RunOptions());
        List<RowGroup> groups = RowGroup.Unpaired(
            session.Study.Cases.SelectMany(studyCase => studyCase.Policies.Select(policy => new Trial(studyCase, policy))));
        long replications = session.Study.File.Run.Replications;
        session.Track("comparison", this);
        for (int index = 0; index < backends.Count; index++)
        {
            session.Track(FormattableString.Invariant($"soundness {index}"), checks[index]);
            backends[index].StartRun();
        }

        kernel = groups[0].Trials[0].Pack(0).Kernel;
        session.Snapshot = Result;
        long[][] outputs = [.. backends.Select(_ => Array.Empty<long>())];
        while (groupsDone < groups.Count && !session.IsStopping)
        {
            IReadOnlyList<Trial> trials = groups[groupsDone].Trials;
            Batch batch = slices.Next(trials, replicationsDone, replications, groupSize: 1);
            RunBatch(trials, batch, outputs);
            if ((replicationsDone += batch.Replications) == replications)
            {
                Array.ForEach(agreements, agreement => agreement.CloseRows(replications));
                (groupsDone, replicationsDone) = (groupsDone + 1, 0);
            }

            session.Advance("comparing", (groupsDone + ((double)replicationsDone / replications)) / groups.Count);
        }

        // Rows that a stop cut short are tested as far as they got.
        Array.ForEach(agreements, agreement => agreement.CloseRows(replicationsDone));
        return Result();
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(groupsDone);
        writer.Write(replicationsDone);
        Array.ForEach(agreements, agreement => agreement.Save(writer));
    }

    public void Absorb(BinaryReader reader)
    {
        (groupsDone, replicationsDone) = (reader.ReadInt32(), reader.ReadInt64());
        Array.ForEach(agreements, agreement => agreement.Absorb(reader));
    }

    /// <summary>
    /// Batches that suit all the backends. They fill a GPU, whose rate means little otherwise, but hold only as many tables as every
    /// backend can take.
    /// </summary>
    private static BatchSizeHints SizeHintsOfAll(IReadOnlyList<Backend> backends, Kernel kernel)
    {
        BatchSizeHints[] each = [.. backends.Select(backend => backend.SizeHintsFor(kernel))];
        BatchSizeHints widest = each.MaxBy(hints => (hints.Wave, hints.MostOutput));
        return widest with
        {
            FullBatch = widest.Wave,
            MostTableBytes =
                each.Where((_, index) => !backends[index].IsHost).Select(hints => hints.MostTableBytes).DefaultIfEmpty().Min(),
        };
    }

    // All backends run before any state changes, so that an interruption leaves it whole.
    private void RunBatch(IReadOnlyList<Trial> trials, Batch batch, long[][] outputs)
    {
        // A host kernel prepares each job once. That is done here, or it would count against the speed of the first backend alone.
        foreach (KernelJob job in batch.Jobs)
        {
            job.Kernel.For(job, session.Cancellation);
        }

        var times = new TimeSpan[backends.Count];
        for (int index = 0; index < backends.Count; index++)
        {
            long started = Stopwatch.GetTimestamp();
            session.Prepare(backends[index], batch.Jobs);
            agreements[index].CompileSeconds += Stopwatch.GetElapsedTime(started).TotalSeconds;
            times[index] = session.Simulate(backends[index], batch, batch.Zeroed(ref outputs[index]));
        }

        CheckSoundness(batch, outputs);
        slices.Record(batch.Lifetimes, times.Max());
        for (int index = 0; index < backends.Count; index++)
        {
            agreements[index].Add(trials, batch, outputs[index], reference: outputs[0], times[index]);
        }
    }

    private void CheckSoundness(Batch batch, long[][] outputs)
    {
        int[] differing = [.. Enumerable.Range(1, backends.Count - 1)
            .Where(index => !outputs[index].AsSpan(0, batch.OutputLength).SequenceEqual(outputs[0].AsSpan(0, batch.OutputLength)))];

        // The fault may lie with the reference, and then the others are not to blame.
        foreach (int index in differing.Length > 0 ? differing.Prepend(0) : [])
        {
            checks[index].CheckRepeats(backends[index], batch, outputs[index], session.Cancellation);
            if (index > 0 && checks[0].Fault is null)
            {
                bool mustBeIdentical = backends[0].RoundsExactly && backends[index].RoundsExactly;
                checks[index].CheckDifference(batch, outputs[index], outputs[0], mustBeIdentical);
            }
        }

        for (int index = 0; replicationsDone == 0 && index < backends.Count; index++)
        {
            checks[index].CheckSums(backends[index], batch, outputs[index], session.Cancellation);
        }
    }

    private BackendAgreement Describe(int index)
    {
        BackendAgreement found = agreements[index].Describe(backends[index], isReference: index == 0);
        return found with
        {
            Fault = checks[index].Fault,
            Verdict = checks[index].Fault is null ? found.Verdict : "different",
            HandedToCpu = !backends[index].RunsItself(kernel!),
            DeviceReport = backends[index].Report,
        };
    }

    private RunResult Result()
    {
        BackendAgreement[] described = [.. Enumerable.Range(0, backends.Count).Select(Describe)];
        return session.Head(session.Study.Cases) with
        {
            Backend = string.Join(',', backends.Select(backend => backend.Name)),
            Comparison = new BackendComparison(described.All(backend => backend is { MeansAgree: true, Fault: null }), described),
        };
    }
}
