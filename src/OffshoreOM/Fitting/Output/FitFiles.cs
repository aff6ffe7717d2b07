using System.Text;
using OffshoreOM.Fitting.Records;
using OffshoreOM.Results;
using OffshoreOM.Storage;

namespace OffshoreOM.Fitting.Output;

/// <summary>The files of a fit's results folder, its report apart.</summary>
internal static class FitFiles
{
    public const string LivesName = "lives.yaml";

    public static IEnumerable<OutputFile> Of(FitResult result) =>
    [
        .. result.Components.SelectMany(component => component.Fits.Values).Where(fit => fit.DrawsCsv is not null)
            .Select(fit => OutputFile.OfText(fit.Draws!, fit.DrawsCsv!)),
        .. HasLives(result) ? [OutputFile.OfText(LivesName, Lives(result))] : Array.Empty<OutputFile>(),
        .. result.Ages is { } ages ? [OutputFile.OfText(AgeFile.Name, Ages(result, ages))] : Array.Empty<OutputFile>(),
        OutputFile.OfText("results.csv", text => WriteTable(result, new CsvWriter(text))),
    ];

    public static bool HasLives(FitResult result) => result.Components.Any(component => component.ForStudy is not null);

    /// <summary>Without a study, the tasks have the names that the lives have.</summary>
    private static string Ages(FitResult result, FleetAges ages)
    {
        string[] components = [.. result.Components.Select(component => component.Name)];
        return AgeFile.Text(ages, components.Zip(FileStems.Of(components)));
    }

    private static string Lives(FitResult result)
    {
        var text = new StringBuilder();
        void Comment(string sentence, string indent = "") =>
            Prose.Wrap(sentence, 116).ForEach(line => text.Append(indent).Append("# ").Append(line).Append('\n'));
        Comment(
            $"Lives fitted to {Path.GetFileName(result.Log)}. Copy each life into a task or a component of your study, and its draws under "
            + "uncertain_inputs, as in 'tasks.gearbox.life: { draws: FILE }' with the file's path from the study. "
            + "'fit --study' does both."
            + (result.Ages is { } ages
                ? $" To go on from the log's end, set farm.start_year to {ages.StartYear} and farm.ages to {AgeFile.Name}." : ""));
        foreach ((ComponentFit component, string key) in result.Components.Zip(FileStems.Of(result.Components.Select(part => part.Name))))
        {
            text.Append('\n');
            Comment($"{component.Name}: {string.Join(' ', component.Findings)}");
            if (component.ForStudy is not { } chosen)
            {
                text.Append(component.Limit?.Life is { } limit ? $"# The shortest life that the records allow: {limit}\n" : "");
                continue;
            }

            text.Append(key).Append(":\n  life: ").Append(chosen.Life).Append('\n');
            text.Append(chosen.Draws is { } draws ? $"  draws: {draws}\n" : "");
            foreach (LifeFit other in component.Fits.Values.Where(fit => fit != chosen && fit.Life is not null))
            {
                text.Append("  # or life: ").Append(other.Life).Append(other.Draws is { } file ? $" with draws: {file}\n" : "\n");
            }
        }

        return text.ToString();
    }

    private static void WriteTable(FitResult result, CsvWriter csv)
    {
        csv.Row(
        [
            "component", "failures", "survivors", "distribution", "best", "unit", "shape", "shape_low", "shape_high", "sigma", "sigma_low",
            "sigma_high", "scale", "scale_low", "scale_high", "mean", "log_likelihood", "aic",
        ]);
        foreach (ComponentFit component in result.Components)
        {
            foreach ((string name, LifeFit fit) in component.Fits)
            {
                csv.Text(component.Name).Number(component.Failures).Number(component.Survivors).Text(name)
                    .Text(name == component.Best ? "true" : "false").Text(result.Unit)
                    .Number(fit.Shape).Number(fit.ShapeLow).Number(fit.ShapeHigh).Number(fit.Sigma).Number(fit.SigmaLow)
                    .Number(fit.SigmaHigh)
                    .Number(fit.Scale).Number(fit.ScaleLow).Number(fit.ScaleHigh).Number(fit.Mean).Number(fit.LogLikelihood).Number(fit.Aic)
                    .EndRow();
            }
        }
    }
}
