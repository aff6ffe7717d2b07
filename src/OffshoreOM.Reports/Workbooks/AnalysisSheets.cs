using System.Globalization;
using Microsoft.VisualBasic.FileIO;
using OffshoreOM.Reports.Tables;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Reports.Workbooks;

/// <summary>The sheets of a search, a sensitivity analysis, a comparison of backends and a plan.</summary>
/// <param name="folder">Holds the candidates of a saved search, which its JSON lacks.</param>
internal sealed class AnalysisSheets(RunResult result, string? folder)
{
    private const string EvaluationsFile = "evaluations.csv";

    private readonly ResultFields fields = new(result);

    /// <summary>The search of each case, where there are several, and otherwise the result itself.</summary>
    public static IEnumerable<RunResult> PartsOf(RunResult run) => run.Cases is null ? [run] : run.ByCase();

    public IEnumerable<Sheet> All() => [.. Sensitivity(), Backends(), .. Plans(), .. Exhibits(), .. Search()];

    private IEnumerable<Sheet> Sensitivity() =>
    [
        Sheet.Of("Sensitivity", fields.SobolRows, ResultFields.Sobol),
        Sheet.Of(
            "Spread",
            result.Sensitivity?.Metrics ?? [],
            [
                new("metric", row => row.Metric), new("unit", row => Sheet.UnitOf(fields.UnitOf(row.Metric))),
                new("noise_share", row => row.NoiseShare, ""),
                .. SummaryFields.Of<MetricSensitivity>(result, row => (row.Metric, row.Spread), "parameter sets"),
            ]),
    ];

    private Sheet Backends() => Sheet.Of("Backends", result.Comparison?.Backends ?? [], ResultFields.Backends);

    private IEnumerable<Sheet> Plans()
    {
        string money = $"{result.Currency}/month";
        yield return Sheet.Of(
            "Plans",
            result.Plans ?? [],
            [
                new("case", plan => plan.Case), new("kind", plan => plan.Kind), new("cost_per_month", plan => plan.CostPerMonth, money),
                new("lower_bound_per_month", plan => plan.LowerBoundPerMonth, money), new("is_exact", plan => plan.IsExact),
                new("next_month", plan => plan.NextMonth),
            ]);
        yield return Sheet.Of(
            "Replacements",
            (result.Plans ?? []).SelectMany(plan =>
                plan.Components.SelectMany(part => part.Dates(), (part, month) => (plan.Case, part.Name, month))),
            [new("case", row => row.Case), new("component", row => row.Name), new("month", row => row.month)]);
    }

    private IEnumerable<Sheet> Exhibits() =>
    [
        .. (result.Timelines ?? []).GroupBy(timeline => timeline.TimeLabel)
            .Select(alike => Sheet.Of("Timelines", ResultFields.EventsOf(alike), ResultFields.Events(alike.Key))),
        .. (result.Curves ?? []).GroupBy(curve => (curve.XLabel, curve.YLabel)).Select(alike => Sheet.Of(
            "Curves",
            alike.SelectMany(curve => curve.X.Zip(curve.Y, (x, y) => (curve.Title, x, y))),
            [new("curve", row => row.Title), new(alike.Key.XLabel, row => row.x), new(alike.Key.YLabel, row => row.y)])),
    ];

    private IEnumerable<Sheet> Search()
    {
        if ((result.Search ?? result.Cases?[0].Search) is not { } search)
        {
            yield break;
        }

        yield return Sheet.Of(
            "Generations",
            result.Cases?.SelectMany(each => each.Search.Generations, (each, step) => (each.Case, Step: step))
                ?? search.Generations.Select(step => (Case: "", Step: step)),
            [
                new("case", row => row.Case), new("generation", row => row.Step.Generation),
                new("hypervolume", row => row.Step.Hypervolume, ""),
                .. search.Objectives.Select((goal, index) => new TableField<(string Case, GenerationSummary Step)>(
                    $"best {goal.Name}", row => row.Step.Best[index], fields.UnitOf(goal.Metric))),
                new("front_size", row => row.Step.FrontSize), new("lifetimes", row => row.Step.Lifetimes),
            ]);
        yield return search.Evaluations is { } candidates
            ? Sheet.Of("Evaluations", candidates, fields.Evaluations(search))
            : SavedEvaluations();
    }

    // Beside the snapshot of a running search, the file is an earlier run's.
    private Sheet SavedEvaluations()
    {
        string path = Path.Combine(folder ?? "", EvaluationsFile);
        List<string[]> lines = [];
        if (folder is not null && result.Status != RunStatus.Running && File.Exists(path))
        {
            try
            {
                using var parser = new TextFieldParser(path) { Delimiters = [","] };
                while (parser.ReadFields() is { } cells)
                {
                    lines.Add(cells);
                }
            }
            catch (Exception error) when (error is MalformedLineException or IOException or UnauthorizedAccessException)
            {
                throw new InputException($"cannot be read: {error.Message}", path);
            }
        }

        return Sheet.Of("Evaluations", lines.Skip(1), (lines.FirstOrDefault() ?? []).Select((name, column) => new TableField<string[]>(
            name,
            cells => cells.ElementAtOrDefault(column) is var cell && name != "case"
                && double.TryParse(cell, CultureInfo.InvariantCulture, out double number)
                ? number
                : cell,
            fields.UnitOf(name))));
    }
}
