using System.CommandLine;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class SensitivityCommand : AnalysisCommand
{
    private readonly Option<string> shard;

    public SensitivityCommand()
        : base(
            "sensitivity",
            "Ranks the uncertain inputs by their Sobol indices.",
            "north-sea-sensitivity",
            replicationsKey: "sensitivity.replications") =>
        shard = Added(ShardOption());

    protected override CheckpointHeader Describe(CheckpointHeader request, ParseResult parsed) =>
        request with { Shard = parsed.GetValue(shard) is { } part ? Shard.Parse(part).ToString() : null };

    protected override IEnumerable<Assignment> Overrides(ParseResult parsed) => parsed.GetValue(StudyOptions.Policy) switch
    {
        [string name] => [new Assignment($"sensitivity.policy={StudyOptions.Quoted(name)}", StudyOptions.Policy.Name)],
        { Length: > 1 } => throw new InputException("a sensitivity study takes one policy", StudyOptions.Policy.Name),
        _ => [],
    };
}
