using OffshoreOM.Binding;
using OffshoreOM.Studies;

namespace OffshoreOM.Storage;

/// <summary>Keeps lifetimes that version 1.0 simulated wrongly from being mixed, unseen, with corrected ones.</summary>
internal static class OutdatedWork
{
    /// <summary>So much is done again. More may be days of a cluster, and is the user's to throw away.</summary>
    public const long MostLifetimesRedone = 10_000_000;

    /// <summary>For a result whose figures are right, but fewer than a new run gives.</summary>
    public const string MissingAdditions = "Some of the saved work came from version 1.0, which kept no results by year and fewer metrics. "
        + "Run the study afresh to get them.";

    /// <summary>The saved work to go on from, and what the result must say of it.</summary>
    public static (IReadOnlyList<Checkpoint> Kept, string? Note) Sift(IReadOnlyList<Checkpoint> restored, Study study)
    {
        Release oldest = OldestIn(restored);
        string[] faults = [.. study.Inputs.Corrections.Where(each => each.Value >= oldest).Select(each => each.Key)];
        if (faults.Length == 0)
        {
            return (restored, null);
        }

        string fault = $"version 1.0, which {Prose.List(faults)}";
        return restored.Sum(state => state.Header.Lifetimes) <= MostLifetimesRedone
            ? ([], $"The saved work came from {fault}, so it was done again.")
            : (restored, $"Some or all of these lifetimes come from {fault}. Run the study afresh for corrected figures.");
    }

    /// <summary>The earliest release that simulated any of these lifetimes.</summary>
    public static Release OldestIn(IEnumerable<Checkpoint> states) => states
        .Select(state => state.Header switch
        {
            { Lifetimes: 0 } => Release.Current,
            { OldestWork: { } recorded } => recorded,
            { Study: null } or { HoldsWorkOfVersionOne: true } => Release.First,
            _ => Release.Second,
        })
        .Append(Release.Current)
        .Min();
}
