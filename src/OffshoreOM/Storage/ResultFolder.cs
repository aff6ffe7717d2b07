using OffshoreOM.Binding;
using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Storage;

/// <summary>
/// The folder of one run, which holds it alone from start to end. Until the end a run touches only working files, so an earlier
/// result in the folder stays whole until its successor is.
/// </summary>
internal sealed class ResultFolder : IDisposable
{
    public const string StudyName = "study.yaml";
    public const string ResultName = "result.json";
    public const string ReportName = "report.html";
    public const string YearsName = "years.csv";
    public const string ChartsName = "charts";
    public const string CheckpointName = "checkpoint.bin";
    public const string ShardName = "shard.bin";
    public const string SpoolName = "samples.spool";
    public const string SnapshotName = "snapshot.json";

    /// <summary>The first checkpoint, from which a run goes on if its latest is lost.</summary>
    public const string StartName = "start.bin";

    /// <summary>A copy of the result that the run is held against.</summary>
    public const string AgainstName = "against.json";
    private const string LockName = "run.lock";
    private const string SamplesOption = "--samples";
    private const string TableName = "results.csv";
    private const long LeastFreeBytes = 1 << 20;
    private const double SecondsWorthWaitingForDisk = 5;

    /// <summary>The checkpoint is last, since a folder counts as unfinished while it is there.</summary>
    private static readonly string[] WorkingNames = [SnapshotName, SpoolName, AgainstName, StartName, CheckpointName];

    private static readonly string[] SearchTableNames = ["front.csv", "evaluations.csv"];

    private readonly bool wasMade;
    private FileStream? held;
    private FileReservation? samplesClaim;
    private Func<Checkpoint>? finalState;

    private ResultFolder(string path, CheckpointHeader header) => (Path, Header, wasMade) = (path, header, !Directory.Exists(path));

    /// <summary>The files in the format of a <see cref="Checkpoint"/>.</summary>
    public static IReadOnlyList<string> StateNames { get; } = [CheckpointName, StartName, ShardName];

    public string Path { get; }

    public CheckpointHeader Header { get; }

    /// <summary>Why the samples could not be written. The run then stays resumable, although it has its result.</summary>
    public string? SamplesFailure { get; set; }

    /// <summary>Read afresh, since <c>report</c> may write here while the run goes on.</summary>
    private FolderManifest Ledger => new(Path, Header.SamplesFile);

    /// <summary>What this run is going to write, charts apart.</summary>
    private string[] Names =>
    [
        ResultName, StudyName, ReportName, .. TableNamesOf(Header.Command, Header.HasYears), .. ChangingNames,
    ];

    private IEnumerable<string> ChangingNames => WorkingNames.Append(ShardName).Append(ResultName).Where(name => name switch
    {
        SpoolName => Header.SamplesFile is not null,
        AgainstName => Header.AgainstFile is not null,
        ShardName => Header.Shard is not null,
        _ => true,
    });

    /// <summary>A merge has every shard at hand, so the first carries the data files for all.</summary>
    private IEnumerable<(string Source, string Name)> DataCopies => Header.Shard is { } shard && Shard.Parse(shard).Number == 1
        ? Header.InputHashes!.Where(file => file.Key != StudyName).Select(file => (file.Key, MovedFiles.CopyName(file.Key, file.Value)))
        : [];

    public static IReadOnlyList<string> TableNamesOf(string command, bool hasYears) =>
        [.. command == "optimize" ? SearchTableNames : [TableName], .. hasYears ? new[] { YearsName } : []];

    /// <summary>Takes a folder for a new run, and proves that it can be written.</summary>
    /// <param name="otherOutput">One more file that the command is going to write, and the option that names it.</param>
    public static ResultFolder Create(
        string path, Study study, CheckpointHeader request, bool overwrite, (FileReservation Claim, string Option)? otherOutput = null)
    {
        Dictionary<string, string> hashes = new(study.Hashes());
        if (request.AgainstFile is { } against)
        {
            hashes[against] = StudyInputs.HashOf(against);
        }

        CheckpointHeader header = request with
        {
            InputHashes = hashes,
            Study = study.ToYaml(),
            TypedPaths = study.Inputs.TypedPaths,
            HasYears = request.Command is "simulate" or "optimize" && study.Cases[0].Scenario is IYearlyResults,
        };
        return Open(path, header, folder =>
        {
            folder.KeepApart(otherOutput?.Claim, otherOutput?.Option);
            folder.Start(overwrite);
        });
    }

