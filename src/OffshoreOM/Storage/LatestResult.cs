using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Storage;

/// <summary>The result in a folder or file: the finished one, or else the latest snapshot of a run that is going on.</summary>
internal static class LatestResult
{
    public static RunResult Read(string path) => OwnFileDetector.FitIn(path) is null
        ? ResultJson.Read(FileIn(path))
        : throw new InputException($"holds a fit, not a run of a study; open its {ResultFolder.ReportName}", path);

    /// <summary>A run that was stopped and resumed, or that is to replace another, has both a result and a later snapshot.</summary>
    public static string FileIn(string path) =>
        (File.Exists(path)
            ? path
            : new[] { ResultFolder.ResultName, ResultFolder.SnapshotName }
                .Select(name => Path.Combine(path, name))
                .Where(File.Exists)
                .MaxBy(File.GetLastWriteTimeUtc))
        ?? throw new InputException(
            Directory.Exists(path) ? $"has no {ResultFolder.ResultName}, and no snapshot of a run yet" : "there is no such folder", path);
}
