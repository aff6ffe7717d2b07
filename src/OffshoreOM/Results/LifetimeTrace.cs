using System.Text.Json;
using System.Text.Json.Serialization;

namespace OffshoreOM.Results;

/// <summary>One replication of one case and policy, event by event. It is the very one that a simulation counts.</summary>
public sealed record LifetimeTrace
{
    public int Format { get; init; } = RunResult.CurrentFormat;

    public string Command { get; init; } = "trace";

    public required string Study { get; init; }

    public required string Model { get; init; }

    public required string Currency { get; init; }

    public required long Seed { get; init; }

    public required string Case { get; init; }

    public required string Policy { get; init; }

    public string? InWords { get; init; }

    /// <summary>From 0, as in a file of samples.</summary>
    public required long Replication { get; init; }

    /// <summary>What a replication is: "lifetime", or "renewal cycle".</summary>
    public required string ReplicationName { get; init; }

    /// <summary>Null where it was asked for by its number.</summary>
    public TraceChoice? Chosen { get; init; }

    public required IReadOnlyList<MetricInfo> MetricInfo { get; init; }

    /// <summary>Of this replication alone.</summary>
    public required IReadOnlyDictionary<string, double> Metrics { get; init; }

    /// <summary>By path, the values that the uncertain inputs have in this replication.</summary>
    public IReadOnlyDictionary<string, double>? DrawnInputs { get; init; }

    /// <summary>Of the events' times and durations: "day" or "month".</summary>
    public required string TimeUnit { get; init; }

    /// <summary>What the simulation counts for the whole replication. The events add up to it.</summary>
    public required TraceAmounts Total { get; init; }

    /// <summary>The turbine that is looked at closely, from 1; null where none is.</summary>
    public int? Turbine { get; init; }

    /// <summary>The year that is looked at closely, from 1; null where none is.</summary>
    public int? Year { get; init; }

    public required IReadOnlyList<LaneChart> LaneCharts { get; init; }

    public required IReadOnlyList<LineChart> LineCharts { get; init; }

    public IReadOnlyList<string>? Notes { get; init; }

    /// <summary>All of them, in order of time.</summary>
    public required IReadOnlyList<TraceEvent> Events { get; init; }

    /// <summary>As <c>trace --json</c> prints it.</summary>
    public void WriteJson(Stream output)
    {
        const int MostEventsIndented = 5000;
        using var writer = new Utf8JsonWriter(output, ResultJson.WriterOptions with { Indented = Events.Count <= MostEventsIndented });
        JsonSerializer.Serialize(writer, this, TraceJson.Default.LifetimeTrace);
    }

    /// <summary>The events as CSV.</summary>
    public void WriteEvents(TextWriter output)
    {
        var csv = new CsvWriter(output);
        csv.Row([TimeUnit, "year", "kind", "turbine", "subject", "duration", "wear", "cost", "downtime_days", "lost_mwh", "detail"]);
        foreach (TraceEvent each in Events)
        {
            csv.Number(each.Time).Number(each.Year).Text(each.Kind).Number(each.Turbine).Text(each.Subject).Number(each.Duration)
                .Number(each.Wear).Number(each.Cost).Number(each.DowntimeDays).Number(each.LostMwh).Text(each.Detail).EndRow();
        }
    }
}

/// <param name="Rank">"worst" or "median".</param>
/// <param name="Among">The replications that were ranked.</param>
/// <param name="Mean">Of the metric, over those.</param>
public sealed record TraceChoice(string Rank, string Metric, long Among, double Mean);

/// <summary>An amount is null where the model does not put it down to single events.</summary>
public sealed record TraceAmounts(double Cost, double? DowntimeDays, double? LostMwh);

/// <summary>Something that happened, and what it added to the replication's totals. An amount of nothing is null.</summary>
/// <param name="Time">Since the start, in <see cref="LifetimeTrace.TimeUnit"/>.</param>
/// <param name="Kind">One word, such as "failure".</param>
public sealed record TraceEvent(double Time, string Kind)
{
    /// <summary>The kinds by which a trace chooses what to look at.</summary>
    internal const string Failure = "failure", Outage = "outage";

    /// <summary>From 1.</summary>
    public int Year { get; init; }

    /// <summary>From 1. Null for what concerns no single turbine.</summary>
    public int? Turbine { get; init; }

    /// <summary>The component, task or vessel.</summary>
    public string? Subject { get; init; }

    public double? Duration { get; init; }

    /// <summary>The part's wear or damage just before. It fails at 1.</summary>
    public double? Wear { get; init; }

    public double? Cost { get; init; }

    /// <summary>In turbine-days.</summary>
    public double? DowntimeDays { get; init; }

    public double? LostMwh { get; init; }

    public string? Detail { get; init; }
}

[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Serialization,
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(LifetimeTrace))]
internal sealed partial class TraceJson : JsonSerializerContext;
