using System.CommandLine;
using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli;

/// <summary>What simulate, optimize, sensitivity and compare share: they run studies in turn, each into its own folder.</summary>
internal abstract class AnalysisCommand : ToolCommand
{
    private readonly Argument<string[]> studies;
    private readonly OutputOptions output;

    protected AnalysisCommand(
        string name, string description, string example, string replicationsKey = "run.replications", bool choosesBackend = true)
        : base(name, description, example)
    {
        studies = Added(new Argument<string[]>("STUDY")
        {
            Description = "Study files or built-in examples, run in turn.",
            Arity = ArgumentArity.OneOrMore,
        });
        StudyOptions = new StudyOptions(this) { ReplicationsKey = replicationsKey };
        Backends = new BackendOptions(this, choosesBackend);
        Folders = new FolderOptions(this);
        output = new OutputOptions(this);
    }

    protected StudyOptions StudyOptions { get; }

    protected BackendOptions Backends { get; }

    protected FolderOptions Folders { get; }

    protected static Option<string> ShardOption() =>
        new("--shard") { Description = "Runs part I of N, for a job array. 'merge' joins the parts.", HelpName = "I/N" };

    protected override int Execute(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(studies);
        Display display = output.Read(parsed);
        CheckpointHeader request = Describe(new CheckpointHeader(Name, Backends.NameGiven(parsed) ?? "auto"), parsed);
        if (paths.Length > 1 && request.SamplesFile is not null)
        {
            throw new InputException("takes one study, since each would overwrite the file", "--samples");
        }

        using var host = new RunHost(display) { Collected = paths.Length > 1 ? [] : null };
        using var backends = new OpenBackends(request, name => Backends.Open(name, parsed, host.Cancellation));
        List<int> codes = [];
        foreach ((string path, string name) in paths.Zip(ShortNames(paths)).TakeWhile(_ => !codes.Contains(ExitCode.Interrupted)))
        {
            codes.Add(ExitCode.Of(() =>
            {
                Study study = StudyOptions.Load(path, parsed, Overrides(parsed));
                StoredAnalysis.Check(study, request, host.Cancellation);
                IReadOnlyList<Backend> opened = backends.All;
                using ResultFolder folder = Folders.Create(parsed, name, paths.Length > 1, study, request);
                return host.Run(study, folder, opened, restored: []);
            }));
            if (paths.Length > 1)
            {
                Output.Message(
                    $"{path}: {(codes[^1] == ExitCode.Done ? "done" : $"exit code {codes[^1]}")} ({codes.Count} of {paths.Length})");
            }
        }

        if (host.Collected is { } results && display.PrintsJson)
        {
            Output.Json(writer => ResultJson.WriteAll(results, writer));
        }

        // The gravest outcome speaks for the batch.
        return Array.Find([ExitCode.Interrupted, ExitCode.Failed, ExitCode.BadInput, ExitCode.Disagreement], codes.Contains);
    }

    /// <summary>Adds the command's own options to what a checkpoint records of the run.</summary>
    protected virtual CheckpointHeader Describe(CheckpointHeader request, ParseResult parsed) => request;

    /// <summary>The command's own options that change the study.</summary>
    protected virtual IEnumerable<Assignment> Overrides(ParseResult parsed) => [];

    /// <summary>Names for folders, told apart where two studies have the same file name.</summary>
    private static IEnumerable<string> ShortNames(string[] paths)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        return paths.Select(Path.GetFileNameWithoutExtension).Select((name, index) => taken.Add(name!) ? name! : $"{name}-{index + 1}");
    }
}
