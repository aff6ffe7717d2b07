namespace OffshoreOM.Optimization;

/// <summary>
/// Parents and children compete for the next generation: first by their front, and then by their crowding distance on it.
/// </summary>
internal static class Survival
{
    public static List<Individual> Select(IReadOnlyList<Individual> contenders, int count)
    {
        List<Individual> survivors = [];
        foreach (List<Individual> front in Dominance.Sort(contenders).TakeWhile(_ => survivors.Count < count))
        {
            AssignCrowding(front);
            survivors.AddRange(front.OrderByDescending(member => member.Crowding).Take(count - survivors.Count));
        }

        return survivors;
    }

    /// <summary>The sum over objectives of the gap between a member's neighbours, as a share of the front's extent.</summary>
    public static void AssignCrowding(List<Individual> front)
    {
        front.ForEach(member => member.Crowding = 0);
        for (int objective = 0; objective < front[0].Objectives.Length; objective++)
        {
            Individual[] sorted = [.. front.OrderBy(member => member.Objectives[objective])];
            double extent = sorted[^1].Objectives[objective] - sorted[0].Objectives[objective];
            sorted[0].Crowding = sorted[^1].Crowding = double.PositiveInfinity;
            for (int index = 1; extent > 0 && index < sorted.Length - 1; index++)
            {
                sorted[index].Crowding += (sorted[index + 1].Objectives[objective] - sorted[index - 1].Objectives[objective]) / extent;
            }
        }
    }
}
