using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using OffshoreOM.Basics;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Backends;

/// <summary>Runs one replication, and adds to its tallies. Many threads call it at once.</summary>
internal delegate void HostReplication(ReplicationKey key, Span<long> tallies, CancellationToken cancellation);

/// <summary>
/// A simulation in ordinary C#, for a model that no device could run. Every backend runs it on its own processor.
/// Its job travels as JSON in the shared table, so batches, shards and workers treat it like any other.
/// </summary>
internal abstract class HostKernel<TJob>(string name, JsonTypeInfo<TJob> json) : Kernel(name)
{
    private readonly RecentCache<string, HostReplication> prepared = new(capacity: 16);

    public override MethodInfo? DeviceMethod => null;

    public KernelJob Pack(TJob job, long seed, int tallyCount)
    {
        byte[] text = JsonSerializer.SerializeToUtf8Bytes(job, json);
        var words = new int[(text.Length + sizeof(int) - 1) / sizeof(int)];
        text.CopyTo(MemoryMarshal.AsBytes(words.AsSpan()));
        return new KernelJob(this, seed, Parameters: [], new SharedTable(words), StateWords: 0, tallyCount);
    }

    public override Kernel For(KernelJob job, CancellationToken cancellation) => new Prepared(
        Name,
        prepared.Get(
            job.Table.Hash,
            () => Prepare(JsonSerializer.Deserialize(MemoryMarshal.AsBytes(job.Table.Words.AsSpan()).TrimEnd((byte)0), json)!)),
        job.TallyCount,
        cancellation);

    public override void RunOnHost(int lanes, in HostMemory memory, in ReplicationKey key) =>
        throw new InvalidOperationException($"A host kernel runs through {nameof(For)}.");

    /// <summary>Does the work that all replications of a job share.</summary>
    protected abstract HostReplication Prepare(TJob job);

    private sealed class Prepared(string name, HostReplication replicate, int tallyCount, CancellationToken cancellation) : Kernel(name)
    {
        public override MethodInfo? DeviceMethod => null;

        public override void RunOnHost(int lanes, in HostMemory memory, in ReplicationKey key)
        {
            try
            {
                replicate(key, MemoryMarshal.CreateSpan(ref memory.Tally(0), tallyCount), cancellation);
            }
            catch (OperationCanceledException)
            {
                // The backend throws once, when all its threads have stopped.
            }
        }
    }
}
