using System.Text.Json.Nodes;
using OffshoreOM.Backends;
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

    /// <summary>Set where the study's uncertain inputs are drawn. <see cref="Case"/> then has them at their medians.</summary>
    public CaseDraws? Draws { get; init; }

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

    public KernelJob Pack(long replication)
    {
        if (onlyJob is not null)
        {
            return onlyJob;
        }

        KernelJob job = Case.Scenario.Pack(Policy.Section, Case.File.Run.Seed, replication);
        job = KernelSeed is { } seed ? job with { Seed = seed } : job;
        onlyJob = Case.Scenario.Replications.PerBlock == long.MaxValue && job.Table == SharedTable.Empty ? job : null;
        return job;
    }
}
