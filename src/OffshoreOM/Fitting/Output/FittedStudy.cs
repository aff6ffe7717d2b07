using OffshoreOM.Fitting.Output;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Fitting;

/// <summary>A study that extends the user's, with the fitted lives in place of those that have their components' names.</summary>
/// <param name="Notes">Which lives were put in, and which were not.</param>
public sealed record FittedStudy(string Yaml, IReadOnlyList<string> Notes)
{
    internal const string FileName = "fitted.yaml";

    private const string Heading =
        "Written by 'offshore-om fit'. A list replaces the one that it extends, so fit again after editing that list in the study.";

    /// <summary>The table that the study names as <c>farm.ages</c>, to be saved beside it as ages.csv; null if it names none.</summary>
    public string? AgesCsv { get; init; }

    /// <summary>If the records are the log of the study's own farm, the new study also starts where the log ends.</summary>
    /// <param name="study">A study file or a built-in example.</param>
    /// <param name="folder">Where the new study and the fit's draws are going to be.</param>
    /// <exception cref="InputException">The study is unsound, before or after, or takes none of the lives.</exception>
    public static FittedStudy Of(FitResult fit, string study, string folder)
    {
        Study.Load(study);
        MapNode source = StudySource.Read(study);
        var lives = new LifeReplacements(fit, source);
        RequireMatch(fit, lives, study);

        string parent = File.Exists(study) ? Path.GetRelativePath(folder, study).Replace('\\', '/') : study;
        MapNode none = new([], lives.Lists.Origin), fitted = none.With("extends", LifeReplacements.Text(parent));
        fitted = new MapNode([.. fitted.Entries, .. lives.Lists.Entries], none.Origin);
        var start = MidLifeStart.Of(fit, source, lives);
        MapNode farm = none.With("start_year", LifeReplacements.Text($"{fit.Ages?.StartYear}"));

        // The ages and the draws have not been written yet, so the study is checked without them.
        Study.Parse(YamlWriter.Write(start?.AgesCsv is null ? fitted : fitted.With("farm", farm)), Path.GetFullPath(folder));
        fitted = start?.AgesCsv is null ? fitted : fitted.With("farm", farm.With("ages", LifeReplacements.Text(AgeFile.Name)));
        fitted = lives.Draws.Entries.Count == 0 ? fitted : fitted.With("uncertain_inputs", lives.Draws);

        string[] remarks = start is null ? [.. lives.Cautions] : [.. lives.Cautions, start.Note];
        IEnumerable<string> comments = remarks.Prepend(Heading).SelectMany(remark => Prose.Wrap(remark, 130)).Select(line => $"# {line}\n");
        string yaml = string.Concat(comments) + YamlWriter.Write(fitted);
        return new FittedStudy(yaml, [Summary(lives), .. remarks]) { AgesCsv = start?.AgesCsv };
    }

    private static void RequireMatch(FitResult fit, LifeReplacements lives, string study)
    {
        if (lives.Matched.Count == 0)
        {
            (string own, string fitted) = (string.Join(", ", lives.Kept), string.Join(", ", lives.Unused));
            throw new InputException(
                !fit.Components.Any(component => (component.ForStudy?.Life ?? component.Limit?.Life) is not null)
                    ? $"there is no life to put in {study}; fit without a study to see why"
                : lives.Kept.Count == 0 ? $"{study} has no task or component with a life or a per_year"
                : $"no failure in {study} ({own}) has the name of a fitted component ({fitted})",
                "--study");
        }
    }

    private static string Summary(LifeReplacements lives) =>
        $"{FileName} has {(lives.Replaced.Count > 0 ? $"the fitted life of {string.Join(", ", lives.Replaced)}" : "no fitted life")}."
        + (lives.Kept.Count > 0 ? $" It keeps the study's own for {string.Join(", ", lives.Kept)}." : "")
        + (lives.Unused.Any() ? $" Nothing in it comes from the records of {string.Join(", ", lives.Unused)}." : "");
}
