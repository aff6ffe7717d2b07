using OffshoreOM.Binding;
using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Draws;
using OffshoreOM.Running.Review;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Analyses;

/// <summary>Evaluates every case with every policy, on common random numbers.</summary>
internal static class Simulation
{
    /// <summary>With more rows than this, histograms would be most of the result.</summary>
    private const int MostRowsWithHistograms = 500;

    /// <summary>With more rows than this, results by year and the intervals of all quantiles would take gigabytes.</summary>
    private const int MostRowsInFull = 2000;

    /// <summary>A snapshot is written every few seconds, and is only for watching.</summary>
    private const int MostRowsInSnapshot = 2000, MostRowsWithYearsInSnapshot = 12;

    public static RunResult Run(RunSession session)
    {
        (Study study, RunOptions options) = (session.Study, session.Options);
        Check(study, options);
        DrawPlan? draws = DrawPlan.ForSimulation(study, session.Cancellation);
        IReadOnlyList<StudyCase> cases = draws?.Cases ?? study.Cases;
        session.Draw(draws);
        int rows = study.Cases.Sum(studyCase => studyCase.Policies.Count);
        if (rows > MostRowsWithHistograms)
        {
            session.Note($"Histograms are kept for studies of up to {MostRowsWithHistograms} rows.");
        }

        if (rows > MostRowsInFull)
        {
            string years = cases[0].Scenario is IYearlyResults ? "Results by year, and intervals" : "Intervals";
            session.Note($"{years} of quantiles that no table shows are kept for studies of up to {Numbers.Count(MostRowsInFull)} rows.");
        }

        IReadOnlyList<Constraint> constraints = session.Criteria.Constraints;
        if (session.Criteria.UnknownConstraints is [_, ..] unknown)
        {
            session.Note(
                $"No policy was held to the constraint on {Prose.List(unknown)}, since the study has no such metric or statistic.");
        }

        if (options.Shard is { } shard)
        {
            session.Note(shard.Caveat);
        }

        // A run with a results folder has reserved the samples file through that folder.
        using FileReservation? claim = options is { SamplesFile: { } file, Folder: null } ? new FileReservation(file, "--samples") : null;
        using SampleSpool? spool = options.SamplesFile is null ? null : session.Track("spool", OpenSpool(options));
        var detail = new RowDetail(rows <= MostRowsWithHistograms) { IsInFull = rows <= MostRowsInFull };
        var sampler = new RowSampler(session, "rows", detail, done => session.Advance("simulating", done))
        {
            Precision = study.File.Run.Precision,
            Shard = options.Shard,
            Spool = spool,
            Decides = draws is not null,
            Followed = [.. cases[0].Policies.Take(RunningMeans.MostRows).Select(policy => policy.Name)],
        };
        RunResult ResultOf(List<ResultRow> some) => session.Head(cases) with
        {
            Results = some.ConvertAll(row => ConstraintReview.Judged(row, constraints)),
            Constraints = constraints.Count > 0 ? constraints : null,
            Grid = study.Grid,
            Decisions = sampler.Decisions.Count > 0 ? [.. sampler.Decisions] : null,
        };

        // Making the first result reads every case. Doing that now keeps its time out of the estimate of the time left.
        _ = ResultOf([]);
        session.Snapshot = () => Shortened(ResultOf(sampler.RowsSoFar(MostRowsWithYearsInSnapshot)));
        List<ResultRow> found = sampler.Run(RowGroup.OfCases(cases, draws?.Draws), study.File.Run.Replications);
        if (spool is not null)
        {
            WriteSamples(session, spool, ResultOf(found));
        }

        return ResultOf(found) with
        {
            RunningMeans = found.Count > 0 && options.Shard is null ? sampler.Running!.ToResult(found[0].Replications) : null,
        };
    }

    public static void Check(Study study, RunOptions options)
    {
        if (study.Cases.FirstOrDefault(studyCase => studyCase.Policies.Count == 0) is { } empty)
        {
            throw new StudyContext(empty.Root, study.Inputs).Refusal("policies", "needs at least one policy to simulate");
        }

        OverriddenValues.RefuseThoseOfOptions(study);
        if (options.Shard is not null && study.File.Run.Precision is not null)
        {
            throw new InputException(
                "cannot go with a precision, which needs all replications in one place; give --replications", "--shard");
        }

        if (options.SamplesFile is { } samples)
        {
            SampleFile.CheckPath(samples);
        }

        if (options.SamplesByYear && WhyNoYears(study, options) is { } cause)
        {
            throw new InputException(cause, "--by-year");
        }
    }

    private static string? WhyNoYears(Study study, RunOptions options) =>
        options.SamplesFile is null ? "changes what --samples writes, so it needs that too; years.csv comes without it"
        : study.Cases[0].Scenario is not IYearlyResults ? $"the {study.Model} model has no results by year"
        : study.Cases.Sum(each => each.Policies.Count) > MostRowsInFull
            ? $"results by year are kept for studies of up to {Numbers.Count(MostRowsInFull)} rows"
        : null;

    private static SampleSpool OpenSpool(RunOptions options) => options.Folder is { } folder
        ? new SampleSpool(folder.PathOf(ResultFolder.SpoolName), options.SamplesByYear)
        : new SampleSpool($"{options.SamplesFile}.{Guid.NewGuid():N}.spool", options.SamplesByYear, FileOptions.DeleteOnClose);

    private static RunResult Shortened(RunResult snapshot) => snapshot.Results is { Count: > MostRowsInSnapshot } rows
        ? snapshot with
        {
            Results = [.. rows.TakeWhile(row => row.Case != rows[MostRowsInSnapshot].Case)],
            Decisions = null,
            Notes = [.. snapshot.Notes ?? [], "Until the run ends, only its first cases are shown."],
        }
        : snapshot;

    /// <summary>Writes the samples file. If that fails, the result is kept all the same, with a note.</summary>
    private static void WriteSamples(RunSession session, SampleSpool spool, RunResult result)
    {
        (string path, ResultFolder? folder) = (session.Options.SamplesFile!, session.Options.Folder);
        double total = result.Results!.Sum(row => row.Replications), written = 0;
        IEnumerable<SampleBlock> blocks = spool.Read().Select(block =>
        {
            session.Cancellation.ThrowIfCancellationRequested();
            session.Advance("writing samples", written / total);
            written += block.Replications;
            return Validity.Within(block);
        });
        bool isByYear = session.Options.SamplesByYear;
        IEnumerable<string> metrics = isByYear
            ? result.YearMetricInfo!.Select(metric => metric.Name).Intersect(spool.Metrics)
            : result.MetricInfo.Select(metric => metric.Name);
        void Write(Stream stream) => SampleFile.Write(stream, path, [.. metrics], isByYear, blocks);

        try
        {
            if (folder is null)
            {
                AtomicFile.Write(path, Write);
            }
            else
            {
                folder.WriteSamples(Write);
            }
        }
        catch (Exception error) when (WriteFailure.Is(error))
        {
            string failure = $"could not be written to {path}: {error.Message.TrimEnd('.')}.";
            session.Note($"The samples {failure}");
            folder?.SamplesFailure = failure;
        }
    }
}
