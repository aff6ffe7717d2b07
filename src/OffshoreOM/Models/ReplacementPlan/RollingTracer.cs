using OffshoreOM.Results;

namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>Lists the visits of one life, from the very procedure that <see cref="RollingKernel"/> counts.</summary>
internal static class RollingTracer
{
    public static void Run(RollingJob job, TraceLog log)
    {
        // The procedure counts in steps, and a trace in whole months.
        (PlanInputs inputs, PlanInputs shown) = (job.Inputs, job.Inputs.InWholeMonths());
        (int[] priceOf, int prices) = (inputs.VisitPriceIndices(), inputs.VisitPrices().Length);
        List<(double Month, double Age)>[] ages =
            [.. shown.Parts.Select(part => new List<(double, double)> { (shown.CurrentMonth, part.AgeMonths) })];
        List<(double Month, double Age)>[] failures = [.. inputs.Parts.Select(_ => new List<(double, double)>())];
        (double Month, double Age) Aged(int part, double month) => (month, ages[part][^1].Age + month - ages[part][^1].Month);

        PartLife lives = RollingKernel.LivesOf(inputs, log.Key);
        foreach (PlannedVisit visit in RollingLife.Visits(new Planner(inputs), job.Strategy, lives, log.Cancellation))
        {
            (double month, bool isRepair) = ((double)visit.Month / inputs.StepsPerMonth, visit.Failed.Length > 0);
            log.Add(
                new TraceEvent(month, "visit") { Detail = isRepair ? "after a failure" : "as planned" },
                new TallyDelta(RollingTally.Visits(priceOf[(visit.Month - 1) % priceOf.Length])));
            foreach (int part in visit.Failed.Concat(visit.Preventive))
            {
                ((double, double Age) before, bool hasFailed) = (Aged(part, month), visit.Failed.Contains(part));
                ages[part].AddRange(before, (month, 0));
                failures[part].AddRange(hasFailed ? [before] : Array.Empty<(double, double)>());
                log.Add(
                    new TraceEvent(month, hasFailed ? TraceEvent.Failure : "preventive")
                    {
                        Subject = inputs.Parts[part].Name,
                        Detail = $"replaced at {Numbers.Short(before.Age)} months old",
                    },
                    hasFailed
                        ? [new TallyDelta(RollingTally.Failures(part, prices))]
                        : [new TallyDelta(RollingTally.Replacements(part, prices)),
                            new TallyDelta(RollingTally.Opportunistic, isRepair ? 1 : 0)]);
            }
        }

        foreach ((int index, PlannedPart part) in shown.Parts.Index())
        {
            ChartLine[] lines =
            [
                ChartLine.Of("age", [.. ages[index], Aged(index, shown.LifeMonths)]),
                ChartLine.Of("failure", failures[index]) with { IsDots = true },
            ];
            log.LineCharts.Add(new LineChart($"Age of the {part.Name}", "Month", "Age, months", [.. lines.Where(line => line.X.Count > 0)])
            {
                Levels = [new("mean life", part.Life.MeanMonths)],
            });
        }
    }
}
