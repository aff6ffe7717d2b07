namespace OffshoreOM.Backends.Pooling;

/// <summary>The members of a pool that can work on a kernel just now, and what follows from their speeds.</summary>
/// <param name="awaited">GPUs that are still compiling.</param>
internal sealed class ActiveMembers(List<PoolMember> members, List<PoolMember> awaited)
{
    /// <summary>Help that would save less than this share of a batch's time costs as much in copying and in busy cores.</summary>
    private const double WorthwhileSaving = 0.1;

    /// <summary>While a GPU compiles, the others take pieces this short, so that it finds work left.</summary>
    private const double ShortPieceSeconds = 0.02;

    /// <summary>The longest that the others may be left with a batch that was sized for a GPU which then does not come.</summary>
    private const double LongestWaitSeconds = 5;

    /// <summary>
    /// An estimate of how many times longer a full wave takes than a few threads, which have the memory's bandwidth to themselves.
    /// </summary>
    private const double FullWaveSlowdown = 4;

    /// <summary>GPUs come first, since filling the rest of a wave costs them no time. The others are in order of latency.</summary>
    public List<PoolMember> Members { get; } =
        [.. members.OrderBy(member => member.Speed.Wave == 1).ThenBy(member => member.Speed.LatencySeconds)];

    public PoolMember? Host => Members.Find(member => member.Backend.IsHost);

    private IEnumerable<PoolMember> Gpus => Members.Where(member => member.Speed.Wave > 1);

    private double ProcessorRate => Members.Where(member => member.Speed.Wave == 1).Sum(member => member.Speed.LifetimesPerSecond);

    /// <summary>What each member can take on. A GPU with a speculative piece is left out, since it may take very long.</summary>
    private MemberCapacity[] Capacities =>
        [.. Members.Where(member => member.Assignment is not { IsSpeculative: true }).Select(member => member.Capacity)];

    public long ShareOf(PoolMember member, long unassigned) => awaited.Count > 0
        ? LoadBalancer.For(member.Speed, Capacities, unassigned, ShortPieceSeconds)
        : LoadBalancer.For(member.Speed, Capacities, unassigned);

    /// <summary>
    /// Whether a piece would be speculative for this member. It is so for a GPU that has not yet been well ahead of the processor on pieces
    /// of this size.
    /// </summary>
    public bool IsSpeculative(PoolMember member, long lifetimes) => member.Speed.Wave > 1 && Host is { } host
        && (!member.Speed.IsProvenFor(lifetimes) || 1.5 * member.Speed.SecondsFor(lifetimes) > host.Speed.SecondsFor(lifetimes));

    /// <summary>The local device that should have a whole batch to itself, if any should.</summary>
    public PoolMember? SoleRunnerFor(long lifetimes)
    {
        if (Members.Count == 0 || awaited.Count > 0 || Members.Exists(member => member.IsBusy))
        {
            return null;
        }

        double seconds = LoadBalancer.SecondsFor(Capacities, lifetimes);
        return Gpus.FirstOrDefault(gpu => gpu.Backend.LatestLaunch is not null && !IsSpeculative(gpu, lifetimes)
                && (1 - WorthwhileSaving) * gpu.Speed.SecondsFor(lifetimes) < seconds)
            ?? (Members.TrueForAll(member => member == Host || member.Speed.LifetimesIn(seconds) == 0) ? Host : null);
    }

    public bool PrefersWaveTo(double lifetimes) =>
        Gpus.Any(gpu => (gpu.Speed.FullWaveSeconds ?? (FullWaveSlowdown * gpu.Speed.MeasuredLatencySeconds)) * ProcessorRate < lifetimes);

    /// <summary>The idle GPUs whose wave might be over sooner than so many lifetimes, though none has been timed.</summary>
    public IEnumerable<PoolMember> WorthTiming(double lifetimes) => Gpus.Where(gpu =>
        gpu is { IsBusy: false, Speed.FullWaveSeconds: null } && gpu.Speed.MeasuredLatencySeconds * ProcessorRate < lifetimes);

    /// <summary>Batches large enough to fill the GPUs that are worth using. Null if there is no such GPU.</summary>
    public BatchSizeHints? SizeHintsFor(Kernel kernel)
    {
        PoolMember[] worthFilling = [.. Gpus.Where(gpu => gpu.Speed.Wave > WorthwhileSaving * ProcessorRate * gpu.Speed.LatencySeconds)];
        BatchSizeHints[] each =
            [.. (worthFilling.Length > 0 ? worthFilling : [.. awaited]).Select(gpu => gpu.Backend.SizeHintsFor(kernel))];
        if (each.Length == 0)
        {
            return null;
        }

        long full = each.Sum(hints => hints.FullBatch);
        return new BatchSizeHints(each.Sum(hints => hints.MostOutput))
        {
            Wave = each.Max(hints => hints.Wave),
            FullBatch = worthFilling.Length > 0 ? full : (long)Math.Min(full, LongestWaitSeconds * ProcessorRate),
            MostTableBytes = each.Min(hints => hints.MostTableBytes),
        };
    }
}
