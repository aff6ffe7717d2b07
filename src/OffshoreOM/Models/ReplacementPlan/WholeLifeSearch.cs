namespace OffshoreOM.Models.ReplacementPlan;

/// <param name="Months">By part: every planned replacement.</param>
/// <param name="LowerBound">No schedule costs less. It equals <paramref name="Cost"/> when the schedule is proven best.</param>
internal sealed record ReplacementSchedule(int[][] Months, double Cost, double LowerBound);

/// <summary>PMSPIC (Gustavsson et al., 2014): every planned replacement to the end of life.</summary>
/// <remarks>
/// Once the visits are chosen each part is a shortest path, so the search is over sets of visits. Short lives are
/// enumerated. Longer ones get a local search, and a Lagrangian bound that says how much it may have missed.
/// Effort is counted in arcs, not seconds, so the answer does not depend on the machine's speed.
/// </remarks>
internal sealed class WholeLifeSearch
{
    private const long EffortPerPhase = 4_000_000_000;
    private const double Precision = 1e-10;

    private readonly RenewalNetwork[] parts;
    private readonly double[] visitCosts;
    private readonly int end;
    private readonly CancellationToken cancellation;
    private VisitCandidate best;
    private long effortLeft;

    private WholeLifeSearch(Planner planner, CancellationToken cancellation)
    {
        var inputs = planner.Inputs;
        (parts, end, this.cancellation) = (RenewalNetwork.Of(planner, cancellation), inputs.MonthsLeft, cancellation);
        visitCosts = [0, .. Enumerable.Range(inputs.CurrentMonth + 1, end - 1).Select(inputs.VisitCost)];

        // The best schedule that renews all parts together.
        best = Evaluate(parts.Aggregate((all, part) => all.Join(part)).ShortestPath(visitCosts).Renewals);

        // A search among finer steps gets less far with the same effort, yet its plan must never cost more than one in whole months.
        if (inputs.StepsPerMonth > 1)
        {
            ReplacementSchedule coarse = Solve(new Planner(inputs.InWholeMonths()), cancellation: cancellation);
            Keep(Evaluate(coarse.Months.SelectMany(months => months).Select(month => month * inputs.StepsPerMonth - inputs.CurrentMonth)));
        }
    }

    public static ReplacementSchedule Solve(Planner planner, int mostEnumeratedPaths = 1 << 18, CancellationToken cancellation = default)
    {
        var search = new WholeLifeSearch(planner, cancellation);
        double bound = Math.ScaleB(search.parts.Length, search.end - 1) <= mostEnumeratedPaths ? search.Enumerate() : search.Search();
        double cost = search.best.Cost;
        int[][] months = [.. search.best.Renewals.Select(nodes => nodes.Select(node => planner.Inputs.CurrentMonth + node).ToArray())];
        return new ReplacementSchedule(months, cost, IsCheaper(bound, cost) ? bound : cost);
    }

    private static bool IsCheaper(double cost, double than) => cost < than - Precision * Math.Abs(than);

    private double Enumerate()
    {
        for (int set = 0; set < 1 << (end - 1); set++)
        {
            Keep(Evaluate(Enumerable.Range(1, end - 1).Where(node => (set >> (node - 1) & 1) == 1)));
        }

        return best.Cost;
    }

    private double Search()
    {
        effortLeft = EffortPerPhase;
        Keep(Descend(best));
        effortLeft = EffortPerPhase;
        var (bound, promising) = ShareOutVisits();
        effortLeft = EffortPerPhase;
        foreach (var candidate in promising)
        {
            Keep(Descend(candidate));
        }

        return bound;
    }

