using System.Diagnostics;
using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running;

/// <summary>Runs the same batches on several backends, and holds each against the first.</summary>
internal sealed class Comparison(RunSession session, IReadOnlyList<Backend> backends) : IMergeable
{
    private readonly Agreement[] agreements = [.. backends.Select(_ => new Agreement())];
    private readonly SliceSizer slices = new(backends.Max(backend => backend.MostOutput));
    private int groupsDone;
    private long replicationsDone;

    public RunResult Run()
    {
        Simulation.Check(session.Study, new RunOptions());
        List<RowGroup> groups = RowGroup.Unpaired(
            session.Study.Cases.SelectMany(studyCase => studyCase.Policies.Select(policy => new Trial(studyCase, policy))));
        long replications = session.Study.File.Run.Replications;
        session.Track("comparison", this);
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

    // All backends run before any state changes, so that an interruption leaves it whole.
    private void RunBatch(IReadOnlyList<Trial> trials, Batch batch, long[][] outputs)
    {
        var times = new TimeSpan[backends.Count];
        for (int index = 0; index < backends.Count; index++)
        {
            long started = Stopwatch.GetTimestamp();
            backends[index].Prepare(batch.Jobs, session.Cancellation);
            agreements[index].CompileSeconds += Stopwatch.GetElapsedTime(started).TotalSeconds;
            times[index] = session.Simulate(backends[index], batch, batch.Zeroed(ref outputs[index]));
        }

        slices.Record(batch.Lifetimes, times.Max());
        for (int index = 0; index < backends.Count; index++)
        {
            agreements[index].Add(trials, batch, outputs[index], reference: outputs[0], times[index]);
        }
    }

    private RunResult Result()
    {
        BackendAgreement[] described =
            [.. agreements.Select((agreement, index) => agreement.Describe(backends[index], isReference: index == 0))];
        return session.Head(session.Study.Cases) with
        {
            Backend = string.Join(',', backends.Select(backend => backend.Name)),
            Comparison = new BackendComparison(described.All(backend => backend.MeansAgree), described),
        };
    }
}
