using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Results;
using OffshoreOM.Sections;
using OffshoreOM.Studies;

namespace OffshoreOM.Analyses.Search;

/// <summary>The objectives and constraints of a search, checked against its model.</summary>
internal sealed class SearchGoals
{
    private readonly MetricInfo[] metrics;

    public SearchGoals(OptimizeSection section, StudyCase studyCase, StudyContext context)
    {
        metrics = [.. studyCase.Scenario.Metrics.Select(metric => metric.Info)];
        Objectives = [.. section.Objectives.Select((name, index) => Read(name, $"optimize.objectives.{index + 1}", context))];
        Constraints = [.. section.Constraints?.SelectMany(limit => ConstraintsOf(limit.Key, limit.Value, context)) ?? []];
        Measured = [.. Objectives, .. Constraints.Select(constraint => constraint.Measured)];
        if (Objectives.Distinct().Count() < Objectives.Count)
        {
            context.Fault("optimize.objectives", "names an objective twice");
        }
    }

    public IReadOnlyList<Objective> Objectives { get; }

    public IReadOnlyList<Constraint> Constraints { get; }

    /// <summary>All that is estimated of a candidate: the objectives, then what each constraint limits.</summary>
    public IReadOnlyList<Objective> Measured { get; }

    /// <summary>For goals that look at the lucky end of a metric, which is seldom meant.</summary>
    public IEnumerable<string> Warnings => Measured.DistinctBy(goal => goal.Name).Select(Warning).OfType<string>();

    /// <summary>Turns values into minimised ones, and back: it negates those of which more is better.</summary>
    public double[] Oriented(IEnumerable<double> values) => [.. values.Select((value, index) => Measured[index].Minimised(value))];

    /// <summary>For each constraint, the share of its limit by which a candidate misses it. Negative where it has room.</summary>
    /// <param name="minimised">The values of all that is measured.</param>
    public IEnumerable<double> Excesses(double[] minimised) =>
        Constraints.Select((constraint, index) => constraint.Excess(constraint.Measured.Minimised(minimised[Objectives.Count + index])));

    public double Shortfall(double[] minimised) => Excesses(minimised).Sum(excess => Math.Max(0, excess));

    public double[] MeasuredOf(ResultRow row) => Oriented(Measured.Select(goal => goal.ValueOf(row)));

    private string? Warning(Objective goal)
    {
        bool isHigherBetter = metrics.First(metric => metric.Name == goal.Metric).HigherIsBetter;
        (string Low, string High)[] tails = [("min", "max"), ("cvar5", "cvar95"), ("p5", "p95"), ("p10", "p90"), ("p15", "p85")];
        return tails.Where(tail => goal.Statistic == (isHigherBetter ? tail.High : tail.Low))
            .Select(tail => $"{goal.Name} looks at the luckiest lifetimes, since {(isHigherBetter ? "more" : "less")} of it is better. "
                + $"The unlucky ones are {goal.Metric}.{(isHigherBetter ? tail.Low : tail.High)}"
                + (isHigherBetter && goal.Statistic == "p90" ? ", the level that 90 % of lifetimes exceed, which lenders call P90." : "."))
            .FirstOrDefault();
    }

    private IEnumerable<Constraint> ConstraintsOf(string name, LimitSection limits, StudyContext context)
    {
        string path = $"optimize.constraints.{name}";
        Objective goal = Read(name, path, context);
        if (limits.Min > 1 && Array.Find(metrics, metric => metric.Name == goal.Metric) is { Unit: "", HigherIsBetter: true })
        {
            context.Fault($"{path}.min", $"is a share, so it is at most 1; write {NumberText.Brief(limits.Min.Value)}% for a percentage");
        }

        return new[] { limits.Min, limits.Max }
            .Select((limit, side) => limit is null ? null : new Constraint(goal.Metric, goal.Statistic, IsMinimum: side == 0, limit.Value))
            .OfType<Constraint>();
    }

    private Objective Read(string name, string path, StudyContext context)
    {
        string[] parts = name.Split('.', 2);
        string statistic = parts.ElementAtOrDefault(1)?.ToLowerInvariant() ?? "mean";
        MetricInfo? metric = Array.Find(metrics, candidate => candidate.Name == parts[0]);
        string? problem = metric is null ? Spelling.Unknown("metric", parts[0], metrics.Select(candidate => candidate.Name))
            : !MetricSummary.StatisticNames.Contains(statistic) ? Spelling.Unknown("statistic", statistic, MetricSummary.StatisticNames)
            : null;
        if (problem is not null)
        {
            context.Fault(path, problem);
        }

        // Less spread is better even in a metric of which more is better.
        return new Objective(parts[0], statistic, metric?.HigherIsBetter == true && statistic is not ("sd" or "std_error"));
    }
}
