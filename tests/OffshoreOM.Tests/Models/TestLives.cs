using OffshoreOM.Backends;
using OffshoreOM.Models;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Models;

/// <summary>The tallies of single replications of a study's first case, below the level of statistics.</summary>
internal sealed record TestLives(Scenario Scenario, long[][] Tallies)
{
    public static TestLives Of(Study study, string policy, int replications, Backend backend = null)
    {
        using Backend own = backend is null ? Backend.Open("cpu") : null;
        StudyCase first = study.Cases[0];
        List<long[]> tallies = [];
        while (tallies.Count < replications)
        {
            KernelJob job = first.Scenario.Pack(
                first.Policies.Single(candidate => candidate.Name == policy).Section, first.File.Run.Seed, tallies.Count);
            var batch = new Batch([job], tallies.Count, (int)Math.Min(replications - tallies.Count, first.Scenario.Replications.PerBlock));
            tallies.AddRange((backend ?? own).Run(batch).Chunk(job.TallyCount));
        }

        return new TestLives(first.Scenario, [.. tallies]);
    }

    public double[] Values(string name)
    {
        Metric metric = Scenario.Metrics.Single(candidate => candidate.Info.Name == name);
        return [.. Tallies.Select(life => metric.MeanOf([.. life.Select(tally => (double)tally)], 1))];
    }
}