    /// <summary>
    /// Lets each part plan alone, paying a share of each visit that it uses. While the shares of a visit add up to no
    /// more than its cost, the parts' costs add up to a lower bound. Shares move towards the parts that use a visit.
    /// </summary>
    /// <returns>The best bound, and the best few schedules made of the visits that the parts chose.</returns>
    private (double Bound, List<VisitCandidate> Promising) ShareOutVisits()
    {
        double[][] shares = [.. parts.Select(_ => Array.ConvertAll(visitCosts, cost => cost / parts.Length))];
        List<VisitCandidate> met = [best];
        double bound = double.NegativeInfinity, stride = 1;
        for (int step = 0, stalled = 0; step < 3000 && effortLeft > 0 && IsCheaper(bound, best.Cost); step++)
        {
            var paths = parts.Select((part, index) => part.ShortestPath(shares[index])).ToList();
            effortLeft -= (long)parts.Length * end * end / 2;
            double total = paths.Sum(path => path.Cost);
            if (total > bound)
            {
                (bound, stalled) = (total, 0);
            }
            else if (++stalled % 50 == 0)
            {
                stride *= 0.8;
            }

            int[] used = [.. paths.SelectMany(path => path.Renewals).Distinct()];
            met.Add(Evaluate(used));
            Keep(met[^1]);
            double raise = stride * (best.Cost - total) / Math.Max(1, paths.Sum(path => path.Renewals.Count));
            foreach (var (part, path) in paths.Index())
            {
                path.Renewals.ForEach(node => shares[part][node] += raise);
            }

            foreach (int node in used)
            {
                CutBack(shares, node);
            }
        }

        return (bound, [.. met.DistinctBy(candidate => candidate.Cost).OrderBy(candidate => candidate.Cost).Take(30)]);
    }

    /// <summary>Takes the same amount from every share of a visit, as far as each goes, until they add up to its cost.</summary>
    private void CutBack(double[][] shares, int node)
    {
        double cut = 0, excess = -visitCosts[node];
        foreach (var (index, share) in shares.Select(part => part[node]).OrderDescending().Index())
        {
            cut = Math.Max(cut, (excess += share) / (index + 1));
        }

        foreach (double[] part in shares)
        {
            part[node] = Math.Max(0, part[node] - cut);
        }
    }

    /// <summary>Moves, drops and adds single visits for as long as that helps.</summary>
    private VisitCandidate Descend(VisitCandidate current)
    {
        for (bool improved = true; improved;)
        {
            improved = false;
            for (int node = 1; node < end && effortLeft > 0; node++)
            {
                if (Changes(current.Visits, node).Select(Evaluate).FirstOrDefault(next => IsCheaper(next.Cost, current.Cost)) is { } better)
                {
                    (current, improved) = (better, true);
                }
            }
        }

        return current;
    }

    private static IEnumerable<IEnumerable<int>> Changes(int[] visits, int node)
    {
        int place = Array.BinarySearch(visits, node);
        if (place >= 0)
        {
            return [visits.Except([node])];
        }

        // A new visit, alone or in place of a neighbour.
        var neighbours = visits.Where((_, index) => index == ~place || index == ~place - 1);
        return [visits.Append(node), .. neighbours.Select(neighbour => visits.Except([neighbour]).Append(node))];
    }

    /// <summary>Each part takes its best path through the visits, and those that no part uses are not paid for.</summary>
    private VisitCandidate Evaluate(IEnumerable<int> visits)
    {
        cancellation.ThrowIfCancellationRequested();
        var tolls = new double[end];
        Array.Fill(tolls, double.PositiveInfinity);
        foreach (int node in visits)
        {
            tolls[node] = 0;
            effortLeft -= (long)parts.Length * (end - node);
        }

        var paths = Array.ConvertAll(parts, part => part.ShortestPath(tolls));
        effortLeft -= 32L * parts.Length * end;
        int[] used = [.. paths.SelectMany(path => path.Renewals).Distinct().Order()];
        return new VisitCandidate(
            used, [.. paths.Select(path => path.Renewals)], paths.Sum(path => path.Cost) + used.Sum(node => visitCosts[node]));
    }

    private void Keep(VisitCandidate candidate) => best = IsCheaper(candidate.Cost, best.Cost) ? candidate : best;

    private sealed record VisitCandidate(int[] Visits, List<int>[] Renewals, double Cost);
}
