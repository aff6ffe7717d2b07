using OffshoreOM.Basics;
using OffshoreOM.Reports;
using OffshoreOM.Results;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Screens;

/// <summary>A finished or running result on disk, named by its folder or its file.</summary>
internal sealed record SavedRun(string Folder, RunResult Result)
{
    public string StudyFile => Path.Combine(Folder, ResultFolder.StudyName);

    public string? StudyYaml => File.Exists(StudyFile) ? SharedFile.ReadText(StudyFile) : null;

    public static SavedRun Read(string path) =>
        new(File.Exists(path) ? Path.GetDirectoryName(Path.GetFullPath(path))! : path, LatestResult.Read(path));

    public Study LoadStudy() => Study.Restore(
        StudyYaml ?? throw new InputException("has gone", StudyFile), StudyFile, MovedFiles.OfStudy(StudyFile));

    /// <summary>Refuses a file that is well-formed but whose parts do not fit together, as after an edit by hand.</summary>
    public SavedRun Checked()
    {
        try
        {
            TextReport.Write(Result, TextWriter.Null);
            return HasSoundChartData() ? this : throw Damaged();
        }
        catch (Exception error) when (error is NullReferenceException or ArgumentException or KeyNotFoundException)
        {
            throw Damaged();
        }
    }

    private InputException Damaged() => new("holds a damaged result: a part of it is missing, or does not fit the rest", Folder);

    /// <summary>What only charts read, and so the tables have not tried.</summary>
    private bool HasSoundChartData() => Result.Cases is not []
        && (Result.Search?.Populations ?? []).SelectMany(each => each.Members).All(point => point.Count == Result.Search!.Objectives.Count)
        && new Standings(Result).EveryRow.All(row => row.GridValues is not { } values || Result.Grid is not { } grid
            || (values.Count == grid.Count && grid.Zip(values).All(axis => axis.First.Values.Contains(axis.Second))));
}
