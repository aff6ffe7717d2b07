using OffshoreOM.Optimization;

namespace OffshoreOM.Analyses.Search;

/// <summary>
/// A search presses its front against the constraints, so fresh random numbers may push all of it across. For each
/// finalist that is near a limit, this finds the best candidates that were tried with more and more room.
/// </summary>
internal static class FeasibleFallbacks
{
    /// <summary>The room that fallbacks leave, as shares of a limit. The noise of a constraint may be anywhere in this range.</summary>
    private static readonly double[] Margins = [0.001, 0.004, 0.016, 0.064];

    /// <summary>The finalists and their fallbacks, no more than the final check has places for.</summary>
    public static List<Individual> AddedTo(List<Individual> finalists, IEnumerable<Candidate> tried, SearchPlan plan)
    {
        // Blends that fill gaps in the front have not been simulated yet.
        List<Individual> graded = finalists.FindAll(member => member.Objectives.Length > 0);
        if (plan.Goals.Constraints.Count == 0 || graded.Count == 0)
        {
            return finalists;
        }

        (Candidate Candidate, double Room)[] all =
            [.. tried.Select(candidate => (candidate, -plan.Goals.Excesses(candidate.Estimates).Max()))];
        var box = new ObjectiveBox([.. graded.Select(member => member.Objectives)]);
        double Lag(Candidate candidate, Individual finalist) =>
            box.Normalise(candidate.Estimates[..plan.Objectives.Count]).Zip(box.Normalise(finalist.Objectives), (own, its) => own - its)
                .Max();

        List<Individual> fallbacks = [];
        foreach (double margin in Margins)
        {
            Candidate[] safe = [.. all.Where(entry => entry.Room >= margin).Select(entry => entry.Candidate)];
            fallbacks.AddRange(graded
                .Where(finalist => safe.Length > 0 && !safe.Any(candidate => candidate.Individual.Equals(finalist)))
                .Select(finalist => safe.MinBy(candidate => Lag(candidate, finalist))!.Individual));
        }

        // Those that can replace the most finalists come first. They may take up to a quarter of the places from the last finalists.
        fallbacks =
        [
            .. fallbacks.Where(each => !finalists.Contains(each)).CountBy(each => each).OrderByDescending(each => each.Value)
            .Select(each => each.Key),
        ];
        int places = plan.Finalists, kept = places - Math.Min(fallbacks.Count, places / 4);
        return [.. finalists.Take(kept).Concat(fallbacks).Take(places)];
    }
}
