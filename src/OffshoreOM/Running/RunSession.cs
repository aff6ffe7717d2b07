using System.Diagnostics;
using OffshoreOM.Backends;
using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Running.Draws;
using OffshoreOM.Running.Review;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Statistics;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Running;

/// <summary>
/// What every analysis needs while it runs: the backend, the clocks, progress and checkpoints. An analysis is
/// deterministic and names the state of each stage, so resuming is running it again with that state filled in.
/// </summary>
internal sealed class RunSession
{
    private static readonly TimeSpan CheckpointInterval = TimeSpan.FromSeconds(1.5);

    private readonly string command;
    private readonly TrackedStates states;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Throttle checkpoints = new(CheckpointInterval);
    private readonly ProgressMeter meter;
    private readonly List<string> notes = [];
    private readonly double earlierSeconds;
    private IReadOnlyDictionary<string, string>? hashes;
    private CaseDigest? digest;
    private double simulationSeconds;
    private long[] output = [];
    private (string Stage, double Fraction) reached = ("starting", 0);
    private SessionPart? part;

    public RunSession(string command, Study study, Backend backend, RunOptions options, CancellationToken cancellation)
    {
        (IReadOnlyList<Checkpoint> kept, string? aboutOutdatedWork) = OutdatedWork.Sift(options.Restored, study);
        options = options with { Restored = kept };
        notes.AddRange(aboutOutdatedWork is null ? [] : [aboutOutdatedWork]);
        (this.command, Study, Backend, Options, Cancellation) = (command, study, backend, options, cancellation);
        meter = new ProgressMeter(options);
        Slices = new SliceSizer(backend.SizeHintsFor, cancellation) { Threads = backend.HostThreads };
        backend.StartRun();
        notes.AddRange(backend.Caveats);
        study.Inputs.HostThreads = backend.HostThreads;
        foreach (Checkpoint restored in options.Restored)
        {
            Lifetimes += restored.Header.Lifetimes;
            simulationSeconds += restored.Header.SimulationSeconds;
            earlierSeconds += restored.Header.ElapsedSeconds;
        }

        states = new TrackedStates(options.Restored, areSaved: options.Folder is not null);
    }

    public static string ToolVersion { get; } = typeof(RunSession).Assembly.GetName().Version!.ToString(3);

    public Study Study { get; private set; }

    public Backend Backend { get; }

    public RunOptions Options { get; }

    public CancellationToken Cancellation { get; }

    public SliceSizer Slices { get; }

    public BatchPipeline Relay => field ??= new BatchPipeline(this);

    public long Lifetimes { get; private set; }

    /// <summary>No case can change them, so they hold for every part of a run.</summary>
    public StudyCriteria Criteria => field ??= new StudyCriteria(Study.File, DigestOf(Draws?.Cases ?? Study.Cases).MetricInfo);

    /// <summary>Null unless the analysis draws the study's uncertain inputs.</summary>
    public DrawPlan? Draws { get; private set; }

    public bool IsStopping => Options.Control?.IsStopping == true;

    /// <summary>Makes a result of what has been found so far; null if that is nothing.</summary>
    public Func<RunResult?> Snapshot { get; set; } = () => null;

    /// <summary>Runs an analysis. If it is interrupted, what it has done is saved first.</summary>
    public RunResult Run(Func<RunSession, RunResult> analysis)
    {
        try
        {
            RunResult result = ResultReview.Of(analysis(this), this);
            Options.Folder?.Hold(TakeCheckpoint);
            return result with { Status = IsStopping ? RunStatus.Stopped : RunStatus.Complete, Notes = result.Notes?.Distinct().ToList() };
        }
        catch (OperationCanceledException)
        {
            // Cancellation strikes only between changes of state. After any other error, the last checkpoint stands.
            TrySaveCheckpoint();
            throw;
        }
    }

