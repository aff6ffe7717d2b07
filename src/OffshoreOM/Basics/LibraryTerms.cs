using System.Text.RegularExpressions;
using OffshoreOM.Studies;

namespace OffshoreOM.Basics;

/// <summary>
/// Faults are written for the command line, and name its flags. A caller from C# has typed no flag, so is told the study key,
/// the parameter or the property that stands for it.
/// </summary>
internal static partial class LibraryTerms
{
    /// <summary>Any other flag is named as its property is, so that --date-format becomes DateFormat.</summary>
    private static readonly Dictionary<string, string> Irregular = new()
    {
        ["--replications"] = "run.replications",
        ["--seed"] = "run.seed",
        ["--precision"] = "run.precision",
        ["--latitude"] = "weather.latitude",
        ["--longitude"] = "weather.longitude",
        ["--set"] = "overrides",
        ["--backend"] = "backend",
        ["--backends"] = "backends",
        ["--threads"] = "threads",
        ["--against"] = "against",
        ["--study"] = "study",
        ["--by"] = "Metric",
        ["--samples"] = "SamplesFile",
        ["--export-lp"] = "LinearProgramme",
    };

    public static Fault Of(Fault fault) => fault with
    {
        Message = Flag().Replace(Reworded(fault.Message), flag => NameOf(flag.Value)),
        File = fault.File is ['-', '-', _, ..] flag && fault.Line == 0 ? NameOf(flag) : fault.File,
    };

    private static string Reworded(string message) => InspectHint().Replace(message, "")
        .Replace("--set ", "the override ", StringComparison.Ordinal)
        .Replace("--replication worst or median", "a Rank", StringComparison.Ordinal);

    private static string NameOf(string flag) => Irregular.GetValueOrDefault(flag)
        ?? string.Concat(flag.Split('-', StringSplitOptions.RemoveEmptyEntries).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));

    /// <summary>Text that is quoted from a file starts with a quotation mark, and is left alone.</summary>
    [GeneratedRegex(@"(?<=^|[ (])--[a-z]+(-[a-z]+)*\b")]
    private static partial Regex Flag();

    /// <summary>It follows the study key that means the same.</summary>
    [GeneratedRegex(@" \(inspect: --[^)]*\)")]
    private static partial Regex InspectHint();
}
