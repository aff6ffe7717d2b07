using System.Security.Cryptography;
using System.Text;

namespace OffshoreOM.Importing;

/// <summary>A study made from another tool's project, and all that did not carry over exactly. The lists hold whole sentences.</summary>
public sealed class ImportedStudy
{
    private const string SealStart = "# As imported: ";

    /// <summary>The study with its comments, which repeat the lists.</summary>
    public required string Yaml { get; init; }

    /// <summary>What the project itself assumes, and may mislead.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    public required IReadOnlyList<string> Approximated { get; init; }

    public required IReadOnlyList<string> LeftOut { get; init; }

    /// <summary>The three lists under their headings, without those that are empty.</summary>
    internal IEnumerable<(string Heading, IReadOnlyList<string> Items)> Lists =>
        new[] { ("Take care", Warnings), ("Approximated", Approximated), ("Left out", LeftOut) }.Where(list => list.Item2.Count > 0);

    /// <summary>Ends the text with its own checksum, by which an unedited import is known and may be replaced.</summary>
    internal static string Sealed(string text) =>
        $"{text}{SealStart}{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..16]}\n";

    internal static bool IsUnedited(string text) =>
        text.LastIndexOf(SealStart, StringComparison.Ordinal) is > 0 and int seal && Sealed(text[..seal]) == text;
}

/// <summary>Each property is the option of <c>import</c> that has its name.</summary>
public sealed class ImportOptions
{
    /// <summary>The folder with project, turbines, vessels and weather. By default it is found from the configuration's place.</summary>
    public string? Library { get; init; }

    /// <summary>A file or a built-in climate, in place of the project's weather.</summary>
    public string? Weather { get; init; }

    /// <summary>Only a label: a project names none, and no amount is converted.</summary>
    public string? Currency { get; init; }
}
