using OffshoreOM.Backends;
using OffshoreOM.Binding;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>Shares weather tables between the cases and policies of a study, and between the generations of a search.</summary>
/// <remarks>
/// A search walks through the same blocks again and again, so dropping the oldest would always drop the one needed
/// soonest. The first tables are kept, up to a budget; a later one lives only as long as a job holds it.
/// </remarks>
internal sealed class SeaTableCache(StudyInputs inputs)
{
    private const long BudgetBytes = 400 << 20;

    /// <summary>
    /// Garbage is collected after so many bytes of tables. Otherwise the discarded tables pile up to twice the size of those that are kept.
    /// </summary>
    private const long CollectEveryBytes = 50 << 20;

    private readonly Dictionary<(string Identity, long Seed, long Block), WeakReference<SharedTable>> known = [];
    private readonly List<SharedTable> kept = [];
    private long builtBytes;
    private long bytesSinceCollection;

    public SharedTable Get(SeaTable recipe, long seed, long block)
    {
        lock (known)
        {
            var key = (recipe.Identity, seed, block);
            if (known.TryGetValue(key, out var reference) && reference.TryGetTarget(out SharedTable? table))
            {
                return table;
            }

            foreach (var gone in known.Where(entry => !entry.Value.TryGetTarget(out _)))
            {
                known.Remove(gone.Key);
            }

            if (bytesSinceCollection > CollectEveryBytes)
            {
                bytesSinceCollection = 0;
                GC.Collect();
            }

            table = new SharedTable(recipe.Build(seed, block, inputs.HostThreads));
            known[key] = new WeakReference<SharedTable>(table);
            long bytes = (long)table.Words.Length * sizeof(int);
            (builtBytes, bytesSinceCollection) = (builtBytes + bytes, bytesSinceCollection + bytes);
            if (builtBytes <= BudgetBytes)
            {
                kept.Add(table);
            }

            return table;
        }
    }
}
