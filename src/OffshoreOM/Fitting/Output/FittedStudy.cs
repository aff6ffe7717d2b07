using OffshoreOM.Fitting.Output;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Fitting;

/// <summary>A study that extends the user's, with the fitted lives in place of those that have their components' names.</summary>
/// <param name="Notes">Which lives were put in, and which were not.</param>
public sealed record FittedStudy(string Yaml, IReadOnlyList<string> Notes)
{
    internal const string FileName = "fitted.yaml";

    /// <param name="study">A study file or a built-in example.</param>
    /// <param name="folder">Where the new study and the fit's draws are going to be.</param>
    /// <exception cref="InputException">The study is unsound, before or after, or takes none of the lives.</exception>
    public static FittedStudy Of(FitResult fit, string study, string folder)
    {
        Study.Load(study);
        MapNode source = StudySource.Read(study);
        var lives = new LifeReplacements(fit, source);
        if (lives.Matched.Count == 0)
        {
            throw new InputException(
                !fit.Components.Any(component => (component.ForStudy?.Life ?? component.Limit?.Life) is not null)
                    ? $"there is no life to put in {study}; fit without a study to see why"
                : lives.Kept.Count == 0 ? $"{study} has no task or component with a life or a per_year"
                : $"no failure in {study} ({string.Join(", ", lives.Kept)}) has the name of a fitted component "
                    + $"({string.Join(", ", lives.Unused)})",
                "--study");
        }

        string parent = File.Exists(study) ? Path.GetRelativePath(folder, study).Replace('\\', '/') : study;
        var fitted = new MapNode(
            [new MapEntry("extends", LifeReplacements.Text(parent), lives.Lists.Origin), .. lives.Lists.Entries], lives.Lists.Origin);
        Study.Parse(YamlWriter.Write(fitted), Path.GetFullPath(folder));
        string[] remarks =
        [
            "Written by 'offshore-om fit'. A list replaces the one that it extends, so fit again after editing that list in the study.",
            .. lives.Cautions,
        ];
        return new FittedStudy(
            string.Concat(remarks.SelectMany(remark => Prose.Wrap(remark, 130)).Select(line => $"# {line}\n"))
                + YamlWriter.Write(lives.Draws.Entries.Count > 0 ? fitted.With("uncertain_inputs", lives.Draws) : fitted),
            [
                (lives.Replaced.Count > 0 ? $"{FileName} has the fitted life of {string.Join(", ", lives.Replaced)}."
                    : $"{FileName} has no fitted life.")
                    + (lives.Kept.Count > 0 ? $" It keeps the study's own for {string.Join(", ", lives.Kept)}." : "")
                    + (lives.Unused.Any() ? $" Nothing in it comes from the records of {string.Join(", ", lives.Unused)}." : ""),
                .. lives.Cautions,
            ]);
    }
}
