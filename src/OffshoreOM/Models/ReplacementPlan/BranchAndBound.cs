namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>Solves a <see cref="DateChoice"/> of any size by branching on whether a date has a visit.</summary>
/// <remarks>
/// The bound is Lagrangian. Each part offers a price for being served; a date collects what the offers exceed their
/// parts' costs by, and is worth a visit if that covers the visit. Any prices give a valid bound, and subgradient steps
/// raise it towards the linear programme's. Effort is counted in table look-ups, not seconds, so the answer does not depend on
/// the machine's speed.
/// </remarks>
internal sealed class BranchAndBound(DateChoice choice, long effort = 2_000_000_000, CancellationToken cancellation = default)
{
    /// <summary>A branch that cannot improve the cost by this share is closed.</summary>
    private const double Precision = 1e-10;

    private int[] bestDates = [.. Enumerable.Repeat(choice.Dates - 1, choice.Parts)];
    private double bestCost;
    private long effortLeft = effort;

    private double WorthExploringBelow => bestCost - Precision * Math.Abs(bestCost);

    public ChosenDates Solve()
    {
        bestCost = choice.CostOf(bestDates);
        var open = new PriorityQueue<BranchNode, double>();
        double[] cheapest = [.. choice.PartCosts.Select(costs => costs.Min())];
        open.Enqueue(new BranchNode([.. Enumerable.Range(0, choice.Dates)], new bool[choice.Dates], cheapest), cheapest.Sum());
        while (open.TryDequeue(out var node, out double inherited) && inherited < WorthExploringBelow)
        {
            cancellation.ThrowIfCancellationRequested();
            if (effortLeft <= 0)
            {
                return new ChosenDates(bestDates, bestCost, inherited);
            }

            double bound = Math.Max(inherited, Tighten(node));
            if (bound >= WorthExploringBelow || BranchingDate(node) is not { } date)
            {
                continue;
            }

            bool[] fixedVisit = [.. node.Fixed];
            fixedVisit[date] = true;
            open.Enqueue(new BranchNode([.. node.Candidates], fixedVisit, [.. node.Prices]), bound);
            node.Candidates.Remove(date);
            open.Enqueue(node, bound);
        }

        return new ChosenDates(bestDates, bestCost, bestCost);
    }

    /// <summary>Raises the node's bound, tries the plans met on the way, and drops dates that cannot be in a better plan.</summary>
    private double Tighten(BranchNode node)
    {
        if (choice.PartCosts.Any(costs => node.Candidates.All(date => double.IsInfinity(costs[date]))))
        {
            return double.PositiveInfinity;
        }

        // With every visit settled, each part simply takes its cheapest date.
        if (node.Candidates.All(date => node.Fixed[date]))
        {
            TryVisits(node.Candidates);
            return double.PositiveInfinity;
        }

        double[] prices = [.. node.Prices], slack = new double[choice.Dates], direction = new double[choice.Parts];
        double best = double.NegativeInfinity, stride = 2;
        for (int step = 0, stalled = 0; step < 400 && stride > 0.01 && best < WorthExploringBelow; step++)
        {
            double bound = Bound(node, prices, slack);
            var visits = node.Candidates.FindAll(date => node.Fixed[date] || slack[date] < 0);
            TryVisits(visits);
            if (bound > best)
            {
                (best, stalled) = (bound, 0);
                prices.CopyTo(node.Prices, 0);
                node.Candidates.RemoveAll(date => !node.Fixed[date] && slack[date] > 0 && bound + slack[date] >= WorthExploringBelow);
            }
            else if (++stalled % 10 == 0)
            {
                stride /= 2;
            }

            // This is a subgradient step. A part that no visit serves raises the price that it offers for one, and a part that several
            // serve lowers it.
            double length = 0;
            for (int part = 0; part < choice.Parts; part++)
            {
                direction[part] = 1;
                foreach (int date in visits)
                {
                    direction[part] -= choice.PartCosts[part][date] < prices[part] ? 1 : 0;
                }

                length += direction[part] * direction[part];
            }

            if (length == 0)
            {
                break;
            }

            for (int part = 0; part < choice.Parts; part++)
            {
                prices[part] += stride * (bestCost - bound) / length * direction[part];
            }
        }

        return best;
    }

    /// <param name="slack">Receives what each date's visit costs beyond the offers for it.</param>
    private double Bound(BranchNode node, double[] prices, double[] slack)
    {
        effortLeft -= (long)choice.Parts * (node.Candidates.Count + 16);
        choice.VisitCosts.CopyTo(slack, 0);
        double bound = 0;
        for (int part = 0; part < choice.Parts; part++)
        {
            double price = prices[part];
            double[] costs = choice.PartCosts[part];
            bound += price;
            foreach (int date in node.Candidates)
            {
                slack[date] -= double.MaxNative(price - costs[date], 0);
            }
        }

        foreach (int date in node.Candidates)
        {
            bound += node.Fixed[date] ? slack[date] : Math.Min(slack[date], 0);
        }

        return bound;
    }

    /// <summary>The unsettled date that the offers favour most. If none is left, the node's one plan is tried.</summary>
    private int? BranchingDate(BranchNode node)
    {
        var slack = new double[choice.Dates];
        Bound(node, node.Prices, slack);
        int? branch = node.Candidates.Where(date => !node.Fixed[date]).Select(date => (int?)date).MinBy(date => slack[date!.Value]);
        if (branch is null)
        {
            TryVisits(node.Candidates);
        }

        return branch;
    }

    private void TryVisits(List<int> visits)
    {
        effortLeft -= (long)choice.Parts * visits.Count;
        var dates = new int[choice.Parts];
        var used = new bool[choice.Dates];
        double cost = 0;
        for (int part = 0; part < choice.Parts; part++)
        {
            // A part that none of these visits may serve gets the last date, which stands for no replacement.
            var (date, least) = (choice.Dates - 1, double.PositiveInfinity);
            foreach (int visit in visits)
            {
                if (choice.PartCosts[part][visit] < least)
                {
                    (date, least) = (visit, choice.PartCosts[part][visit]);
                }
            }

            cost += choice.PartCosts[part][date] + (used[date] ? 0 : choice.VisitCosts[date]);
            (dates[part], used[date]) = (date, true);
        }

        if (cost < bestCost)
        {
            (bestCost, bestDates) = (cost, dates);
        }
    }

    /// <param name="Candidates">The dates that may have a visit.</param>
    /// <param name="Fixed">By date: whether it must have one.</param>
    /// <param name="Prices">The offers that gave the best bound so far.</param>
    private sealed record BranchNode(List<int> Candidates, bool[] Fixed, double[] Prices);
}
