using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Fitting.Records;
using static OffshoreOM.Fitting.FitText;

namespace OffshoreOM.Fitting.Output;

/// <summary>What one component's records show, in sentences.</summary>
/// <param name="free">The Weibull whose shape was estimated, even if the user fixed another.</param>
internal sealed class FitFindings(ComponentFit component, LifeSample sample, LifeFit? free, AgeUnit unit)
{
    /// <summary>A smaller difference in AIC is no reason to prefer one distribution.</summary>
    private const double LeastAicGap = 2;

    public IEnumerable<string> All()
    {
        if (component.Best is not { } best)
        {
            return component.Limit is not { } limit ? ["Nothing can be fitted: no part was observed for any time."] :
            [
                $"Nothing can be fitted, since no part failed in a total of {unit.Show(component.Exposure)}. "
                    + (limit.Shape is { } shape
                        ? $"With a Weibull shape of {Number(shape, 6)}, the scale is at least {unit.Show(limit.ScaleLow)}"
                        : $"At a constant rate, the mean life is at least {unit.Show(limit.ScaleLow)}")
                    + (limit.PerYearHigh is { } rate ? $", and a part fails at most {Number(rate, 3)} times a year" : "")
                    + ", with 95 % confidence.",
            ];
        }

        return new[] { Wear(), Choice(best), Weakness(), Extrapolation(), Usability() }.OfType<string>();
    }

    private string Wear()
    {
        if (free is null)
        {
            string cause = !sample.FailsOnlyAtOldestAge ? "the likelihood keeps rising as the shape goes to an extreme"
                : component.Failures == 1 ? "the only failure is the oldest unit"
                : "every failure is at the oldest age";
            return $"The records cannot show whether it wears out. The Weibull has no finite estimate, since {cause}"
                + (component.Fits.ContainsKey(LifeFit.Weibull) ? "." : "; --shape fixes the shape from other knowledge.");
        }

        // An end that is near 1 must not be rounded onto it.
        int digits = new[] { free.ShapeLow, free.ShapeHigh }.Any(end => end is > 0.99 and < 1.01) ? 5 : 3;
        string shape = $"the Weibull shape is {Number(free.Shape!.Value, 3)} (95 %: {Range(free.ShapeLow, free.ShapeHigh, digits)})";
        return component.WearOut switch
        {
            WearOut.Evident => $"There is evidence of wear-out: {shape}, above 1. Replacing by age may pay.",
            WearOut.EarlyFailures =>
                $"There is no evidence of wear-out, and the failure rate falls with age: {shape}, below 1. "
                    + "Replacing by age cannot pay then.",
            WearOut.NoEvidence => $"There is no evidence of wear-out: {shape}, so the failure rate may be constant. "
                + "Without wear-out, replacing by age cannot pay.",
            _ => $"There is no evidence of wear-out or against it in only {Numbers.Count(component.Failures, "failure")}. "
                + "Without wear-out, replacing by age cannot pay.",
        };
    }

    private string Choice(string best)
    {
        LifeFit fit = component.Fits[best];
        string[] close =
            [.. component.Fits.Where(other => other.Key != best && other.Value.Aic - fit.Aic < LeastAicGap).Select(other =>
                Title(other.Key))];
        return (component.Fits.Count == 1 ? $"Only the {Title(best)} can be fitted" : $"The {Title(best)} is best by AIC")
            + (fit.Mean is { } mean ? $", with a mean life of {unit.Show(mean)}" : "")
            + (close.Length == 0 ? "." : $"; the {string.Join(" and the ", close)} {(close.Length == 1 ? "fits" : "fit")} about as well.")
            + (component.Fits.GetValueOrDefault(LifeFit.Weibull) is { ShapeIsFixed: true, Shape: { } shape }
                ? $" The Weibull's shape was fixed at {Number(shape, 6)}"
                    + (shape < free?.ShapeLow || shape > free?.ShapeHigh ? ", outside what the records support" : "")
                    + ", and that is the life for a study."
                : "");
    }

    private string? Weakness() => !component.Weak ? null
        : $"The fit is weak, with only {Numbers.Count(component.Failures, "failure")}: trust the intervals more than the estimates.";

    private string? Extrapolation() => component.Fits[component.Chosen!] is var fit && fit.LogSurvival(component.OldestAge) > Math.Log(0.5)
        ? $"No part was seen beyond {unit.Show(component.OldestAge)}, which most outlive by this fit, so the mean life is an extrapolation."
        : null;

    private string? Usability() => unit.Days is null ? null : component.Fits[component.Chosen!] switch
    {
        { Life: null } => "Its values lie beyond what a study takes, so no life is written.",
        { Draws: null } => "It is so uncertain that many draws lie beyond what a study takes, so none are written; --shape narrows it.",
        _ => null,
    };
}
