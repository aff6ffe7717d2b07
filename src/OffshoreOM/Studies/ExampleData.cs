using System.Security.Cryptography;
using OffshoreOM.Basics;

namespace OffshoreOM.Studies;

/// <summary>The made-up tables that ship with the examples. Those of the example NAME are called NAME-*.csv.</summary>
internal static class ExampleData
{
    private const string Prefix = "example-data/";

    private static readonly string[] AllNames =
    [
        .. typeof(ExampleData).Assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => name[Prefix.Length..]).Order(StringComparer.Ordinal),
    ];

    /// <summary>The names and contents of an example's files.</summary>
    public static (string Name, byte[] Content)[] Of(string example) =>
        [.. AllNames.Where(name => name.StartsWith($"{example}-", StringComparison.Ordinal)).Select(name => (name, ContentOf(name)))];

    /// <summary>
    /// Unpacks the files that an example's study names, and gives their folder; null if it names none. As real files, they are
    /// hashed, copied into results and found on resuming like the user's own. The folder is named by their content.
    /// </summary>
    public static string? FolderFor(string example, string yaml)
    {
        (string Name, byte[] Content)[] files = Array.FindAll(Of(example), file => yaml.Contains(file.Name, StringComparison.Ordinal));
        if (files.Length == 0)
        {
            return null;
        }

        string version = Convert.ToHexStringLower(SHA256.HashData([.. files.SelectMany(file => file.Content)]))[..8];
        string[] homes = [Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), Path.GetTempPath()];
        return homes.Where(home => home.Length > 0).Select(home => Path.Combine(home, "offshore-om", "examples", version))
                .FirstOrDefault(folder => TryUnpack(files, folder))
            ?? throw new InputException($"the data of this example cannot be unpacked; copy it out with 'offshore-om init {example}'");
    }

    private static byte[] ContentOf(string name)
    {
        using var reader = new BinaryReader(typeof(ExampleData).Assembly.GetManifestResourceStream(Prefix + name)!);
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }

    private static bool TryUnpack((string Name, byte[] Content)[] files, string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            foreach ((string name, byte[] content) in files)
            {
                string path = Path.Combine(folder, name), staged = Path.Combine(folder, Path.GetRandomFileName());
                if (!File.Exists(path) || !SharedFile.ReadBytes(path).AsSpan().SequenceEqual(content))
                {
                    // Another run may be unpacking the same file, and must never see half of it.
                    File.WriteAllBytes(staged, content);
                    SharedFile.Replace(staged, path);
                }
            }

            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
