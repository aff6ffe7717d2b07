namespace OffshoreOM.Backends.Pooling;

/// <summary>The members of a pool that can work on a kernel just now, and what follows from their speeds.</summary>
/// <param name="awaited">GPUs that are still compiling.</param>
internal sealed class ActiveMembers(List<PoolMember> members, List<PoolMember> awaited)
{
    /// <summary>Help that would save less than this share of a batch's time costs as much in copying and in busy cores.</summary>
    private const double WorthwhileSaving = 0.1;

    /// <summary>While a GPU compiles, the others take pieces this short, so that it finds work left.</summary>
    private const double NibbleSeconds = 0.02;

    /// <summary>The longest that the others may be left with a batch that was sized for a GPU which then does not come.</summary>
    private const double LongestWaitSeconds = 5;

    /// <summary>An estimate of how much longer a full wave may take than a few threads, which have the memory to themselves.</summary>
    private const double Crowding = 4;

    /// <summary>GPUs first, since the rest of a wave is theirs for nothing. Then the promptest.</summary>
    public List<PoolMember> Members { get; } =
        [.. members.OrderBy(member => member.Pace.Wave == 1).ThenBy(member => member.Pace.LatencySeconds)];

    public PoolMember? Host => Members.Find(member => member.Backend.IsHost);

    private IEnumerable<PoolMember> Gpus => Members.Where(member => member.Pace.Wave > 1);

    private double ProcessorRate => Members.Where(member => member.Pace.Wave == 1).Sum(member => member.Pace.LifetimesPerSecond);

    /// <summary>A GPU that is out on a gamble is not counted on to come back.</summary>
    private MemberCapacity[] Hands => [.. Members.Where(member => member.Errand is not { IsGamble: true }).Select(member => member.Hand)];

    public long ShareOf(PoolMember member, long unassigned) => awaited.Count > 0
        ? LoadBalancer.For(member.Pace, Hands, unassigned, NibbleSeconds)
        : LoadBalancer.For(member.Pace, Hands, unassigned);

    /// <summary>A GPU is trusted with a piece only once it has shown that it is well ahead of the processor on such pieces.</summary>
    public bool IsGamble(PoolMember member, long lifetimes) => member.Pace.Wave > 1 && Host is { } host
        && (!member.Pace.IsProvenFor(lifetimes) || 1.5 * member.Pace.SecondsFor(lifetimes) > host.Pace.SecondsFor(lifetimes));

    /// <summary>The local device that should have a whole batch to itself, if any should.</summary>
    public PoolMember? SoloistFor(long lifetimes)
    {
        if (Members.Count == 0 || awaited.Count > 0 || Members.Exists(member => member.IsBusy))
        {
            return null;
        }

        double seconds = LoadBalancer.SecondsFor(Hands, lifetimes);
        return Gpus.FirstOrDefault(gpu => gpu.Backend.LatestLaunch is not null && !IsGamble(gpu, lifetimes)
                && (1 - WorthwhileSaving) * gpu.Pace.SecondsFor(lifetimes) < seconds)
            ?? (Members.TrueForAll(member => member == Host || member.Pace.LifetimesIn(seconds) == 0) ? Host : null);
    }

    public bool PrefersWaveTo(double lifetimes) =>
        Gpus.Any(gpu => (gpu.Pace.FullWaveSeconds ?? (Crowding * gpu.Pace.MeasuredLatencySeconds)) * ProcessorRate < lifetimes);

    /// <summary>The idle GPUs whose wave might be over sooner than so many lifetimes, though none has been timed.</summary>
    public IEnumerable<PoolMember> WorthTiming(double lifetimes) => Gpus.Where(gpu =>
        gpu is { IsBusy: false, Pace.FullWaveSeconds: null } && gpu.Pace.MeasuredLatencySeconds * ProcessorRate < lifetimes);

    /// <summary>Enough to fill the GPUs that are worth it. Null without such a GPU.</summary>
    public BatchSizeHints? SizeHintsFor(Kernel kernel)
    {
        PoolMember[] worthFilling = [.. Gpus.Where(gpu => gpu.Pace.Wave > WorthwhileSaving * ProcessorRate * gpu.Pace.LatencySeconds)];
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
