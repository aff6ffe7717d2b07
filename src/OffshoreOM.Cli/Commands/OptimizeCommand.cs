using System.CommandLine;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class OptimizeCommand : AnalysisCommand
{
    private readonly Option<string> against;
    private readonly Option<bool> eachCase;

    public OptimizeCommand()
        : base("optimize", "Searches the policy variables for the best trade-offs.", "north-sea --set optimize.sampling=fixed")
    {
        against = Added(new Option<string>("--against")
        {
            Description = "Also evaluates the front of this earlier run, and tells how far it lies behind.",
            HelpName = "DIR",
        });
        eachCase = Added(new Option<bool>("--each-case") { Description = "Searches every case of the study, in one run and one report." });
    }

    protected override CheckpointHeader Describe(CheckpointHeader request, ParseResult parsed)
    {
        if (parsed.GetValue(eachCase))
        {
            return parsed.GetValue(against) is null
                ? request with { EachCase = true }
                : throw new InputException($"holds one front against another, so it cannot go with {eachCase.Name}", against.Name);
        }

        if (parsed.GetValue(against) is not { } earlier)
        {
            return request;
        }

        string file = File.Exists(earlier) ? earlier : Path.Combine(earlier, ResultFolder.ResultName);
        return File.Exists(file)
            ? request with { AgainstFile = Path.GetFullPath(file) }
            : throw new InputException($"'{earlier}' holds no {ResultFolder.ResultName}", against.Name);
    }
}
