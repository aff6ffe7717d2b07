namespace OffshoreOM.Results;

/// <summary>What a result says, in a few sentences. The model's own findings come first.</summary>
internal static class Findings
{
    public static List<string> Of(Presentation shown)
    {
        RunResult result = shown.Result;
        List<string> sentences = [.. result.Findings ?? []];
        if (result.Comparison is { Backends.Count: > 0 } comparison)
        {
            sentences.AddRange(BackendFindings.Of(comparison));
        }
        else if (result.Sensitivity is { } sensitivity)
        {
            sentences.AddRange(sensitivity.Metrics.Where(metric => metric.Inputs.Count > 0)
                .Select(metric => SensitivityFindings.Of(sensitivity, metric, shown.Format(metric.Metric))));
        }
        else if (result.Plans is null && shown.Rows.Count > 0 && shown.Measures.Count > 0)
        {
            // Exact rows that the model has put in words need no second telling.
            sentences.AddRange(
                shown.IsFront ? FrontFindings.Of(shown) : sentences.Count > 0 && result.Lifetimes == 0 ? [] : PolicyFindings.Of(shown));
        }

        return sentences;
    }

    /// <summary>Such as "a, b and c".</summary>
    public static string List(IReadOnlyList<string> parts) =>
        parts.Count < 2 ? string.Concat(parts) : $"{string.Join(", ", parts.Take(parts.Count - 1))} and {parts[^1]}";

    /// <summary>Such as "cost 3176 ± 5 kEUR/year and lost energy 4761 ± 9 MWh/year".</summary>
    public static string Values(IEnumerable<Measure> measures, ResultRow row) =>
        List([.. measures.Where(measure => measure.IsIn(row)).Select(measure => $"{measure.Noun} {measure.TextWithUnit(row)}")]);
}
