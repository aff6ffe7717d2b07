using OffshoreOM.Backends;
using OffshoreOM.Reports;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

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
    public int Run(Study study, ResultFolder folder, IReadOnlyList<Backend> backends, IReadOnlyList<Checkpoint> restored, Func<RunResult, RunResult>? amend = null)
    {
        HtmlReport.WarmUpInBackground();
        RunResult result;
        try
        {
            result = Watch(study, backends[0], (options, cancellation) => StoredAnalysis.Run(study, backends, options with { Folder = folder, Restored = restored }, cancellation));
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

        result = amend?.Invoke(result) ?? result;
        Finish(result, study, folder, stream => ResultJson.Write(result, stream));
        return result.Comparison is { Agree: false } ? ExitCode.Disagreement : ExitCode.Done;
    }

    /// <summary>Writes the folder and prints the result, which is printed even if the folder cannot be written.</summary>
    /// <param name="writeJson">Writes the document of result.json and of <c>--json</c>.</param>
    public void Finish(RunResult result, Study study, ResultFolder folder, Action<Stream> writeJson)
    {
        try
        {
            folder.Complete(result, writeJson, HtmlReport.Render([result], [study.ToYaml()]));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"the results could not be written to {folder.Path}: {error.Message} Once that is put right, 'offshore-om resume {folder.Path}' writes them.", error);
        }
        finally
        {
            Print(result, writeJson);
        }

        Output.Message($"Results and report.html are in {folder.Path}");
    }

    public void Print(RunResult result, Action<Stream> writeJson)
    {
        if (!display.PrintsJson)
        {
            Output.Text(text => TextReport.Write(result, text));
        }
        else if (Collected is null)
        {
            Output.Document(writeJson);
        }
        else
        {
            Collected.Add(result);
        }
    }

    public void Dispose() => interruption.Dispose();

    private RunResult Watch(Study study, Backend backend, Func<RunOptions, CancellationToken, RunResult> analysis)
    {
        _ = backend;
        using var progress = new PlainProgress(study.Name, display.Progress);
        return analysis(new RunOptions { Progress = progress }, Cancellation);
    }
}
