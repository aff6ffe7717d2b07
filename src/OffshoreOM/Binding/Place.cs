using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Binding;

/// <summary>A value being read, with its path and the declaration of its key.</summary>
internal sealed record Place(Node Node, string Path, KeyAttribute Key, StudyContext Context)
{
    public void Fault(string message) => Context.Fault(Node.Origin, Path, message);

    /// <summary>Reports a fault in a key below this value, whether or not that key was given.</summary>
    public void Fault(string key, string message) =>
        Context.Fault(DottedPath.Find(Node, key).Nearest, DottedPath.Join(Path, key), message);

    /// <summary>Reads the value as any type that a key may have. False after a fault.</summary>
    public bool TryRead<T>(out T value)
    {
        object? read = StudyBinder.Read(typeof(T), this);
        value = read is null ? default! : (T)read;
        return read is not null;
    }

    /// <summary>Reads the data file that this value names. Its faults are reported under this key, and then the result is null.</summary>
    public T? ReadFile<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            foreach (Fault fault in error.ToolFaults)
            {
                Context.Add(fault with { Key = Path });
            }

            return null;
        }
    }

    /// <summary>For a section whose keys depend on its kind: reports those that are missing, and those of other kinds.</summary>
    public void CheckKeysOfKind(Enum kind, ReadOnlySpan<string> needed, ReadOnlySpan<string> optional, ReadOnlySpan<string> among)
    {
        string Name() => SectionType.SnakeCase(kind.ToString());

        foreach (string key in among)
        {
            bool isGiven = ((MapNode)Node)[key] is not (null or ScalarNode { IsNull: true });
            if (!isGiven && needed.Contains(key))
            {
                Fault(key, $"is required for {Name()}");
            }
            else if (isGiven && !needed.Contains(key) && !optional.Contains(key))
            {
                string[] allowed = [.. needed.ToArray().Union(optional.ToArray())];
                Fault(
                    key,
                    $"does not apply to {Name()}, which takes {(allowed.Length == 0 ? "no other key here" : string.Join(", ", allowed))}");
            }
        }
    }

    public Place Child(Node node, string name) => this with { Node = node, Path = DottedPath.Join(Path, name) };
}