    /// <summary>Takes the folder of an unfinished run.</summary>
    public static ResultFolder Reopen(string path, CheckpointHeader request) => Open(path, request, folder =>
    {
        FolderManifest ledger = folder.Ledger;
        if (request.SamplesFile is { } samples && ledger.IsForeign(FolderManifest.SamplesName))
        {
            throw new InputException($"'{samples}' is not this run's; move it away, or name another file with --samples", SamplesOption);
        }

        folder.RefuseToReplaceForeignFiles(ledger);
        ledger.Reserve(folder.ChangingNames);
    });

    /// <summary>Holds a folder against every other run.</summary>
    public static FileStream Lock(string folder)
    {
        string path = System.IO.Path.Combine(folder, LockName);
        try
        {
            return new FileInfo(path) is { Exists: true, Length: > 0 }
                ? throw new InputException($"{FolderManifest.Refusal(LockName)}; choose another --out, or move it away", folder)
                : FileReservation.Lock(path);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new InputException("another run is using this folder", folder);
        }
    }

    public static bool IsChart(string name) => name.StartsWith($"{ChartsName}/", StringComparison.Ordinal);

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

    public void WriteSamples(Action<Stream> write) => Ledger.Write([new OutputFile(FolderManifest.SamplesName, write)], isDurable: true);

    /// <summary>Writes the result last, so that a folder with one is whole. The checkpoint goes only after that.</summary>
    /// <param name="renderReport">Gives the tables, the report and its charts.</param>
    /// <returns>The charts that were left out, since files of the user's have their names. The report shows them all the same.</returns>
    public IReadOnlyList<string> Complete(RunResult result, Study study, Func<IEnumerable<OutputFile>> renderReport)
    {
        bool isDone = result.Status == RunStatus.Complete && SamplesFailure is null;
        try
        {
            FolderManifest ledger = Ledger;
            ILookup<bool, OutputFile> report = renderReport().ToLookup(file => IsChart(file.Name) && ledger.IsForeign(file.Name));
            List<OutputFile> files =
            [
                OutputFile.OfText(StudyName, study.ToYaml()),
                .. report[false],
                .. finalState is null || (isDone && Header.Shard is null)
                    ? []
                    : new[] { new OutputFile(isDone ? ShardName : CheckpointName, finalState().WriteTo) },
                new OutputFile(ResultName, stream => ResultJson.Write(result, stream)),
            ];
            ledger.Write(files, isDurable: result.ElapsedSeconds > SecondsWorthWaitingForDisk);

            // An earlier run's copy of a data file may be the very one that this run has read.
            IEnumerable<string> data = Header.InputHashes!.Select(file => MovedFiles.CopyName(file.Key, file.Value));
            IEnumerable<string> kept = [.. files.Select(file => file.Name), .. data, .. WorkingNames];
            IEnumerable<string> spent = isDone ? WorkingNames.Where(name => name != StartName || Header.Shard is null) : [SnapshotName];
            ledger.Delete([.. ledger.Names.Except(kept), .. spent]);
            finalState = null;
            return [.. report[true].Select(file => file.Name)];
        }
        catch
        {
            // Whatever went wrong, no lifetime need be simulated again.
            finalState?.Invoke().Write(PathOf(CheckpointName));
            throw;
        }
    }

    /// <summary>Leaves no trace of a run that was refused after all. An earlier result stays.</summary>
    public void Abandon()
    {
        FolderManifest ledger = Ledger;
        ledger.Delete(ledger.Owns(ResultName) ? WorkingNames : ledger.Names);
        Release();
    }

