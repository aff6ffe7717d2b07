using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Running;

/// <summary>The last look at every result, for what its numbers would lead a reader to believe wrongly.</summary>
internal static class ResultReview
{
    public static RunResult Of(RunResult result, RunSession session) => WithinValidity(result, session.Study);

    /// <summary>Lets each model withhold or qualify the figures that lie outside its validity.</summary>
    public static RunResult WithinValidity(RunResult result, Study study)
    {
        ILookup<string, StudyCase> cases = study.Cases.ToLookup(studyCase => studyCase.Name);
        List<(string Row, string Caveat)> caveats = [];

        ResultRow Reviewed(ResultRow row, StudyCase studyCase, bool isNeededWhole)
        {
            if (studyCase.Scenario is not Models.ILimitedValidity model || model.Caveat(row.Metrics) is not { } caveat)
            {
                return row;
            }

            caveats.Add((result.Results is not null && study.Cases.Count > 1 ? $"{row.Policy} in case {row.Case}" : row.Policy, caveat));
            return row with { Metrics = model.Printable(row.Metrics, isNeededWhole) };
        }

        List<ResultRow>? OfSearch(IReadOnlyList<ResultRow>? rows) =>
            rows?.Select(row => Reviewed(row, study.BaseCase, isNeededWhole: true)).ToList();

        MetricSensitivity OfSpread(MetricSensitivity metric) => metric with
        {
            Spread = Reviewed(
                new ResultRow
                {
                    Case = "",
                    Policy = result.Sensitivity!.Policy,
                    Replications = 0,
                    Settings = [],
                    Metrics = new Dictionary<string, MetricSummary> { [metric.Metric] = metric.Spread },
                },
                study.BaseCase,
                isNeededWhole: true).Metrics[metric.Metric],
        };

        result = result with
        {
            Results = result.Results?.Select(row => cases[row.Case].FirstOrDefault() is { } own ? Reviewed(row, own, false) : row).ToList(),
            Front = OfSearch(result.Front),
            StudyPolicies = OfSearch(result.StudyPolicies),
            Sensitivity = result.Sensitivity is { } found ? found with { Metrics = [.. found.Metrics.Select(OfSpread)] } : null,
        };
        return WithNotes(result, caveats.GroupBy(entry => entry.Caveat, entry => entry.Row).Select(rows => $"{Naming(rows)}: {rows.Key}"));
    }

    /// <summary>Such as "Policy a and 2 more rows".</summary>
    public static string Naming(IEnumerable<string> rows) =>
        $"Policy {rows.First()}{(rows.Count() > 1 ? $" and {Numbers.Count(rows.Count() - 1, "more row")}" : "")}";

    private static RunResult WithNotes(RunResult result, IEnumerable<string> added) =>
        added.ToList() is { Count: > 0 } notes ? result with { Notes = [.. notes, .. result.Notes ?? []] } : result;
}
