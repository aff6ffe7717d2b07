using System.CommandLine;
using OffshoreOM.Analyses;
using OffshoreOM.Backends;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

/// <summary>What simulate, optimize, sensitivity and compare share: they run studies in turn, each into its own folder.</summary>
internal abstract class AnalysisCommand : ToolCommand
{
    private const int MostSamplesCheckedInSilence = 4096;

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
        OutputStyle display = output.Read(parsed);
        CheckpointHeader request = Describe(new CheckpointHeader(Name, Backends.NameGiven(parsed) ?? "auto"), parsed);
        if (paths.Length > 1 && request.SamplesFile is not null)
        {
            throw new InputException("takes one study, since each would overwrite the file", "--samples");
        }

        using var host = new RunHost(display);
        using var runs = new Resumption(host, name => Backends.Open(name, parsed, host.Cancellation));
        if (paths.Length > 1)
        {
            return RunBatch(paths, request, parsed, runs);
        }

        Study study = Checked(paths[0], request, parsed, host.Cancellation);
        IReadOnlyList<Backend> opened = runs.BackendsFor(request);
        using ResultFolder folder = Folders.Create(parsed, ShortNames(paths).First(), isOneOfSeveral: false, study, request);
        return host.Run(study, folder, opened, restored: []);
    }

    /// <summary>Adds the command's own options to what a checkpoint records of the run.</summary>
    protected virtual CheckpointHeader Describe(CheckpointHeader request, ParseResult parsed) => request;

    /// <summary>The command's own options that change the study.</summary>
    protected virtual IEnumerable<Assignment> Overrides(ParseResult parsed) => [];

    /// <summary>Names for folders, told apart where two studies have the same file name.</summary>
    private static IEnumerable<string> ShortNames(string[] paths)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        return paths.Select(Path.GetFileNameWithoutExtension).Select((name, index) =>
            Enumerable.Range(index + 1, paths.Length + 1).Select(number => $"{name}-{number}").Prepend(name!).First(taken.Add));
    }

    private Study Checked(string path, CheckpointHeader request, ParseResult parsed, CancellationToken cancellation)
    {
        Study study = StudyOptions.Load(path, parsed, Overrides(parsed));
        if (request.Command == "sensitivity" && study.File.Sensitivity is { Samples: > MostSamplesCheckedInSilence } section)
        {
            Output.Message($"Checking the inputs of {Numbers.Count(section.Samples, "sample")}, before any is simulated.");
        }

        StoredAnalysis.Check(study, request, cancellation);
        return study;
    }

    /// <summary>
    /// Every study gets its folder before the first is run, so faults show at once, and <c>resume</c> finds all that is left to do.
    /// </summary>
    private int RunBatch(string[] paths, CheckpointHeader request, ParseResult parsed, Resumption runs)
    {
        string[] names = [.. ShortNames(paths)];
        string? parent = Folders.Chosen(parsed);
        if (parent is not null && !Folders.Overwrites(parsed) && names.Any(name => StoredRun.IsUnfinished(Path.Combine(parent, name))))
        {
            throw new InputException(
                $"holds unfinished runs; '{RunHost.CommandToResume(parent)}' continues them, and --force starts afresh", parent);
        }

        List<string> made = [];
        List<(string, Func<int>)> work = [];
        foreach ((string path, string name) in paths.Zip(names))
        {
            string? place = null;
            int code = ExitCode.Of(() =>
            {
                Study study = Checked(path, request, parsed, CancellationToken.None);
                runs.BackendsFor(request);
                using ResultFolder folder = Folders.Create(parsed, name, isOneOfSeveral: true, study, request);
                made.Add(place = folder.Path);
                if (parent is not null && made.Count == 1)
                {
                    BatchFolder.Record(parent, names);
                }

                return ExitCode.Done;
            });
            work.Add((path, () => place is null ? code : runs.Run(place, isNew: true)));
        }

        return runs.RunAll(work, RunHost.CommandToResume(parent is null ? made : [parent]));
    }
}
