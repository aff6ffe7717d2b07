using OffshoreOM.Fitting;
using OffshoreOM.Reports.Charts;
using OxyPlot;

namespace OffshoreOM.Reports.Fitting;

/// <summary>A component's fits over its Kaplan-Meier curve.</summary>
internal static class SurvivalChart
{
    private const int Points = 120;

    private static readonly string[] Distributions = [LifeFit.Weibull, LifeFit.Exponential, LifeFit.Lognormal];

    public static Chart Of(ComponentFit component, string unit)
    {
        IReadOnlyList<SurvivalStep> steps = component.KaplanMeier;
        (double start, double end) = (steps[0].Age, component.OldestAge);
        List<DataPoint> Stairs(Func<SurvivalStep, double> level) =>
        [
            .. steps.SelectMany((step, index) => new DataPoint[]
            {
                new(step.Age, 100 * level(step)), new(index + 1 < steps.Count ? steps[index + 1].Age : end, 100 * level(step)),
            }),
        ];
        List<DataPoint> Curve(LifeFit fit) =>
        [
            .. Enumerable.Range(0, Points + 1).Select(point => start + ((end - start) * point / Points))
                .Select(age => new DataPoint(age, 100 * Math.Exp(fit.LogSurvival(age) - fit.LogSurvival(start)))),
        ];

        var plot = new Plot(isWide: true);
        plot.AxisX(unit.Length == 0 ? "Age" : $"Age, {unit}", Extent.UpTo(end / 1.04));
        double lowest = Math.Min(100 * steps.Min(step => step.Low), component.Fits.Values.Min(fit => Curve(fit)[^1].Y));
        plot.AxisY("Still working, %", Extent.Around([lowest, 100], 0.03));
        plot.Line("95 % interval", [.. Stairs(step => step.Low), DataPoint.Undefined, .. Stairs(step => step.High)], Palette.Faint, 1);
        plot.Line("Kaplan-Meier", Stairs(step => step.Survival), Palette.Ink, 1.5);
        foreach ((int series, string name) in Distributions.Index().Where(entry => component.Fits.ContainsKey(entry.Item)))
        {
            string legend = char.ToUpperInvariant(name[0]) + name[1..] + (name == component.Best ? " (best)" : "");
            plot.Line(legend, Curve(component.Fits[name]), Palette.Colour(series), name == component.Best ? 3 : 2, Palette.Dash(series));
        }

        return plot.ToChart(
            "survival",
            $"Survival of {component.Name}",
            260,
            "The steps are the records themselves, with no distribution assumed. A good fit stays within their interval."
                + (start > 0
                    ? $" Every curve counts from an age of {Numbers.Short(start)}, before which too few parts were watched."
                    : ""));
    }
}
