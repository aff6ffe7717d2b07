using System.CommandLine;
using System.Text.Json;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Hosting;

/// <summary>The options that change a study. They become part of it, so the study.yaml of a result repeats the run.</summary>
internal sealed class StudyOptions
{
    private readonly Option<string[]> set =
        new("--set") { Description = "Overrides a value by its dotted path. Repeatable.", HelpName = "PATH=VALUE" };
    private readonly Option<string> replications =
        new("--replications") { Description = "Lifetimes for each case and policy.", HelpName = "N" };
    private readonly Option<string> seed = new("--seed") { Description = "Selects the random numbers.", HelpName = "N" };

    public StudyOptions(Command command) => Array.ForEach<Option>([set, replications, seed, Policy], command.Add);

    public Option<string[]> Policy { get; } =
        new("--policy") { Description = "Uses only this policy of the study. Repeatable.", HelpName = "NAME" };

    /// <summary>The key that <c>--replications</c> sets.</summary>
    public string ReplicationsKey { get; init; } = "run.replications";

    /// <summary>Nothing if the option was not given.</summary>
    public static IEnumerable<Assignment> Assign(string key, Option<string> option, ParseResult parsed) =>
        parsed.GetValue(option) is { } value ? [new Assignment($"{key}={value}", option.Name)] : [];

    public static string Quoted(string text) =>
        $"\"{JsonEncodedText.Encode(text, System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    public Study Load(string pathOrExample, ParseResult parsed, IEnumerable<Assignment>? more = null)
    {
        List<Assignment> overrides =
        [
            .. (parsed.GetValue(set) ?? []).Select(text => new Assignment(text)),
            .. Assign(ReplicationsKey, replications, parsed),
            .. Assign("run.seed", seed, parsed),
            .. more ?? [],
        ];
        if (parsed.GetValue(Policy) is { Length: > 0 } names)
        {
            overrides.Add(new Assignment($"run.policies=[{string.Join(", ", names.Select(Quoted))}]", Policy.Name));
        }

        Study study = Study.LoadWith(pathOrExample, overrides, MovedFiles.OfStudy(pathOrExample));
        foreach (string warning in study.Warnings)
        {
            Output.Message($"warning: {warning}");
        }

        return study;
    }
}
