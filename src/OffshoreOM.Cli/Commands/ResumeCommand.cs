using System.CommandLine;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class ResumeCommand : ToolCommand
{
    private readonly Argument<string[]> directories;
    private readonly Option<string> samples;
    private readonly BackendOptions backendOptions;
    private readonly OutputOptions output;

    public ResumeCommand()
        : base("resume", "Continues interrupted runs, on the same backend or another.", "results/overnight --backend cpu")
    {
        directories = Added(new Argument<string[]>("DIR")
        {
            Description = "A run's results folder, or the --out of several studies.",
            Arity = ArgumentArity.OneOrMore,
        });
        samples = Added(new Option<string>("--samples") { Description = "Another place for the run's samples.", HelpName = "FILE" });
        backendOptions = new BackendOptions(this);
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        string[] given = parsed.GetRequiredValue(directories), runs = [.. given.SelectMany(BatchFolder.RunsIn).Distinct()];
        if (runs.Length > 1 && parsed.GetValue(samples) is not null)
        {
            throw new InputException("takes one run, since each would overwrite the file", samples.Name);
        }

        using var host = new RunHost(output.Read(parsed));
        using var resumption = new Resumption(host, name => backendOptions.Open(name, parsed, host.Cancellation))
        {
            Amend = request => WithSamples(WithBackend(request, parsed), parsed),
        };
        return runs is [string only] && only == given[0]
            ? resumption.Run(only)
            : resumption.RunAll([.. runs.Select(run => (run, (Func<int>)(() => resumption.Run(run))))], RunHost.CommandToResume(given));
    }

    private CheckpointHeader WithBackend(CheckpointHeader request, ParseResult parsed) =>
        backendOptions.NameGiven(parsed) is not { } other ? request
        : request.Command == "compare" ? throw new InputException("a comparison goes on with the backends that it began with", "--backend")
        : request with { Backend = other };

    private CheckpointHeader WithSamples(CheckpointHeader request, ParseResult parsed)
    {
        if (parsed.GetValue(samples) is not { } file)
        {
            return request;
        }

        SampleFile.CheckPath(file);
        return request.SamplesFile is null
            ? throw new InputException("this run began without samples, so it has kept none", samples.Name)
            : request with { SamplesFile = Path.GetFullPath(file) };
    }
}
