using System.Text.Json.Nodes;
using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>What a search says: which policy to choose, what that gains, and how far the search can be trusted.</summary>
public static class FrontFindings
{
    public static IEnumerable<string> Of(Presentation shown) =>
    [
        .. LimitFindings.OfClosest(shown),
        .. shown.Verdict switch
        {
            null => [],
            { IsOwn: true } verdict => Keep(shown, verdict),
            var verdict => Change(shown, verdict),
        },
        .. LimitFindings.OfBounds(shown),
        .. LimitFindings.OfConstraints(shown),
        .. OfFront(shown),
        .. OfOwnPolicies(shown),
        .. OfEarlierFront(shown),
        .. OfIgnoredUncertainty(shown),
        .. StepFindings.Of(shown),
    ];

    private static IEnumerable<string> Change(Presentation shown, Verdict verdict)
    {
        ResultRow row = verdict.Row;

        // A model that has findings of its own has named its optimum in better words.
        if (shown.Result.Findings is not { Count: > 0 })
        {
            string values = Findings.Values(shown.Measures, row), keys = PolicySettings.Line(row);
            yield return shown.MeasureOf(verdict.Criterion) is { } price && shown.Objectives.Count > 1
                ? $"Policy {row.Policy} has the {shown.ReasonFor(verdict)}{AtPrice(shown)}, {price.TextWithUnit(row)}, "
                    + $"with {Findings.Values(shown.Objectives.Where(objective => objective != price), row)}."
                : shown.Rows.Count > 1 ? $"The best balance is policy {row.Policy}, with {values}."
                : shown.Objectives.Count > 1 ? $"The policy that is best in every objective gives {values}."
                : $"The best policy gives {values}.";
            yield return row.InWords is { } words ? $"In words: {words}. As keys: {keys}." : $"Its keys: {keys}.";
        }

        if (verdict.Rival is { } own)
        {
            string subject = shown.OwnPolicies.Count > 1 ? "the best of the study's own policies" : "the study's own policy";
            yield return $"Against {subject}, {own.Policy}, {Gains(shown, verdict, own)}";
        }
    }

    private static IEnumerable<string> Keep(Presentation shown, Verdict verdict)
    {
        ResultRow own = verdict.Row;
        string reason = verdict.Rival is null ? "It meets the constraints"
            : shown.MeasureOf(verdict.Criterion) is { } measure
                ? $"The search found none with a {(measure.Objective.IsMaximised ? "higher" : "lower")} {measure.Noun}"
            : "It is at least as good in every objective as the best balance that the search found";
        yield return $"Keep the study's own policy, {own.Policy}, which gives {Findings.Values(shown.Measures, own)}. {reason}.";
        foreach (string sentence in Findings.InWords(own))
        {
            yield return $"{sentence} As keys: {PolicySettings.Line(own)}.";
        }

        if (verdict.Rival is { } found)
        {
            yield return $"Against the search's best, {found.Policy}, {Gains(shown, verdict, found)}";
        }
    }

    /// <summary>What decided comes first, and the other measures show what it is made of.</summary>
    private static string Gains(Presentation shown, Verdict verdict, ResultRow rival)
    {
        List<Measure> measures =
            [.. shown.Measures.Concat(shown.Constrained).Where(measure => measure.IsIn(verdict.Row) && measure.IsIn(rival))];
        if (shown.MeasureOf(verdict.Criterion) is not { } decisive || !decisive.IsIn(rival))
        {
            return $"{Prose.List(measures.ConvertAll(measure => Gap(measure, verdict.Row, rival)))}.";
        }

        PairedDifference lead = decisive.Lead(verdict.Row, rival);
        List<string> rest = [.. measures.Where(measure => measure != decisive).Select(measure => Gap(measure, verdict.Row, rival))];
        string opening = lead is { WithinNoise: true, StdError: > 0 }
            ? $"its lead in {decisive.Noun} is within noise ({decisive.Gap(lead)}){(rival.Unmet is null ? ", so either will do" : "")}"
            : lead.Mean > 0 && !decisive.Objective.IsMaximised
                ? $"it saves {decisive.Gap(lead)} in {decisive.Noun}{Share(lead)}"
                : Gap(decisive, verdict.Row, rival);
        return rest.Count > 0 ? $"{opening}: {Prose.List(rest)}." : $"{opening}.";
    }

