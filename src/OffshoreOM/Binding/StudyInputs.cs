using System.Security.Cryptography;
using OffshoreOM.Basics;
using OffshoreOM.Syntax;

namespace OffshoreOM.Binding;

/// <summary>What all cases of a study share: the data files that they name, and whatever was derived from them.</summary>
internal sealed class StudyInputs
{
    private readonly Dictionary<ScalarNode, string> paths = [];
    private readonly Dictionary<ScalarNode, ListNode> matches = [];
    private SortedDictionary<string, string> hashes = new(StringComparer.Ordinal);
    private Dictionary<string, object> derived = [];
    private readonly List<string> warnings = [];
    private StudyInputs? source;
    private Tuple<object, object?, object>? latest;

    /// <summary>The full path behind each value that names a file.</summary>
    public IReadOnlyDictionary<ScalarNode, string> Paths => paths;

    /// <summary>By full path, how the study names each file; and by <see cref="KeyOfMatches"/>, each pattern.</summary>
    public IReadOnlyDictionary<string, string> TypedPaths => paths
        .Select(path => (Key: path.Value, path.Key.Text))
        .Concat(matches.Select(pattern => (Key: KeyOfMatches(pattern.Value.Items.Select(NodeJson.Describe)), pattern.Key.Text)))
        .DistinctBy(typed => typed.Key)
        .ToDictionary();

    /// <summary>SHA-256 by full path.</summary>
    public IReadOnlyDictionary<string, string> Hashes => hashes;

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>The study comes from a results folder, and must open even if a new one like it would be refused.</summary>
    public bool IsStored { get; init; }

    /// <summary>What earlier releases did wrongly with this study, each with the last release that did.</summary>
    public SortedDictionary<string, Release> Corrections { get; } = new(StringComparer.Ordinal);

    /// <summary>A user is about to change the study again and again, so it pays to keep the weather that was generated for it.</summary>
    public bool WillBeVaried { get => source?.WillBeVaried ?? field; set; }

    /// <summary>How many threads may derive a table. It changes no number.</summary>
    public int HostThreads { get => source?.HostThreads ?? field; set; } = Environment.ProcessorCount;

    /// <summary>The same files and tables for the many threads that build drawn cases. What they warn of is not kept.</summary>
    public StudyInputs Muted => field ??= new() { source = this, hashes = hashes, derived = derived, IsStored = IsStored };

    /// <summary>Tells what the first release did wrongly with this study.</summary>
    public void Correct(IEnumerable<string> faults) => Correct(Release.First, faults);

    /// <summary>Tells what a release and those before it did wrongly with this study, so that their saved work is not trusted.</summary>
    /// <param name="faults">Each is to follow the word "which".</param>
    public void Correct(Release last, IEnumerable<string> faults)
    {
        foreach (string fault in source is null ? faults : [])
        {
            Corrections[fault] = last;
        }
    }

    public void Register(ScalarNode value, string fullPath)
    {
        paths[value] = fullPath;
        if (!hashes.ContainsKey(fullPath))
        {
            hashes[fullPath] = HashOf(fullPath);
        }
    }

    /// <summary>The files of a pattern. They are listed once, so that a file that arrives later cannot change the study.</summary>
    public ListNode Matches(ScalarNode pattern, Func<IEnumerable<string>> find) =>
        matches.TryGetValue(pattern, out ListNode? known)
            ? known
            : matches[pattern] = new([.. find().Select(path => new ScalarNode(path, pattern.Origin, isQuoted: true))], pattern.Origin);

    /// <summary>A copy of the study in which each pattern has given way to the list of its files.</summary>
    public Node WithPatternsListed(Node node) => node switch
    {
        _ when matches.Count == 0 => node,
        MapNode map => new MapNode([.. map.Entries.Select(entry => entry with { Value = WithPatternsListed(entry.Value) })], map.Origin),
        ListNode list => new ListNode([.. list.Items.Select(WithPatternsListed)], list.Origin),
        _ => matches.GetValueOrDefault((ScalarNode)node) ?? node,
    };

    public static string KeyOfMatches(IEnumerable<string> fullPaths) => $"[{string.Join('|', fullPaths)}]";

    public static string HashOf(string path)
    {
        using FileStream file = SharedFile.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    public void Warn(string message)
    {
        if (source is null && !warnings.Contains(message))
        {
            warnings.Add(message);
        }
    }

    /// <summary>Makes a thing again only if the sections that it comes from are others than last time.</summary>
    public T Reused<T>(object section, object? other, Func<T> create)
        where T : class =>
        latest is { Item3: T known } last && last.Item1 == section && last.Item2 == other
            ? known
            : (T)(latest = new(section, other, create())).Item3;

    /// <summary>Makes a thing once for all the cases that ask for it by the same key.</summary>
    public T Cached<T>(string key, Func<T> create)
        where T : class
    {
        lock (derived)
        {
            return (T)(derived.TryGetValue(key, out object? known) ? known : derived[key] = create());
        }
    }
}
