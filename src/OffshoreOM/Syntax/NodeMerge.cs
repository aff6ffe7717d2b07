namespace OffshoreOM.Syntax;

/// <summary>Lays one value over another: maps merge, all else replaces, and null removes.</summary>
internal static class NodeMerge
{
    private static readonly string[] WeatherKinds = ["weibull", "synthetic", "file"];

    public static Node Merge(Node? old, Node added, string key = "")
    {
        if (old is not MapNode oldMap || added is not MapNode addedMap || ChangesKind(oldMap, addedMap, key)
            || ChangesPeriods(oldMap, addedMap))
        {
            return added;
        }

        return addedMap.Entries.Aggregate(
            oldMap, (map, entry) => map.With(entry with { Value = Merge(map[entry.Key], entry.Value, entry.Key) }));
    }

    // The keys of one kind of weather or distribution mean nothing to another.
    private static bool ChangesKind(MapNode old, MapNode added, string key) =>
        KindOf(added, key) is { } kind && KindOf(old, key) is { } oldKind && !kind.Equals(oldKind, StringComparison.OrdinalIgnoreCase);

    // A schedule that divides the years in another way is a new schedule, since its periods would overlap the old ones.
    private static bool ChangesPeriods(MapNode old, MapNode added) =>
        added.Entries.Count > 0 && added.Entries.Any(entry => old[entry.Key] is null) && !added.IsImplied
        && old.Entries.Concat(added.Entries)
            .All(entry => YearSpan.Parse(entry.Key) is not null && entry.Value is ScalarNode { IsNull: false })
        && (added.Entries.Count > 1 || YearSpan.Parse(added.Entries[0].Key) is { Last: not null });

    private static string? KindOf(MapNode map, string key) => key == "weather"
        ? WeatherKinds.FirstOrDefault(kind => map[kind] is not (null or ScalarNode { IsNull: true }))
        : map.TextOf("draws") is null ? map.TextOf("distribution") : "draws";
}
