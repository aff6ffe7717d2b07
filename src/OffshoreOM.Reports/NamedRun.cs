using OffshoreOM.Results;

namespace OffshoreOM.Reports;

/// <summary>A run under a name that no other run of the report has.</summary>
/// <param name="StudyYaml">The resolved study, if its folder still has it.</param>
internal sealed record NamedRun(string Name, Presentation Shown, string? StudyYaml)
{
    public static List<NamedRun> Of(IReadOnlyList<RunResult> runs, IReadOnlyList<string?> studyYamls) =>
        [.. runs.Select((run, index) => new NamedRun(
            runs.Count(other => other.Study == run.Study) > 1 ? $"Run {index + 1}: {run.Study}" : run.Study,
            new Presentation(run),
            studyYamls.ElementAtOrDefault(index)))];
}
