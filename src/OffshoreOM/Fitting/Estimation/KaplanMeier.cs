using OffshoreOM.Results;

namespace OffshoreOM.Fitting.Estimation;

/// <summary>Survival as the records show it, with no distribution assumed. Intervals are Greenwood's, on the log-log scale.</summary>
internal static class KaplanMeier
{
    private const int MostSteps = 250;

    public static List<SurvivalStep> Of(LifeSample sample)
    {
        ObservedLife[] byEntry = [.. sample.Lives.OrderBy(life => life.Entry)];
        List<SurvivalStep> steps = [Start(byEntry.FirstOrDefault().Entry)];
        (int entered, long atRisk, double variance) = (0, 0, 0);
        foreach (IGrouping<double, ObservedLife> ending in sample.Lives.GroupBy(life => life.Age))
        {
            if (steps[^1].Survival == 0)
            {
                // All parts observed so far have failed, but older parts enter later. A curve at 0 would hide them.
                (steps, variance) = ([Start(byEntry[Math.Min(entered, byEntry.Length - 1)].Entry)], 0);
            }

            for (; entered < byEntry.Length && byEntry[entered].Entry < ending.Key; entered++)
            {
                atRisk += byEntry[entered].Count;
            }

            // A part that enters at this very age is at risk only if it also ends here.
            double failures = ending.Where(life => life.Failed).Sum(life => life.Count);
            double exposed = atRisk + ending.Where(life => life.Entry == life.Age).Sum(life => life.Count);
            if (failures > 0)
            {
                double survival = steps[^1].Survival * (1 - (failures / exposed));
                variance += failures / (exposed * (exposed - failures));
                double power = survival > 0 ? Math.Exp(-MetricSummary.Z95 * Math.Sqrt(variance) / Math.Log(survival)) : 1;
                steps.Add(new SurvivalStep(ending.Key, survival, Math.Pow(survival, power), Math.Pow(survival, 1 / power)));
            }

            atRisk -= ending.Sum(life => life.Count);
        }

        int stride = ((steps.Count - 1) / MostSteps) + 1;
        return [.. steps.Where((_, index) => index % stride == 0 || index == steps.Count - 1)];
    }

    private static SurvivalStep Start(double age) => new(age, 1, 1, 1);
}
