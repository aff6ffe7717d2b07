using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Models;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Sections;
using OffshoreOM.Statistics;
using OffshoreOM.Studies;

namespace OffshoreOM.Running.Draws;

/// <summary>A range of replications under uncertain inputs. It has a job for each draw and trial, offset to the draw's own few.</summary>
internal sealed class DrawnBatch : Batch
{
    /// <summary>An input such as a vessel's wave limit gives every draw a table of its own.</summary>
    private const long MostTableBytes = 256 << 20;

    private readonly int trials;
    private readonly List<Scenario> scenarios;

    private DrawnBatch(
        List<KernelJob> jobs, List<Scenario> scenarios, int trials, long first, int covered, int lifetimesPerDraw, bool isSummed)
        : base(jobs, first, lifetimesPerDraw, isSummed ? lifetimesPerDraw : 1) =>
        (this.scenarios, this.trials, Covered) = (scenarios, trials, covered);

    /// <summary>The last draw of a run may have lifetimes to spare.</summary>
    public override int Covered { get; }

    public override long LifetimesUsed => (long)trials * Covered;

    public int Draws => Jobs.Count / trials;

    /// <summary>Packs up to so many replications: fewer, in whole chunks, if their tables would take too much memory.</summary>
    /// <param name="first">The first of a draw.</param>
    /// <param name="isSummed">Gives the sums over each draw, in place of single lifetimes.</param>
    public static DrawnBatch Pack(
        IReadOnlyList<Trial> trials, long first, int replications, bool isSummed, int threads, CancellationToken cancellation)
    {
        int perDraw = trials[0].Draws!.LifetimesPerDraw, covered = 0;
        List<KernelJob> jobs = [];
        List<Scenario> scenarios = [];
        HashSet<SharedTable> tables = [];
        for (long tableBytes = 0; covered < replications && 2 * tableBytes < MostTableBytes;)
        {
            int start = covered, count = Math.Min(replications - covered, Math.Max(covered, Observations.ChunkSize));
            var packed = new (KernelJob Job, Scenario Scenario)[(count + perDraw - 1) / perDraw * trials.Count];
            InParallel.For(packed.Length / trials.Count, threads, draw =>
            {
                cancellation.ThrowIfCancellationRequested();
                PackDraw(trials, first, start + (draw * perDraw), packed.AsSpan(draw * trials.Count, trials.Count));
            });
            foreach ((KernelJob job, Scenario scenario) in packed)
            {
                jobs.Add(job);
                scenarios.Add(scenario);
                tableBytes += tables.Add(job.Table) ? job.Table.Bytes : 0;
            }

            covered += count;
        }

        return new DrawnBatch(jobs, scenarios, trials.Count, first, covered, perDraw, isSummed);
    }

    /// <param name="draw">Counted from the start of the batch.</param>
    public int JobOf(int trial, int draw) => (draw * trials) + trial;

    public Scenario ScenarioOf(int trial, int draw) => scenarios[JobOf(trial, draw)];

    private static void PackDraw(IReadOnlyList<Trial> trials, long first, int offset, Span<(KernelJob, Scenario)> packed)
    {
        StudyCase? set = null;
        for (int index = 0; index < packed.Length; index++)
        {
            CaseDraws draws = trials[index].Draws!;
            if (set is null || draws != trials[index - 1].Draws)
            {
                set = draws.At((first + offset) / draws.LifetimesPerDraw);
            }

            PolicySection policy = draws.Varied.InSet(trials[index].Policy, set).Section;
            KernelJob job = set.Scenario.PackFew(policy, set.File.Run.Seed, first + offset, draws.LifetimesPerDraw);
            packed[index] = (trials[index].Adapted(job, set.Scenario) with { ReplicationOffset = offset }, set.Scenario);
        }
    }
}
