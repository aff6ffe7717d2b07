using OffshoreOM.Binding;
using OffshoreOM.Studies;

namespace OffshoreOM.Storage;

/// <summary>Follows the files of a run after its folder, or the whole project, has been moved or copied to another machine.</summary>
internal static class MovedFiles
{
    /// <summary>The name within a results folder of its own copy of a data file.</summary>
    public static string CopyName(string path, string hash) => $"data/{hash[..8]}/{StepsOf(path)[^1]}";

    /// <summary>A file with this content: where it was, or else near one of the folders. Null if there is none.</summary>
    public static string? Find(string recordedPath, string hash, IEnumerable<string> folders) =>
        folders.Select(FullPathOf).SelectMany(folder => PlacesNear(folder, recordedPath, hash))
            .Prepend(recordedPath)
            .Distinct()
            .FirstOrDefault(path => Holds(path, hash));

    /// <summary>For a study.yaml in a results folder: where the data files that are no longer in their places are now.</summary>
    public static Dictionary<string, MovedFile> OfStudy(string studyFile)
    {
        Dictionary<string, MovedFile> moved = [];
        if (Path.GetFileName(studyFile) == ResultFolder.StudyName && File.Exists(studyFile))
        {
            string folder = Path.GetDirectoryName(Path.GetFullPath(studyFile))!;
            IReadOnlyDictionary<string, string>? hashes = ResultHead.Read(Path.Combine(folder, ResultFolder.ResultName))?.InputHashes
                ?? Checkpoint.TryRead(Path.Combine(folder, ResultFolder.CheckpointName))?.Header.InputHashes;
            foreach ((string path, string hash) in hashes?.Where(file => file.Key != ResultFolder.StudyName) ?? [])
            {
                if (!File.Exists(path) && Find(path, hash, [folder]) is { } found)
                {
                    moved[path] = new MovedFile(path, found);
                }
            }
        }

        return moved;
    }

    /// <summary>
    /// Where a run's samples belong now. They move with the folder if they were in it, or if the folders between the two have moved too.
    /// Otherwise they stay, or go beside the folder if their own is gone.
    /// </summary>
    /// <param name="oldFolder">Null if it is not known.</param>
    public static string SamplesPath(string oldPath, string? oldFolder, string folder)
    {
        folder = FullPathOf(folder);
        if (oldFolder == folder)
        {
            return oldPath;
        }

        (string[] file, string[] was, string[] now) = (StepsOf(oldPath), StepsOf(oldFolder ?? ""), StepsOf(folder));
        int shared = file[..^1].Zip(was).TakeWhile(steps => steps.First == steps.Second).Count(), climb = was.Length - shared;
        bool hasMovedAlong = shared > 0 && climb < now.Length
            && (climb < 2 || was.AsSpan(shared..^1).SequenceEqual(now.AsSpan(^climb..^1)));
        return hasMovedAlong ? Path.GetFullPath(Path.Combine([folder, .. Enumerable.Repeat("..", climb), .. file[shared..]]))
            : Directory.Exists(Path.GetDirectoryName(oldPath)) ? oldPath
            : Path.GetFullPath(Path.Combine(folder, "..", file[^1]));
    }

    public static string FullPathOf(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    // The path may come from another operating system.
    private static string[] StepsOf(string path) => path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<string> PlacesNear(string folder, string recordedPath, string hash)
    {
        yield return Path.Combine(folder, CopyName(recordedPath, hash));

        // In a project that has moved, the file's path ends as it did, from some folder above the results.
        string[] steps = StepsOf(recordedPath);
        List<string> homes = [];
        for (string? above = folder; above is not null; above = Path.GetDirectoryName(above))
        {
            homes.Add(above);
        }

        string current = Directory.GetCurrentDirectory();
        foreach (string home in homes.Append(current))
        {
            for (int kept = 1; kept <= steps.Length; kept++)
            {
                yield return Path.Combine([home, .. steps[^kept..]]);
            }
        }

        // Close by it may have another name, or lie in a subfolder.
        foreach (string home in homes.Take(3).Append(current))
        {
            foreach (string path in FilesIn(home, $"*{Path.GetExtension(steps[^1])}", depth: 0).Concat(FilesIn(home, steps[^1], depth: 1)))
            {
                yield return path;
            }
        }
    }

    private static IEnumerable<string> FilesIn(string folder, string pattern, int depth) => Directory.EnumerateFiles(
        folder, pattern, new EnumerationOptions { RecurseSubdirectories = depth > 0, MaxRecursionDepth = depth });

    private static bool Holds(string path, string hash)
    {
        try
        {
            // A pipe or a device has no length, and reading it might never end.
            return new FileInfo(path) is { Exists: true, Length: > 0 } && StudyInputs.HashOf(path) == hash;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
