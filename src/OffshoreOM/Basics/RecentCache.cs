namespace OffshoreOM.Basics;

/// <summary>Keeps the few things that were asked for last. A sensitivity study may make thousands that are used once.</summary>
/// <remarks>
/// A value is built outside the lock, so threads that want other values go on. Threads that want the same value wait for the one build.
/// </remarks>
internal sealed class RecentCache<TKey, TValue>(int capacity)
    where TKey : notnull
{
    private readonly OrderedDictionary<TKey, Lazy<TValue>> recent = [];

    public TValue Get(TKey key, Func<TValue> create)
    {
        Lazy<TValue> entry;
        lock (recent)
        {
            entry = recent.Remove(key, out Lazy<TValue>? known) ? known : new Lazy<TValue>(create);
            if (recent.Count == capacity)
            {
                recent.RemoveAt(0);
            }

            recent[key] = entry;
        }

        try
        {
            return entry.Value;
        }
        catch
        {
            // A build that was cancelled or ran out of memory may succeed the next time.
            lock (recent)
            {
                if (recent.GetValueOrDefault(key) == entry)
                {
                    recent.Remove(key);
                }
            }

            throw;
        }
    }
}
