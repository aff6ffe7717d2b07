using OffshoreOM.Results;

namespace OffshoreOM.Display.Summary;

/// <summary>
/// A result for someone who must act on it: the first page of the report, and the last lines in the terminal. The study's first policy
/// stands for today's.
/// </summary>
internal sealed class ExecutiveSummary
{
    public const int MostWords = 200;

    private const int MostCaveats = 3, MostWordsOfFindings = 90;

    private readonly Presentation shown;

    public ExecutiveSummary(Presentation shown)
    {
        (this.shown, Labeller) = (shown, new Labeller(shown));
        RunResult result = shown.Result;
        bool isOfPolicies = !shown.IsEachCase && result is { Plans: null, Sensitivity: null, Comparison: null };
        IReadOnlyList<ResultRow> own = shown.IsFront ? shown.OwnPolicies : shown.Standings.FirstCase;
        Chosen = !isOfPolicies ? null : shown.Verdict?.Row ?? (own is [ResultRow only] && !shown.IsFront ? only : null);
        Baseline = Chosen is null || own.Count == 0 ? null : Chosen != own[0] ? own[0] : shown.Verdict?.Rival;
        IsChange = Baseline is not null && Chosen != own[0];

        Measure? criterion = shown.MeasureOf(shown.Verdict?.Criterion);
        (Measure By, PairedDifference Lead)? gain =
            Baseline is not null && criterion is not null && criterion.IsIn(Chosen!) && criterion.IsIn(Baseline)
                ? (criterion, criterion.Lead(Chosen!, Baseline))
                : null;
        Decision = Chosen is not null ? [DecisionOn(Chosen, gain), .. BestCase()] : isOfPolicies ? WithoutChoice() : LeadingFindings();
        Figures = Chosen is null ? [] : KeyFigures.Of(shown, Chosen, gain is (Measure by, PairedDifference lead) ? Saving(by, lead) : null);
        Changes = IsChange ? PolicyChanges.Between(Baseline!, Chosen!, Labeller) : [];
        Caveats = Summary.Caveats.Gravest(shown, MostCaveats);
    }

    public Labeller Labeller { get; }

    /// <summary>The policy that the summary is about. Null where there is none to choose.</summary>
    public ResultRow? Chosen { get; }

    /// <summary>Today's policy or, where that is the chosen one, the next best.</summary>
    public ResultRow? Baseline { get; }

    /// <summary>The chosen policy is not today's.</summary>
    public bool IsChange { get; }

    /// <summary>A sentence or two, without any key.</summary>
    public IReadOnlyList<string> Decision { get; }

    public IReadOnlyList<KeyFigure> Figures { get; }

    public IReadOnlyList<PolicyChange> Changes { get; }

    /// <summary>The gravest first, as the notes have them.</summary>
    public IReadOnlyList<string> Caveats { get; }

    public static int WordsIn(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length;

    private string DecisionOn(ResultRow chosen, (Measure By, PairedDifference Lead)? gain)
    {
        string name = Labeller.Policy(chosen), where = shown.HasCases ? $"In case “{shown.CaseOf(chosen)}”, " : "";
        if (Baseline is null)
        {
            string standing = chosen.Unmet is not null ? $"{name} breaks the study's constraints, and is the only policy that was run"
                : shown.IsFront ? $"{(shown.Verdict!.IsOwn ? "keep" : "choose")} {name}"
                : $"{name} is the only policy that was run, so there is no choice to make";
            return Labeller.Capitalised($"{where}{standing}.");
        }

        string other = Labeller.Policy(Baseline);
        if (IsChange && Baseline.Unmet is null && gain is { Lead.WithinNoise: true })
        {
            return Labeller.Capitalised(
                $"{where}there is no clear reason to change from {other}: the lead of {name} in {gain.Value.By.Noun} is within noise.");
        }

        string action = IsChange ? $"change from {other} to {name}" : $"keep {name}", against = IsChange ? "" : $" against {other}";
        string reason = gain switch
        {
            null => "it has the best balance of the objectives",
            { Lead.Mean: 0 } when !IsChange => $"{other} gives the same {gain.Value.By.Noun}",
            { Lead: { WithinNoise: true } } when Baseline.Unmet is null =>
                $"its lead in {gain.Value.By.Noun}{against} is within noise, though, so either will do",
            { Lead.Mean: <= 0 } or { Lead.WithinNoise: true } => "",
            var (by, lead) => by.Format.Prefix.Length > 0 && !by.Objective.IsMaximised
                ? $"it saves {Saving(by, lead).Value} in {by.Noun}{against}"
                : $"its {by.Noun} is {Saving(by, lead).Value} {(by.Objective.IsMaximised ? "higher" : "lower")}{against}",
        };
        string limits = Baseline.Unmet is null
            ? ""
            : $"it meets the constraints, which {other} {(LimitFindings.IsNearMiss(Baseline) ? "may" : "does")} not";
        return Labeller.Capitalised($"{where}{action}: {string.Join("; ", new[] { reason, limits }.Where(part => part.Length > 0))}.");
    }

    private static KeyFigure Saving(Measure by, PairedDifference lead)
    {
        bool isSaving = by.Format.Prefix.Length > 0 && !by.Objective.IsMaximised;
        string name = lead.WithinNoise ? "Difference" : lead.Mean < 0 ? "Price of meeting the constraints" : isSaving ? "Saving" : "Gain";
        return KeyFigure.Of(name, by.Format with { Suffix = by.GapSuffix }, Math.Abs(lead.Mean), lead.High - lead.Mean, $"in {by.Noun}");
    }

    private IEnumerable<string> BestCase() => CaseFindings.OfBest(shown).Select(Labeller.Sentence);

    private List<string> WithoutChoice() =>
        shown.Closest.Count > 0 || (shown.Rows.Count > 0 && shown.Standings.FirstCase.All(row => row.Unmet is not null))
        ?
        [
            (shown.HasCases ? $"In case “{shown.CaseOf(shown.Rows[0])}”, no" : "No")
                + " policy is shown to meet the study's constraints, so none is recommended.",
            .. BestCase(),
        ]
        : LeadingFindings();

    private List<string> LeadingFindings()
    {
        int words = 0;
        return [.. Findings.Of(shown).Select(Labeller.Sentence)
            .TakeWhile((sentence, index) => (words += WordsIn(sentence)) <= MostWordsOfFindings || index == 0)];
    }
}