    /// <summary>Runs an analysis on one of the study's cases. Its state, notes and progress are kept apart from the others'.</summary>
    /// <param name="join">Makes a snapshot of the whole run from its head and the part's own snapshot.</param>
    public RunResult RunPart(Study only, int index, Func<RunSession, RunResult> analysis, Func<RunResult, RunResult?, RunResult?> join)
    {
        (Study whole, int notesBefore, RunResult head) = (Study, notes.Count, Head(Study.Cases));
        CaseDigest? wholeDigest = digest;
        (Study, Snapshot, states.Prefix) = (only, () => null, FormattableString.Invariant($"case {index} "));
        part = new SessionPart(index, whole.Cases.Count, own => join(WithEffort(head), own));
        try
        {
            RunResult result = analysis(this);
            states.SettleAll();
            Advance("done", 1);
            return result;
        }
        finally
        {
            notes.RemoveRange(notesBefore, notes.Count - notesBefore);
            (Study, Draws, digest, part, states.Prefix) = (whole, null, wholeDigest, null, "");
        }
    }

    /// <summary>The tallies of a batch. The array may be longer, and serves the next batch too.</summary>
    public long[] Simulate(Batch batch)
    {
        Slices.Record(batch.Lifetimes, Simulate(Backend, batch, batch.Zeroed(ref output)));
        return output;
    }

    /// <inheritdoc cref="SimulateAhead"/>
    public TimeSpan Simulate(Backend backend, Batch batch, long[] tallies)
    {
        WaitWhilePaused();
        TimeSpan elapsed = SimulateAhead(backend, batch, tallies);
        Count(batch);
        return elapsed;
    }

    /// <summary>Saves a checkpoint first, so no other thread may be changing the tracked state.</summary>
    public void WaitWhilePaused()
    {
        if (Options.Control is { IsPaused: true } control)
        {
            TrySaveCheckpoint();
            clock.Stop();
            control.WaitWhilePaused(Cancellation);
            clock.Start();
        }
    }

    /// <summary>Has a backend compile what the jobs need, and notes its warnings.</summary>
    public void Prepare(Backend backend, IReadOnlyList<KernelJob> jobs)
    {
        using IDisposable listening = backend.Listen(OnNotice);
        backend.Prepare(jobs, Cancellation);
    }

    /// <summary>Returns the time in the backend, compilation apart.</summary>
    /// <param name="tallies">Zeros, to which the batch is added.</param>
    public TimeSpan SimulateAhead(Backend backend, Batch batch, long[] tallies)
    {
        Cancellation.ThrowIfCancellationRequested();
        Prepare(backend, batch.Jobs);
        using IDisposable listening = backend.Listen(OnNotice, hearsProgress: true);
        long started = backend.Clock.GetTimestamp();
        backend.Run(batch, tallies, Cancellation);
        TimeSpan elapsed = backend.Clock.GetElapsedTime(started);
        simulationSeconds += elapsed.TotalSeconds;
        return elapsed;
    }

    /// <summary>Lifetimes that were simulated ahead count once they are used, so that their number is the same on every backend.</summary>
    public void Count(Batch batch) => Lifetimes += batch.LifetimesUsed;

    /// <summary>To be called whenever a batch has gone into the tracked state.</summary>
    public void Advance(string stage, double fraction)
    {
        (stage, fraction) = reached = part is null
            ? (stage, fraction)
            : ($"case {part.Index + 1} of {part.Count}: {stage}", (part.Index + fraction) / part.Count);
        meter.Report(stage, fraction, Lifetimes, clock.Elapsed, Metric.Ratio(Lifetimes, simulationSeconds), Backend, TakeSnapshot);
        if (Options.Folder is not null)
        {
            checkpoints.Run(TrySaveCheckpoint);
        }
    }

    /// <summary>Fills empty state from earlier work under this name, and keeps it in checkpoints from now on.</summary>
    public T Track<T>(string name, T state)
        where T : IMergeable
    {
        states.Restore(name, state);
        states.Keep(name, state);
        return state;
    }

    /// <summary>Tracks empty state in place of what was restored under this name, whose lifetimes no longer count.</summary>
    public T Restart<T>(string name, T state, long lifetimesLost)
        where T : IMergeable
    {
        Lifetimes -= lifetimesLost;
        states.Keep(name, state);
        return state;
    }

