using System.Text.Json;
using OffshoreOM.Fitting;

namespace OffshoreOM.Reports.Workbooks;

/// <summary>The sheets of the lives fitted to failure records.</summary>
internal static class FitSheets
{
    public static IEnumerable<Sheet> Of(FitResult result) =>
    [
        RecordSheets.Summary(
        [
            ("finding", FitTables.Headline(result)),
            .. result.Components.Select(part => (part.Name, (object?)string.Join(' ', part.Findings))),
            .. result.Notes.Select(note => ("note", (object?)note)),
            ("records", result.ReadAs), ("command", string.Join(' ', [result.Command, result.Log, .. result.Options])),
        ]),
        Sheet.Of(
            "Components",
            result.Components,
            [
                new("component", part => part.Name), new("failures", part => part.Failures), new("survivors", part => part.Survivors),
                new("late_entries", part => part.LateEntries), new("exposure", part => part.Exposure, result.Unit),
                new("best", part => part.Best),
                new("wear_out", part => JsonNamingPolicy.SnakeCaseLower.ConvertName(part.WearOut.ToString())),
                new("weak", part => part.Weak),
            ]),
        Sheet.Of(
            "Fits",
            result.Components.SelectMany(part => part.Fits, (part, fit) => (part.Name, Distribution: fit.Key, Fit: fit.Value)),
            [
                new("component", row => row.Name), new("distribution", row => row.Distribution), new("shape", row => row.Fit.Shape),
                new("shape_low", row => row.Fit.ShapeLow), new("shape_high", row => row.Fit.ShapeHigh), new("sigma", row => row.Fit.Sigma),
                new("sigma_low", row => row.Fit.SigmaLow), new("sigma_high", row => row.Fit.SigmaHigh),
                new("scale", row => row.Fit.Scale, result.Unit), new("scale_low", row => row.Fit.ScaleLow, result.Unit),
                new("scale_high", row => row.Fit.ScaleHigh, result.Unit), new("mean", row => row.Fit.Mean, result.Unit),
                new("log_likelihood", row => row.Fit.LogLikelihood), new("aic", row => row.Fit.Aic), new("life", row => row.Fit.Life),
            ]),
        Sheet.Of(
            "Kaplan-Meier",
            result.Components.SelectMany(part => part.KaplanMeier, (part, step) => (part.Name, Step: step)),
            [
                new("component", row => row.Name), new("age", row => row.Step.Age, result.Unit),
                new("survival", row => row.Step.Survival, ""), new("low_95", row => row.Step.Low, ""),
                new("high_95", row => row.Step.High, ""),
            ]),
        RecordSheets.Files(result.InputHashes),
    ];
}
