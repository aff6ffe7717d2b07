using System.CommandLine;
using OffshoreOM.Backends;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class MergeCommand : ToolCommand
{
    private readonly Argument<string[]> directories;
    private readonly FolderOptions folders;
    private readonly OutputOptions output;

    public MergeCommand()
        : base("merge", "Joins the shards of a job array into one result.", "shards/1 shards/2 shards/3 --out merged")
    {
        directories =
            Added(new Argument<string[]>("DIR") { Description = "Each shard's folder, or their parent.", Arity = ArgumentArity.OneOrMore });
        folders = new FolderOptions(this);
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        using var host = new RunHost(output.Read(parsed));
        IReadOnlyList<StoredRun> shards = ShardSet.Read([.. parsed.GetRequiredValue(directories).SelectMany(BatchFolder.RunsIn)]);
        if (folders.Chosen(parsed) is { Length: > 0 } target
            && shards.FirstOrDefault(shard => MovedFiles.FullPathOf(shard.Folder) == MovedFiles.FullPathOf(target)) is { } taken)
        {
            throw new InputException($"{taken.Folder} holds one of the shards; choose another folder", "--out");
        }

        Study study = shards[0].LoadStudy(shards);
        (string Backend, string Device)[] places = [.. shards.Select(shard => shard.WhereItRan())];

        // Merging is resuming from all the shards at once. They hold all the work, so the backend stays idle.
        using var backend = Backend.Open("cpu");
        using ResultFolder folder =
            folders.Create(parsed, "merged", isOneOfSeveral: false, study, new CheckpointHeader(shards[0].Header.Command, backend.Name));
        return host.Run(study, folder, [backend], [.. shards.Select(shard => shard.Checkpoint)], merged => merged with
        {
            Backend = string.Join(',', places.Select(place => place.Backend).Distinct()),
            Device = string.Join("; ", places.Select(place => place.Device).Distinct()),
        });
    }
}
