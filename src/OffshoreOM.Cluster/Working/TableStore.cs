using OffshoreOM.Backends;
using OffshoreOM.Cluster.Calls;

namespace OffshoreOM.Cluster.Working;

/// <summary>The tables that a worker has been sent. Beyond its budget it lets go of those unused for longest.</summary>
internal sealed class TableStore(long budgetBytes)
{
    private readonly OrderedDictionary<string, SharedTable> tables = [];
    private long bytes;

    public SharedTable this[string hash] => tables[hash];

    /// <summary>Takes in the tables that come with a request, and returns the hashes of any that it needs and still lacks.</summary>
    public string[] Receive(BatchRequest request)
    {
        foreach ((string hash, int[] words) in request.Tables)
        {
            bytes += tables.TryAdd(hash, new SharedTable(words)) ? (long)words.Length * sizeof(int) : 0;
        }

        HashSet<string> needed = [.. request.Jobs.Select(job => job.TableHash)];
        foreach (string hash in needed)
        {
            if (tables.Remove(hash, out SharedTable? table))
            {
                tables.Add(hash, table);
            }
        }

        while (bytes > budgetBytes && tables.GetAt(0) is var (oldest, table) && !needed.Contains(oldest))
        {
            bytes -= (long)table.Words.Length * sizeof(int);
            tables.RemoveAt(0);
        }

        return [.. needed.Where(hash => !tables.ContainsKey(hash))];
    }
}
