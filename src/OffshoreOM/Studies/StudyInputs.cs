using System.Security.Cryptography;

namespace OffshoreOM.Studies;

/// <summary>What all cases of a study share: the data files that they name, and whatever was derived from them.</summary>
internal sealed class StudyInputs
{
    private readonly Dictionary<ScalarNode, string> paths = [];
    private readonly SortedDictionary<string, string> hashes = new(StringComparer.Ordinal);
    private readonly Dictionary<string, object> derived = [];
    private readonly List<string> warnings = [];

    /// <summary>The full path behind each value that names a file.</summary>
    public IReadOnlyDictionary<ScalarNode, string> Paths => paths;

    /// <summary>By full path, how the study names each file.</summary>
    public IReadOnlyDictionary<string, string> TypedPaths =>
        paths.DistinctBy(path => path.Value).ToDictionary(path => path.Value, path => path.Key.Text);

    /// <summary>SHA-256 by full path.</summary>
    public IReadOnlyDictionary<string, string> Hashes => hashes;

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>The study comes from a results folder, and must open even if a new one like it would be refused.</summary>
    public bool IsStored { get; init; }

    /// <summary>What version 1.0 did wrongly with this study, each to follow the word "which".</summary>
    public SortedSet<string> Corrections { get; } = new(StringComparer.Ordinal);

    /// <summary>How many threads may derive a table. It changes no number.</summary>
    public int HostThreads { get; set; } = Environment.ProcessorCount;

    public void Register(ScalarNode value, string fullPath)
    {
        paths[value] = fullPath;
        if (!hashes.ContainsKey(fullPath))
        {
            hashes[fullPath] = HashOf(fullPath);
        }
    }

    public static string HashOf(string path)
    {
        using FileStream file = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    public void Warn(string message)
    {
        if (!warnings.Contains(message))
        {
            warnings.Add(message);
        }
    }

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
