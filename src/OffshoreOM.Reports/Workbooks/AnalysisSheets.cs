using System.Globalization;
using Microsoft.VisualBasic.FileIO;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Reports.Workbooks;

/// <summary>The sheets of a search, a sensitivity analysis, a comparison of backends and a plan.</summary>
/// <param name="folder">Holds the candidates of a saved search, which its JSON lacks.</param>
internal sealed class AnalysisSheets(RunResult result, string? folder)
{
    private const string EvaluationsFile = "evaluations.csv";

    /// <summary>The search of each case, where there are several, and otherwise the result itself.</summary>
    public static IEnumerable<RunResult> PartsOf(RunResult run) => run.Cases is null ? [run] : run.ByCase();

    public IEnumerable<Sheet> All() => [.. Sensitivity(), Backends(), .. Plans(), .. Exhibits(), .. Search()];

    private string? UnitOf(string metric) =>
        result.MetricInfo.FirstOrDefault(info => info.Name == metric.Split('.')[0]) is { } info ? Sheet.UnitOf(info.Unit) : null;

    private IEnumerable<Sheet> Sensitivity()
    {
        IReadOnlyList<MetricSensitivity> metrics = result.Sensitivity?.Metrics ?? [];
        yield return Sheet.Of(
            "Sensitivity",
            metrics.SelectMany(metric => metric.Inputs, (metric, input) => (metric.Metric, Input: input)),
            [
                new("metric", row => row.Metric), new("input", row => row.Input.Path), new("distribution", row => row.Input.Distribution),
                new("first_order", row => row.Input.FirstOrder.Value, ""), new("first_order_low", row => row.Input.FirstOrder.Low, ""),
                new("first_order_high", row => row.Input.FirstOrder.High, ""), new("total", row => row.Input.Total.Value, ""),
                new("total_low", row => row.Input.Total.Low, ""), new("total_high", row => row.Input.Total.High, ""),
            ]);
        yield return Sheet.Of(
            "Spread",
            metrics,
            [
                new("metric", row => row.Metric), new("unit", row => UnitOf(row.Metric)), new("noise_share", row => row.NoiseShare, ""),
                .. MetricSummary.Statistics.Select(name => new SheetField<MetricSensitivity>(name, row => row.Spread.Statistic(name))),
            ]);
    }

    private Sheet Backends() => Sheet.Of(
        "Backends",
        result.Comparison?.Backends ?? [],
        [
            new("backend", row => row.Backend), new("device", row => row.Device), new("driver", row => row.Driver),
            new("lifetimes_per_second", row => row.LifetimesPerSecond), new("compile_seconds", row => row.CompileSeconds),
            new("identical_share", row => row.IdenticalShare, ""), new("largest_difference", row => row.LargestDifference, ""),
            new("largest_mean_shift", row => row.LargestMeanShift, "standard errors"), new("verdict", row => row.Verdict),
        ]);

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
        .. (result.Timelines ?? []).GroupBy(timeline => timeline.TimeLabel).Select(alike => Sheet.Of(
            "Timelines",
            alike.SelectMany(line => line.Tracks.SelectMany(track => track.Times, (track, time) => (line.Title, track.Name, time))),
            [new("timeline", row => row.Title), new("track", row => row.Name), new(alike.Key, row => row.time)])),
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
                .. search.Objectives.Select((goal, index) => new SheetField<(string Case, GenerationSummary Step)>(
                    $"best {goal.Name}", row => row.Step.Best[index], UnitOf(goal.Metric))),
                new("front_size", row => row.Step.FrontSize), new("lifetimes", row => row.Step.Lifetimes),
            ]);
        yield return search.Evaluations is not { } candidates ? SavedEvaluations() : Sheet.Of(
            "Evaluations",
            candidates,
            [
                new("case", row => row.Case), new("generation", row => row.Generation),
                .. Sheet.Settings(candidates, row => row.Settings),
                new("replications", row => row.Replications),
                .. search.Objectives.Select((goal, index) =>
                    new SheetField<CandidateEvaluation>(goal.Name, row => row.Objectives[index], UnitOf(goal.Metric))),
                .. (search.Constraints ?? []).Select((limit, index) =>
                    new SheetField<CandidateEvaluation>(limit.Name, row => row.Constrained[index], UnitOf(limit.Metric))),
            ]);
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

        return Sheet.Of("Evaluations", lines.Skip(1), (lines.FirstOrDefault() ?? []).Select((name, column) => new SheetField<string[]>(
            name,
            cells => cells.ElementAtOrDefault(column) is var cell && name != "case"
                && double.TryParse(cell, CultureInfo.InvariantCulture, out double number)
                ? number
                : cell,
            UnitOf(name))));
    }
}
