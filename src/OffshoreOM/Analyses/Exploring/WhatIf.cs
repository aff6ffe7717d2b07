using System.Collections.Immutable;
using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Draws;
using OffshoreOM.Running.Review;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Analyses.Exploring;

/// <summary>
/// One policy in one case of a study, as the starting point for variants. A variant is a set of values by their paths, each as it
/// was typed. Variants are read as cases, so they share the study's files and tables, and are simulated on common random numbers.
/// </summary>
internal sealed class WhatIf
{
    public const string StartName = "start";

    /// <summary>The first answers come from so few lifetimes, each simulated afresh. The rest add up, chunk by chunk.</summary>
    private static readonly long[] PreviewReplications = [16, 64];

    /// <summary>The intervals tighten until there are so many times the study's own replications.</summary>
    private const int MostTimesReplications = 20;

    private static readonly Origin Typed = new("");

    /// <exception cref="InputException">The policy does not suit the case.</exception>
    public WhatIf(Study original, StudyCase startCase, MapNode policy)
    {
        Original = original;
        original.Inputs.WillBeVaried = true;
        string name = policy.TextOf("name")!;
        MapNode root = original.RootWithoutCases.Without("sensitivity").With("policies", new ListNode([policy], policy.Origin));
        root = root["run"] is MapNode run ? root.With("run", run.Without("policies", "precision")) : root;
        Root = root["optimize"] is MapNode search ? root.With("optimize", search.Without("from")) : root;

        // What the case sets in policies is in the policy already.
        CaseValues = [.. startCase.Plan.Overrides.Where(set => set.Key.Split('.')[0] is not ("policy" or "policies"))];
        Study = original.WithRoot(Root, new CasePlan(StartName, CaseValues));
        Title = original.Cases.Count > 1 && startCase.Plan != CasePlan.Base ? $"{startCase.Name} · {name}" : name;
        Knobs = KnobCatalog.Of(Start);
        var criteria = new StudyCriteria(Start.File, [.. Start.Scenario.Metrics.Select(metric => metric.Info)]);
        Goals = [.. criteria.Judged.Except(criteria.Deciding)];
    }

    public Study Original { get; }

    /// <summary>The study with this one policy, and without cases.</summary>
    public MapNode Root { get; }

    /// <summary>What the case of the starting point sets outside its policies.</summary>
    public IReadOnlyList<KeyValuePair<string, Node>> CaseValues { get; }

    public Study Study { get; }

    public StudyCase Start => Study.Cases[0];

    /// <summary>Names the starting point.</summary>
    public string Title { get; }

    public IReadOnlyList<StudyKnob> Knobs { get; }

    /// <summary>The objectives of the study's search, and what its constraints limit.</summary>
    public IReadOnlyList<Objective> Goals { get; }

    /// <summary>From a row of a result of this study.</summary>
    public static WhatIf From(Study study, ResultRow row) => new(
        study,
        study.Cases.FirstOrDefault(each => each.Name == row.Case) ?? study.BaseCase,
        (MapNode)((ListNode)study.RootOf(row)["policies"]!).Items[0]);

    /// <summary>A variant's values as overrides. A blank one removes its key.</summary>
    /// <exception cref="InputException">A value is not YAML.</exception>
    public static IEnumerable<KeyValuePair<string, Node>> OverridesOf(ImmutableSortedDictionary<string, string> variant) =>
        variant.Select(edit =>
            KeyValuePair.Create(edit.Key, YamlReader.ReadValue(string.IsNullOrWhiteSpace(edit.Value) ? "null" : edit.Value, Typed)));

    /// <exception cref="InputException">A value is not allowed.</exception>
    public StudyCase Read(string name, ImmutableSortedDictionary<string, string> variant) =>
        Study.TryRead(new CasePlan(name, [.. CaseValues, .. OverridesOf(variant)]), out Binding.StudyContext context)
            ?? throw new InputException([.. context.Faults]);

    /// <summary>
    /// Simulates the starting point and the variants, and reports a result with a row for each as its intervals tighten. Every row has
    /// the numbers that <c>simulate</c> gives for as many replications.
    /// </summary>
    /// <param name="urgent">So many of the variants are in the first result. The others join in the second.</param>
    public void Simulate(
        IReadOnlyList<StudyCase> variants, int urgent, Backend backend, Action<RunResult> report, CancellationToken cancellation)
    {
        long most = Math.Max(Study.File.Run.Replications * MostTimesReplications, PreviewReplications[^1]);
        if (urgent < variants.Count)
        {
            Simulate([Start, .. variants.Take(urgent)], [PreviewReplications[0]], most, backend, report, cancellation);
        }

        Simulate([Start, .. variants], [.. PreviewReplications.Append(most).Distinct()], most, backend, report, cancellation);
    }

    private void Simulate(
        StudyCase[] cases, long[] stages, long most, Backend backend, Action<RunResult> report, CancellationToken cancellation)
    {
        Study study = Study.WithCases(cases);
        DrawPlan? draws = DrawPlan.Unchecked(study);
        IReadOnlyList<StudyCase> simulated = draws?.Cases ?? study.Cases;
        var session = new RunSession("simulate", study, backend, new RunOptions(), cancellation);
        session.Draw(draws);

        // A standard error needs several independent samples.
        long fewest = 4 * (draws?.Draws[0].LifetimesPerDraw ?? cases.Max(each => each.Scenario.Replications.PerCluster));
        var group = new RowGroup(
            [.. simulated.Select((each, index) => new Trial(each, each.Policies[0]) { Draws = draws?.Draws[index] })],
            Borrowed: 0,
            [.. Enumerable.Range(1, cases.Length - 1).Select(row => new RowPairing(row, 0, IsAcrossCases: true))]);

        // A model remembers only a few tables of weather, and would build the others again for every batch.
        KernelJob[] held = draws is null ? [.. group.Trials.Select(trial => Packed(trial, cancellation))] : [];
        foreach (long replications in stages.Select(stage => Math.Max(stage, Math.Min(fewest, most))).Distinct())
        {
            RowSampler? sampler = null;
            void Report(double done)
            {
                List<ResultRow> rows = sampler!.RowsSoFar().ConvertAll(row => ConstraintReview.Judged(row, session.Criteria.Constraints));
                cancellation.ThrowIfCancellationRequested();
                RunResult result = session.Head(simulated) with
                {
                    Results = rows,
                    Constraints = session.Criteria.Constraints,
                    Status = replications == most && done >= 1 ? RunStatus.Complete : RunStatus.Running,
                };
                report(Validity.Within(result, study));
            }

            sampler = new RowSampler(session, $"rows {replications}", new RowDetail(HasHistograms: true), Report);
            sampler.Run([group], replications);
        }

        GC.KeepAlive(held);
    }

    private static KernelJob Packed(Trial trial, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return trial.Pack(0);
    }
}
