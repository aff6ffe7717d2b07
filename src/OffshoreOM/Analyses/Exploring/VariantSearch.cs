using System.Collections.Immutable;
using OffshoreOM.Analyses.Search;
using OffshoreOM.Analyses.Search.Local;
using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Optimization;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Analyses.Exploring;

/// <summary>Runs the local search from a variant.</summary>
internal static class VariantSearch
{
    private static readonly Origin Made = new("optimize");

    /// <summary>The variant with the best settings that were found. It is the same one if none is better.</summary>
    /// <param name="shown">In a study without a search, the numbers among these are varied, over the range of their sweeps.</param>
    /// <param name="report">Gets the share of the lifetimes that is spent.</param>
    /// <exception cref="InputException">The policy cannot be searched.</exception>
    public static ImmutableSortedDictionary<string, string> Improve(
        WhatIf start, ImmutableSortedDictionary<string, string> variant, IEnumerable<StudyKnob> shown, Backend backend,
        Action<double> report, CancellationToken cancellation)
    {
        string ValueOf(StudyKnob knob) => variant.GetValueOrDefault(knob.Path, knob.Value);

        StudyCase here = start.Read("improved", variant);
        MapNode root = start.Root.With("optimize", SearchOf(start, here, shown, ValueOf));

        // The draws of a search are kept by the name of its case, so each variant needs a name of its own.
        Study study =
            start.Original.WithRoot(root, here.Plan with { Name = string.Join(", ", variant.Select(edit => $"{edit}").Prepend("here")) });
        var plan = new SearchPlan(study, cancellation);
        var session = new RunSession("optimize", study, backend, new RunOptions(), cancellation);
        session.Draw(plan.DrawPlan);
        long lifetimes = plan.Budget.ForLocalSearch(spent: 0, wasRaced: plan.HasOnlyMeans) / 2;
        Individual from = plan.Nearest(plan.From);
        var search = new LocalSearch(session, plan, new Criterion(plan, []), lifetimes, spent => report(spent / lifetimes));
        if (!from.IsFeasible || search.Run([from], []) is not [Individual best, ..]
            || best.Equals(new Neighbourhood(plan.Space, plan.Variables).Rounded(from)))
        {
            return variant;
        }

        MapNode found = plan.TrialOf(best.Genes).Policy.Node;
        return variant.SetItems(plan.Variables.Index()
            .Where(variable => plan.ValueIn(plan.From, variable.Index) != best.Genes[variable.Index])
            .Select(variable =>
                KeyValuePair.Create(
                    StudyKnob.PolicyPrefix + variable.Item, NodeJson.Describe(DottedPath.Find(found, variable.Item).Value!))));
    }

    /// <summary>
    /// The study's constraints, with the metric that ranks as the one objective, and ranges that hold the present values.
    /// </summary>
    private static MapNode SearchOf(WhatIf start, StudyCase here, IEnumerable<StudyKnob> shown, Func<StudyKnob, string> valueOf)
    {
        var given = start.Root["optimize"] as MapNode ?? new MapNode([], Made);
        var variables = given["variables"] as MapNode ?? new MapNode([], Made);
        IEnumerable<StudyKnob> varied =
            here.File.Optimize is null ? shown.Where(knob => knob.IsOfPolicy) : start.Knobs.Where(knob => knob.Searched is not null);
        foreach (StudyKnob knob in varied)
        {
            if (NumberText.TryParse(valueOf(knob), out double value) && knob.Range is not null && (!knob.Range.IsInteger || value % 1 == 0))
            {
                double[] span = knob.Searched is { } range ? [range.Low, range.High, value] : [.. knob.SweptAround(valueOf(knob))];
                variables =
                    variables.With(knob.Name, new ListNode([ScalarNode.Of(span.Min(), Made), ScalarNode.Of(span.Max(), Made)], Made));
            }
        }

        string objective = here.File.Optimize?.Objectives is [string only] && here.File.Run.RankBy is null
            ? only
            : StudyCriteria.DecidingMetric(here.File, here.Scenario.Metrics.Select(metric => metric.Info));
        return variables.Entries.Count == 0
            ? throw new InputException("this policy has no number to vary")
            : given.Only("constraints").With("variables", variables)
                .With("objectives", new ListNode([new ScalarNode(objective, Made)], Made));
    }
}
