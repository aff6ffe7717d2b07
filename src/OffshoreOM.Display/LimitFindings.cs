using System.Globalization;
using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>Where an answer was shaped by the study's limits: its constraints, and the ranges of a search's variables.</summary>
public static class LimitFindings
{
    /// <summary>A search seldom lands on the very end of a continuous range that it presses against.</summary>
    private const double NearShareOfRange = 0.05;

    private const int MostNamed = 3;

    public static IEnumerable<string> OfBounds(Presentation shown)
    {
        // A model that solves its own optimum says where that lies.
        if (shown.Result.Findings is { Count: > 0 } || shown.Verdict is not { } verdict
            || (verdict.IsOwn ? verdict.Rival : verdict.Row) is not { } best)
        {
            yield break;
        }

        List<string> ofBest = Bounds(shown, isOn => isOn(best));
        List<string> ofFront = shown.Rows.Count > 1 ? Bounds(shown, isOn => 2 * shown.Rows.Count(isOn) > shown.Rows.Count) : [];
        List<string> ofBestAlone = [.. ofBest.Except(ofFront)];
        string?[] sentences =
        [
            ofFront.Count > 0 ? $"Most of the front lies on a bound of the search: {Prose.List(ofFront)}." : null,
            ofBestAlone.Count > 0 ? $"Policy {best.Policy} lies on a bound of the search: {Prose.List(ofBestAlone)}." : null,
        ];
        if (sentences.Any(sentence => sentence is not null))
        {
            yield return $"{string.Join(' ', sentences.OfType<string>())} A wider range may hold a better policy.";
        }
    }

    /// <summary>The same for the best policy alone, and without its keys.</summary>
    public static IEnumerable<string> OfBoundsInBrief(Presentation shown) =>
        shown is { Result.Findings: null or [], Verdict: { IsOwn: false } verdict } && Bounds(shown, isOn => isOn(verdict.Row)).Count > 0
            ? ["The best policy lies on a bound of the search, so a wider range may hold a better one."]
            : [];

    public static IEnumerable<string> OfClosest(Presentation shown) => shown.Closest.SelectMany(IEnumerable<string> (row) =>
    [
        $"No policy that the search tried {(IsNearMiss(row) ? "is shown to meet" : "meets")} the constraints. "
            + $"The closest ({PolicySettings.Line(row)}) has {Breaches(shown, row)}.",
        .. Findings.InWords(row),
    ]);

    public static IEnumerable<string> OfConstraints(Presentation shown)
    {
        if (shown.Rows.Count > 0 && shown.Result.Search?.Constraints is { Count: > 0 } constraints
            && shown.Result.Status != RunStatus.Running)
        {
            IEnumerable<string> met = constraints.Select(constraint => $"{shown.MeasureOf(constraint).Noun} {Limit(shown, constraint)}");
            string limits = $"the {(constraints.Count > 1 ? "constraints" : "constraint")}: {Prose.List([.. met])}";
            int unsure = shown.Rows.Count(row => row.NearLimits is not null);
            string subject = shown.Rows.Count == 1 ? "the search's best policy" : "every policy of the front";
            yield return unsure == 0
                ? $"On fresh random numbers, {subject} meets {limits}."
                : $"On fresh random numbers, {subject} seems to meet {limits}. But a limit is within noise"
                    + (unsure < shown.Rows.Count ? $" for {Numbers.Count(unsure)} of them" : "") + ", so that is not certain.";
        }

        foreach (ResultRow own in shown.OwnPolicies.Where(row => row.Unmet is not null).Take(MostNamed))
        {
            yield return $"The study's own policy {own.Policy} {Breaks(shown, own)}.";
        }
    }

    /// <summary>The policies that a simulation may not recommend.</summary>
    /// <param name="first">The rows of the first case.</param>
    public static IEnumerable<string> OfSimulation(Presentation shown, List<ResultRow> first)
    {
        List<ResultRow> broken = shown.Decisive!.Rank(first.Where(row => row.Unmet is not null));
        if (broken.Count == first.Count && first.Count > 1)
        {
            yield return $"{(shown.HasCases ? $"In case {first[0].Case}, no" : "No")} policy "
                + $"{(broken.Exists(IsNearMiss) ? "is shown to meet" : "meets")} the study's constraints, so none is recommended.";
        }

        foreach (ResultRow row in broken.Take(MostNamed))
        {
            yield return $"{(shown.HasCases ? $"In case {row.Case}, policy" : "Policy")} {row.Policy} {Breaks(shown, row)}.";
        }

        if (shown.Rows.Count(row => row.Unmet is not null) - Math.Min(broken.Count, MostNamed) is > 0 and int others)
        {
            yield return $"{Numbers.Count(others, broken.Count > 0 ? "more row" : "row")} of the table "
                + $"{(others == 1 ? "breaks" : "break")} "
                + "a constraint, and cannot be chosen.";
        }
    }

    /// <summary>All that it breaks, it breaks only within noise.</summary>
    public static bool IsNearMiss(ResultRow row) =>
        row is { Unmet: { } unmet, NearLimits: { } near } && unmet.All(name => near.Any(limit => limit.Constraint == name));

    private static string Breaks(Presentation shown, ResultRow row) =>
        $"{(IsNearMiss(row) ? "may break" : "breaks")} a constraint, with {Breaches(shown, row)}";

    /// <param name="counts">Given a test of whether a row lies on one bound, whether that bound is to be named.</param>
    private static List<string> Bounds(Presentation shown, Func<Func<ResultRow, bool>, bool> counts)
    {
        List<string> bounds = [];
        foreach ((string path, SearchRange range) in shown.Result.Search?.Ranges?.Where(each => each.Value.Low < each.Value.High) ?? [])
        {
            double near = range.IsInteger ? 0 : NearShareOfRange * (range.High - range.Low);
            (bool IsOpen, double Value, string Name)[] ends =
                [(range.CanGoLower, range.Low, "lowest"), (range.CanGoHigher, range.High, "highest")];
            bounds.AddRange(ends
                .Where(end => end.IsOpen && counts(row => Math.Abs(SettingOf(row, path) - end.Value) <= near))
                .Select(end => $"{path} is {(range.IsInteger ? "at" : "at or near")} its {end.Name} ({Numbers.Short(end.Value)})"));
        }

        return bounds;
    }

    private static double SettingOf(ResultRow row, string path) =>
        double.TryParse(PolicySettings.Of(row).Find(setting => setting.Path == path)?.Value, CultureInfo.InvariantCulture, out double value)
            ? value
            : double.NaN;

    private static string Breaches(Presentation shown, ResultRow row) => Prose.List(
    [
        .. shown.Standings.Constraints.Where(constraint => constraint.Measured.IsIn(row) && !constraint.IsMetBy(row)).Select(constraint =>
            $"{shown.MeasureOf(constraint).Noun} {shown.MeasureOf(constraint).TextWithUnit(row)} where {Limit(shown, constraint)} is asked"
                + (row.NearLimits?.Any(near => near.Constraint == constraint.Name) == true ? ", which is within noise" : "")),
    ]);

    private static string Limit(Presentation shown, Constraint constraint)
    {
        MetricFormat format = shown.Format(constraint.Metric);
        return $"{(constraint.IsMinimum ? "at least" : "at most")} {format.WithUnit(Numbers.Short(constraint.Limit * format.Factor, 8))}";
    }
}
