using System.Numerics;

namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>
/// Solves a <see cref="DateChoice"/> exactly by splitting the parts into groups that share a date, in O(3ⁿ + dates × 2ⁿ).
/// </summary>
internal static class SubsetSolver
{
    public static ChosenDates Solve(DateChoice choice)
    {
        // A set of parts is a bit mask.
        int sets = 1 << choice.Parts;
        var (together, sharedDate) = BestSharedDates(choice, sets);
        var best = new double[sets];
        var firstGroup = new int[sets];
        for (int set = 1; set < sets; set++)
        {
            best[set] = double.PositiveInfinity;
            int firstPart = set & -set;
            for (int group = set; group > 0; group = (group - 1) & set)
            {
                if ((group & firstPart) != 0 && together[group] + best[set ^ group] < best[set])
                {
                    (best[set], firstGroup[set]) = (together[group] + best[set ^ group], group);
                }
            }
        }

        var dates = new int[choice.Parts];
        for (int set = sets - 1; set > 0; set ^= firstGroup[set])
        {
            for (int rest = firstGroup[set]; rest > 0; rest &= rest - 1)
            {
                dates[BitOperations.TrailingZeroCount(rest)] = sharedDate[firstGroup[set]];
            }
        }

        return new ChosenDates(dates, best[^1], LowerBound: best[^1]);
    }

    private static (double[] Cost, int[] Date) BestSharedDates(DateChoice choice, int sets)
    {
        double[] least = new double[sets], cost = new double[sets];
        var dates = new int[sets];
        Array.Fill(least, double.PositiveInfinity);
        for (int date = 0; date < choice.Dates; date++)
        {
            cost[0] = choice.VisitCosts[date];
            for (int set = 1; set < sets; set++)
            {
                cost[set] = cost[set & (set - 1)] + choice.PartCosts[BitOperations.TrailingZeroCount(set)][date];
                if (cost[set] < least[set])
                {
                    (least[set], dates[set]) = (cost[set], date);
                }
            }
        }

        return (least, dates);
    }
}
