using System.Numerics;
using OffshoreOM.Basics;
using OffshoreOM.Studies;

namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>
/// One part's choices over the whole life. Node 0 is today and the last node the end of life; an arc joins two
/// consecutive planned renewals. A new part's arcs depend only on the season and their length, so one round of the visit
/// costs holds them all.
/// </summary>
internal sealed class RenewalNetwork(int currentMonth, double[] fromToday, double[][] fromRenewal)
{
    /// <summary>The most arcs that a network may have. So many take 800 MB.</summary>
    private const double MostArcs = 1e8;

    public int End => fromToday.Length;

    public static RenewalNetwork[] Of(Planner planner, CancellationToken cancellation = default)
    {
        PlanInputs inputs = planner.Inputs;
        double arcs =
            inputs.Parts.Count * Enumerable.Range(0, inputs.VisitCosts.Count).Sum(month => (double)inputs.LongestIntervalFrom(month));
        if (arcs > MostArcs)
        {
            throw new InputException(
                $"the whole life has {NumberText.Brief(arcs)} intervals to cost, and the limit is 1e8; use fewer components or steps, "
                    + "or seasonal visit costs alone",
                key: inputs.StepsPerMonth > 1 ? "steps_per_month" : "visit_cost_in_month");
        }

        return [.. planner.Costs.Select(costs =>
        {
            cancellation.ThrowIfCancellationRequested();
            var (fromToday, fromRenewal) = costs.WholeLife();
            return new RenewalNetwork(inputs.CurrentMonth, fromToday, fromRenewal);
        })];
    }

    /// <summary>The cost of the path through these renewals to the end of life, without the visits.</summary>
    public double CostThrough(int[] renewals) =>
        renewals.Prepend(0).Zip(renewals.Append(End), (from, to) => ArcsFrom(from)[to - from - 1]).Sum();

    /// <summary>The costs of the arcs to every later node, nearest first.</summary>
    public ReadOnlySpan<double> ArcsFrom(int node) =>
        (node == 0 ? fromToday : fromRenewal[(currentMonth + node) % fromRenewal.Length]).AsSpan(0, End - node);

    /// <summary>The network of two parts that are always renewed together.</summary>
    public RenewalNetwork Join(RenewalNetwork other) =>
        new(
            currentMonth,
            Add(fromToday, other.ArcsFrom(0).ToArray()),
            [.. fromRenewal.Select((arcs, month) => Add(arcs, other.Season(month)))]);

    /// <summary>The cheapest way to the end, and the nodes on it where the part is renewed.</summary>
    /// <param name="tolls">By node: the price of a renewal there, infinite where there may be none.</param>
    public (double Cost, List<int> Renewals) ShortestPath(ReadOnlySpan<double> tolls)
    {
        Span<double> toEnd = stackalloc double[End + 1];
        for (int node = End - 1; node > 0; node--)
        {
            toEnd[node] = double.IsInfinity(tolls[node]) ? tolls[node] : tolls[node] + LeastSum(ArcsFrom(node), toEnd[(node + 1)..]);
        }

        List<int> renewals = [];
        for (int node = Next(0, toEnd); node < End; node = Next(node, toEnd))
        {
            renewals.Add(node);
        }

        return (LeastSum(ArcsFrom(0), toEnd[1..]), renewals);
    }

    private double[] Season(int month) => fromRenewal[month];

    private int Next(int node, ReadOnlySpan<double> toEnd)
    {
        var arcs = ArcsFrom(node);
        double least = LeastSum(arcs, toEnd[(node + 1)..]);
        int next = End;
        while (arcs[next - node - 1] + toEnd[next] > least)
        {
            next--;
        }

        return next;
    }

    private static double[] Add(double[] left, double[] right) => [.. left.Zip(right, (a, b) => a + b)];

    private static double LeastSum(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var lanes = new Vector<double>(double.PositiveInfinity);
        int index = 0;
        for (; index + Vector<double>.Count <= left.Length; index += Vector<double>.Count)
        {
            lanes = Vector.MinNative(lanes, new Vector<double>(left[index..]) + new Vector<double>(right[index..]));
        }

        double least = double.PositiveInfinity;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            least = double.MinNative(least, lanes[lane]);
        }

        for (; index < left.Length; index++)
        {
            least = double.MinNative(least, left[index] + right[index]);
        }

        return least;
    }
}
