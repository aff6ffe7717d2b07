using OffshoreOM.Results;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Screens;

internal static class PolicyFile
{
    private const int LongestPart = 40;

    /// <summary>
    /// Writes a row's case and policy as a study in the working directory, under a name that is not taken. Returns the name.
    /// </summary>
    public static string Save(Study study, ResultRow row)
    {
        string name = study.CaseNames.Count > 1 ? FreeName(study.Name, row.Case, row.Policy) : FreeName(study.Name, row.Policy);
        AtomicFile.Write(name, study.ToYaml(row));
        return name;
    }

    /// <summary>A name for a study file that is not taken in the working directory.</summary>
    public static string FreeName(params string[] parts)
    {
        string stem = string.Join('-', parts.Select(Slug).Where(slug => slug.Length > 0).DefaultIfEmpty("policy"));
        return Enumerable.Range(1, int.MaxValue)
            .Select(copy => copy == 1 ? $"{stem}.yaml" : $"{stem}-{copy}.yaml")
            .First(name => !Path.Exists(name));
    }

    /// <summary>Letters and digits, joined by hyphens: a name can hold anything, even a path.</summary>
    private static string Slug(string name) =>
        string.Join(
            '-',
            new string([.. name.Take(LongestPart).Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ')])
                .Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
