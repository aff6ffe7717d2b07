using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using OffshoreOM.Binding;
using OffshoreOM.Sections;
using OffshoreOM.Syntax;

namespace OffshoreOM.Studies.Draws;

/// <summary>
/// Puts other numbers into a study that has been read, without reading it again. Only the sections on the way to those numbers are
/// copied and checked; the rest is shared. It mirrors <see cref="StudyBinder"/>, which stays the one to explain a fault.
/// </summary>
internal abstract class Edit
{
    /// <summary>A copy of the value with these numbers in their places. Null if they are not allowed there.</summary>
    public abstract object? Apply(ReadOnlySpan<double> numbers, StudyContext context);

    /// <param name="value">What <paramref name="place"/> was read as.</param>
    /// <param name="slots">The nodes that stand for the numbers, each with its index among them.</param>
    /// <returns>Null if the value holds none of them.</returns>
    public static Edit? Of(Type type, object value, Place place, IReadOnlyDictionary<Node, int> slots)
    {
        if (!SlotsIn(place.Node, "", slots).Any())
        {
            return null;
        }

        if (place.Node is ScalarNode && (type == typeof(double) || type == typeof(Interval)))
        {
            return new NumberEdit(slots[place.Node], place.Key, isInterval: type == typeof(Interval));
        }

        if (place.Node is ListNode list && SectionType.ElementOf(type, typeof(IReadOnlyList<>)) is { } item)
        {
            string[] names = DottedPath.NamesIn(list);
            var items = (Array)value;
            return new ListEdit(
                items, [.. list.Items.Select((node, index) => Of(item, items.GetValue(index)!, place.Child(node, names[index]), slots))]);
        }

        if (place.Node is MapNode named && SectionType.ElementOf(type, typeof(IReadOnlyDictionary<,>)) is { } entry)
        {
            var entries = (IDictionary)value;
            return new NamedEdit(
                entries, [.. entries.Keys.Cast<string>().Select(key => Of(entry, entries[key]!, place.Child(named[key]!, key), slots))]);
        }

        return place.Node is MapNode && SectionType.OwnMethod(type, "Read") is null
            ? new SectionEdit(value, place, slots)
            : new Rereading(type, place, [.. SlotsIn(place.Node, Rereading.Key, slots)]);
    }

    public static IEnumerable<(string Path, int Slot)> SlotsIn(Node node, string path, IReadOnlyDictionary<Node, int> slots) => node switch
    {
        MapNode map => map.Entries.SelectMany(entry => SlotsIn(entry.Value, DottedPath.Join(path, entry.Key), slots)),
        ListNode list =>
            list.Items.Zip(DottedPath.NamesIn(list)).SelectMany(item => SlotsIn(item.First, DottedPath.Join(path, item.Second), slots)),
        _ => slots.TryGetValue(node, out int slot) ? [(path, slot)] : [],
    };

    private sealed class NumberEdit(int slot, KeyAttribute key, bool isInterval) : Edit
    {
        public override object? Apply(ReadOnlySpan<double> numbers, StudyContext context) =>
            !double.IsFinite(numbers[slot]) || !key.Allows(numbers[slot]) ? null
            : isInterval ? new Interval(numbers[slot], numbers[slot])
            : numbers[slot];
    }

    private sealed class ListEdit(Array items, Edit?[] edits) : Edit
    {
        public override object? Apply(ReadOnlySpan<double> numbers, StudyContext context)
        {
            var copy = (Array)items.Clone();
            for (int index = 0; index < edits.Length; index++)
            {
                if (edits[index] is { } edit)
                {
                    if (edit.Apply(numbers, context) is not { } item)
                    {
                        return null;
                    }

                    copy.SetValue(item, index);
                }
            }

            return copy;
        }
    }

    private sealed class NamedEdit(IDictionary entries, Edit?[] edits) : Edit
    {
        private readonly string[] names = [.. entries.Keys.Cast<string>()];
        private readonly object[] values = [.. entries.Values.Cast<object>()];
        private readonly Type type = entries.GetType();

        public override object? Apply(ReadOnlySpan<double> numbers, StudyContext context)
        {
            var copy = (IDictionary)Activator.CreateInstance(type)!;
            for (int index = 0; index < names.Length; index++)
            {
                if ((edits[index] is { } edit ? edit.Apply(numbers, context) : values[index]) is not { } value)
                {
                    return null;
                }

                copy.Add(names[index], value);
            }

            return copy;
        }
    }

    private sealed class SectionEdit : Edit
    {
        private readonly object blank;
        private readonly Place place;
        private readonly List<(Edit Edit, Action<object, object> Set)> keys = [];

        public SectionEdit(object section, Place place, IReadOnlyDictionary<Node, int> slots)
        {
            // Made from the keys alone, since a section may remember what it has derived from them.
            (blank, this.place) = (Activator.CreateInstance(section.GetType())!, place);
            MapNode map = section is PolicySection ? DottedPath.Nest((MapNode)place.Node) : (MapNode)place.Node;
            foreach (SectionKey key in SectionType.KeysOf(section.GetType()).Where(key => map[key.Name] is not null))
            {
                object? value = key.Property.GetValue(section);
                key.Property.SetValue(blank, value);
                if (Of(key.ValueType, value!, place.Child(map[key.Name]!, key.Name) with { Key = key.Declaration }, slots) is { } edit)
                {
                    keys.Add((edit, SetterOf(key.Property)));
                }
            }
        }

        public override object? Apply(ReadOnlySpan<double> numbers, StudyContext context)
        {
            object copy = Copy(blank);
            foreach ((Edit edit, Action<object, object> set) in keys)
            {
                if (edit.Apply(numbers, context) is not { } value)
                {
                    return null;
                }

                set(copy, value);
            }

            (copy as ICheckedSection)?.Check(place with { Context = context });
            return context.FaultCount == 0 ? copy : null;
        }

        [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
        private static extern object Copy(object original);

        private static Action<object, object> SetterOf(PropertyInfo property) => (Action<object, object>)typeof(SectionEdit)
            .GetMethod(nameof(Setter), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(property.DeclaringType!, property.PropertyType)
            .Invoke(null, [property])!;

        private static Action<object, object> Setter<TSection, TValue>(PropertyInfo property)
        {
            Action<TSection, TValue> set = property.SetMethod!.CreateDelegate<Action<TSection, TValue>>();
            return (section, value) => set((TSection)section, (TValue)value);
        }
    }

    /// <summary>For a whole number, or a value with forms of its own, which only its reader understands.</summary>
    private sealed class Rereading(Type type, Place place, (string Path, int Slot)[] slots) : Edit
    {
        public const string Key = "value";

        private readonly MapNode holder = new MapNode([], place.Node.Origin).With(Key, place.Node);

        public override object? Apply(ReadOnlySpan<double> numbers, StudyContext context)
        {
            Node node = place.Node;
            foreach ((string path, int slot) in slots)
            {
                var number = ScalarNode.Of(numbers[slot], node.Origin);
                node = path == Key ? number : DottedPath.Set(holder.With(Key, node), path, number)[Key]!;
            }

            return StudyBinder.Read(type, place with { Node = node, Context = context });
        }
    }
}
