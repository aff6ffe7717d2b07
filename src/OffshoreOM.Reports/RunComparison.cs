using OffshoreOM.Results;

namespace OffshoreOM.Reports;

/// <summary>What several runs say side by side. Their random numbers may differ, so nothing here is paired.</summary>
internal static class RunComparison
{
    /// <summary>Each run's best value of its first measure against the first run's; else each run's own finding.</summary>
    public static List<string> Findings(IReadOnlyList<NamedRun> runs)
    {
        List<string> sentences = [];
        foreach (NamedRun run in runs.Skip(1))
        {
            List<string> changes =
                [.. runs[0].Shown.Measures.Take(2).Select(measure => Change(measure, runs[0].Shown, run.Shown)).OfType<string>()];
            if (changes.Count > 0)
            {
                sentences.Add($"From \"{runs[0].Name}\" to \"{run.Name}\", {Prose.List(changes)}.");
            }
        }

        return sentences.Count > 0 ? sentences : [.. runs.Select(run => $"{run.Name}: {Display.Findings.Of(run.Shown).FirstOrDefault()}")];
    }

    public static Table Recommended(IReadOnlyList<NamedRun> runs)
    {
        List<RunChoice> choices = [.. runs.SelectMany(run => Recommendation.Of(run.Shown).Select(choice => new RunChoice(run, choice)))];
        IEnumerable<Column<RunChoice>> outcomes = runs
            .SelectMany(run => run.Shown.Measures)
            .DistinctBy(measure => (measure.Objective.Name, measure.Format.Info.Unit))
            .Select(measure =>
                new Column<RunChoice>(
                    measure.Label,
                    measure.Format.Unit,
                    choice => Shares(choice.Run.Shown, measure) ? measure.Text(choice.Policy.Row) : ""));
        return Table.Of(
            "Recommended policies",
            choices,
            [
                new("Run", choice => choice.Run.Name),
                new("For", choice => choice.Policy.Reason),
                new("Settings", choice => PolicySettings.Line(choice.Policy.Row)),
                .. outcomes,
            ],
            "± gives the 95 % interval of the mean.");
    }

    /// <summary>The run has this measure's metric, in the same unit.</summary>
    public static bool Shares(Presentation shown, Measure measure) =>
        shown.Rows.Any(measure.IsIn) && shown.Format(measure.Format.Name).Info.Unit == measure.Format.Info.Unit;

    private static string? Change(Measure measure, Presentation first, Presentation other)
    {
        if (!Shares(other, measure) || measure.Rank(Presentation.Allowed(first.Standings.FirstCase)) is not [ResultRow before, ..]
            || measure.Rank(Presentation.Allowed(other.Standings.FirstCase)) is not [ResultRow after, ..])
        {
            return null;
        }

        (double from, double to) = (measure.Objective.ValueOf(before), measure.Objective.ValueOf(after));
        bool isNoise =
            Math.Abs(to - from) * measure.Format.Factor <= double.Hypot(measure.ScaledHalfWidth(before), measure.ScaledHalfWidth(after));
        string verdict = to == from ? "no change"
            : isNoise ? $"{DifferenceTables.WithinNoise} of the separate runs"
            : from == 0 ? "from zero"
            : Numbers.SignedPercent((to - from) / Math.Abs(from));
        return $"the best {measure.Noun}{(first.HasCases || other.HasCases ? " in the first case" : "")} goes from "
            + $"{measure.Format.Range(from, to)} ({verdict})";
    }

    private sealed record RunChoice(NamedRun Run, Recommendation Policy);
}
