using OffshoreOM.Basics;

namespace OffshoreOM.Storage;

/// <summary>A folder that holds a results folder for each of several studies.</summary>
internal static class BatchFolder
{
    /// <summary>The names of the runs, in order, so that one that was never started is missed.</summary>
    private const string ListName = ".offshore-om-batch";

    public static void Record(string folder, IEnumerable<string> names) =>
        AtomicFile.Write(Path.Combine(folder, ListName), string.Concat(names.Select(name => $"{name}\n")));

    /// <summary>The runs that a path stands for: those inside it if it is a batch, and otherwise itself.</summary>
    public static IReadOnlyList<string> RunsIn(string folder)
    {
        if (!Directory.Exists(folder) || StoredRun.IsUnfinished(folder))
        {
            return [folder];
        }

        // Version 1.0 kept no list, and a folder of shards has none.
        string list = Path.Combine(folder, ListName);
        string[] listed =
            File.Exists(list) ? [.. SharedFile.ReadLines(list).Select(name => Path.Combine(folder, Path.GetFileName(name)))] : [];
        IEnumerable<string> found = HoldsRun(folder) ? [] : Directory.GetDirectories(folder).Where(HoldsRun).Order(StringComparer.Ordinal);
        string[] runs = [.. listed.Union(found)];
        return runs.Length == 0 || (HoldsRun(folder) && !runs.Any(StoredRun.IsUnfinished)) ? [folder] : runs;
    }

    private static bool HoldsRun(string folder) =>
        StoredRun.IsUnfinished(folder) || File.Exists(Path.Combine(folder, ResultFolder.ResultName));
}
