namespace OffshoreOM.Backends.Pooling;

/// <summary>A member of a pool, as a plan sees it.</summary>
/// <param name="BusySeconds">What is thought to be left of the piece that it has.</param>
internal readonly record struct MemberCapacity(MemberSpeed Pace, double BusySeconds = 0);

/// <summary>
/// Sizes pieces so that all members finish a batch together. A processor takes most of its share and comes back for more, so that
/// a wrong estimate costs a short wait at the end and not a long one. A GPU takes its waves at once.
/// </summary>
internal static class LoadBalancer
{
    private const double FirstHelping = 0.75;

    /// <summary>Coming back is worth it only for a share that lasts this many latencies.</summary>
    private const double LatenciesWorthSplitting = 8;
    private const double ShortestSplitSeconds = 0.01;

    /// <summary>Bounds the work that is lost with a member.</summary>
    private const double LongestSeconds = 2;

    /// <summary>The soonest that a team could be done with so many more lifetimes.</summary>
    public static double SecondsFor(IReadOnlyList<MemberCapacity> team, long lifetimes)
    {
        const int Halvings = 40;
        const double RoundingMargin = 1 + 1e-9;
        double tooSoon = 0, enough = RoundingMargin * team.Min(hand => hand.BusySeconds + hand.Pace.SecondsFor(lifetimes));
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (tooSoon + enough) / 2, done = 0;
            for (int hand = 0; hand < team.Count; hand++)
            {
                done += team[hand].Pace.LifetimesIn(middle - team[hand].BusySeconds);
            }

            (tooSoon, enough) = done >= lifetimes ? (tooSoon, middle) : (middle, enough);
        }

        return enough;
    }

    /// <param name="member">An idle one of the team.</param>
    /// <param name="unassigned">Lifetimes that no member has taken.</param>
    /// <returns>The lifetimes to take; 0 to leave the rest to others. If all are idle, one at least takes some.</returns>
    public static long For(MemberSpeed member, IReadOnlyList<MemberCapacity> team, long unassigned, double longestSeconds = LongestSeconds)
    {
        double seconds = SecondsFor(team, unassigned);
        if (member.Wave > 1 || seconds < member.LatencySeconds)
        {
            return (long)member.LifetimesIn(seconds);
        }

        if (team.Count > 1 && seconds > Math.Max(ShortestSplitSeconds, LatenciesWorthSplitting * member.LatencySeconds))
        {
            seconds *= FirstHelping;
        }

        return (long)Math.Ceiling(member.LifetimesIn(Math.Max(member.LatencySeconds, Math.Min(seconds, longestSeconds))));
    }
}
