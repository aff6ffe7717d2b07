using OffshoreOM.Studies;

namespace OffshoreOM.Storage;

/// <summary>Gathers the shards of one run.</summary>
internal static class ShardSet
{
    /// <summary>Reads a complete set, in order. The run that most of the folders belong to is taken to be the one that is meant.</summary>
    /// <exception cref="InputException">It names each shard that is missing, repeated, unfinished or of another run.</exception>
    public static IReadOnlyList<StoredRun> Read(IReadOnlyList<string> folders)
    {
        List<Fault> faults = [];
        List<ShardPart> parts = ReadParts(folders, faults);
        ShardPart? model = parts.GroupBy(part => part.Identity).MaxBy(same => same.DistinctBy(part => part.Shard).Count())?.First();
        SortedDictionary<int, StoredRun> shards = [];
        foreach (ShardPart part in parts)
        {
            if (part.DifferenceFrom(model!) is { } difference)
            {
                faults.Add(new Fault($"shard {part.Shard} does not match {model!.Run.Folder}: {difference}", part.Run.Folder));
            }
            else if (!shards.TryAdd(part.Shard.Number, part.Run))
            {
                faults.Add(new Fault($"shard {part.Shard} is repeated; {shards[part.Shard.Number].Folder} holds it too", part.Run.Folder));
            }
        }

        int count = model?.Shard.Count ?? 0;
        Shard[] missing = [.. Enumerable.Range(1, count).Except(shards.Keys).Select(number => new Shard(number, count))];
        if (missing.Length > 0)
        {
            faults.Add(new Fault($"missing {(missing.Length == 1 ? "shard" : "shards")} {string.Join(", ", missing.AsEnumerable())}"));
        }

        return faults.Count == 0 ? [.. shards.Values] : throw new InputException(faults);
    }

    private static List<ShardPart> ReadParts(IReadOnlyList<string> folders, List<Fault> faults)
    {
        List<ShardPart> parts = [];
        foreach (string folder in folders)
        {
            try
            {
                string path = Path.Combine(folder, ResultFolder.ShardName);
                StoredRun run = File.Exists(path) && !File.Exists(Path.Combine(folder, ResultFolder.CheckpointName))
                    ? new StoredRun(folder, StoredRun.ReadState(path))
                    : throw new InputException(WhyNoShard(folder), folder);
                string study = run.StudyText ?? throw new InputException([run.ChangedStudy()]);
                parts.Add(new ShardPart(
                    run,
                    Shard.Parse(run.Header.Shard!),
                    Study.WithPathsReplaced(study, run.DataFiles.ToDictionary(file => file.Key, _ => "")),
                    Study.WithPathsReplaced(study, run.DataFiles.ToDictionary())));
            }
            catch (InputException error)
            {
                faults.AddRange(error.ToolFaults);
            }
        }

        return parts;
    }

    private static string WhyNoShard(string folder) =>
        !Directory.Exists(folder) ? "there is no such folder"
        : StoredRun.IsUnfinished(folder) ? "this run has not finished; 'offshore-om resume' completes it"
        : "is not the result of a run with --shard";

    /// <param name="Outline">The study without the paths of its data files.</param>
    /// <param name="Content">The study with their hashes in place of their paths.</param>
    private sealed record ShardPart(StoredRun Run, Shard Shard, string Outline, string Content)
    {
        public (string, int, string) Identity => (Run.Header.Command, Shard.Count, Content);

        public string? DifferenceFrom(ShardPart other) =>
            Identity == other.Identity ? null
            : Run.Header.Command != other.Run.Header.Command ? $"it comes from {Run.Header.Command}"
            : Shard.Count != other.Shard.Count ? $"that run has {other.Shard.Count} shards"
            : Outline == other.Outline
                && Run.DataFiles.FirstOrDefault(file => !other.Run.Hashes.Values.Contains(file.Value)).Key is { } data
                ? $"its {data} differs"
            : "its study, seed or options differ";
    }
}
