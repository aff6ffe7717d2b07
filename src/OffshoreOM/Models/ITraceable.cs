using OffshoreOM.Results;
using OffshoreOM.Sections;

namespace OffshoreOM.Models;

/// <summary>A <see cref="Scenario"/> that can tell one replication event by event.</summary>
internal interface ITraceable
{
    TraceScale Scale { get; }

    /// <summary>Runs the log's replication, and adds its events and charts to the log.</summary>
    void Trace(PolicySection policy, TraceLog log);
}

/// <summary>What a model's events are measured in. The formulas give the totals of a whole replication.</summary>
/// <param name="TimeUnit">"day" or "month".</param>
internal sealed record TraceScale(string TimeUnit, double UnitsPerYear, LinearForm Cost)
{
    public LinearForm? DowntimeDays { get; init; }

    public LinearForm? LostMwh { get; init; }

    /// <summary>0 where events name none.</summary>
    public int Turbines { get; init; }

    /// <summary>Null where the replication ends by chance.</summary>
    public int? Years { get; init; }

    /// <summary>The number of the first of those years, which is above 1 for a farm that is not new.</summary>
    public int FirstYear { get; init; } = 1;

    public bool ZoomsOnYear { get; init; }

    /// <summary>False for the tallies that no event owns, such as sums by month. The events must add up to all others.</summary>
    public Func<int, bool> IsOwnedByEvents { get; init; } = _ => true;

    /// <summary>For a farm whose metrics are per year.</summary>
    public static TraceScale InDays(IReadOnlyList<Metric> metrics, double lifeYears, int turbines)
    {
        LinearForm? Total(string name) => metrics.FirstOrDefault(metric => metric.Info.Name == name) is { } yearly
            ? yearly.Amount * lifeYears
            : null;

        return new TraceScale("day", 365, Total("cost_per_year")!)
        {
            DowntimeDays = Total("downtime_days_per_year"),
            LostMwh = Total("lost_mwh_per_year"),
            Turbines = turbines,
            Years = (int)Math.Ceiling(lifeYears),
        };
    }

    /// <param name="replications">1 includes what every replication costs whatever happens, and 0 leaves that out.</param>
    public TraceAmounts AmountsOf(ReadOnlySpan<double> tallies, int replications) =>
        new(Cost.Of(tallies, replications), DowntimeDays?.Of(tallies, replications), LostMwh?.Of(tallies, replications));
}