    public void Dispose()
    {
        samplesClaim?.Dispose();
        held?.Dispose();
    }

    private static ResultFolder Open(string path, CheckpointHeader header, Action<ResultFolder> prepare)
    {
        ResultFolder? folder = null;
        try
        {
            folder = new ResultFolder(path, header with { Folder = MovedFiles.FullPathOf(path) });
            folder.Take();
            prepare(folder);
            return folder;
        }
        catch (Exception error)
        {
            folder?.Release();
            if (error is IOException or UnauthorizedAccessException or ArgumentException)
            {
                throw new InputException($"cannot write results here: {error.Message}", path);
            }

            throw;
        }
    }

    private void Take()
    {
        Directory.CreateDirectory(Path);
        held = Lock(Path);
        samplesClaim = Header.SamplesFile is null ? null : new FileReservation(Header.SamplesFile, SamplesOption);
        KeepApart(samplesClaim, SamplesOption);
    }

    private void Release()
    {
        Dispose();
        if (wasMade && held is not null && !Directory.EnumerateFileSystemEntries(Path).Any())
        {
            Directory.Delete(Path);
        }
    }

    private void KeepApart(FileReservation? claim, string? option)
    {
        string[] needed = [.. Names, TableName, .. SearchTableNames, FolderManifest.FileName, LockName, ChartsName];
        if (claim is not null && Array.Find(needed, name => claim.Covers(PathOf(name))) is { } taken)
        {
            throw new InputException($"{taken} is a name that the results folder needs for itself; choose another", option);
        }
    }

    private void RefuseToReplaceForeignFiles(FolderManifest ledger)
    {
        if (Array.Find(Names, ledger.IsForeign) is { } foreign)
        {
            throw new InputException($"{FolderManifest.Refusal(foreign)}; move it away, or choose another folder", Path);
        }
    }

    private void Start(bool overwrite)
    {
        if (OwnFileDetector.FitIn(Path) is not null)
        {
            throw new InputException("holds a fit, whose files a study may read, so a run never replaces it; choose another --out", Path);
        }

        FolderManifest ledger = Ledger;
        RefuseToReplaceForeignFiles(ledger);
        if (!overwrite
            && ledger.Names.Where(ledger.Owns).MinBy(name => name is CheckpointName ? 0 : name is ResultName ? 1 : 2) is { } found)
        {
            string advice = StoredRun.IsUnfinished(Path)
                ? "'offshore-om resume' continues that run, and --force starts afresh"
                : "choose another --out, or overwrite it with --force";
            throw new InputException($"already holds {found}; {advice}", Path);
        }

        if (File.Exists(Header.SamplesFile) && !Header.ReplacesSamples)
        {
            throw new InputException($"another run has just written '{Header.SamplesFile}'; choose another name", SamplesOption);
        }

        if (!OperatingSystem.IsWindows() && new DriveInfo(Path) is { TotalSize: > 0, AvailableFreeSpace: < LeastFreeBytes })
        {
            throw new IOException("the disk is full");
        }

        // An earlier result keeps its own study beside it. The new one is in the checkpoints meanwhile.
        var start = new Checkpoint(Header, new Dictionary<string, byte[]>());
        ledger.Reserve(ChangingNames);
        ledger.Write(
        [
            .. DataCopies.DistinctBy(copy => copy.Name).Select(copy => OutputFile.CopyOf(copy.Source, copy.Name)),
            .. Header.AgainstFile is { } against ? new[] { OutputFile.CopyOf(against, AgainstName) } : [],
            .. ledger.Owns(ResultName) ? [] : new[] { OutputFile.OfText(StudyName, Header.Study!) },
            new OutputFile(StartName, start.WriteTo),
            new OutputFile(CheckpointName, start.WriteTo),
        ]);
        ledger.Delete([SnapshotName, SpoolName]);
        ledger.Reserve(ChangingNames);
        if (File.Exists(Header.SamplesFile))
        {
            ledger.Adopt(FolderManifest.SamplesName);
        }
    }
}
