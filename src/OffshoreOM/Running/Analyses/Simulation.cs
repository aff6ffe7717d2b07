using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Running;

/// <summary>Evaluates every case with every policy, on common random numbers.</summary>
internal static class Simulation
{
    /// <summary>Beyond this, histograms would be most of a very large result.</summary>
    private const int MostRowsWithHistograms = 500;

    public static RunResult Run(RunSession session)
    {
        (Study study, RunOptions options) = (session.Study, session.Options);
        Check(study, options);
        int rows = study.Cases.Sum(studyCase => studyCase.Policies.Count);
        if (rows > MostRowsWithHistograms)
        {
            session.Note($"Histograms are kept for studies of up to {MostRowsWithHistograms} rows.");
        }

        if (options.Shard is { } shard)
        {
            session.Note(shard.Caveat);
        }

        string? spoolPath = options.SamplesFile is null
            ? null
            : options.Folder?.PathOf(ResultFolder.SpoolName) ?? $"{options.SamplesFile}.spool";
        using SampleSpool? spool = spoolPath is null ? null : new SampleSpool(spoolPath);
        var sampler = new RowSampler(
            session, "rows", new RowDetail(rows <= MostRowsWithHistograms), done => session.Advance("simulating", done))
        {
            Precision = study.File.Run.Precision,
            Shard = options.Shard,
            Spool = spool,
        };
        RunResult ResultOf(List<ResultRow> found) => session.Head(study.Cases) with { Results = found, Grid = study.Grid };

        session.Snapshot = () => ResultOf(sampler.RowsSoFar);
        RunResult result = ResultOf(sampler.Run(RowGroup.OfCases(study.Cases), study.File.Run.Replications));
        if (spool is not null)
        {
            SampleFile.Write(options.SamplesFile!, [.. result.MetricInfo.Select(metric => metric.Name)], spool.Read().Select(block =>
            {
                session.Cancellation.ThrowIfCancellationRequested();
                session.Advance("writing samples", 1);
                return block;
            }));
            if (options.Folder is null)
            {
                spool.Dispose();
                File.Delete(spoolPath!);
            }
        }

        return result;
    }

    public static void Check(Study study, RunOptions options)
    {
        if (study.Cases.FirstOrDefault(studyCase => studyCase.Policies.Count == 0) is { } empty)
        {
            throw new StudyContext(empty.Root, study.Inputs).Refusal("policies", "needs at least one policy to simulate");
        }

        if (options.Shard is not null && study.File.Run.Precision is not null)
        {
            throw new InputException(
                "cannot go with a precision, which needs all replications in one place; give --replications", "--shard");
        }

        if (options.SamplesFile is { } samples)
        {
            SampleFile.CheckPath(samples);
        }
    }
}
