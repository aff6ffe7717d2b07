using System.CommandLine;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class SimulateCommand : AnalysisCommand
{
    private readonly Option<string> precision, samples, shard;
    private readonly Option<bool> byYear;

    public SimulateCommand()
        : base("simulate", "Evaluates every case with every policy.", "north-sea --set farm.turbines=80 --precision 0.1%")
    {
        precision = Added(new Option<string>("--precision")
        {
            Description = "Adds replications until the first metric's 95 % interval is within this share of its mean.",
            HelpName = "SHARE",
        });
        samples = Added(
            new Option<string>("--samples") { Description = "Writes every replication to a .csv or .parquet file.", HelpName = "FILE" });
        byYear = Added(new Option<bool>("--by-year") { Description = "Gives the samples a row for each year of each lifetime." });
        shard = Added(ShardOption());
    }

    protected override CheckpointHeader Describe(CheckpointHeader request, ParseResult parsed)
    {
        string? file = parsed.GetValue(samples);
        if (file is not null)
        {
            SampleFile.CheckPath(file);
        }

        if (File.Exists(file) && !Folders.Overwrites(parsed))
        {
            throw new InputException($"'{file}' exists; choose another name, or overwrite it with --force", samples.Name);
        }

        return request with
        {
            SamplesFile = file is null ? null : Path.GetFullPath(file),
            SamplesByYear = parsed.GetValue(byYear),
            ReplacesSamples = File.Exists(file),
            Shard = parsed.GetValue(shard) is { } part ? Shard.Parse(part).ToString() : null,
        };
    }

    protected override IEnumerable<Assignment> Overrides(ParseResult parsed) => StudyOptions.Assign("run.precision", precision, parsed);
}
