using System.Runtime.InteropServices;
using OffshoreOM.Models;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Draws;

/// <summary>
/// The cost splits and breakdowns of a row whose prices change from draw to draw, so that they cannot wait for the sums of all tallies.
/// </summary>
internal sealed class DrawnShares : IMergeable
{
    private readonly Dictionary<(string Group, string Name), Sums> sums = [];

    /// <summary>Those of one draw. The groups of cost splits and of breakdowns have different names.</summary>
    /// <param name="weighted">The tallies and the replications, summed with the weights of the first metric.</param>
    public static ShareTerm[] Of(Scenario scenario, TallySums plain, TallySums weighted)
    {
        IReadOnlyList<CostShare> costs = scenario.CostShares;
        var terms = new ShareTerm[costs.Count + scenario.Breakdowns.Sum(breakdown => breakdown.Shares.Count)];
        double per = weighted.Of(scenario.Metrics[0].Per);
        int next = 0;
        for (; next < costs.Count; next++)
        {
            terms[next] = new ShareTerm(costs[next].Split, costs[next].Name, weighted.Of(costs[next].Amount), per);
        }

        foreach (Breakdown breakdown in scenario.Breakdowns)
        {
            foreach (Share share in breakdown.Shares)
            {
                terms[next++] = new ShareTerm(breakdown.Info.Name, share.Name, plain.Of(share.Amount), plain.Of(share.Per));
            }
        }

        return terms;
    }

    public void Add(ShareTerm[] terms)
    {
        foreach (ShareTerm term in terms)
        {
            Sums own = CollectionsMarshal.GetValueRefOrAddDefault(sums, (term.Group, term.Name), out _) ??= new Sums();
            own.Amount.Add(term.Amount);
            own.Per.Add(term.Per);
        }
    }

    /// <summary>Each share over what all draws are per, so that they sum to their total even if some draws lack one.</summary>
    public Dictionary<string, double> Parts(string group)
    {
        KeyValuePair<(string Group, string Name), Sums>[] shares = [.. sums.Where(entry => entry.Key.Group == group)];
        return shares.ToDictionary(share => share.Key.Name, share => Metric.Ratio(share.Value.Amount.Value, shares[0].Value.Per.Value));
    }

    /// <summary>Each share over its own denominator, unless that is zero.</summary>
    public Dictionary<string, double> Ratios(string group) => sums
        .Where(entry => entry.Key.Group == group && entry.Value.Per.Value != 0)
        .ToDictionary(share => share.Key.Name, share => share.Value.Amount.Value / share.Value.Per.Value);

    public void Save(BinaryWriter writer)
    {
        writer.Write(sums.Count);
        foreach (((string group, string name), Sums own) in sums)
        {
            writer.Write(group);
            writer.Write(name);
            own.Amount.Save(writer);
            own.Per.Save(writer);
        }
    }

    public void Absorb(BinaryReader reader)
    {
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            Sums own = CollectionsMarshal.GetValueRefOrAddDefault(sums, (reader.ReadString(), reader.ReadString()), out _) ??= new Sums();
            own.Amount.Absorb(reader);
            own.Per.Absorb(reader);
        }
    }

    internal readonly record struct ShareTerm(string Group, string Name, double Amount, double Per);

    private sealed class Sums
    {
        public ExactSum Amount, Per;
    }
}

/// <summary>Tallies summed over some replications.</summary>
internal readonly ref struct TallySums(ReadOnlySpan<double> sums, double replications)
{
    private readonly ReadOnlySpan<double> sums = sums;

    /// <param name="form">Null counts the replications.</param>
    public double Of(LinearForm? form) => form?.Of(sums, replications) ?? replications;
}
