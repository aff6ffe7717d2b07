using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Sections;
using OffshoreOM.Studies;
using OffshoreOM.Studies.Draws;
using OffshoreOM.Syntax;

namespace OffshoreOM.Running.Draws;

/// <summary>A study's <c>uncertain_inputs</c>, resolved in the cases that an analysis runs.</summary>
internal sealed class DrawPlan
{
    public const string Key = "uncertain_inputs";

    /// <summary>Checking costs a few percent of simulating, but shows no progress. Of further draws only the tails are checked.</summary>
    private const long MostDrawsChecked = 1 << 20;

    /// <summary>For a run that goes on until it is precise enough.</summary>
    private const long FewestDrawsCheckedForPrecision = 1 << 14;

    private const int MostCasesKeptWhole = 1000, ScenariosRebuiltAtOnce = 160, MostCasesNamed = 3;

    private readonly Study study;
    private readonly HashSet<long> checkedFrom = [];

    private DrawPlan(Study study, IReadOnlyList<StudyCase> cases)
    {
        this.study = study;
        var context = new StudyContext(cases[0].Root, study.Inputs);
        if (study.File.UncertainInputs!.SelectMany(input => input.Value.KeysUnder(input.Key)).Contains("run.seed"))
        {
            throw context.Refusal($"{Key}.run.seed", "selects the draws, so it cannot be drawn itself");
        }

        int lifetimes = study.File.Run.LifetimesPerDraw ?? cases.Max(each => each.Scenario.Replications.PerDraw);
        int fewest = 2 * cases.Max(each => each.Scenario.Replications.PerCluster);
        if (!int.IsPow2(lifetimes) || lifetimes < fewest)
        {
            throw context.Refusal("run.lifetimes_per_draw", $"expected a power of two from {fewest} to 64");
        }

        var recent = new RecentCache<MapNode, Scenario>(ScenariosRebuiltAtOnce);
        CaseDraws Resolve(StudyCase studyCase)
        {
            var varied = new VariedCase(study, studyCase.Plan, Key, study.File.UncertainInputs!, "uncertain input");
            if (cases.Count > MostCasesKeptWhole)
            {
                varied.Lighten(recent);
            }

            return new CaseDraws(varied, lifetimes);
        }

        Draws = [.. cases.Select(Resolve)];
        Cases = [.. Draws.Select(draws => draws.Varied.Central)];
        OverriddenValues.RefuseThoseOfOptions(study, Cases, $"{Key} draws it; add --set {Key}=null, or change its entry there");
    }

    public IReadOnlyList<CaseDraws> Draws { get; }

    /// <summary>With the inputs at their medians.</summary>
    public IReadOnlyList<StudyCase> Cases { get; }

    public IEnumerable<string> Notes => Draws
        .SelectMany(draws => draws.Varied.Fixed, (draws, path) => (Path: path, Case: draws.Varied.Central.Name))
        .GroupBy(entry => entry.Path, entry => entry.Case)
        .Select(cases => cases.Count() == Draws.Count
            ? $"{cases.Key} is never drawn, since {(Draws.Count > 1 ? "every" : "the")} case sets it."
            : $"{cases.Key} is not drawn where the case sets it: {string.Join("; ", cases.Take(MostCasesNamed))}"
                + (cases.Count() > MostCasesNamed ? " and others." : "."));

    /// <summary>For all the study's cases. Null if it has no uncertain inputs.</summary>
    /// <exception cref="InputException">They name what the study does not have, or one of the draws is impossible.</exception>
    public static DrawPlan? ForSimulation(Study study, CancellationToken cancellation) =>
        Of(study, "draws of the cases", study.Cases)?.Checked(0, study.File.Run.Precision is not null, cancellation);

    /// <summary>For the study without its cases, on the replications of the search and on those of its final check.</summary>
    public static DrawPlan? ForSearch(Study study, long freshReplications, CancellationToken cancellation) =>
        Of(study, $"draws of the search{(study.BaseCase.Plan == CasePlan.Base ? "" : $" in {study.BaseCase.Name}")}", [study.BaseCase])
            ?.Checked(0, false, cancellation).Checked(freshReplications, false, cancellation);

    /// <summary>For cases that change from moment to moment. An impossible draw is refused only when it is reached.</summary>
    public static DrawPlan? Unchecked(Study study) =>
        study.File.UncertainInputs is { Count: > 0 } ? new DrawPlan(study, study.Cases) : null;

    public UncertaintySummary Summary() => new(
        Draws[0].LifetimesPerDraw, [.. Draws[0].Varied.Inputs.Select(input => new DrawnInput(input.Key, input.Value.ToString()))]);

    private static DrawPlan? Of(Study study, string purpose, IReadOnlyList<StudyCase> cases) =>
        study.File.UncertainInputs is { Count: > 0 } ? study.Inputs.Cached(purpose, () => new DrawPlan(study, cases)) : null;

    private DrawPlan Checked(long firstReplication, bool isOpenEnded, CancellationToken cancellation)
    {
        if (checkedFrom.Contains(firstReplication))
        {
            return this;
        }

        CheckTables(Draws[0].Varied, cancellation);
        long first = Draws[0].DrawsIn(firstReplication), needed = Draws[0].DrawsIn(study.File.Run.Replications);
        long each = Math.Max(1, Math.Min(MostDrawsChecked / Draws.Count, needed));
        each = isOpenEnded ? Math.Max(each, FewestDrawsCheckedForPrecision / Draws.Count) : each;
        InParallel.For((int)(each * Draws.Count), study.Inputs.HostThreads, index =>
        {
            cancellation.ThrowIfCancellationRequested();
            Draws[(int)(index / each)].At(first + (index % each));
        });
        foreach (VariedCase varied in Draws.Where(_ => each < needed).Select(draws => draws.Varied))
        {
            if (varied.Tails(1.0 / needed).FirstOrDefault(tail => varied.TryBuild(varied.ValuesAt(tail)) is null) is { } impossible)
            {
                throw varied.Refusal(impossible, "a draw that so long a run must expect");
            }
        }

        Draws[0].Varied.HearWarnings(1.0 / (needed + 1));
        checkedFrom.Add(firstReplication);
        return this;
    }

    /// <summary>A bad row is refused whether or not this seed would draw it.</summary>
    private void CheckTables(VariedCase varied, CancellationToken cancellation)
    {
        double[] medians = varied.Medians;
        foreach ((int input, (string path, UncertainInput belief)) in varied.Inputs.Index())
        {
            int rows = belief.Table?.Rows.Count ?? 0;
            InParallel.For(rows, study.Inputs.HostThreads, row =>
            {
                cancellation.ThrowIfCancellationRequested();
                double[] probabilities = [.. medians];
                probabilities[input] = (row + 0.5) / rows;
                _ = varied.TryBuild(varied.ValuesAt(probabilities)) ?? throw varied.Refusal(probabilities, $"the draws of {path}");
            });
        }
    }
}