    /// <summary>Such as "cost is €12 ± 3 k a year higher".</summary>
    private static string Gap(Measure measure, ResultRow row, ResultRow rival)
    {
        PairedDifference lead = measure.Lead(row, rival);
        return lead.Mean == 0 ? $"{measure.Noun} is the same"
            : lead.WithinNoise ? $"{measure.Noun} is the same within noise"
            : $"{measure.Noun} is {measure.Gap(lead)} {(lead.Mean > 0 == measure.Objective.IsMaximised ? "higher" : "lower")}";
    }

    private static string AtPrice(Presentation shown) => shown.Result.RankBy is null ? " at the study's price" : "";

    private static string Share(PairedDifference lead) => lead.Relative > 0 ? $" ({Numbers.Short(100 * lead.Relative, 2)} %)" : "";

    private static IEnumerable<string> OfFront(Presentation shown)
    {
        string Span(Measure objective) =>
            $"{objective.Noun} goes from "
            + objective.Format.Range(shown.Rows.Min(objective.Objective.ValueOf), shown.Rows.Max(objective.Objective.ValueOf));

        return shown.Rows.Count > 1
            ? [$"Along the front of {Numbers.Count(shown.Rows.Count)} policies, {Prose.List([.. shown.Objectives.Select(Span)])}."]
            : [];
    }

    /// <summary>What the verdict leaves unsaid: an own policy that shows the front to be incomplete, or that the price prefers.</summary>
    private static IEnumerable<string> OfOwnPolicies(Presentation shown)
    {
        List<ResultRow> allowed = [.. shown.OwnPolicies.Where(row => row.Unmet is null)];
        int Beaten(ResultRow own) => shown.Rows.Count(row => shown.Objectives.All(objective => !objective.IsNoWorse(row, own)));
        if (shown.Rows.Count > 1 && allowed.MaxBy(Beaten) is { } strongest && Beaten(strongest) is > 0 and int beaten)
        {
            yield return $"The study's own policy {strongest.Policy} beats {Numbers.Count(beaten)} of those in every objective.";
        }

        if (shown.Verdict is { } verdict && shown.Price is { } price && shown.MeasureOf(verdict.Criterion) != price
            && price.IsIn(verdict.Row) && price.Rank(allowed) is [ResultRow richer, ..]
            && price.Lead(richer, verdict.Row) is { Mean: > 0, WithinNoise: false })
        {
            yield return $"At the study's price, though, its own policy {richer.Policy} does better: {Gap(price, richer, verdict.Row)}.";
        }
    }

    private static IEnumerable<string> OfIgnoredUncertainty(Presentation shown)
    {
        if (shown.Result.Against?.Choice is not { } earlier || shown.Verdict is not { } verdict)
        {
            yield break;
        }

        string subject = $"the policy that \"{shown.Result.Against.Study}\" recommends";
        if (earlier.Unmet is { } unmet)
        {
            yield return $"Under the uncertain inputs, {subject} breaks the limit on {Prose.List(unmet)}.";
        }

        yield return JsonNode.DeepEquals(verdict.Row.Settings, earlier.Settings)
            ? $"Ignoring the uncertainty would cost nothing: {verdict.Row.Policy} is also {subject}."
            : $"What ignoring the uncertainty would cost: hold {verdict.Row.Policy} against {subject}, and "
                + $"{Gains(shown, verdict, earlier)}";
    }

    private static IEnumerable<string> OfEarlierFront(Presentation shown)
    {
        if (shown.Result.Against is { } against)
        {
            string place = against.MeanShareBehind > 0
                ? $"lies on average {Numbers.Percent(against.MeanShareBehind, 2)} behind the new one"
                : "is on average not behind the new one";
            yield return $"Under this study the front of \"{against.Study}\" {place}, "
                + $"and has {Numbers.Percent(against.HypervolumeRatio, 0)} of its hypervolume.";
        }
    }
}
