using OffshoreOM.Analyses;
using OffshoreOM.Backends;
using OffshoreOM.Cli.Screens;
using OffshoreOM.Reports;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Storage;
using OffshoreOM.Studies;
using OffshoreOM.Tui;

namespace OffshoreOM.Cli.Hosting;

/// <summary>Runs analyses for the commands: shows their progress, then writes and prints their results.</summary>
internal sealed class RunHost(OutputStyle display) : IDisposable
{
    private const int MostRowsWrittenInAMoment = 2000, MostRowsWithoutCollecting = 10_000;

    private readonly Interruption interruption = new();

    public CancellationToken Cancellation => interruption.Token;

    /// <summary>Set where several results make one JSON document: they are then collected here, and not printed.</summary>
    public List<RunResult>? Collected { get; set; }

    /// <summary>The command that continues an interrupted batch. Null for a run by itself.</summary>
    public string? ResumeCommand { get; set; }

    public bool PrintsJson => display.PrintsJson;

    public static string CommandToResume(params IEnumerable<string> folders) => Prose.CommandLine(["resume", .. folders]);

    /// <summary>Runs whichever analysis a folder was made for.</summary>
    /// <param name="restored">The checkpoint to resume, or the shards to merge.</param>
    /// <param name="amend">Has the last word on the result.</param>
    public int Run(
        Study study,
        ResultFolder folder,
        IReadOnlyList<Backend> backends,
        IReadOnlyList<Checkpoint> restored,
        Func<RunResult, RunResult>? amend = null)
    {
        RunResult? result = null;
        try
        {
            Watch(study, folder.Header.Command, backends[0], (options, cancellation) => interruption.Shield(() =>
            {
                result = StoredAnalysis.Run(study, backends, options with { Folder = folder, Restored = restored }, cancellation);
                result = amend?.Invoke(result) ?? result;
                AnnounceWriting(result, options.Progress);
                Store(result, study, folder);
                return result;
            }));
        }
        catch (OperationCanceledException) when (ResumeCommand is null)
        {
            Output.Message($"Interrupted. Continue with: {CommandToResume(folder.Path)}");
            throw;
        }
        catch (InputException) when (restored.Count == 0)
        {
            folder.Abandon();
            throw;
        }
        catch when (result is not null)
        {
            Print(result);
            throw;
        }

        PrintStored(result!, folder);
        return folder.SamplesFailure is { } failure
            ? throw new IOException(
                $"the samples {failure} The result is kept. Once that is put right, '{CommandToResume(folder.Path)}' writes them; "
                    + "--samples there names another file.")
            : result!.Comparison is { Agree: false } ? ExitCode.Disagreement : ExitCode.Done;
    }

    public void Print(RunResult result)
    {
        if (!display.PrintsJson)
        {
            Output.Text(text => TextReport.Write(result, text, Consoles.TextWidth));
        }
        else if (Collected is null)
        {
            Output.Document(stream => ResultJson.Write(result, stream));
        }
        else
        {
            Collected.Add(result);
        }
    }

    public void Dispose() => interruption.Dispose();

    private static void AnnounceWriting(RunResult result, IProgress<RunProgress>? progress)
    {
        if (result.Results?.Count > MostRowsWrittenInAMoment)
        {
            progress?.Report(new RunProgress
            {
                Stage = PlainProgress.WritingStage,
                Fraction = 1,
                Lifetimes = result.Lifetimes,
                LifetimesPerSecond = 0,
                Elapsed = TimeSpan.FromSeconds(result.ElapsedSeconds),
                Devices = [],
            });
        }
    }

    /// <summary>Simulating, writing and printing a large result each leave much garbage, which must not add up.</summary>
    private static void ReturnMemory(RunResult result)
    {
        if (result.Results?.Count > MostRowsWithoutCollecting)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    private static void Store(RunResult result, Study study, ResultFolder folder)
    {
        try
        {
            ReturnMemory(result);
            ReportFiles.TellOfSpared(folder.Path, folder.Complete(result, study, () => ReportFiles.OfRun(result, study.ToYaml())));
            ReturnMemory(result);
        }
        catch (Exception error) when (WriteFailure.Is(error))
        {
            throw new IOException(
                $"the results could not be written to {folder.Path}: "
                    + $"{error.Message.TrimEnd('.')}. Once that is put right, '{CommandToResume(folder.Path)}' writes them.",
                error);
        }
    }

    private void PrintStored(RunResult result, ResultFolder folder)
    {
        try
        {
            Print(result);
        }
        finally
        {
            Output.Message($"Results and report.html are in {folder.Path}");
        }
    }

    private void Watch(Study study, string command, Backend backend, Func<RunOptions, CancellationToken, RunResult> analysis)
    {
        if (display.MayOpenConsole)
        {
            ConsoleRun.Run(study, command, backend, analysis, interruption);
            return;
        }

        using var progress = new PlainProgress(study.Name, display.Progress);
        analysis(new RunOptions { Progress = progress }, Cancellation);
    }
}
