using System.Runtime.CompilerServices;
using OffshoreOM.Backends;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Models;
using OffshoreOM.Models.Logistics;
using OffshoreOM.Reference.Logistics;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Logistics;

/// <summary>One life of the kernel with every visit noted. It runs as on a device: one lane, in memory that starts as rubbish.</summary>
internal sealed class LoggedLife
{
    private readonly Work[] work;
    private readonly Scenario scenario;
    private Arrays memory;

    public LoggedLife(Study study)
    {
        (File, scenario) = ((LogisticsStudy)study.File, study.BaseCase.Scenario);
        work = Work.AllOf(File);
        Job job = scenario.Pack(Policy, File.Run.Seed, replication: 0);
        int[] state = [.. Enumerable.Repeat(0x5A5A5A5A, job.Kernel.DeviceStateWords(job))];
        memory = new Arrays(job.Parameters, job.Table.Words, state, Tallies = new long[job.TallyCount]);
        Log.Current = this;
        default(LogisticsKernel<Log>).Run<Floats1, Ints1, Arrays>(memory, new ReplicationKey(job.Seed, 0));
    }

    public LogisticsStudy File { get; }

    public LogisticsPolicy Policy => File.Policies[0];

    public long[] Tallies { get; }

    public List<PlainVisit> Visits { get; } = [];

    public double Metric(string name) => scenario.Metrics.Single(metric => metric.Info.Name == name).MeanOf(AsDoubles(), 1);

    public Dictionary<string, double> Breakdown(string name) =>
        scenario.Breakdowns.Single(breakdown => breakdown.Info.Name == name).Shares.ToDictionary(share => share.Name, ValueOf);

    public Dictionary<string, double> Costs() =>
        scenario.CostShares.ToDictionary(share => share.Name, share => ValueOf(new Share("", share.Amount)));

    /// <summary>The very life that the kernel drew.</summary>
    public (int Fails, int Warns) LifeOf(PlainPart part)
    {
        JobType type = memory.JobType(work.First(item => item.Task == part.Task).Index);
        Life life = Lives<Floats1, Ints1, Arrays>.Draw(ref memory, type, type.FirstAsset + part.Asset.Number, part.Lives);
        return (life.FailsAfter, life.WarnsAfter);
    }

    private double[] AsDoubles() => Array.ConvertAll(Tallies, tally => (double)tally);

    private double ValueOf(Share share) => new Metric(new("", "", ""), share.Amount, share.Per).MeanOf(AsDoubles(), 1);

    private readonly struct Log : IVisitLog
    {
        [field: ThreadStatic]
        public static LoggedLife Current { get; set; }

        public static void Note(int jobType, int asset, int vessel, int team, int fromMinute, int toMinute) =>
            Current.Visits.Add(new PlainVisit(
            Current.work[jobType].Task.Name,
            Current.work[jobType].Kind,
            asset - Current.memory.JobType(jobType).FirstAsset,
            Current.File.Vessels.Keys.ElementAt(vessel),
            team,
            fromMinute,
            toMinute));
    }

    private readonly struct Arrays(int[] parameters, int[] table, int[] state, long[] tallies) : IReplicationMemory
    {
        public ref readonly T Parameter<T>(int offset)
            where T : unmanaged => ref At<T>(parameters, offset);

        public ref readonly T Table<T>(int offset)
            where T : unmanaged => ref At<T>(table, offset);

        public ref int State(int offset) => ref state[offset];

        public ref T Record<T>(int offset)
            where T : unmanaged => ref At<T>(state, offset);

        public ref long Tally(int index) => ref tallies[index];

        private static ref T At<T>(int[] words, int offset) => ref Unsafe.As<int, T>(ref words.AsSpan(offset, Unsafe.SizeOf<T>() / 4)[0]);
    }
}
