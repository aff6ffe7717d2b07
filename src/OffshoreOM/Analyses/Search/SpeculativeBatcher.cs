using OffshoreOM.Backends;
using OffshoreOM.Running;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Statistics;

namespace OffshoreOM.Analyses.Search;

/// <summary>
/// Keeps a GPU full during a race, in which each promotion to the next level is a small batch that waits for the one before.
/// The rest of a wave costs no time, so it simulates levels that candidates may be promoted to later. Tallies are integers,
/// so the numbers are the same whether or not a level was simulated ahead.
/// </summary>
/// <param name="levels">The replications of each level.</param>
internal sealed class SpeculativeBatcher(RunSession session, long[] levels)
{
    /// <summary>Every level but the last ends with a group.</summary>
    private readonly int groupSize = (int)Math.Min(levels[0], Observations.ChunkSize);

    /// <summary>The summed tallies of each group that a candidate has ahead of it, by its first replication.</summary>
    private readonly Dictionary<Candidate, Dictionary<long, long[]>> known = new(ReferenceEqualityComparer.Instance);
    private List<Candidate> pool = [];
    private double lifetimesPerLevel;
    private long[] output = [];

    /// <param name="lifetimesPerLevel">What the promotions to each level are expected to take.</param>
    public void StartGeneration(List<Candidate> pool, double lifetimesPerLevel)
    {
        (this.pool, this.lifetimesPerLevel) = (pool, lifetimesPerLevel);
        foreach (Candidate gone in known.Keys.Except<Candidate>(pool, ReferenceEqualityComparer.Instance).ToList())
        {
            known.Remove(gone);
        }
    }

    /// <param name="batch">Has a job for each promoted candidate.</param>
    public long[] Simulate(IReadOnlyList<Candidate> promoted, Batch batch)
    {
        (long first, long end) = (batch.FirstReplication, batch.FirstReplication + batch.Replications);
        List<Candidate> missing = [.. promoted.Where(candidate => KnownUpTo(candidate, first) < end)];
        if (missing.Count > 0)
        {
            (List<Candidate> chosen, long stop) = FillWave(missing, first, end, batch.Jobs[0]) ?? (missing, end);
            if (chosen == missing && missing.Count == promoted.Count)
            {
                return session.Simulate(batch);
            }

            SimulateAndStore(chosen, first, stop);
        }

        session.Count(batch);
        return TakeStored(promoted, batch);
    }

    /// <summary>Who else to run and how far; null if there is no GPU, or the processor would be quicker, level by level.</summary>
    private (List<Candidate>, long)? FillWave(List<Candidate> missing, long first, long end, KernelJob job)
    {
        int wave = session.Backend.SizeHintsFor(job.Kernel).Wave;
        long needed = missing.Count * (end - first);
        long stop = levels.LastOrDefault(level => level >= end && missing.Count * (level - first) <= wave);
        double likelyUsed = needed + (lifetimesPerLevel * levels.Count(level => level > end && level <= stop));
        if (stop == 0 || !session.Backend.PrefersWaveTo(likelyUsed, job))
        {
            return null;
        }

        IEnumerable<Candidate> others = pool.Except<Candidate>(missing, ReferenceEqualityComparer.Instance)
            .Where(other => KnownUpTo(other, other.Replications) is var reached && reached >= first && reached < stop)
            .OrderByDescending(other => other.Level);
        return ([.. missing.Concat(others).Take((int)(wave / (stop - first)))], stop);
    }

    private long KnownUpTo(Candidate candidate, long from)
    {
        while (known.GetValueOrDefault(candidate)?.ContainsKey(from) == true)
        {
            from += groupSize;
        }

        return from;
    }

    private void SimulateAndStore(List<Candidate> candidates, long first, long end)
    {
        List<Trial> trials = candidates.ConvertAll(candidate => candidate.Trial);
        while (first < end)
        {
            session.WaitWhilePaused();
            Batch batch = session.Slices.Next(trials, first, end, groupSize);
            session.Slices.Record(batch.Lifetimes, session.SimulateAhead(session.Backend, batch, batch.Zeroed(ref output)));
            foreach ((int job, Candidate candidate) in candidates.Index())
            {
                known.TryAdd(candidate, []);
                for (int group = 0; group < batch.Groups; group++)
                {
                    known[candidate][first + (group * groupSize)] = output[batch.OffsetOf(job, group)..batch.OffsetOf(job, group + 1)];
                }
            }

            first += batch.Replications;
        }
    }

    private long[] TakeStored(IReadOnlyList<Candidate> promoted, Batch batch)
    {
        batch.Zeroed(ref output);
        foreach ((int job, Candidate candidate) in promoted.Index())
        {
            for (int replication = 0; replication < batch.Replications; replication += groupSize)
            {
                known[candidate].Remove(batch.FirstReplication + replication, out long[]? sums);
                for (int tally = 0, offset = batch.OffsetOf(job, replication / batch.GroupSize); tally < sums!.Length; tally++)
                {
                    output[offset + tally] += sums[tally];
                }
            }
        }

        return output;
    }
}
