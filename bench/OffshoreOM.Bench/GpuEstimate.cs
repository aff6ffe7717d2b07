using OffshoreOM.Backends;
using OffshoreOM.Kernels.Farm;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench;

/// <summary>What a GPU would have to do, from running the real kernel with one lane and counting.</summary>
internal static class GpuEstimate
{
    private const int Warp = 32, Warps = 64;
    private const double GigabytesPerSecond = 1000;

    public static int Run()
    {
        Console.WriteLine(
            "| Study | Cycles in a lifetime | Warp busy | State, kB | State moved, kB a lifetime | Ceiling at 1000 GB/s, lifetimes/s |\n"
                + "|---|--:|--:|--:|--:|--:|");
        Row<Certain>("north-sea");
        Row<Uncertain>("north-sea-uncertain");
        return 0;
    }

    private static void Row<TUncertainty>(string name)
        where TUncertainty : struct, IUncertainty
    {
        Job job = Rates.JobOf(Study.Load(name));
        long[] accesses = [0];
        double[] cycles = new double[Warp * Warps];
        for (int replication = 0; replication < cycles.Length; replication++)
        {
            long[] tallies = new long[job.TallyCount];
            var memory = new CountingMemory(job.Parameters, new int[job.StateWords], tallies, accesses);
            default(FarmKernel<TUncertainty>).Run<Floats1, Ints1, CountingMemory>(memory, new ReplicationKey(1, replication));
            cycles[replication] = tallies[FarmTally.IncidentCycles] + tallies[FarmTally.FailureCycles] + tallies[FarmTally.AgeingCycles];
        }

        // A warp sweeps as often as its busiest thread, and its loads fetch whole lines even for threads that are done.
        double busy = cycles.Average() / cycles.Chunk(Warp).Average(warp => warp.Max());
        double bytes = (double)accesses[0] * sizeof(int) / cycles.Length;
        Console.WriteLine(
            $"| {name} | {cycles.Average():F1} | {busy:P0} | {job.StateWords * sizeof(int) / 1e3:F1} | {bytes / 1e3:F0} | "
                + $"{GigabytesPerSecond * 1e9 * busy / bytes:0.0e0} |");
    }

    private readonly struct CountingMemory(int[] parameters, int[] state, long[] tallies, long[] accesses) : IReplicationMemory
    {
        public ref readonly T Parameter<T>(int offset)
            where T : unmanaged => ref System.Runtime.CompilerServices.Unsafe.As<int, T>(ref parameters[offset]);

        public ref readonly T Table<T>(int offset)
            where T : unmanaged => throw new NotSupportedException("These studies have no weather record.");

        public ref int State(int offset)
        {
            accesses[0]++;
            return ref state[offset];
        }

        public ref T Record<T>(int offset)
            where T : unmanaged => ref System.Runtime.CompilerServices.Unsafe.As<int, T>(ref State(offset));

        public ref long Tally(int index) => ref tallies[index];
    }
}
