using System.Text;
using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Storage;

/// <summary>
/// Knows the tool's own files by their content, where no <see cref="FolderManifest"/> tells: in folders of version 1.0, and outside
/// folders.
/// </summary>
internal static class OwnFileDetector
{
    private const int HeadBytes = 1 << 16;

    private static readonly string[] TableHeads =
    [
        "case,policy,replications,", "case,policy,year,metric,", "generation,", "metric,input,distribution,", "backend,device,driver,",
        "timeline,track,time",
    ];

    private static readonly string[] ProgrammeHeads = ["\\ NextPM. x_J_T: ", "\\ PMSPIC. x_J_U_T: "];

    public static bool IsReport(string path) =>
        HeadOf(path) is var head && head.StartsWith("<!DOCTYPE html>", StringComparison.Ordinal)
        && head.Contains("class=\"kicker\">Offshore wind maintenance study<", StringComparison.Ordinal);

    public static bool IsSchema(string path) => HeadOf(path).Contains("\"title\": \"OffshoreOM study, format ", StringComparison.Ordinal);

    public static bool IsProgramme(string path) =>
        HeadOf(path) is var head && ProgrammeHeads.Any(start => head.StartsWith(start, StringComparison.Ordinal));

    /// <summary>The result.json of a fit, named by its folder or itself; null for anything else.</summary>
    public static string? FitIn(string path) => (File.Exists(path) ? path : Path.Combine(path, ResultFolder.ResultName)) is var file
        && new FileInfo(file) is { Exists: true, Length: > 0 } && FirstBytes(file, 80).AsSpan().IndexOf("\"command\": \"fit\""u8) >= 0
            ? file
            : null;

    /// <summary>The files of a folder that are recognisably the tool's, each with its hash.</summary>
    public static IEnumerable<(string Name, string Hash)> FilesIn(string folder, string? samplesFile)
    {
        string PathOf(string name) => Path.Combine(folder, name);

        ResultHead? result = ResultHead.Read(PathOf(ResultFolder.ResultName));
        string[] states = [.. ResultFolder.StateNames.Where(name => Checkpoint.BeginsLikeOne(PathOf(name)))];
        List<string> working = [.. states], others = [];
        if (result is not null)
        {
            working.Add(ResultFolder.ResultName);
            others.AddRange(ResultFolder.TableNamesOf(result.Command, hasYears: true).Where(name =>
                HeadOf(PathOf(name)) is var head && TableHeads.Any(start => head.StartsWith(start, StringComparison.Ordinal))));
        }

        if (ResultHead.Read(PathOf(ResultFolder.SnapshotName)) is not null)
        {
            working.AddRange([ResultFolder.SnapshotName, ResultFolder.CheckpointName]);
        }

        if (working.Contains(ResultFolder.CheckpointName))
        {
            working.AddRange([ResultFolder.SpoolName, ResultFolder.AgainstName]);
        }

        if (IsReport(PathOf(ResultFolder.ReportName)))
        {
            others.AddRange([ResultFolder.ReportName, .. ChartsShownIn(folder)]);
        }

        // A study is the tool's only if it is, to the byte, the one that a run recorded.
        IEnumerable<string?> studies = states.Select(name => Checkpoint.TryRead(PathOf(name))?.Header.InputHashes)
            .Append(result?.InputHashes)
            .Select(hashes => hashes?.GetValueOrDefault(ResultFolder.StudyName));
        List<(string, string)> files =
        [
            .. working.Where(name => File.Exists(PathOf(name))).Select(name => (name, FolderManifest.AnyContent)),
            .. others.Select(name => (name, StudyInputs.HashOf(PathOf(name)))),
            .. studies.OfType<string>().Select(hash => (ResultFolder.StudyName, hash)),
        ];
        if (states.Length > 0 && File.Exists(samplesFile) && SampleFile.IsOne(samplesFile))
        {
            files.Add((FolderManifest.SamplesName, StudyInputs.HashOf(samplesFile)));
        }

        return files;
    }

    /// <summary>The first part of a file as text; empty if there is no such file.</summary>
    public static string HeadOf(string path) => Encoding.UTF8.GetString(FirstBytes(path, HeadBytes));

    public static byte[] FirstBytes(string path, int count)
    {
        if (!File.Exists(path))
        {
            return [];
        }

        using var file = new BinaryReader(SharedFile.OpenRead(path));
        return file.ReadBytes(count);
    }

    // A report holds each of its charts word for word.
    private static IEnumerable<string> ChartsShownIn(string folder)
    {
        string charts = Path.Combine(folder, ResultFolder.ChartsName);
        string report = SharedFile.ReadText(Path.Combine(folder, ResultFolder.ReportName));
        return (Directory.Exists(charts) ? Directory.GetFiles(charts, "*.svg") : [])
            .Where(chart => SharedFile.ReadText(chart).TrimEnd() is { Length: > 0 } drawing
                && drawing.StartsWith("<svg xmlns", StringComparison.Ordinal) && report.Contains(drawing, StringComparison.Ordinal))
            .Select(chart => $"{ResultFolder.ChartsName}/{Path.GetFileName(chart)}");
    }
}
