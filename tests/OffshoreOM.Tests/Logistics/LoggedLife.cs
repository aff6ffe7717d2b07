using OffshoreOM.Backends;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Models;
using OffshoreOM.Models.Logistics;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Reference.Logistics;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Logistics;

/// <summary>
/// One life of the kernel with every visit and leg noted. It runs as on a device: one lane, in memory that starts as rubbish. It
/// gives the plain version the very lives that the kernel drew.
/// </summary>
internal sealed class LoggedLife : IPlainLives
{
    private readonly JobAccount[] jobs;
    private readonly KernelJob job;
    private readonly ReplicationKey key;

    /// <summary>As it is before the first morning.</summary>
    private TracedMemory commissioned;

    public LoggedLife(Study study)
    {
        (File, Scenario) = ((LogisticsStudy)study.File, (LogisticsScenario)study.BaseCase.Scenario);
        jobs = Scenario.Pricing.Accounts.Under(Policy);
        job = Scenario.Pack(Policy, File.Run.Seed, replication: 0);
        key = new ReplicationKey(job.Seed, 0);
        FarmLife<Floats1, Ints1, TracedMemory>.Run(commissioned = NewMemory(new long[job.TallyCount]), key, firstMonth: 0, endMonth: 0);
        job.Kernel.Trace(NewMemory(Tallies = new long[job.TallyCount]), key, Hear);
    }

    public LogisticsStudy File { get; }

    public LogisticsScenario Scenario { get; }

    public LogisticsPolicy Policy => File.Policies[0];

    public long[] Tallies { get; }

    public List<PlainVisit> Visits { get; } = [];

    public List<PlainLeg> Legs { get; } = [];

    /// <summary>When each job of a stocked task opened, and when the spare that it claimed was at hand.</summary>
    public List<(string Task, int Minute, int AtHandMinute)> Claims { get; } = [];

    public double Metric(string name) => ValueOf(Scenario.Metrics.Single(metric => metric.Info.Name == name));

    public double InYear(int year, string name) => ValueOf(Scenario.Years[year].Metrics.Single(metric => metric.Info.Name == name));

    public long Tally(LogisticsTally tally, int entry = 0) => Tallies[Scenario.Pricing.Tallies.IndexOf(tally, entry)];

    public Dictionary<string, double> Breakdown(string name) =>
        Values(Scenario.Breakdowns.Single(breakdown => breakdown.Info.Name == name).Shares);

    public Dictionary<string, double> Costs() => Values(Scenario.CostShares.Select(share => new Share(share.Name, share.Amount)));

    public Dictionary<string, double> Values(IEnumerable<Share> shares) =>
        shares.ToDictionary(share => share.Name, share => ValueOf(new Metric(new("", "", ""), share.Amount, share.Per)));

    /// <summary>The tallies of the same life, simulated in calls that end with these months.</summary>
    public long[] InSpans(IEnumerable<int> endMonths)
    {
        (long[] tallies, int first) = (new long[job.TallyCount], 0);
        TracedMemory memory = NewMemory(tallies);
        foreach (int end in endMonths)
        {
            FarmLife<Floats1, Ints1, TracedMemory>.Run(memory, key, first, first = end);
        }

        return tallies;
    }

    public (int Fails, int Warns) First(PlainPart part)
    {
        JobType type = TypeOf(part);
        int asset = type.FirstAsset + part.Asset.Number;
        int dueKey = commissioned.State(type.DueRowsOffset + (asset * type.DueRowWords) + type.PlaceInDueRow);
        return (commissioned.Part(type, asset).FailsAtAge, DueKey.AgeOf(dueKey));
    }

    public (int Fails, int Warns) Next(PlainPart part)
    {
        JobType type = TypeOf(part);
        if (part.Task.PerYear is { } perYear)
        {
            double days = 365 / perYear.In(File.Farm.StartYear + part.RateSinceYear);
            commissioned.Record<LifeSampler>(type.SamplerOffset).MeanMinutes = double.IsFinite(days) ? (float)(days * 1440) : 1e30f;
        }

        RandomStream stream =
            part.RateSinceYear == 0 ? key.Stream(type.Stream) : key.Stream(type.Stream, (int)StreamPurpose.RateOfYear + part.RateSinceYear);
        PartLife life =
            PartLives<Floats1, Ints1, TracedMemory>.DrawOne(commissioned, type, stream, LifeCounter.Of(part.Asset.Number, part.Lives));
        return (life.FailsAfter, life.WarnsAfter);
    }

    private TracedMemory NewMemory(long[] tallies) =>
        new(job.Parameters, job.Table.Words, [.. Enumerable.Repeat(0x5A5A5A5A, job.Kernel.DeviceStateWords(job))], tallies);

    private JobType TypeOf(PlainPart part) => commissioned.JobType(Scenario.Pricing.Accounts.TypeOf(part.Task, JobKind.Repair));

    private double ValueOf(Metric metric) => metric.MeanOf(Array.ConvertAll(Tallies, tally => (double)tally), 1);

    private void Hear(KernelNote note)
    {
        if (note is (LogisticsNote.Visit, int from, int asset, int type, int vessel, int team, int to))
        {
            int number = asset - commissioned.JobType(type).FirstAsset;
            Visits.Add(new PlainVisit(jobs[type].Task.Name, jobs[type].Kind, number, File.Vessels.Keys.ElementAt(vessel), team, from, to));
        }
        else if (note.What is LogisticsNote.TowedIn or LogisticsNote.TowedOut)
        {
            Legs.Add(new PlainLeg(jobs[note.Second].Task.Name, note.First, note.What == LogisticsNote.TowedOut, note.Time, note.Third));
        }
        else if (note.What == LogisticsNote.SpareClaimed)
        {
            Claims.Add((jobs[note.Second].Task.Name, note.Time, note.Third));
        }
    }
}
