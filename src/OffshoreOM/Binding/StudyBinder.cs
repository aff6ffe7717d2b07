using System.Collections;
using OffshoreOM.Basics;
using OffshoreOM.Syntax;

namespace OffshoreOM.Binding;

/// <summary>Reads nodes into typed sections. It goes on past a fault, so that one run names them all.</summary>
internal static class StudyBinder
{
    private static readonly KeyAttribute Unbounded = new("");

    /// <summary>Reads a section as far as it is sound; keys with faults keep their defaults.</summary>
    public static object ReadPartly(Type section, MapNode map, string path, StudyContext context)
    {
        object bound = Activator.CreateInstance(section)!;
        SectionKey[] keys = SectionType.KeysOf(section);
        HashSet<string?> misspelt = [];
        foreach (MapEntry entry in map.Entries)
        {
            string keyPath = DottedPath.Join(path, entry.Key);
            if (Array.Find(keys, key => key.Name == entry.Key) is not { } known)
            {
                string[] names = [.. keys.Select(key => key.Name)];
                misspelt.Add(Spelling.Nearest(entry.Key, names));
                context.Fault(entry.Origin, keyPath, Spelling.Unknown("key", entry.Key, names));
            }
            else if (entry.Value is ScalarNode { IsNull: true, Text: "" } && (known.ValueType.IsValueType || known.Declaration.NeedsValue))
            {
                context.Fault(entry.Origin, keyPath, "has no value; give one, or null for the default");
            }
            else if (entry.Value is not ScalarNode { IsNull: true }
                && Read(known.ValueType, new Place(entry.Value, keyPath, known.Declaration, context)) is { } value)
            {
                known.Property.SetValue(bound, value);
            }
        }

        foreach (SectionKey key in keys.Where(key => key.IsRequired && map[key.Name] is null or ScalarNode { IsNull: true }))
        {
            string keyPath = DottedPath.Join(path, key.Name);
            if (misspelt.Contains(key.Name) || !context.IsSound(keyPath))
            {
                context.MarkUnsound(keyPath);
                continue;
            }

            context.Fault(map[key.Name]?.Origin ?? map.Origin, keyPath, $"is required. {key.Declaration.Description}");
        }

        return bound;
    }

    /// <summary>Null after a fault.</summary>
    public static object? Read(Type type, Node node, string path, StudyContext context) =>
        Read(type, new Place(node, path, Unbounded, context));

    public static object? Read(Type type, Place place)
    {
        if (place.Node.LastReading is BindingState known && known.Type == type && ReferenceEquals(known.Key, place.Key)
            && known.Inputs == place.Context.Inputs)
        {
            return known.Value;
        }

        int faultsBefore = place.Context.FaultCount;
        object? value =
            type == typeof(Node) ? place.Node
            : type.IsValueType || type == typeof(string) ? ScalarBinder.Read(type, place)
            : SectionType.ElementOf(type, typeof(IReadOnlyList<>)) is { } item ? ReadList(item, place)
            : SectionType.ElementOf(type, typeof(IReadOnlyDictionary<,>)) is { } entry ? ReadNamed(entry, place)
            : SectionType.OwnMethod(type, "Read") is { } read ? read.Invoke(null, [place])
            : ReadSection(type, place);
        if (place.Context.FaultCount == faultsBefore)
        {
            (value as ICheckedSection)?.Check(place);
        }

        if (value is null || place.Context.FaultCount > faultsBefore)
        {
            return null;
        }

        place.Node.LastReading = new BindingState(type, place.Key, place.Context.Inputs, value);
        return value;
    }

    private static object? ReadSection(Type section, Place place)
    {
        if (place.Node is MapNode map)
        {
            MapNode nested = section.IsAssignableTo(typeof(IDottedSection)) ? DottedPath.Nest(map) : map;
            return ReadPartly(section, nested, place.Path, place.Context);
        }

        place.Fault($"expected a map with the keys {string.Join(", ", SectionType.KeysOf(section).Select(key => key.Name))}");
        return null;
    }

    private static Array? ReadList(Type itemType, Place place)
    {
        if ((place.Key.IsMonth ? MonthText.AsList(place.Node) : place.Node) is not ListNode list)
        {
            place.Fault("expected a list, such as [a, b]");
            return null;
        }

        if (!HasAllowedCount(list.Items.Count, place))
        {
            return null;
        }

        var items = Array.CreateInstance(itemType, list.Items.Count);
        string[] names = DottedPath.NamesIn(list);
        HashSet<string> seen = [];
        for (int index = 0; index < items.Length; index++)
        {
            Place item = place.Child(list.Items[index], names[index]);
            if (!seen.Add(names[index]))
            {
                item.Fault($"duplicate name '{names[index]}'; each entry needs its own");
            }

            items.SetValue(Read(itemType, item), index);
        }

        return items;
    }

    private static IDictionary? ReadNamed(Type entryType, Place place)
    {
        if (place.Node is not MapNode map)
        {
            place.Fault("expected a map of names, such as { a: …, b: … }");
            return null;
        }

        var entries = (IDictionary)Activator.CreateInstance(typeof(OrderedDictionary<,>).MakeGenericType(typeof(string), entryType))!;
        foreach (MapEntry entry in map.Entries.Where(entry => entryType == typeof(Node) || entry.Value is not ScalarNode { IsNull: true }))
        {
            Place child = place.Child(entry.Value, entry.Key);
            if (entry.Value is MapNode { IsImplied: true } && !place.Key.TakesNewEntries)
            {
                child.Fault(Spelling.Unknown("entry", entry.Key, map.Entries.Where(other => other != entry).Select(other => other.Key)));
            }
            else if (Read(entryType, child) is { } value)
            {
                entries.Add(entry.Key, value);
            }
        }

        return HasAllowedCount(map.Entries.Count(entry => entry.Value is not ScalarNode { IsNull: true }), place) ? entries : null;
    }

    private static bool HasAllowedCount(int count, Place place)
    {
        (int least, int most) = (place.Key.MinCount, place.Key.MaxCount);
        if (count < least || count > most)
        {
            string allowed = least == most ? $"exactly {least}" : count < least ? $"at least {least}" : $"at most {most}";
            place.Fault($"has {count} {(count == 1 ? "entry" : "entries")}; expected {allowed}");
        }

        return count >= least && count <= most;
    }

    /// <param name="Inputs">Where the files that it names were registered. A copy of the study must read them again.</param>
    private sealed record BindingState(Type Type, KeyAttribute Key, StudyInputs Inputs, object Value);
}
