using OffshoreOM.Studies;

namespace OffshoreOM.Running;

/// <summary>An unfinished run or a finished shard, read from its folder and checked against its inputs.</summary>
internal sealed record StoredRun(string Folder, Checkpoint Checkpoint)
{
    /// <summary>Reads the checkpoint of an unfinished run. Nothing in the folder is touched.</summary>
    public static StoredRun ToResume(string folder)
    {
        string path = Path.Combine(folder, ResultFolder.CheckpointName);
        return File.Exists(path)
            ? new StoredRun(folder, Checkpoint.Read(path))
            : throw new InputException(
                Directory.Exists(folder) ? $"has no {ResultFolder.CheckpointName} to resume from" : "there is no such folder", folder);
    }

    /// <summary>Reads a complete set of shards of one run, in order.</summary>
    /// <exception cref="InputException">It names each shard that is missing, repeated, unfinished or of another run.</exception>
    public static IReadOnlyList<StoredRun> ToMerge(IReadOnlyList<string> folders)
    {
        List<Fault> faults = [];
        SortedDictionary<int, StoredRun> shards = [];
        StoredRun? first = null;
        foreach (string folder in folders)
        {
            string path = Path.Combine(folder, ResultFolder.ShardName);
            if (!File.Exists(path))
            {
                faults.Add(new Fault(WhyNoShard(folder), folder));
                continue;
            }

            var run = new StoredRun(folder, Checkpoint.Read(path));
            first ??= run;
            if (run.DifferenceFrom(first) is { } difference)
            {
                faults.Add(new Fault($"shard {run.Shard} does not match {first.Folder}: {difference}", folder));
            }
            else if (!shards.TryAdd(run.Shard.Number, run))
            {
                faults.Add(new Fault($"shard {run.Shard} is repeated; {shards[run.Shard.Number].Folder} holds it too", folder));
            }
        }

        int count = first?.Shard.Count ?? 0;
        Shard[] missing = [.. Enumerable.Range(1, count).Except(shards.Keys).Select(number => new Shard(number, count))];
        if (missing.Length > 0)
        {
            faults.Add(new Fault($"missing {(missing.Length == 1 ? "shard" : "shards")} {string.Join(", ", missing.AsEnumerable())}"));
        }

        return faults.Count == 0 ? [.. shards.Values] : throw new InputException(faults);
    }

    private Shard Shard => Shard.Parse(Checkpoint.Header.Shard!);

    private IReadOnlyDictionary<string, string> Hashes => Checkpoint.Header.InputHashes!;

    /// <exception cref="InputException">The study or one of its data files is not what the run started with.</exception>
    public Study LoadStudy()
    {
        List<Fault> faults = [];
        foreach ((string name, string hash) in Hashes)
        {
            string path = Path.Combine(Folder, name);
            if (!File.Exists(path) || StudyInputs.HashOf(path) != hash)
            {
                faults.Add(new Fault(
                    $"{(File.Exists(path) ? "has changed" : "has gone")} since the run began; put it back, or start the run again", path));
            }
        }

        return faults.Count == 0 ? Study.Load(Path.Combine(Folder, ResultFolder.StudyName)) : throw new InputException(faults);
    }

    private static string WhyNoShard(string folder) =>
        !Directory.Exists(folder) ? "there is no such folder"
        : File.Exists(Path.Combine(folder, ResultFolder.CheckpointName)) ? "this run has not finished; 'offshore-om resume' completes it"
        : "is not the result of a run with --shard";

    private string? DifferenceFrom(StoredRun other) =>
        Checkpoint.Header.Command != other.Checkpoint.Header.Command ? $"it comes from {Checkpoint.Header.Command}"
        : Shard.Count != other.Shard.Count ? $"that run has {other.Shard.Count} shards"
        : Hashes.Keys.Union(other.Hashes.Keys)
            .FirstOrDefault(name => Hashes.GetValueOrDefault(name) != other.Hashes.GetValueOrDefault(name)) is { } input
            ? input == ResultFolder.StudyName ? "its study, seed or options differ" : $"its {input} differs"
        : null;
}
