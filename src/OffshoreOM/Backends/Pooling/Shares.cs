namespace OffshoreOM.Backends;

/// <summary>
/// Sizes pieces so that all members finish a batch together. Each takes most of its share by rate and comes back
/// for more, so that a wrong estimate costs a short wait at the end and not a long one.
/// </summary>
internal static class Shares
{
    private const double FirstHelping = 0.75;

    /// <summary>Coming back is worth it only for a share that lasts this many latencies.</summary>
    private const double LatenciesWorthSplitting = 8;
    private const double ShortestSplitSeconds = 0.01;

    /// <summary>Bounds the work that is lost with a member.</summary>
    private const double LongestSeconds = 2;

    /// <param name="team">Every member that can work on the batch, this one too.</param>
    /// <param name="unassigned">Lifetimes that no member has taken.</param>
    /// <param name="underWay">Lifetimes that busy members are thought to have left.</param>
    /// <returns>The lifetimes to take; 0 to leave the rest to others. The promptest member always takes some.</returns>
    public static long For(Pace member, IReadOnlyList<Pace> team, long unassigned, double underWay)
    {
        double left = unassigned + underWay;
        double prompterRate = team.Where(other => other.LatencySeconds < member.LatencySeconds).Sum(other => other.LifetimesPerSecond);
        if (prompterRate > 0 && team.Min(other => other.LatencySeconds) + (left / prompterRate) < member.LatencySeconds)
        {
            return 0;
        }

        double seconds = left / team.Sum(other => other.LifetimesPerSecond);
        if (team.Count > 1 && seconds > Math.Max(ShortestSplitSeconds, LatenciesWorthSplitting * member.LatencySeconds))
        {
            seconds *= FirstHelping;
        }

        return (long)Math.Ceiling(member.LifetimesPerSecond * Math.Max(member.LatencySeconds, Math.Min(seconds, LongestSeconds)));
    }
}
