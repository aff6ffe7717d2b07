using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>What a result says, in a few sentences. The model's own findings come first.</summary>
public static class Findings
{
    public static List<string> Of(Presentation shown)
    {
        RunResult result = shown.Result;
        List<string> sentences = [.. result.Findings ?? []];
        if (result.Comparison is { Backends.Count: > 0 } comparison)
        {
            sentences.AddRange(BackendFindings.Of(comparison, result.Lifetimes / comparison.Backends.Count));
        }
        else if (result.Sensitivity is { } sensitivity)
        {
            sentences.AddRange(sensitivity.Metrics.Where(metric => metric.Inputs.Count > 0)
                .Select(metric => SensitivityFindings.Of(sensitivity, metric, shown.Format(metric.Metric))));
        }
        else if (shown.IsEachCase)
        {
            sentences.AddRange(EachCaseFindings.Of(shown));
        }
        else if (result.Plans is null && (shown.Rows.Count > 0 || shown.IsFront) && shown.Measures.Count > 0)
        {
            // Exact rows that the model has put in words need no second telling.
            sentences.AddRange(
                shown.IsFront ? FrontFindings.Of(shown) : sentences.Count > 0 && result.Lifetimes == 0 ? [] : PolicyFindings.Of(shown));
            sentences.AddRange(DecisionFindings.Of(shown));
            sentences.AddRange(LargestParts(shown));
        }

        return sentences;
    }

    /// <summary>Such as "cost €3.176 ± 0.005 m a year and lost energy 4,761 ± 9 MWh a year".</summary>
    public static string Values(IEnumerable<Measure> measures, ResultRow row) =>
        Prose.List([.. measures.Where(measure => measure.IsIn(row)).Select(measure => $"{measure.Noun} {measure.TextWithUnit(row)}")]);

    public static IEnumerable<string> InWords(ResultRow row, string opening = "In words") =>
        row.InWords is { } words ? [$"{opening}: {words}."] : [];

    /// <summary>Of the model's first breakdown, under the policy that the findings are about.</summary>
    private static IEnumerable<string> LargestParts(Presentation shown)
    {
        if (shown.Subject is { } row
            && Split.Breakdowns(shown, [row]) is [{ Info.Kind: BreakdownKind.Parts } split, ..])
        {
            IEnumerable<string> parts =
                split.Entries.Zip(split.Values[0], (name, value) => $"{name} {Numbers.Percent(value!.Value / split.Sum(0), 0)}");
            yield return $"{split.Info.Title} under policy {row.Policy}{(shown.HasCases ? $" in case {row.Case}" : "")}, "
                + $"largest first: {Prose.List([.. parts.Take(3)])}.";
        }
    }
}
