using OffshoreOM.Backends;
using OffshoreOM.Studies;

namespace OffshoreOM.Running;

/// <summary>A policy under a case: the source of one job.</summary>
internal sealed record Trial(StudyCase Case, Policy Policy)
{
    /// <summary>Kept unless it holds a large table, which must be let go after its batch.</summary>
    private Job? onlyJob;

    /// <summary>Gives the kernel other random numbers, while generated weather keeps the study's seed.</summary>
    public long? KernelSeed { get; init; }

    public Job Pack(long replication)
    {
        Job job = onlyJob ?? Case.Scenario.Pack(Policy.Section, Case.File.Run.Seed, replication);
        onlyJob = Case.Scenario.ReplicationsPerBlock == long.MaxValue && job.Table == SharedTable.Empty ? job : null;
        return KernelSeed is { } seed ? job with { Seed = seed } : job;
    }
}
