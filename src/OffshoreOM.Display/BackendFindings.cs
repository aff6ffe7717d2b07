using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>What a comparison of backends found, in sentences.</summary>
public static class BackendFindings
{
    /// <summary>A shorter run is mostly the waking of threads and caches.</summary>
    private const double ShortestTimedSeconds = 0.1;

    /// <param name="lifetimesEach">How many each backend ran.</param>
    public static IEnumerable<string> Of(BackendComparison comparison, long lifetimesEach)
    {
        List<BackendAgreement> tested = [.. comparison.Backends.Where(backend => !backend.HandedToCpu)];
        List<string> idle = [.. comparison.Backends.Except(tested).Select(backend => backend.Backend)];
        if (!comparison.Agree)
        {
            yield return $"The backends disagree: {string.Join("; ", Faults(comparison))}.";
        }
        else if (tested.Count > 1)
        {
            yield return tested.TrueForAll(backend => backend.IdenticalShare == 1)
                ? "The backends agree: every lifetime is identical on all of them."
                : "The backends agree statistically: some lifetimes differ, but no mean does by more than noise.";
        }

        if (idle.Count > 0)
        {
            yield return $"Nothing was tested on {Prose.List(idle)}: it cannot run this study, so cpu ran the lifetimes. "
                + "Compare another study.";
        }

        // The speed of a backend that is wrong is of no use to anyone.
        if (tested.FindAll(backend => backend is { MeansAgree: true, Fault: null }) is { Count: > 1 } sound)
        {
            yield return Speeds(sound, lifetimesEach);
        }
    }

    private static string Speeds(List<BackendAgreement> backends, long lifetimesEach)
    {
        List<BackendAgreement> ranked = [.. backends.OrderByDescending(backend => backend.LifetimesPerSecond)];
        (BackendAgreement first, BackendAgreement fastest, BackendAgreement runnerUp) = (backends[0], ranked[0], ranked[1]);
        if (lifetimesEach < ShortestTimedSeconds * runnerUp.LifetimesPerSecond)
        {
            return "The runs were too short to tell which backend is fastest; ask for more --replications.";
        }

        return $"The fastest is {fastest.Backend}, at {Numbers.Compact(fastest.LifetimesPerSecond)} lifetimes a second"
            + (fastest == first || first.LifetimesPerSecond <= 0
                ? "."
                : $", {Numbers.Short(fastest.LifetimesPerSecond / first.LifetimesPerSecond, 2)} times the rate of {first.Backend}.");
    }

    private static IEnumerable<string> Faults(BackendComparison comparison) => comparison.Backends
        .Where(backend => backend is not { MeansAgree: true, Fault: null })
        .Select(backend => backend.Fault is { } fault
            ? $"{backend.Backend} {fault}"
            : $"the means of {backend.Backend} differ from those of {comparison.Backends[0].Backend} by more than noise");
}
