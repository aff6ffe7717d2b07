namespace OffshoreOM.Basics;

/// <summary>Keeps the few things that were asked for last. A sensitivity study may make thousands that are used once.</summary>
internal sealed class RecentCache<TKey, TValue>(int capacity)
    where TKey : notnull
{
    private readonly OrderedDictionary<TKey, TValue> recent = [];

    public TValue Get(TKey key, Func<TValue> create)
    {
        lock (recent)
        {
            TValue value = recent.Remove(key, out TValue? known) ? known : create();
            if (recent.Count == capacity)
            {
                recent.RemoveAt(0);
            }

            return recent[key] = value;
        }
    }
}
