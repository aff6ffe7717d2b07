using OffshoreOM.Fitting.Output;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Fitting;

/// <summary>A study that extends the user's, with the fitted lives in place of those that have their components' names.</summary>
/// <param name="Notes">Which lives were put in, and which were not.</param>
public sealed record FittedStudy(string Yaml, IReadOnlyList<string> Notes)
{
    internal const string FileName = "fitted.yaml";

    private const string Option = "--study";

    /// <param name="study">A study file or a built-in example.</param>
    /// <param name="folder">Where the new study and the fit's draws are going to be.</param>
    /// <exception cref="InputException">The study is unsound, before or after, or takes none of the lives.</exception>
    public static FittedStudy Of(FitResult fit, string study, string folder)
    {
        Study.Load(study);
        var origin = new Origin(FileName);
        ScalarNode Text(string text) => new(text, origin);
        MapNode none = new([], origin), changes = none, draws = none;
        List<string> replaced = [], kept = [];
        HashSet<ComponentFit> used = [];
        foreach (MapEntry list in
            StudySource.Read(study).Entries.Where(entry => entry.Value is ListNode { Items: var items } && items.Any(HasLife)))
        {
            Node Refitted(Node item)
            {
                if (!HasLife(item) || ListNode.NameOf(item) is not { } name)
                {
                    return item;
                }

                if (fit.Components.FirstOrDefault(part => FileStems.Of(part.Name) == FileStems.Of(name)) is not { } component
                    || component.ForStudy is not { } chosen)
                {
                    kept.Add(name);
                    return item;
                }

                used.Add(component);
                replaced.Add(name);
                draws = chosen.Draws is { } file ? draws.With($"{list.Key}.{name}.life", none.With("draws", Text(file))) : draws;
                return ((MapNode)item).Without("per_year").With("life", YamlReader.ReadValue(chosen.Life!, origin));
            }

            changes = changes.With(list.Key, new ListNode([.. ((ListNode)list.Value).Items.Select(Refitted)], origin));
        }

        string[] unused = [.. fit.Components.Except(used).Select(component => component.Name)];
        if (replaced.Count == 0)
        {
            throw new InputException(
                !FitFiles.HasLives(fit) ? $"there is no life to put in {study}; run fit without {Option} to see why"
                : kept.Count == 0 ? $"{study} has no task or component with a life or a per_year"
                : $"no failure in {study} ({string.Join(", ", kept)}) has the name of a fitted component ({string.Join(", ", unused)})",
                Option);
        }

        string parent = File.Exists(study) ? Path.GetRelativePath(folder, study).Replace('\\', '/') : study;
        var fitted = new MapNode([new MapEntry("extends", Text(parent), origin), .. changes.Entries], origin);
        Study.Parse(YamlWriter.Write(fitted), Path.GetFullPath(folder));
        return new FittedStudy(
            $"# Written by 'offshore-om fit'. A list replaces the one that it extends, so fit again after editing that list in the study.\n"
                + YamlWriter.Write(draws.Entries.Count > 0 ? fitted.With("uncertain_inputs", draws) : fitted),
            [
                $"{FileName} has the fitted life of {string.Join(", ", replaced)}."
                    + (kept.Count > 0 ? $" It keeps the study's own for {string.Join(", ", kept)}." : "")
                    + (unused.Length > 0 ? $" Nothing in it comes from the records of {string.Join(", ", unused)}." : ""),
            ]);
    }

    private static bool HasLife(Node item) =>
        item is MapNode map && ((map["life"] as MapNode)?.TextOf("distribution") ?? map.TextOf("per_year")) is not null;
}
