using OffshoreOM.Backends;
using OffshoreOM.Reports;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using OffshoreOM.Tui;

namespace OffshoreOM.Cli;

/// <summary>Runs analyses for the commands: shows their progress, then writes and prints their results.</summary>
internal sealed class RunHost(Display display) : IDisposable
{
    private readonly Interruption interruption = new();

    public CancellationToken Cancellation => interruption.Token;

    /// <summary>Set where several results make one JSON document: they are then collected here, and not printed.</summary>
    public List<RunResult>? Collected { get; init; }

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
        byte[]? json = null;
        try
        {
            Watch(study, folder.Header.Command, backends[0], (options, cancellation) =>
            {
                result = StoredAnalysis.Run(study, backends, options with { Folder = folder, Restored = restored }, cancellation);
                result = amend?.Invoke(result) ?? result;
                json = ResultJson.ToBytes(result);
                Store(result, json, study, folder);
                return result;
            });
        }
        catch (OperationCanceledException)
        {
            Output.Message($"Interrupted. Continue with: offshore-om resume {folder.Path}");
            throw;
        }
        catch (InputException) when (restored.Count == 0)
        {
            folder.Abandon();
            throw;
        }
        finally
        {
            if (json is not null)
            {
                Print(result!, json);
            }
        }

        PointTo(folder);
        return result!.Comparison is { Agree: false } ? ExitCode.Disagreement : ExitCode.Done;
    }

    /// <summary>Writes the folder and prints the result, which is printed even if the folder cannot be written.</summary>
    public void Finish(RunResult result, Study study, ResultFolder folder)
    {
        byte[] json = ResultJson.ToBytes(result);
        try
        {
            Store(result, json, study, folder);
        }
        finally
        {
            Print(result, json);
        }

        PointTo(folder);
    }

    /// <param name="json">The result as it was stored, if that is at hand.</param>
    public void Print(RunResult result, byte[]? json = null)
    {
        if (!display.PrintsJson)
        {
            Output.Text(text => TextReport.Write(result, text, Consoles.TextWidth));
        }
        else if (Collected is null)
        {
            Output.Document(stream => stream.Write(json ?? ResultJson.ToBytes(result)));
        }
        else
        {
            Collected.Add(result);
        }
    }

    public void Dispose() => interruption.Dispose();

    private static void Store(RunResult result, byte[] json, Study study, ResultFolder folder)
    {
        try
        {
            folder.Complete(result, json, () => HtmlReport.Render([result], [study.ToYaml()]));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException(
                $"the results could not be written to {folder.Path}: "
                    + $"{error.Message.TrimEnd('.')}. Once that is put right, 'offshore-om resume {folder.Path}' writes them.",
                error);
        }
    }

    private static void PointTo(ResultFolder folder) => Output.Message($"Results and report.html are in {folder.Path}");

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
