using System.Diagnostics;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;

namespace OffshoreOM.Backends;

/// <summary>Cuts a batch into launches of the size that a device can take just now.</summary>
internal sealed class TileScheduler(long memoryBytes)
{
    private readonly Dictionary<Kernel, LaunchSizer> sizers = [];

    /// <param name="launch">Runs a tile with so many words of state for each thread.</param>
    /// <param name="freeMemory">Called after a launch ran out of memory, before it is tried in smaller pieces.</param>
    public void Run(Batch batch, Action<Tile, int> launch, Action freeMemory, CancellationToken cancellation)
    {
        var alike = Enumerable.Range(0, batch.Jobs.Count)
            .GroupBy(job => (batch.Jobs[job].Kernel, batch.Jobs[job].Table, batch.Jobs[job].TallyCount));
        foreach (var jobs in alike)
        {
            LaunchSizer sizer = sizers.GetValueOrDefault(jobs.Key.Kernel) ?? (sizers[jobs.Key.Kernel] = new LaunchSizer(memoryBytes));
            int stateWords = jobs.Max(job => batch.Jobs[job].StateWords);
            Stack<Tile> pending = new([new Tile(jobs.ToArray(), 0, batch.Replications)]);
            while (pending.TryPop(out Tile tile))
            {
                cancellation.ThrowIfCancellationRequested();
                long limit = sizer.MostThreads(stateWords, jobs.Key.TallyCount);
                if (tile.Lifetimes > limit)
                {
                    (Tile head, Tile tail) = tile.Jobs.Count > 1 ? tile.SplitJobs(limit) : tile.SplitReplications(limit, batch.GroupSize);
                    pending.Push(tail);
                    pending.Push(head);
                    continue;
                }

                try
                {
                    long started = Stopwatch.GetTimestamp();
                    launch(tile, stateWords);
                    sizer.Record(tile.Lifetimes, stateWords, Stopwatch.GetElapsedTime(started));
                }
                catch (Exception error) when (IsOutOfMemory(error) && sizer.TryShrink(tile.Lifetimes, stateWords, jobs.Key.TallyCount))
                {
                    freeMemory();
                    pending.Push(tile);
                }
            }
        }
    }

    private static bool IsOutOfMemory(Exception error) => error switch
    {
        CudaException cuda => cuda.Error == nameof(CudaError.CUDA_ERROR_OUT_OF_MEMORY),
        CLException cl => cl.Error is CLError.CL_MEM_OBJECT_ALLOCATION_FAILURE or CLError.CL_OUT_OF_RESOURCES
            or CLError.CL_OUT_OF_HOST_MEMORY or CLError.CL_INVALID_BUFFER_SIZE,
        _ => error is OutOfMemoryException,
    };
}
