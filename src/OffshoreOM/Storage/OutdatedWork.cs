using OffshoreOM.Studies;

namespace OffshoreOM.Storage;

/// <summary>Keeps lifetimes that version 1.0 simulated wrongly from being mixed, unseen, with corrected ones.</summary>
internal static class OutdatedWork
{
    /// <summary>So much is done again. More may be days of a cluster, and is the user's to throw away.</summary>
    public const long MostLifetimesRedone = 10_000_000;

    /// <summary>The saved work to go on from, and what the result must say of it.</summary>
    public static (IReadOnlyList<Checkpoint> Kept, string? Note) Sift(IReadOnlyList<Checkpoint> restored, Study study)
    {
        if (study.Inputs.Corrections.Count == 0 || !restored.Any(IsIn))
        {
            return (restored, null);
        }

        string fault = $"version 1.0, which {Prose.List([.. study.Inputs.Corrections])}";
        return restored.Sum(state => state.Header.Lifetimes) <= MostLifetimesRedone
            ? ([], $"The saved work came from {fault}, so it was done again.")
            : (restored, $"Some or all of these lifetimes come from {fault}. Run the study afresh for corrected figures.");
    }

    public static bool IsIn(Checkpoint state) =>
        state.Header is { Lifetimes: > 0 } and ({ Study: null } or { HoldsWorkOfVersionOne: true });
}
