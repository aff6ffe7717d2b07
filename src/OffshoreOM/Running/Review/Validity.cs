using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Running.Review;

/// <summary>Lets a model withhold or qualify the figures that lie outside its validity.</summary>
internal static class Validity
{
    public static RunResult Within(RunResult result, Study study)
    {
        if (study.Cases[0].Scenario is not ILimitedValidity model)
        {
            return result;
        }

        List<(ResultRow Row, string Caveat)> caveats = [];
        ResultRow Reviewed(ResultRow row, bool isNeededWhole)
        {
            if (model.Caveat(row.Metrics) is not { } caveat)
            {
                return row;
            }

            caveats.Add((row, caveat));
            return row with { Metrics = model.Printable(row.Metrics, isNeededWhole) };
        }

        List<ResultRow>? OfSearch(IReadOnlyList<ResultRow>? rows) => rows?.Select(row => Reviewed(row, isNeededWhole: true)).ToList();

        MetricSensitivity OfSpread(MetricSensitivity metric) =>
            metric with { Spread = Reviewed(RowOf(metric, result.Sensitivity!.Policy), isNeededWhole: true).Metrics[metric.Metric] };

        RunResult reviewed = result with
        {
            Results = result.Results?.Select(row => Reviewed(row, isNeededWhole: false)).ToList(),
            Front = OfSearch(result.Front),
            StudyPolicies = OfSearch(result.StudyPolicies),
            Against = result.Against is { } earlier ? earlier with { Front = OfSearch(earlier.Front)! } : null,
            Sensitivity = result.Sensitivity is { } found ? found with { Metrics = [.. found.Metrics.Select(OfSpread)] } : null,
        };
        IEnumerable<string> notes = caveats.GroupBy(entry => entry.Caveat, entry => entry.Row)
            .Select(rows => $"{ResultReview.Naming([.. rows], result.Results is not null && study.Cases.Count > 1)}: {rows.Key}");
        return caveats.Count == 0 ? result : reviewed with { Notes = [.. notes, .. result.Notes ?? []] };
    }

    /// <summary>For the search's own estimates, which go to evaluations.csv and into the chart of its progress.</summary>
    public static RunResult WithCandidatesWithin(RunResult result, Study study)
    {
        if (result.Search is not { } search || study.Cases[0].Scenario is not ILimitedValidity model)
        {
            return result;
        }

        double[] ofObjectives = [.. search.Objectives.Select(objective => model.Floor(objective.Metric))];
        double[] ofConstraints = [.. search.Constraints?.Select(constraint => model.Floor(constraint.Metric)) ?? []];
        return result with
        {
            Search = search with
            {
                Generations = [.. search.Generations.Select(each => each with { Best = [.. each.Best.Zip(ofObjectives, Math.Max)] })],
                Dominated = search.Dominated?.Select(IReadOnlyList<double> (point) => [.. point.Zip(ofObjectives, Math.Max)]).ToList(),
                Populations = search.Populations?.Select(each => each with
                {
                    Members = [.. each.Members.Select(IReadOnlyList<double> (point) => [.. point.Zip(ofObjectives, Math.Max)])],
                }).ToList(),
                Evaluations = search.Evaluations?.Select(each => each with
                {
                    Objectives = [.. each.Objectives.Zip(ofObjectives, Math.Max)],
                    Constrained = [.. each.Constrained.Zip(ofConstraints, Math.Max)],
                }).ToList(),
            },
        };
    }

    /// <summary>For single lifetimes. The block is changed in place.</summary>
    public static SampleBlock Within(SampleBlock block)
    {
        if (block.Case.Scenario is ILimitedValidity model)
        {
            foreach ((double[] values, double floor) in block.Columns.Zip(block.Metrics.Select(model.Floor)))
            {
                for (int index = 0; index < values.Length; index++)
                {
                    values[index] = Math.Max(values[index], floor);
                }
            }
        }

        return block;
    }

    private static ResultRow RowOf(MetricSensitivity metric, string policy) => new()
    {
        Case = "",
        Policy = policy,
        Replications = 0,
        Settings = [],
        Metrics = new Dictionary<string, MetricSummary> { [metric.Metric] = metric.Spread },
    };
}
