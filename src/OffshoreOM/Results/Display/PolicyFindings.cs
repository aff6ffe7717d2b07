namespace OffshoreOM.Results;

/// <summary>What a table of cases × policies says.</summary>
internal static class PolicyFindings
{
    public static IEnumerable<string> Of(Presentation shown)
    {
        if (shown.HasCases && shown.Result.Grid is { Count: > 0 } && shown.Measures[0] is var main
            && main.Rank(shown.Rows) is [ResultRow top, ..])
        {
            yield return $"Over the whole grid, {main.Noun} is {(main.Objective.IsMaximised ? "highest" : "lowest")} at {top.Case} under "
                + $"policy {top.Policy}: {main.TextWithUnit(top)}.";
        }

        if (OfCases(shown) is { } change)
        {
            yield return change;
        }

        List<ResultRow> first = FirstCase(shown);
        string where = shown.HasCases ? $"In case {first[0].Case}, policy" : "Policy";
        if (first.Count == 1)
        {
            yield return $"{where} {first[0].Policy} gives {Findings.Values(shown.Measures, first[0])}.";
        }
        else
        {
            foreach (Measure measure in shown.Measures.Take(2))
            {
                if (measure.Rank(first) is [ResultRow best, ResultRow next, ..])
                {
                    string extreme = measure.Objective.IsMaximised ? "highest" : "lowest";
                    yield return $"{where} {best.Policy} has the {extreme} {measure.Noun}, "
                        + $"{measure.TextWithUnit(best)}{Lead(measure, best, next)}.";
                }
            }
        }
    }

    public static List<ResultRow> FirstCase(Presentation shown) => [.. shown.Rows.TakeWhile(row => row.Case == shown.Rows[0].Case)];

    /// <summary>The paired difference of two policies of one case, whichever of the rows holds it.</summary>
    public static PairedDifference? Between(ResultRow one, ResultRow other, string metric) =>
        (one.Versus?.GetValueOrDefault(other.Policy) ?? other.Versus?.GetValueOrDefault(one.Policy))?.GetValueOrDefault(metric);

    private static string Lead(Measure measure, ResultRow best, ResultRow next)
    {
        double nextValue = measure.Objective.ValueOf(next);
        double lead = Math.Abs(nextValue - measure.Objective.ValueOf(best));
        if (lead == 0)
        {
            return $", the same as {next.Policy}";
        }

        // Without a paired interval, the wider one of two independent means decides.
        bool isNoise = Between(best, next, measure.Format.Name)?.WithinNoise
            ?? lead * measure.Format.Factor <= double.Hypot(measure.ScaledHalfWidth(best), measure.ScaledHalfWidth(next));
        string size = nextValue == 0
            ? measure.Format.WithUnit(measure.Format.Value(lead))
            : Numbers.Short(100 * lead / Math.Abs(nextValue), 2) + " %";
        return isNoise
            ? $", but its lead over {next.Policy} is within noise"
            : $", which is {size} {(measure.Objective.IsMaximised ? "above" : "below")} {next.Policy}";
    }

    private static string? OfCases(Presentation shown)
    {
        MetricFormat metric = shown.Headline[0];
        List<ResultRow> changed = [.. shown.Rows.Where(row => row.ChangeFromFirstCase?.ContainsKey(metric.Name) == true)];
        List<ResultRow> real = changed.FindAll(row => !Change(row).WithinNoise);
        if (real.Count == 0)
        {
            return changed.Count == 0 ? null : $"No case differs from the first in {metric.Noun} by more than noise.";
        }

        ResultRow largest = real.MaxBy(row => Math.Abs(Change(row).Mean))!;
        int noisy = changed.Count - real.Count;
        return $"Against the first case, {largest.Case} changes {metric.Noun} most, "
            + $"by {metric.WithUnit(DifferenceTables.Amount(metric, Change(largest)))} "
            + $"({DifferenceTables.Verdict(Change(largest))}) under policy {largest.Policy}"
            + (noisy == 0
                ? "."
                : $"; {Numbers.Count(noisy)} of the {Numbers.Count(changed.Count)} changes {(noisy == 1 ? "is" : "are")} within noise.");

        PairedDifference Change(ResultRow row) => row.ChangeFromFirstCase![metric.Name];
    }
}
