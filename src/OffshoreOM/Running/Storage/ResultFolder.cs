using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Running;

/// <summary>The folder of one run, which holds it alone from start to end.</summary>
internal sealed class ResultFolder : IDisposable
{
    public const string StudyName = "study.yaml";
    public const string ResultName = "result.json";
    public const string CheckpointName = "checkpoint.bin";
    public const string ShardName = "shard.bin";
    public const string SpoolName = "samples.spool";
    private const string SnapshotName = "snapshot.json";
    private const string LockName = "run.lock";
    private const string ChartsName = "charts";
    private const long LeastFreeBytes = 1 << 20;

    private static readonly string[] OwnFiles =
        [ResultName, CheckpointName, ShardName, StudyName, SpoolName, SnapshotName, "report.html", .. ResultCsv.FileNames];

    private readonly FileStream held;
    private Func<Checkpoint>? finalState;

    private ResultFolder(string path, CheckpointHeader header)
    {
        (Path, Header) = (path, header);
        try
        {
            // The operating system drops the lock when the process ends, however it ends.
            held = new FileStream(PathOf(LockName), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException) when (File.Exists(PathOf(LockName)))
        {
            throw new InputException("another run is using this folder", path);
        }
    }

    public string Path { get; }

    public CheckpointHeader Header { get; }

    /// <summary>Takes a folder for a new run, and proves that it can be written.</summary>
    public static ResultFolder Create(string path, Study study, CheckpointHeader request, bool overwrite) => Opening(path, () =>
    {
        Directory.CreateDirectory(path);
        Dictionary<string, string> hashes = new(study.Hashes());
        if (request.AgainstFile is { } against)
        {
            hashes[against] = StudyInputs.HashOf(against);
        }

        return new ResultFolder(path, request with { InputHashes = hashes });
    },
    folder => folder.Start(study, overwrite));

    /// <summary>Takes the folder of an unfinished run.</summary>
    public static ResultFolder Reopen(StoredRun run) =>
        Opening(run.Folder, () => new ResultFolder(run.Folder, run.Checkpoint.Header), _ => { });

    /// <summary>The result in a folder or file: the finished one, or else the latest snapshot of a run that is going on.</summary>
    public static RunResult ReadLatest(string path) => ResultJson.Read(LatestFile(path));

    /// <summary>A stopped run that was resumed has both a result and a later snapshot.</summary>
    public static string LatestFile(string path) =>
        (File.Exists(path)
            ? path
            : new[] { ResultName, SnapshotName }
                .Select(name => System.IO.Path.Combine(path, name))
                .Where(File.Exists)
                .MaxBy(File.GetLastWriteTimeUtc))
        ?? throw new InputException(
            Directory.Exists(path) ? $"has no {ResultName}, and no snapshot of a run yet" : "there is no such folder", path);

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    public void Save(Checkpoint checkpoint, RunResult? snapshot)
    {
        checkpoint.Write(PathOf(CheckpointName));
        if (snapshot is not null)
        {
            AtomicFile.Write(PathOf(SnapshotName), stream => ResultJson.Write(snapshot, stream));
        }
    }

    /// <summary>Keeps the state of a finished analysis at hand, for a shard, a stopped run, or a disk that proves full.</summary>
    public void Hold(Func<Checkpoint> state) => finalState = state;

    /// <summary>Writes the result last, so that a folder with one is whole. The checkpoint goes only after that.</summary>
    /// <param name="renderReport">Gives the report's files.</param>
    public void Complete(RunResult result, byte[] json, Func<IEnumerable<(string RelativePath, string Content)>> renderReport)
    {
        bool isWhole = result.Status == RunStatus.Complete;
        try
        {
            if (!isWhole || Header.Shard is not null)
            {
                finalState?.Invoke().Write(PathOf(isWhole ? ShardName : CheckpointName));
            }

            Write(ResultCsv.Render(result));
            Write(renderReport());
            AtomicFile.Write(PathOf(ResultName), stream => stream.Write(json));
        }
        catch (IOException)
        {
            finalState?.Invoke().Write(PathOf(CheckpointName));
            throw;
        }

        Delete(isWhole ? [CheckpointName, SnapshotName, SpoolName] : [SnapshotName]);

        // A process that was killed may have left one half written.
        Delete([CheckpointName + AtomicFile.PartialSuffix, SnapshotName + AtomicFile.PartialSuffix]);
    }

    /// <summary>Leaves no trace of a run that was refused after all.</summary>
    public void Abandon()
    {
        Delete([StudyName, CheckpointName, SnapshotName, SpoolName]);
        Dispose();
        if (!Directory.EnumerateFileSystemEntries(Path).Any())
        {
            Directory.Delete(Path);
        }
    }

    public void Dispose() => held.Dispose();

    private static ResultFolder Opening(string path, Func<ResultFolder> take, Action<ResultFolder> prepare)
    {
        ResultFolder? folder = null;
        try
        {
            prepare(folder = take());
            return folder;
        }
        catch (Exception error)
        {
            folder?.Dispose();
            if (error is IOException or UnauthorizedAccessException or ArgumentException)
            {
                throw new InputException($"cannot write results here: {error.Message}", path);
            }

            throw;
        }
    }

    private void Start(Study study, bool overwrite)
    {
        if (!overwrite && Array.Find(OwnFiles, name => File.Exists(PathOf(name))) is { } found)
        {
            string advice = found == CheckpointName
                ? "'offshore-om resume' continues that run, and --force starts afresh"
                : "choose another --out, or overwrite it with --force";
            throw new InputException($"already holds {found}; {advice}", Path);
        }

        if (!OperatingSystem.IsWindows() && new DriveInfo(Path) is { TotalSize: > 0, AvailableFreeSpace: < LeastFreeBytes })
        {
            throw new IOException("the disk is full");
        }

        Delete(OwnFiles);
        if (overwrite && Directory.Exists(PathOf(ChartsName)))
        {
            Delete(Directory.GetFiles(System.IO.Path.GetFullPath(PathOf(ChartsName)), "*.svg"));
        }

        AtomicFile.Write(PathOf(StudyName), study.ToYaml());
        new Checkpoint(Header, new Dictionary<string, byte[]>()).Write(PathOf(CheckpointName));
    }

    private void Write(IEnumerable<(string RelativePath, string Content)> files)
    {
        foreach ((string relativePath, string content) in files)
        {
            AtomicFile.Write(PathOf(relativePath), content);
        }
    }

    private void Delete(string[] names) => Array.ForEach(names, name => File.Delete(PathOf(name)));
}
