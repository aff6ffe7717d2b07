using OffshoreOM.Backends;
using OffshoreOM.Studies;

namespace OffshoreOM.Cluster.Calls;

/// <summary>A batch as it travels: kernels go by name, and tables by hash.</summary>
/// <param name="Tables">The words of those tables only that the worker has asked for, by hash.</param>
[GenerateSerializer, Immutable, Alias("order")]
internal sealed record BatchRequest(
    RequestedJob[] Jobs, long FirstReplication, int Replications, int GroupSize, Dictionary<string, int[]> Tables)
{
    private static readonly Dictionary<string, Kernel> Kernels =
        ModelCatalog.All.SelectMany(model => model.Kernels).ToDictionary(kernel => kernel.Name);

    public static BatchRequest Of(Batch batch, IReadOnlyCollection<string> withTables) => new(
        [.. batch.Jobs.Select(job =>
            new RequestedJob(
                job.Kernel.Name, job.Seed, job.Parameters, job.Table.Hash, job.StateWords, job.TallyCount, job.ReplicationOffset))],
        batch.FirstReplication,
        batch.Replications,
        batch.GroupSize,
        withTables.ToDictionary(hash => hash, hash => batch.Jobs.First(job => job.Table.Hash == hash).Table.Words));

    public Batch ToBatch(Func<string, SharedTable> tableOf) => new(
        [.. Jobs.Select(job =>
            new KernelJob(Kernels[job.Kernel], job.Seed, job.Parameters, tableOf(job.TableHash), job.StateWords, job.TallyCount)
            {
                ReplicationOffset = job.ReplicationOffset,
            })],
        FirstReplication,
        Replications,
        GroupSize);
}

[GenerateSerializer, Immutable, Alias("job")]
internal sealed record RequestedJob(
    string Kernel, long Seed, int[] Parameters, string TableHash, int StateWords, int TallyCount, int ReplicationOffset);
