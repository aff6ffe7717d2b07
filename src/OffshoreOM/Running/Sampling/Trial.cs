using System.Text.Json.Nodes;
using OffshoreOM.Backends;
using OffshoreOM.Models;
using OffshoreOM.Running.Draws;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Running.Sampling;

/// <summary>A policy under a case: the source of one job.</summary>
internal sealed record Trial(StudyCase Case, Policy Policy)
{
    /// <summary>Kept unless it holds a large table, which must be let go after its batch.</summary>
    private KernelJob? onlyJob;

    /// <summary>Gives the kernel other random numbers, while generated weather keeps the study's seed.</summary>
    public long? KernelSeed { get; init => (field, onlyJob) = (value, null); }

    /// <summary>Set where only these metrics are wanted, as of a search's candidates. Its jobs may then count less.</summary>
    public IReadOnlyCollection<string>? OnlyMetrics { get; init => (field, onlyJob) = (value, null); }

    /// <summary>Set where the study's uncertain inputs are drawn. <see cref="Case"/> then has them at their medians.</summary>
    public CaseDraws? Draws { get; init; }

    /// <summary>
    /// Where lifetimes take a pool of generated weather in turn, gives each chunk of them a new pool. More lifetimes then keep making
    /// a mean more exact, which one pool would soon stop doing.
    /// </summary>
    public bool RenewsWeather { get => field && Case.Scenario.Replications.SeriesInTurn > 1; init; }

    /// <summary>The consecutive replications that one packed job serves.</summary>
    public long ReplicationsPerBlock => RenewsWeather ? Statistics.Observations.ChunkSize : Case.Scenario.Replications.PerBlock;

    public Statistics.Clustering Clustering => Draws?.Clustering ?? Case.Scenario.Replications.Clustering;

    /// <summary>Paths that a search varies.</summary>
    public IReadOnlyList<string> Variables { get; init; } = [];

    /// <summary>The policy's settings, with every variable under its own dotted name.</summary>
    public JsonObject Settings
    {
        get
        {
            JsonObject settings = Policy.Settings;
            foreach (string path in Variables.Where(path => !settings.ContainsKey(path)))
            {
                if (DottedPath.Find(Policy.Node, path).Value is ScalarNode value)
                {
                    settings[path] = NodeJson.ToJson(value);
                }
            }

            return settings;
        }
    }

    /// <summary>This trial, such that its jobs count what these metrics need. Null asks for all.</summary>
    public Trial Counting(IReadOnlyCollection<string>? metrics) =>
        Case.Scenario is not IYearlyResults || (metrics is not null && OnlyMetrics is not null && metrics.All(OnlyMetrics.Contains))
            ? this
            : this with { OnlyMetrics = metrics };

    public KernelJob Pack(long replication)
    {
        if (onlyJob is not null)
        {
            return onlyJob;
        }

        // Renewed pools are counted from the start of the range, which is 0 or far beyond any run's length.
        const long RangeLength = 1L << 40;
        long within = replication % RangeLength;
        replication += RenewsWeather ? (within / ReplicationsPerBlock * Case.Scenario.Replications.PerBlock) - within : 0;
        KernelJob job = Adapted(Case.Scenario.Pack(Policy.Section, Case.File.Run.Seed, replication), Case.Scenario);
        onlyJob = Case.Scenario.Replications.PerBlock == long.MaxValue && job.Table == SharedTable.Empty ? job : null;
        return job;
    }

    /// <summary>A job that a scenario has packed for this policy, with this trial's seed and without what it has no use for.</summary>
    public KernelJob Adapted(KernelJob job, Scenario packer)
    {
        job = OnlyMetrics is not null && packer is IYearlyResults yearly ? yearly.Trimmed(job, OnlyMetrics) : job;
        return KernelSeed is { } seed ? job with { Seed = seed } : job;
    }
}
