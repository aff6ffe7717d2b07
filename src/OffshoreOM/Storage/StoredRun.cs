using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Studies;

namespace OffshoreOM.Storage;

/// <summary>An unfinished run or a finished shard, read from its folder. Nothing in the folder is touched.</summary>
internal sealed record StoredRun(string Folder, Checkpoint Checkpoint)
{
    public CheckpointHeader Header => Checkpoint.Header;

    /// <summary>The checkpoint or the shard's statistics have gone, so the run goes on from its start.</summary>
    public bool HasLostItsState { get; private init; }

    /// <summary>Null if it was only in study.yaml, and that has gone or changed.</summary>
    public string? StudyText => Header.Study
        ?? (File.Exists(StudyFile) && StudyInputs.HashOf(StudyFile) == Hashes[ResultFolder.StudyName]
            ? SharedFile.ReadText(StudyFile)
            : null);

    /// <summary>SHA-256 by the path that each had when the run began.</summary>
    public IEnumerable<KeyValuePair<string, string>> DataFiles =>
        Hashes.Where(file => file.Key != ResultFolder.StudyName && file.Key != Header.AgainstFile);

    public IReadOnlyDictionary<string, string> Hashes => Header.InputHashes!;

    private string StudyFile => Path.Combine(Folder, ResultFolder.StudyName);

    public static bool IsUnfinished(string folder)
    {
        bool Has(string name) => File.Exists(Path.Combine(folder, name));

        return Has(ResultFolder.CheckpointName)
            || (Has(ResultFolder.StartName) && !(Has(ResultFolder.ShardName) && Has(ResultFolder.ResultName)));
    }

    public static StoredRun ToResume(string folder)
    {
        string checkpoint = Path.Combine(folder, ResultFolder.CheckpointName), start = Path.Combine(folder, ResultFolder.StartName);
        return File.Exists(checkpoint) ? new StoredRun(folder, ReadState(checkpoint))
            : File.Exists(start) ? new StoredRun(folder, Checkpoint.Read(start)) { HasLostItsState = true }
            : throw new InputException(
                Directory.Exists(folder) ? $"has no {ResultFolder.CheckpointName} to resume from" : "there is no such folder", folder);
    }

    /// <summary>Reads a checkpoint or a shard's statistics, and says how to go on if it is damaged.</summary>
    public static Checkpoint ReadState(string path)
    {
        string folder = Path.GetDirectoryName(path)!;
        return File.Exists(Path.Combine(folder, ResultFolder.StartName))
            ? Checkpoint.Read(path, $"Delete it, and 'offshore-om resume {folder}' does its work again")
            : Checkpoint.Read(path);
    }

    /// <summary>The request as it stands where the folder is now.</summary>
    /// <exception cref="InputException">The earlier result that the run is held against cannot be found.</exception>
    public CheckpointHeader RequestHere()
    {
        Dictionary<string, string> hashes = new(Hashes);
        string? against = Header.AgainstFile;
        if (against is not null && hashes.Remove(against, out string? hash))
        {
            against = MovedFiles.Find(against, hash, [Folder]) ?? throw new InputException([Lost(against)]);
            hashes[against] = hash;
        }

        return Header with
        {
            AgainstFile = against,
            InputHashes = hashes,
            Study = StudyText,
            SamplesFile = Header.SamplesFile is { } samples ? MovedFiles.SamplesPath(samples, Header.Folder, Folder) : null,
            Folder = MovedFiles.FullPathOf(Folder),
        };
    }

    /// <summary>The study of an unfinished run. Whoever has edited study.yaml expects the edit to count, so that is refused.</summary>
    public Study LoadToResume() => new FolderManifest(Folder).IsForeign(ResultFolder.StudyName)
        ? throw new InputException([ChangedStudy()])
        : LoadStudy([]);

    /// <param name="others">Runs of the same study, whose data files serve as well.</param>
    /// <exception cref="InputException">The study or one of its data files cannot be found as the run began with it.</exception>
    public Study LoadStudy(IReadOnlyList<StoredRun> others)
    {
        string text = StudyText ?? throw new InputException([ChangedStudy()]);
        List<Fault> faults = [];
        Dictionary<string, MovedFile> files = [];
        foreach ((string path, string hash) in DataFiles)
        {
            string? found = others.Prepend(this)
                .SelectMany(run => run.DataFiles.Where(file => file.Value == hash),
                    (run, file) => MovedFiles.Find(file.Key, hash, [run.Folder]))
                .FirstOrDefault(place => place is not null);
            if (found is null)
            {
                faults.Add(Lost(path));
            }
            else
            {
                files[path] = new MovedFile(Header.TypedPaths?.GetValueOrDefault(path) ?? path, found);
            }
        }

        return faults.Count == 0 ? Study.Restore(text, StudyFile, files, Header.TypedPaths) : throw new InputException(faults);
    }

    /// <summary>For a finished shard, whose statistics may be all that was copied home.</summary>
    public (string Backend, string Device) WhereItRan() => ResultHead.Read(Path.Combine(Folder, ResultFolder.ResultName)) is { } result
        ? (result.Backend, result.Device)
        : (Header.Backend, Header.Device ?? "unknown");

    public Fault ChangedStudy() => new($"{WhatBecameOf(StudyFile)} since the run began; put it back, or start the run again", StudyFile);

    private static string WhatBecameOf(string path) => File.Exists(path) ? "has changed" : "has gone";

    private Fault Lost(string path) =>
        new($"{WhatBecameOf(path)} since the run began; put it back, or put a copy of it as it was in or beside {Folder}", path);
}
