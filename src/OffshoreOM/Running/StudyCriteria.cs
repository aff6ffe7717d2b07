using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Sections;

namespace OffshoreOM.Running;

/// <summary>
/// What a study judges its policies by, in whichever analysis. A name that no case knows is passed over here, since only a search or
/// <c>check</c> refuses a faulty <c>optimize</c> section.
/// </summary>
internal sealed class StudyCriteria
{
    public const string PresentValueName = "net_present_value";

    private readonly IReadOnlyList<MetricInfo> metrics;

    public StudyCriteria(StudyFile study, IReadOnlyList<MetricInfo> metrics)
    {
        this.metrics = metrics;
        KeyValuePair<string, LimitSection>[] limits = [.. study.Optimize?.Constraints?.AsEnumerable() ?? []];
        Constraints = [.. limits.SelectMany(limit => Read(limit.Key) is { } goal ? ConstraintsOf(goal, limit.Value) : [])];
        UnknownConstraints = [.. limits.Select(limit => limit.Key).Where(name => Read(name) is null)];
        Deciding = [.. new[] { DecidingMetric(study, metrics), PresentValueName }.Select(Read).OfType<Objective>().Distinct()];
        Judged =
        [
            .. (study.Optimize?.Objectives ?? []).Concat(limits.Select(limit => limit.Key)).Select(Read).OfType<Objective>()
                .Concat(Deciding).Distinct(),
        ];
    }

    public IReadOnlyList<Constraint> Constraints { get; }

    public IReadOnlyList<string> UnknownConstraints { get; }

    /// <summary>What policies are recommended by, and the present value, by which cases of different lengths are compared.</summary>
    public IReadOnlyList<Objective> Deciding { get; }

    /// <summary>The objectives, what the constraints limit, and <see cref="Deciding"/>. Rows are paired in all of these.</summary>
    public IReadOnlyList<Objective> Judged { get; }

    /// <summary>The one that <c>run.rank_by</c> names, or else the loss of profit, or else the first.</summary>
    public static string DecidingMetric(StudyFile study, IEnumerable<MetricInfo> metrics) => study.Run.RankBy
        ?? (metrics.Any(metric => metric.Name == CommonMetrics.ProfitLossName) ? CommonMetrics.ProfitLossName : metrics.First().Name);

    private static IEnumerable<Constraint> ConstraintsOf(Objective goal, LimitSection limits) => new[] { limits.Min, limits.Max }
        .Select((limit, side) => limit is null ? null : new Constraint(goal.Metric, goal.Statistic, IsMinimum: side == 0, limit.Value))
        .OfType<Constraint>();

    private Objective? Read(string name)
    {
        string[] parts = name.Split('.', 2);
        string statistic = parts.ElementAtOrDefault(1)?.ToLowerInvariant() ?? "mean";
        return metrics.FirstOrDefault(metric => metric.Name == parts[0]) is { } known && MetricSummary.StatisticNames.Contains(statistic)
            ? new Objective(known.Name, statistic, known.HigherIsBetter && statistic is not ("sd" or "std_error"))
            : null;
    }
}
