namespace OffshoreOM.Syntax;

/// <summary>Lays one value over another: maps merge, all else replaces, and null removes.</summary>
internal static class NodeMerge
{
    private static readonly string[] WeatherKinds = ["weibull", "synthetic", "file"];

    public static Node Merge(Node? old, Node added, string key = "")
    {
        if (old is not MapNode oldMap || added is not MapNode addedMap || ChangesKind(oldMap, addedMap, key))
        {
            return added;
        }

        return addedMap.Entries.Aggregate(
            oldMap, (map, entry) => map.With(entry with { Value = Merge(map[entry.Key], entry.Value, entry.Key) }));
    }

    // The keys of one kind of weather or distribution mean nothing to another.
    private static bool ChangesKind(MapNode old, MapNode added, string key) =>
        KindOf(added, key) is { } kind && KindOf(old, key) is { } oldKind && !kind.Equals(oldKind, StringComparison.OrdinalIgnoreCase);

    private static string? KindOf(MapNode map, string key) => key == "weather"
        ? WeatherKinds.FirstOrDefault(kind => map[kind] is not (null or ScalarNode { IsNull: true }))
        : map.TextOf("draws") is null ? map.TextOf("distribution") : "draws";
}
