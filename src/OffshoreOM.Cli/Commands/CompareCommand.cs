using System.CommandLine;
using OffshoreOM.Backends;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class CompareCommand : AnalysisCommand
{
    private readonly Option<string> backends;

    public CompareCommand()
        : base(
            "compare",
            "Runs a study on several backends, and shows their speeds and differences.",
            "north-sea --backends cpu,cpu-scalar",
            choosesBackend: false) =>
        backends = Added(new Option<string>("--backends")
        {
            Description = "Two or more, each held against the first. By default cpu and every GPU, or cpu-scalar where there is none.",
            HelpName = "A,B",
        });

    protected override CheckpointHeader Describe(CheckpointHeader request, ParseResult parsed)
    {
        string? given = parsed.GetValue(backends) ?? Backends.NameGiven(parsed);
        string[] names = given?.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            ?? ["cpu", .. Gpus().DefaultIfEmpty("cpu-scalar")];
        if (Backends.Listens(parsed) && !names.Any(ClusterOptions.Names))
        {
            names = [.. names, ClusterOptions.BackendName];
        }

        return names.Length >= 2
            ? request with { Backend = string.Join(',', names) }
            : throw new InputException("expected two or more backends, such as cpu,cuda", backends.Name);
    }

    private static IEnumerable<string> Gpus() =>
        Backend.List().Where(status => status is { IsGpu: true, IsAvailable: true }).Select(status => status.Name);
}
