using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Hosting;

/// <summary>Takes runs up from their folders, one after another. Those that ask for the same backends share them.</summary>
internal sealed class Resumption(RunHost host, Func<string, Backend> open) : IDisposable
{
    private (bool IsComparison, string Names, OpenBackends Backends)? opened;

    /// <summary>Changes what a checkpoint asks for.</summary>
    public Func<CheckpointHeader, CheckpointHeader> Amend { get; init; } = request => request;

    /// <summary>A run that fails does not stop the rest.</summary>
    /// <param name="runs">What to call each in messages, and the work, which gives its exit code.</param>
    public int RunAll(IReadOnlyList<(string Name, Func<int> Run)> runs, string resumeCommand)
    {
        (host.Collected, host.ResumeCommand) = ([], resumeCommand);
        List<int> codes = [];
        foreach ((string name, Func<int> run) in runs.TakeWhile(_ => !codes.Contains(ExitCode.Interrupted)))
        {
            codes.Add(ExitCode.Of(run));
            Output.Message($"{name}: {(codes[^1] == ExitCode.Done ? "done" : $"exit code {codes[^1]}")} ({codes.Count} of {runs.Count})");
        }

        if (codes.Contains(ExitCode.Interrupted))
        {
            Output.Message($"Interrupted. Continue with: {resumeCommand}");
        }

        if (host.PrintsJson)
        {
            Output.Json(writer => ResultJson.WriteAll(host.Collected, writer));
        }

        return ExitCode.Gravest(codes);
    }

    /// <param name="isNew">The folder was made by this very command, and holds no work yet.</param>
    public int Run(string path, bool isNew = false)
    {
        // A scheduler may requeue a job that had just finished.
        string resultFile = Path.Combine(path, ResultFolder.ResultName);
        if (File.Exists(resultFile) && !StoredRun.IsUnfinished(path))
        {
            RunResult finished = ResultJson.Read(resultFile);
            Output.Message("This run has already finished.");
            host.Print(finished);
            return finished.Comparison is { Agree: false } ? ExitCode.Disagreement : ExitCode.Done;
        }

        var stored = StoredRun.ToResume(path);
        Study study = stored.LoadToResume();
        CheckpointHeader request = Amend(stored.RequestHere());
        IReadOnlyList<Backend> backends = BackendsFor(request);
        using ResultFolder folder = ResultFolder.Reopen(path, request);
        if (stored.HasLostItsState)
        {
            Output.Message($"warning: the saved state of {path} has gone, so its work is done again.");
        }

        if (request.SamplesFile != stored.Header.SamplesFile)
        {
            Output.Message($"The samples go to {request.SamplesFile}");
        }

        return host.Run(study, folder, backends, isNew ? [] : [stored.Checkpoint]);
    }

    public IReadOnlyList<Backend> BackendsFor(CheckpointHeader request)
    {
        bool isComparison = request.Command == "compare";
        if (opened is not { } known || (known.IsComparison, known.Names) != (isComparison, request.Backend))
        {
            Dispose();
            opened = (isComparison, request.Backend, new OpenBackends(request, open));
        }

        return opened.Value.Backends.All;
    }

    public void Dispose() => opened?.Backends.Dispose();
}
