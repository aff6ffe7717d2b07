using System.Text.Json.Serialization;
using OffshoreOM.Backends;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>Simulates the rolling procedure. It solves a programme after every visit, in doubles, so it runs on the host.</summary>
internal sealed class RollingKernel() : HostKernel<RollingJob>("rolling-plan", RollingJson.Default.RollingJob)
{
    public static RollingKernel Instance { get; } = new();

    /// <summary>A part's lives are indexed by its renewals, so every policy meets the same ones.</summary>
    public static PartLife LivesOf(PlanInputs inputs, ReplicationKey key) => (part, renewals, ageMonths) =>
        inputs.Parts[part].Life.MonthsLeft(ageMonths, -Math.Log(Uniform(key.Stream(part), renewals)));

    protected override HostReplication Prepare(RollingJob job)
    {
        var planner = new Planner(job.Inputs);
        (int[] priceOf, int prices) = (job.Inputs.VisitPriceIndices(), job.Inputs.VisitPrices().Length);
        return (key, tallies, cancellation) =>
        {
            foreach (PlannedVisit visit in RollingLife.Visits(planner, job.Strategy, LivesOf(job.Inputs, key), cancellation))
            {
                tallies[RollingTally.Visits(priceOf[(visit.Month - 1) % priceOf.Length])]++;
                tallies[RollingTally.Opportunistic] += visit.Failed.Length > 0 ? visit.Preventive.Length : 0;
                foreach (int part in visit.Failed)
                {
                    tallies[RollingTally.Failures(part, prices)]++;
                }

                foreach (int part in visit.Preventive)
                {
                    tallies[RollingTally.Replacements(part, prices)]++;
                }
            }
        };
    }

    private static double Uniform(RandomStream stream, int counter) => Math.ScaleB((uint)stream.Bits<Ints1>(counter).Value + 0.5, -32);
}

internal sealed record RollingJob(PlanInputs Inputs, Strategy Strategy);

[JsonSourceGenerationOptions(IgnoreReadOnlyProperties = true)]
[JsonSerializable(typeof(RollingJob))]
internal sealed partial class RollingJson : JsonSerializerContext;
