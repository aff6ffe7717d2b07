using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>What a comparison of backends found, in sentences.</summary>
public static class BackendFindings
{
    public static IEnumerable<string> Of(BackendComparison comparison)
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
            yield return $"Nothing was tested on {Prose.List(idle)}: this model has no kernel for a device, so cpu ran every lifetime. "
                + "Compare a study of another model.";
        }

        // The speed of a backend that is wrong is of no use to anyone.
        if (tested.FindAll(backend => backend is { MeansAgree: true, Fault: null }) is [BackendAgreement first, _, ..] sound)
        {
            BackendAgreement fastest = sound.MaxBy(backend => backend.LifetimesPerSecond)!;
            yield return $"The fastest is {fastest.Backend}, at {Numbers.Compact(fastest.LifetimesPerSecond)} lifetimes a second"
                + (fastest == first || first.LifetimesPerSecond <= 0
                    ? "."
                    : $", {Numbers.Short(fastest.LifetimesPerSecond / first.LifetimesPerSecond, 2)} times the rate of {first.Backend}.");
        }
    }

    private static IEnumerable<string> Faults(BackendComparison comparison) => comparison.Backends
        .Where(backend => backend is not { MeansAgree: true, Fault: null })
        .Select(backend => backend.Fault is { } fault
            ? $"{backend.Backend} {fault}"
            : $"the means of {backend.Backend} differ from those of {comparison.Backends[0].Backend} by more than noise");
}
