using System.Runtime.CompilerServices;
using ILGPU;
using ILGPU.Runtime;
using OffshoreOM.Backends;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Bench;

/// <summary>
/// The farm kernels with a warp for each lifetime, lanes across turbines and state in shared memory, counted beside the thread for
/// each lifetime that the product launches.
/// </summary>
internal static class WarpTrial
{
    private const int Replications = 8, SharedWords = 8192;

    public static int Run()
    {
        Console.WriteLine(KernelCounts.Header);
        bool[] areRight =
        [
            KernelCounts.CountThreads("north-sea"),
            CountWarps<Certain>("north-sea"),
            KernelCounts.CountThreads("north-sea-uncertain"),
            CountWarps<Uncertain>("north-sea-uncertain"),
        ];
        return areRight.Contains(false) ? 1 : 0;
    }

    private static bool CountWarps<TUncertainty>(string example)
        where TUncertainty : struct, IUncertainty
    {
        var batch = new Batch(KernelCounts.JobsOf(example), 0, Replications);
        return KernelCounts.Count(
            $"{example}, by warps", batch, batch.Jobs[0].StateWords, () => Launch<OpportunisticKernel<TUncertainty>>(batch));
    }

    private static long[] Launch<TBody>(Batch batch)
        where TBody : struct, IKernelBody
    {
        using Context context = Context.Create(builder =>
            builder.Optimize(CudaDevices.Optimization).Inlining(InliningMode.Aggressive).WithRoundedArithmetic().WithWarpInstructions());
        using Accelerator gpu = CudaDevices.Find()[0].Setup!.Connect(context);
        var simulate = gpu.LoadStreamKernel<long, int, ArrayView<int>, ArrayView<long>>(Simulate<TBody>);
        long[] Of(Job job)
        {
            using MemoryBuffer1D<int, Stride1D.Dense> parameters = gpu.Allocate1D(job.Parameters);
            using MemoryBuffer1D<long, Stride1D.Dense> tallies = gpu.Allocate1D<long>(Replications * job.TallyCount);
            simulate(new KernelConfig(Replications, WarpInts.Count), job.Seed, job.TallyCount, parameters.View, tallies.View);
            return tallies.GetAsArray1D();
        }

        return [.. batch.Jobs.SelectMany(Of)];
    }

    private static void Simulate<TBody>(long seed, int tallyCount, ArrayView<int> parameters, ArrayView<long> results)
        where TBody : struct, IKernelBody
    {
        var memory = new WarpMemory(parameters, SharedMemory.Allocate<long>(SharedWords / 2).Cast<int>(), tallyCount);
        for (int tally = 0; tally < tallyCount; tally++)
        {
            memory.Tally(tally) = 0;
        }

        default(TBody).Run<WarpFloats, WarpInts, WarpMemory>(memory, new ReplicationKey(seed, Grid.IdxX));
        for (int tally = Warp.LaneIdx; tally < tallyCount; tally += WarpInts.Count)
        {
            results[(Grid.IdxX * tallyCount) + tally] = memory.Tally(tally);
        }
    }

    /// <summary>Tallies, then state, in shared memory. All lanes do the scalar work alike, which is sound only in lockstep.</summary>
    private readonly struct WarpMemory(ArrayView<int> parameters, ArrayView<int> shared, int tallyCount) : IReplicationMemory
    {
        public static void Note(int what, int time, int first, int second, int third, int fourth, int fifth)
        {
        }

        public ref readonly T Parameter<T>(int offset)
            where T : unmanaged => ref Unsafe.As<int, T>(ref parameters[offset]);

        // These studies have no table.
        public ref readonly T Table<T>(int offset)
            where T : unmanaged => ref Parameter<T>(offset);

        public ref int State(int offset) => ref shared[(2 * tallyCount) + offset];

        public ref T Record<T>(int offset)
            where T : unmanaged => ref Unsafe.As<int, T>(ref State(offset));

        public ref long Tally(int index) => ref Unsafe.As<int, long>(ref shared[2 * index]);
    }
}
