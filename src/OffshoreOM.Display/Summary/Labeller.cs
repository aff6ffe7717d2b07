using System.Text.RegularExpressions;
using OffshoreOM.Results;

namespace OffshoreOM.Display.Summary;

/// <summary>Puts labels and plain words in place of the names and keys of a study, for a reader who has never seen its file.</summary>
internal sealed partial class Labeller(Presentation shown)
{
    private const string Found = "the policy that the search found";

    private readonly IReadOnlyDictionary<string, string> things = shown.Result.Labels?.Things ?? new Dictionary<string, string>();

    public static string Capitalised(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A policy within a sentence. One that a search found has no name that would mean anything.</summary>
    public string Policy(ResultRow row) => shown.IsFront && !shown.OwnPolicies.Contains(row) ? Found : $"“{shown.LabelOf(row.Policy)}”";

    /// <summary>One clause of a policy in words, such as "keep 2 crew transfer vessels" for "keep 2 ctv".</summary>
    public string Clause(string clause) => Word().Replace(clause, word =>
    {
        (string before, string name) = (word.Groups["before"].Value, word.Groups["name"].Value);
        if (!things.TryGetValue(name, out string? label) || before is "a " or "the ")
        {
            return before + name.Replace('_', ' ');
        }

        return before.Length == 0 ? $"the {label}" : $"{before}{label}{(before == "1 " || label.EndsWith('s') ? "" : "s")}";
    });

    /// <summary>A sentence of the findings or the notes.</summary>
    public string Sentence(string sentence)
    {
        sentence = BareName().Replace(sentence, name => things.TryGetValue(name.Value, out string? label) ? $"the {label}" : name.Value);
        foreach (ResultRow row in shown.Standings.EveryRow.DistinctBy(row => row.Policy).Take(100))
        {
            string name = Policy(row);
            sentence = Regex.Replace(
                sentence,
                $@"\b(?<word>[Pp]olicy) {Regex.Escape(row.Policy)}(?![\w-])",
                match => name != Found ? $"{match.Groups["word"]} {name}" : match.Value[0] == 'P' ? Capitalised(name) : name);
        }

        return Key().Replace(FrontName().Replace(sentence, Found), key => Phrase(key.Value));
    }

    /// <summary>A note without its closing advice on which key to try, which would mean nothing once the key is put into words.</summary>
    public string Caveat(string note) => Sentence(AdviceOnKeys().Replace(note, ""));

    /// <summary>Such as "jack-up day rate" for vessels.jack_up.day_rate.</summary>
    private string Phrase(string key)
    {
        string[] steps = key.Split('.');
        return shown.Result.MetricInfo.Any(info => info.Name == steps[0])
            ? shown.MeasureNamed(key).Noun
            : string.Join(' ', steps.Skip(steps is ["vessels" or "tasks" or "components" or "fleet", _, ..] ? 1 : 0)
                .Select(step => things.GetValueOrDefault(step) ?? step.Replace('_', ' ')));
    }

    [GeneratedRegex(@"(?<![\w-])(?<before>(\d+|a|the) )?(?<name>\p{L}[\w-]*)")]
    private static partial Regex Word();

    /// <summary>A word that is no part of a key, and that no article or other noun introduces.</summary>
    [GeneratedRegex(@"(?<=\s)(?<!\b(\d+|[Aa]n?|[Tt]he|[Pp]olicy|[Cc]ase|[Vv]essel|[Tt]ask) )[a-z][\w-]*(?![\w=-]|\.\w)")]
    private static partial Regex BareName();

    [GeneratedRegex(@"(?<=\.) (Try( more| an earlier)?|A longer) [a-z][\w-]*[._]\w.*?\.(?= |$)")]
    private static partial Regex AdviceOnKeys();

    [GeneratedRegex(@"\bfront-\d+\b")]
    private static partial Regex FrontName();

    /// <summary>Words joined by dots or underscores, but not the name of a file.</summary>
    [GeneratedRegex(
        @"(?<![\w./\\-])(?>[a-z][a-z0-9-]+([._][a-z0-9][\w-]*)+)(?<!\.(csv|nc|yaml|json|xlsx|txt|gz|zip|parquet|html))(?![/\\])")]
    private static partial Regex Key();
}
