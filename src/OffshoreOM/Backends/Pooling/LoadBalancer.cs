namespace OffshoreOM.Backends.Pooling;

/// <summary>How fast a member of a pool is, and how soon it is free.</summary>
/// <param name="BusySeconds">What is thought to be left of the piece that it has.</param>
internal readonly record struct MemberCapacity(MemberSpeed Speed, double BusySeconds = 0);

/// <summary>
/// Sizes pieces so that all members finish a batch together. A processor takes most of its share and comes back for more, so that
/// a wrong estimate costs a short wait at the end and not a long one. A GPU takes its waves at once.
/// </summary>
internal static class LoadBalancer
{
    private const double FirstPartShare = 0.75;

    /// <summary>A share is taken in two parts only if it lasts at least so many times the member's latency.</summary>
    private const double LatenciesWorthSplitting = 8;
    private const double ShortestSplitSeconds = 0.01;

    /// <summary>The longest that one piece should take, which limits the work that is lost if a member fails.</summary>
    private const double LongestSeconds = 2;

    /// <summary>The soonest that the members could be done with so many more lifetimes.</summary>
    public static double SecondsFor(IReadOnlyList<MemberCapacity> active, long lifetimes)
    {
        const int Halvings = 40;
        const double RoundingMargin = 1 + 1e-9;
        double tooSoon = 0, enough = RoundingMargin * active.Min(each => each.BusySeconds + each.Speed.SecondsFor(lifetimes));
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (tooSoon + enough) / 2, done = 0;
            for (int index = 0; index < active.Count; index++)
            {
                done += active[index].Speed.LifetimesIn(middle - active[index].BusySeconds);
            }

            (tooSoon, enough) = done >= lifetimes ? (tooSoon, middle) : (middle, enough);
        }

        return enough;
    }

    /// <param name="member">An idle one of the active members.</param>
    /// <param name="unassigned">Lifetimes that no member has taken.</param>
    /// <returns>The lifetimes to take; 0 to leave the rest to others. If all are idle, one at least takes some.</returns>
    public static long For(
        MemberSpeed member, IReadOnlyList<MemberCapacity> active, long unassigned, double longestSeconds = LongestSeconds)
    {
        double seconds = SecondsFor(active, unassigned);
        if (member.Wave > 1 || seconds < member.LatencySeconds)
        {
            return (long)member.LifetimesIn(seconds);
        }

        if (active.Count > 1 && seconds > Math.Max(ShortestSplitSeconds, LatenciesWorthSplitting * member.LatencySeconds))
        {
            seconds *= FirstPartShare;
        }

        return (long)Math.Ceiling(member.LifetimesIn(Math.Max(member.LatencySeconds, Math.Min(seconds, longestSeconds))));
    }
}
