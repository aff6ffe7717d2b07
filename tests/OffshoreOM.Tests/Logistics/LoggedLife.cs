using OffshoreOM.Backends;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Models;
using OffshoreOM.Models.Logistics;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Reference.Logistics;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Logistics;

/// <summary>One life of the kernel with every visit noted. It runs as on a device: one lane, in memory that starts as rubbish.</summary>
internal sealed class LoggedLife
{
    private readonly Work[] work;
    private readonly Scenario scenario;
    private TracedMemory memory;

    public LoggedLife(Study study)
    {
        (File, scenario) = ((LogisticsStudy)study.File, study.BaseCase.Scenario);
        work = Work.AllOf(File);
        KernelJob job = scenario.Pack(Policy, File.Run.Seed, replication: 0);
        int[] state = [.. Enumerable.Repeat(0x5A5A5A5A, job.Kernel.DeviceStateWords(job))];
        memory = new TracedMemory(job.Parameters, job.Table.Words, state, Tallies = new long[job.TallyCount]);
        job.Kernel.Trace(memory, new ReplicationKey(job.Seed, 0), Hear);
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
        Life life = Lives<Floats1, Ints1, TracedMemory>.Draw(ref memory, type, type.FirstAsset + part.Asset.Number, part.Lives);
        return (life.FailsAfter, life.WarnsAfter);
    }

    private double[] AsDoubles() => Array.ConvertAll(Tallies, tally => (double)tally);

    private double ValueOf(Share share) => new Metric(new("", "", ""), share.Amount, share.Per).MeanOf(AsDoubles(), 1);

    private void Hear(KernelNote note)
    {
        if (note is (LogisticsNote.Visit, int from, int asset, int type, int vessel, int team, int to))
        {
            int number = asset - memory.JobType(type).FirstAsset;
            Visits.Add(new PlainVisit(work[type].Task.Name, work[type].Kind, number, File.Vessels.Keys.ElementAt(vessel), team, from, to));
        }
    }
}
