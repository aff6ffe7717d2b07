using OffshoreOM.Backends;
using OffshoreOM.Statistics;

namespace OffshoreOM.Analyses;

/// <summary>
/// Looks for errors of a backend that rounding cannot explain. A test of means would miss them, since one absurd lifetime inflates the
/// standard error as much as it moves the mean.
/// </summary>
internal sealed class TallySanityCheck : IMergeable
{
    /// <summary>
    /// A tally is implausible beyond this multiple of the reference's largest, plus a few for rare events that the reference never had.
    /// </summary>
    private const long ImplausibleFactor = 8, RareEvents = 16;

    /// <summary>
    /// The size of the groups whose sums are checked. It is small and does not divide a chunk, so there are many groups and the last is
    /// short.
    /// </summary>
    private const int SummedGroup = 48;

    /// <summary>The first fault that was found, worded to follow the backend's name; null if there is none.</summary>
    public string? Fault { get; private set; }

    /// <summary>Runs the start of a batch again for its sums, as a search would ask for them.</summary>
    /// <param name="tallies">The backend's own, for each lifetime of the batch.</param>
    public void CheckSums(Backend backend, Batch batch, long[] tallies, CancellationToken cancellation)
    {
        var summed = new Batch(batch.Jobs, batch.FirstReplication, Math.Min(batch.Replications, Observations.ChunkSize), SummedGroup);
        long[] left = backend.Run(summed, cancellation);
        for (int job = 0; job < batch.Jobs.Count; job++)
        {
            for (int replication = 0; replication < summed.Replications; replication++)
            {
                for (int tally = 0; tally < batch.Jobs[job].TallyCount; tally++)
                {
                    left[summed.OffsetOf(job, replication / SummedGroup) + tally] -= tallies[batch.OffsetOf(job, replication) + tally];
                }
            }
        }

        Fault ??= left.AsSpan().ContainsAnyExcept(0) ? "gives sums that are not those of its own lifetimes" : null;
    }

    public void CheckRepeats(Backend backend, Batch batch, long[] tallies, CancellationToken cancellation) =>
        Fault ??= tallies.AsSpan(0, batch.OutputLength).SequenceEqual(backend.Run(batch, cancellation))
            ? null
            : "gives other numbers when the same lifetimes are run again";

    /// <summary>For lifetimes that differ from the reference's.</summary>
    /// <param name="mustBeIdentical">Neither backend has any freedom in its rounding.</param>
    public void CheckDifference(Batch batch, long[] tallies, long[] reference, bool mustBeIdentical) =>
        Fault ??= ImplausibleTally(batch, tallies, reference)
            ?? (mustBeIdentical ? "gives other numbers for some lifetimes, though its arithmetic leaves no room for that" : null);

    public void Save(BinaryWriter writer) => writer.Write(Fault ?? "");

    public void Absorb(BinaryReader reader) => Fault = reader.ReadString() is { Length: > 0 } fault ? fault : null;

    private static string? ImplausibleTally(Batch batch, long[] tallies, long[] reference)
    {
        for (int job = 0; job < batch.Jobs.Count; job++)
        {
            for (int tally = 0; tally < batch.Jobs[job].TallyCount; tally++)
            {
                double Largest(long[] output) => Enumerable.Range(0, batch.Replications)
                    .Max(replication => Math.Abs((double)output[batch.OffsetOf(job, replication) + tally]));

                if (Largest(tallies) > (ImplausibleFactor * Largest(reference)) + RareEvents)
                {
                    return FormattableString.Invariant(
                        $"counts {Largest(tallies):N0} in one lifetime, where the reference never passes {Largest(reference):N0}");
                }
            }
        }

        return null;
    }
}
