using OffshoreOM.Fitting;

namespace OffshoreOM.Display;

/// <summary>A fit's tables, for the terminal and the report.</summary>
public static class FitTables
{
    /// <summary>The answer in one sentence.</summary>
    public static string Headline(FitResult result)
    {
        string[] worn = [.. result.Components.Where(component => component.WearOut == WearOut.Evident).Select(component => component.Name)];
        string[] others = [.. result.Components.Select(component => component.Name).Except(worn)];
        return worn.Length == 0
            ? "The records show no evidence of wear-out, so they give no reason to replace by age."
            : result.Components.Count == 1 ? "There is evidence of wear-out, so replacing by age may pay."
            : $"There is evidence of wear-out for {Prose.List(worn)}, so replacing by age may pay there."
                + (others.Length == 0
                    ? ""
                    : $" There is none for {(others.Length > 3 ? $"the other {others.Length}" : Prose.List(others))}.");
    }

    public static Table Summary(FitResult result) => Table.Of(
        "Components",
        result.Components,
        [
            new("Component", component => component.Name),
            new("Failures", "", component => Numbers.Count(component.Failures)),
            new("Survivors", "", component => Numbers.Count(component.Survivors)),
            new("Late entries", "", component => component.LateEntries == 0 ? "" : Numbers.Count(component.LateEntries)),
            new("Best by AIC", component => component.Best is { } best ? FitText.Title(best) : "none"),
            new("Mean life", UnitOf(result), component => component.Best is { } best ? Figure(component.Fits[best].Mean) : ""),
            new("Wear-out", component => component.WearOut switch
            {
                WearOut.Evident => "yes",
                WearOut.NoEvidence => "no evidence",
                WearOut.EarlyFailures => "no, early failures",
                _ => "cannot tell",
            }),
            new("Fit", component => component is { Weak: true, Best: not null } ? "weak" : ""),
        ]);

    public static Table Fits(FitResult result, IReadOnlyList<ComponentFit> components) => Table.Of<(string Name, string Kind, LifeFit Fit)>(
        "Fits",
        [.. components.SelectMany(component => component.Fits.Select(fit => (component.Name, fit.Key, fit.Value)))],
        [
            new("Component", row => components.Count > 1 ? row.Name : ""),
            new("Distribution", row => FitText.Title(row.Kind)),
            new("Shape or sigma", "", row => Figure(row.Fit.Shape ?? row.Fit.Sigma)),
            new("Shape or sigma", "95 %", row => row.Fit switch
            {
                { ShapeIsFixed: true } => "fixed",
                { Shape: not null } => FitText.Range(row.Fit.ShapeLow, row.Fit.ShapeHigh),
                { Sigma: not null } => FitText.Range(row.Fit.SigmaLow, row.Fit.SigmaHigh),
                _ => "",
            }),
            new("Scale", UnitOf(result), row => Figure(row.Fit.Scale)),
            new("Scale", "95 %", row => FitText.Range(row.Fit.ScaleLow, row.Fit.ScaleHigh)),
            new("Log-likelihood", "", row => Numbers.Fixed(row.Fit.LogLikelihood, 3)),
            new("AIC", "", row => Numbers.Fixed(row.Fit.Aic, 2)),
        ],
        "The scale is the exponential's mean and the lognormal's median. Intervals are by likelihood ratio. A lower AIC is better.");

    public static string UnitOf(FitResult result) => result.Unit == "unknown" ? "" : result.Unit;

    private static string Figure(double? value) => value is { } number ? FitText.Number(number, 5) : "";
}
