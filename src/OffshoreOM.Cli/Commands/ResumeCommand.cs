using System.CommandLine;
using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli;

internal sealed class ResumeCommand : ToolCommand
{
    private readonly Argument<string> directory;
    private readonly BackendOptions backendOptions;
    private readonly OutputOptions output;

    public ResumeCommand()
        : base("resume", "Continues an interrupted run, on the same backend or another.", "results/overnight --backend cpu")
    {
        directory = Added(new Argument<string>("DIR") { Description = "The run's results folder." });
        backendOptions = new BackendOptions(this);
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(directory), resultFile = Path.Combine(path, ResultFolder.ResultName);
        using var host = new RunHost(output.Read(parsed));

        // A scheduler may requeue a job that had just finished.
        if (File.Exists(resultFile) && !File.Exists(Path.Combine(path, ResultFolder.CheckpointName)))
        {
            RunResult finished = ResultJson.Read(resultFile);
            Output.Message("This run has already finished.");
            host.Print(finished);
            return finished.Comparison is { Agree: false } ? ExitCode.Disagreement : ExitCode.Done;
        }

        var stored = StoredRun.ToResume(path);
        Study study = stored.LoadStudy();
        CheckpointHeader request = stored.Checkpoint.Header;
        if (backendOptions.NameGiven(parsed) is { } other)
        {
            request = request.Command == "compare"
                ? throw new InputException("a comparison goes on with the backends that it began with", "--backend")
                : request with { Backend = other };
        }

        using var backends = new OpenBackends(request, name => backendOptions.Open(name, parsed, host.Cancellation));
        IReadOnlyList<Backend> opened = backends.All;
        using ResultFolder folder = ResultFolder.Reopen(stored);
        return host.Run(study, folder, opened, [stored.Checkpoint]);
    }
}
