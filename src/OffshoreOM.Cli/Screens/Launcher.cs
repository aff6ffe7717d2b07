using OffshoreOM.Backends;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;
using OffshoreOM.Tui;

namespace OffshoreOM.Cli.Screens;

/// <summary>What the tool does without arguments on a terminal: it offers the studies at hand, and the backends.</summary>
internal static class Launcher
{
    private const int MostFiles = 200;

    /// <summary>The examples that the README leads with come first, each with its variants.</summary>
    private static readonly string[] MainExamples = ["reference-farm", "north-sea"];

    /// <summary>The arguments of the command that the user chose; null if there is none.</summary>
    public static IReadOnlyList<string>? Choose()
    {
        List<LauncherItem> backends =
        [
            new("auto", "a GPU if there is one, else cpu"),
            .. Backend.List()
                .Select(backend => new LauncherItem(backend.Name, backend.Problem ?? backend.Device ?? "", backend.IsAvailable)),
        ];
        List<LauncherStudy> studies = StudiesIn(".");
        using var interruption = new Interruption();
        IReadOnlyList<string>? chosen = Consoles.Launch(studies, backends, interruption.Cancel, interruption.Token);
        interruption.Token.ThrowIfCancellationRequested();
        return chosen;
    }

    /// <summary>The folder's own studies, then the examples. Only their keys are read: loading one may read years of weather.</summary>
    public static List<LauncherStudy> StudiesIn(string folder)
    {
        IEnumerable<string> files = Directory
            .EnumerateFiles(folder, "*.y*ml", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
            .Where(file => new FileInfo(file).Length > 0)
            .Order(StringComparer.Ordinal)
            .Take(MostFiles);
        return
        [
            .. files.Select(OfferFile).OfType<LauncherStudy>(),
            .. Examples.Names
                .OrderBy(name => MainExamples.TakeWhile(main => !name.StartsWith(main, StringComparison.Ordinal)).Count())
                .Select(name => Offer(name, _ => Examples.QuestionOf(name), StudySource.ReadExample(name))!),
        ];
    }

    private static LauncherStudy? OfferFile(string file)
    {
        // A name that starts with a hyphen would be taken for an option.
        string name = Path.GetFileName(file) is ['-', ..] ? file : Path.GetFileName(file);
        try
        {
            return Offer(name, title => $"yours: {title}", StudySource.Read(file));
        }
        catch (InputException error)
        {
            return new LauncherStudy(
                name, $"cannot be read: {error.ToolFaults[0].Message}", [new("check", "show what is wrong with it", NeedsBackend: false)]);
        }
    }

    /// <summary>Null for YAML that is no study.</summary>
    private static LauncherStudy? Offer(string name, Func<string, string> describe, MapNode study)
    {
        if (study.TextOf("model") is not { } model)
        {
            return null;
        }

        LauncherItem simulate = new("simulate", "evaluate every policy");
        bool hasCases = study["cases"] is not null || study["grid"] is not null;
        LauncherItem?[] commands =
        [
            ModelCatalog.All.Any(known => known.Name == model && known.MakesPlans)
                ? new("plan", "what to replace next", NeedsBackend: false)
                : null,
            (study["sensitivity"] ?? study["uncertain_inputs"]) is MapNode ? new("sensitivity", "rank the unknowns") : null,
            hasCases ? simulate : null,
            study["optimize"] is MapNode ? new("optimize", "find the best policies") : null,
            hasCases ? null : simulate,
            study["policies"] is ListNode ? new("explore", "change it, and watch") : null,
            new("compare", "check the backends", NeedsBackend: false),
        ];
        return new LauncherStudy(name, describe(study.TextOf("name") ?? model), [.. commands.OfType<LauncherItem>()]);
    }
}
