using System.Globalization;
using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>Where a search's answer was shaped by its own limits: the ranges of its variables, and its constraints.</summary>
public static class LimitFindings
{
    /// <summary>A search seldom lands on the very end of a continuous range that it presses against.</summary>
    private const double NearShareOfRange = 0.05;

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

    public static IEnumerable<string> OfClosest(Presentation shown) => shown.Closest.SelectMany(IEnumerable<string> (row) =>
    [
        $"No policy that the search tried meets the constraints. The closest ({PolicySettings.Line(row)}) has {Breaches(shown, row)}.",
        .. Findings.InWords(row),
    ]);

    public static IEnumerable<string> OfConstraints(Presentation shown)
    {
        if (shown.Rows.Count > 0 && shown.Result.Search?.Constraints is { Count: > 0 } constraints
            && shown.Result.Status != RunStatus.Running)
        {
            IEnumerable<string> met = constraints.Select(constraint => $"{MeasureOf(shown, constraint).Noun} {Limit(shown, constraint)}");
            yield return $"On fresh random numbers, {(shown.Rows.Count > 1 ? "every policy of the front" : "the search's best policy")} "
                + $"meets the {(constraints.Count > 1 ? "constraints" : "constraint")}: {Prose.List([.. met])}.";
        }

        foreach (ResultRow own in shown.OwnPolicies.Where(row => row.Unmet is not null).Take(3))
        {
            yield return $"The study's own policy {own.Policy} breaks a constraint, with {Breaches(shown, own)}.";
        }
    }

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
        .. (shown.Result.Search?.Constraints ?? []).Where(constraint => !constraint.IsMetBy(row)).Select(constraint =>
            $"{MeasureOf(shown, constraint).Noun} {MeasureOf(shown, constraint).TextWithUnit(row)} where {Limit(shown, constraint)} is "
                + "asked"),
    ]);

    private static Measure MeasureOf(Presentation shown, Constraint constraint) =>
        new(shown.Format(constraint.Metric), constraint.Measured);

    private static string Limit(Presentation shown, Constraint constraint)
    {
        MetricFormat format = shown.Format(constraint.Metric);
        return $"{(constraint.IsMinimum ? "at least" : "at most")} {format.WithUnit(Numbers.Short(constraint.Limit * format.Factor, 8))}";
    }
}