    /// <summary>The state under this name will change no more, so it is written out once and let go.</summary>
    public void Settle(string name) => states.Settle(name);

    public void Forget(string name) => states.Forget(name);

    public void Draw(DrawPlan? draws)
    {
        Draws = draws;
        notes.AddRange(draws?.Notes ?? []);
    }

    public void Note(string sentence) => notes.Add(sentence);

    /// <summary>A result with all but its findings.</summary>
    public RunResult Head(IReadOnlyList<StudyCase> cases) => new()
    {
        Command = command,
        Study = Study.Name,
        Model = Study.Model,
        Currency = Study.File.Currency,
        Backend = Backend.Name,
        Device = $"{Backend.Device} ({Backend.Driver})",
        Seed = Study.File.Run.Seed,
        Lifetimes = Lifetimes,
        Replication = (cases is [StudyCase first, ..] ? first : Study.BaseCase).Scenario.Commentary.ReplicationName,
        SimulationSeconds = simulationSeconds,
        ElapsedSeconds = earlierSeconds + clock.Elapsed.TotalSeconds,
        ToolVersion = ToolVersion,
        InputHashes = hashes ??= Study.Hashes(),
        Uncertainty = Draws?.Summary(),
        MetricInfo = DigestOf(cases).MetricInfo,
        Labels = LabelFinder.In(Study.Cases[0].Root),
        RankBy = Study.File.Run.RankBy,
        YearMetricInfo = command is "simulate" or "optimize" && cases is [{ Scenario: IYearlyResults }, ..]
            ? YearlyMetrics.All(Study.File.Currency)
            : null,
        BreakdownInfo = cases is [{ Scenario.Breakdowns: [_, ..] breakdowns }, ..] ? [.. breakdowns.Select(each => each.Info)] : null,
        Notes = Study.Warnings.Concat(DigestOf(cases).Notes).Concat(notes).Distinct().ToList() is { Count: > 0 } all ? all : null,
    };

    private RunResult WithEffort(RunResult head) => head with
    {
        Lifetimes = Lifetimes,
        SimulationSeconds = simulationSeconds,
        ElapsedSeconds = earlierSeconds + clock.Elapsed.TotalSeconds,
    };

    // Every snapshot asks, and a study may have thousands of cases.
    private CaseDigest DigestOf(IReadOnlyList<StudyCase> cases) => digest = digest?.Cases == cases ? digest : new CaseDigest(cases);

    private void OnNotice(Notice notice)
    {
        if (notice.IsWarning)
        {
            Note(notice.Text);
        }
        else if (notice.IsProgress)
        {
            meter.ReportWithinBatch($"{reached.Stage} ({notice.Text})", clock.Elapsed);
        }
    }

    private RunResult TakeSnapshot() =>
        Validity.Within((part is null ? Snapshot() : part.Join(Snapshot())) ?? Head([]), Study) with
        {
            Status = RunStatus.Running,
            Progress = new SnapshotProgress(reached.Stage, reached.Fraction, Backend.Rates),
        };

    private Checkpoint TakeCheckpoint() => new(
        Options.Folder!.Header with
        {
            Lifetimes = Lifetimes,
            SimulationSeconds = simulationSeconds,
            ElapsedSeconds = earlierSeconds + clock.Elapsed.TotalSeconds,
            Device = Backend.Device,
            OldestWork = OutdatedWork.OldestIn(Options.Restored),
        },
        states.Settled)
    {
        Live = states.Live,
    };

    // A full disk must not end a run that may yet finish.
    private void TrySaveCheckpoint()
    {
        try
        {
            Options.Folder?.Save(TakeCheckpoint(), Cancellation.IsCancellationRequested ? null : TakeSnapshot());
        }
        catch (Exception error) when (WriteFailure.Is(error))
        {
            Note($"A checkpoint could not be written: {error.Message}");
        }
    }

    private sealed record SessionPart(int Index, int Count, Func<RunResult?, RunResult?> Join);
}
