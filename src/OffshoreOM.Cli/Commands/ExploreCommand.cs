using System.CommandLine;
using OffshoreOM.Analyses.Exploring;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Cli.Screens;
using OffshoreOM.Studies;
using OffshoreOM.Tui;

namespace OffshoreOM.Cli.Commands;

internal sealed class ExploreCommand : ToolCommand
{
    private readonly Argument<string> path;
    private readonly Option<string> caseName;
    private readonly StudyOptions studyOptions;
    private readonly BackendOptions backends;

    public ExploreCommand()
        : base("explore", "Opens a form in which every change is simulated at once.", "reference-farm --policy failures-first")
    {
        path = Added(new Argument<string>("STUDY") { Description = "A study file or built-in example." });
        caseName = Added(new Option<string>("--case") { Description = "The case to start from; the first by default.", HelpName = "NAME" });
        studyOptions = new StudyOptions(this);
        studyOptions.Policy.Description = "The policy to start from; by default that of optimize.from, or else the first.";
        backends = new BackendOptions(this, mayCoordinate: false);
    }

    /// <exception cref="InputException">There is no such case, or no policy.</exception>
    public static WhatIf StartOf(Study study, string? caseName)
    {
        StudyCase chosen = study.Cases.FirstOrDefault(each => caseName is null || each.Name == caseName)
            ?? throw new InputException(Spelling.Unknown("case", caseName!, study.CaseNames), "--case");
        Policy policy = chosen.Policies.OrderBy(each => each.Name != study.File.Optimize?.From).FirstOrDefault()
            ?? throw new StudyContext(chosen.Root, study.Inputs).Refusal("policies", "needs at least one policy to explore");
        return new WhatIf(study, chosen, policy.Node);
    }

    protected override int Execute(ParseResult parsed)
    {
        if (parsed.GetValue(studyOptions.Policy) is { Length: > 1 })
        {
            throw new InputException("takes one policy here, which is the starting point", studyOptions.Policy.Name);
        }

        WhatIf start = StartOf(studyOptions.Load(parsed.GetRequiredValue(path), parsed), parsed.GetValue(caseName));
        if (!Consoles.IsPossible)
        {
            throw new InputException("explore needs a terminal. In a script, use simulate with --set, cases or a grid");
        }

        using var interruption = new Interruption();
        using var exploration = new Exploration(start, backends.Open(backends.NameGiven(parsed) ?? "auto", parsed, interruption.Token));
        Output.HoldingMessages(_ => { }, () => Consoles.Explore(exploration, interruption.Cancel, interruption.Token));
        if (exploration.Unsaved is { } changes)
        {
            Output.Message($"These changes were not saved: {changes}.");
        }

        interruption.Token.ThrowIfCancellationRequested();
        return ExitCode.Done;
    }
}
