namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>The months that a part lasts from the given age, once it has been renewed <paramref name="renewals"/> times.</summary>
internal delegate double PartLife(int part, int renewals, double ageMonths);

internal enum Strategy
{
    /// <summary>Replace a part only when it fails.</summary>
    Corrective,

    /// <summary>Follow the next plan, and plan again after every visit.</summary>
    NextPm,
}

internal sealed record PlannedVisit(int Month, int[] Failed, int[] Preventive);

/// <summary>Plays out the rest of one life. A failure is repaired at the end of its month.</summary>
internal static class RollingLife
{
    public static IEnumerable<PlannedVisit> Visits(
        Planner planner, Strategy strategy, PartLife life, CancellationToken cancellation = default)
    {
        var inputs = planner.Inputs;
        int now = inputs.CurrentMonth;
        int[] parts = [.. Enumerable.Range(0, inputs.Parts.Count)];
        int[] renewals = new int[parts.Length];
        int[] renewedIn = [.. parts.Select(_ => now)];
        int[] failsIn = [.. parts.Select(FailureMonth)];
        while (now < inputs.LifeMonths)
        {
            cancellation.ThrowIfCancellationRequested();
            var plan = strategy == Strategy.NextPm ? planner.NextReplacement(now, AgesIn(now), cancellation) : null;
            now = Math.Min(failsIn.Min(), plan?.FirstMonth ?? int.MaxValue);
            if (now > inputs.LifeMonths)
            {
                break;
            }

            int[] failed = Array.FindAll(parts, part => failsIn[part] == now);
            int[] preventive =
                plan is null || now == inputs.LifeMonths ? []
                : failed.Length > 0 ? planner.WhileCrewIsThere(now - 1, AgesIn(now - 1), failed, cancellation).Replaced
                : [.. plan.DueFirst()];
            foreach (int part in failed.Concat(preventive))
            {
                (renewals[part], renewedIn[part]) = (renewals[part] + 1, now);
                failsIn[part] = FailureMonth(part);
            }

            if (failed.Length + preventive.Length > 0)
            {
                yield return new PlannedVisit(now, failed, preventive);
            }
        }

        double AgeIn(int month, int part) => month - renewedIn[part] + (renewals[part] == 0 ? inputs.Parts[part].AgeMonths : 0);

        double[] AgesIn(int month) => Array.ConvertAll(parts, part => AgeIn(month, part));

        int FailureMonth(int part) =>
            now + (int)Math.Clamp(Math.Ceiling(life(part, renewals[part], AgeIn(now, part))), 1, inputs.LifeMonths + 1);
    }
}
