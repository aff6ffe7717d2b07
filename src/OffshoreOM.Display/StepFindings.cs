using System.Text.Json;
using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>What the local search of a guided run has to say: whether one step would still gain, and which settings matter.</summary>
internal static class StepFindings
{
    private const int MostNamed = 3;

    public static IEnumerable<string> Of(Presentation shown)
    {
        if (shown.Result.Search is not { } search)
        {
            yield break;
        }

        string generations = search is { GenerationsAllowed: { } allowed, Generations: [.., GenerationSummary last] }
            ? $"{last.Generation} of {Numbers.Count(allowed)} generations"
            : "";
        if (search.LocalSearch is not { Steps: [_, ..] steps } local || shown.Verdict is not { } verdict)
        {
            if (generations.Length > 0)
            {
                yield return $"The search stopped after {generations}.";
            }

            yield break;
        }

        string opening = $"{(generations.Length > 0 ? $"After {generations}, a" : "A")} local search tried "
            + $"{Numbers.Count(local.Policies, "policy", "policies")}.";
        List<Measure> deciding = shown.MeasureOf(verdict.Criterion) is { } criterion ? [criterion] : [.. shown.Objectives];
        List<PolicyStep> gains = [.. steps.Where(step => Improves(step, deciding))];
        yield return gains.Count == 0
            ? $"{opening} No single step of a setting improves {local.Policy} beyond noise"
                + $"{(search.Constraints is null ? "" : " and keeps to the constraints")}."
            : $"{opening} On fresh random numbers, a further step from {local.Policy} still gains: "
                + $"{string.Join("; ", gains.Take(MostNamed).Select(step => Describe(shown, step, deciding)))}.";

        if (deciding is [Measure only] && steps.Where(step => step.Unmet is null && Gain(step, only) is { Mean: < 0, WithinNoise: false })
            .OrderBy(step => Gain(step, only).Mean).DistinctBy(step => step.Variable).Take(MostNamed).ToList() is [_, ..] dearest)
        {
            yield return $"The steps that would cost most: {string.Join("; ", dearest.Select(step => Describe(shown, step, deciding)))}.";
        }
    }

    public static Table Table(Presentation shown)
    {
        LocalSearchSummary? local = shown.Result.Search?.LocalSearch;
        IReadOnlyList<PolicyStep> steps = local?.Steps ?? [];
        List<Column<PolicyStep>> columns =
        [
            new("Setting", step => step.Variable),
            new("Step", step => $"{ValueText(shown, step, step.From)} to {ValueText(shown, step, step.To)}"),
        ];
        foreach ((int index, Measure measure) in MeasuresOf(shown, steps).Index())
        {
            string name = measure.Objective.Name;
            MetricFormat format = FormatOf(measure, steps);
            columns.Add(new(measure.Label, UnitOf(format), step => DifferenceTables.Amount(format, step.Changes[name])));
            columns.AddRange(index > 0 ? [] : [new(measure.Label, "change", step => DifferenceTables.Verdict(step.Changes[name]))]);
        }

        columns.Add(new("Breaks", step => string.Join(", ", step.Unmet ?? [])));
        return Display.Table.Of(
            $"One step from policy {local?.Policy}",
            steps,
            columns,
            $"What changing one setting would do, on the same {Numbers.Count(local?.StepReplications ?? 0, $"fresh {shown.Replication}")}, "
                + "± the 95 % interval.");
    }

    /// <summary>What recommends comes first. What only a constraint limits is told by the column of those that are broken.</summary>
    private static IEnumerable<Measure> MeasuresOf(Presentation shown, IReadOnlyList<PolicyStep> steps) =>
        shown.Objectives.Prepend(shown.MeasureOf(shown.Verdict?.Criterion)).OfType<Measure>().DistinctBy(measure => measure.Objective.Name)
            .Where(measure => steps is [var first, ..] && first.Changes.ContainsKey(measure.Objective.Name));

    /// <summary>Paired changes are known to more digits than the means themselves.</summary>
    private static MetricFormat FormatOf(Measure measure, IReadOnlyList<PolicyStep> steps) =>
        steps.Select(step => step.Changes[measure.Objective.Name]).Select(change => change.High - change.Mean).Where(half => half > 0)
            .Order().ToList() is [_, ..] halfWidths
            ? measure.Format.ToResolve(halfWidths[halfWidths.Count / 3])
            : measure.Format;

    private static string UnitOf(MetricFormat format) => format.Unit == "%" ? "points" : format.Unit;

    /// <summary>Among several objectives, a step must gain in one and lose in none.</summary>
    private static bool Improves(PolicyStep step, List<Measure> deciding) => step.Unmet is null
        && deciding.All(measure => Gain(step, measure).Mean >= 0)
        && deciding.Any(measure => Gain(step, measure) is { Mean: > 0, WithinNoise: false });

    private static (double Mean, bool WithinNoise) Gain(PolicyStep step, Measure measure) =>
        step.Changes.GetValueOrDefault(measure.Objective.Name) is { } change
            ? (-measure.Objective.Minimised(change.Mean), change.WithinNoise)
            : (0, true);

    /// <summary>Such as "technicians from 15 to 14 changes cost by +€210 ± 30 k a year".</summary>
    private static string Describe(Presentation shown, PolicyStep step, List<Measure> measures)
    {
        string Change(Measure measure) => FormatOf(measure, [step]) is var format
            ? $"{measure.Noun} by "
                + (format with { Suffix = measure.GapSuffix }).WithUnit(DifferenceTables.Amount(format, step.Changes[measure.Objective.Name]))
            : "";

        return $"{step.Variable} from {ValueText(shown, step, step.From)} to {ValueText(shown, step, step.To)} changes "
            + Prose.List(measures.ConvertAll(Change));
    }

    private static string ValueText(Presentation shown, PolicyStep step, double value) =>
        shown.Rows.Any(row => row.Settings[step.Variable]?.GetValueKind() is JsonValueKind.True or JsonValueKind.False)
            ? value == 0 ? "false" : "true"
            : Numbers.Short(value);
}
