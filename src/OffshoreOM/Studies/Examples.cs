using OffshoreOM.Basics;

namespace OffshoreOM.Studies;

/// <summary>The studies that ship inside the library. Their names serve wherever a study's path does.</summary>
public static class Examples
{
    private const string Prefix = "examples/";
    private const string Extension = ".yaml";

    public static IReadOnlyList<string> Names { get; } =
    [
        .. typeof(Examples).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => name[Prefix.Length..^Extension.Length])
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>The example's YAML, comments and all.</summary>
    /// <exception cref="InputException">There is no such example.</exception>
    public static string TextOf(string name)
    {
        string found = Find(name) ?? throw new InputException(Spelling.Unknown("example", name, Names));
        using var reader = new StreamReader(typeof(Examples).Assembly.GetManifestResourceStream(Prefix + found + Extension)!);
        return reader.ReadToEnd();
    }

    /// <summary>The question that an example answers, which is the comment on its first line.</summary>
    public static string QuestionOf(string name) => TextOf(name).Split('\n', 2)[0].TrimStart('#').Trim();

    /// <summary>The example that a name stands for, with or without its extension.</summary>
    internal static string? Find(string name) => Names.FirstOrDefault(example => name == example || name == example + Extension);
}
