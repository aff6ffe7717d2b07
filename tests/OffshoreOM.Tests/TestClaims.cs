using System.Text.RegularExpressions;

namespace OffshoreOM;

/// <summary>
/// What the tests of both projects say that they show. A test claims flags with <c>[Trait("Flags", "COMMAND --a --b")]</c>, and keys with
/// <c>[Trait("Keys", "MODEL a.b c[].d")]</c>.
/// </summary>
internal static class TestClaims
{
    /// <summary>Each claim as "owner name". One counts only if the code around it spells the flag, or the last part of the key.</summary>
    /// <param name="kind">"Flags" or "Keys".</param>
    public static HashSet<string> Of(string kind)
    {
        var trait = new Regex($"""^ *\[Trait\("{kind}", "(?<owner>\S+) (?<names>[^"]+)"\)\]""", RegexOptions.Multiline);
        return
        [
            .. from project in (string[])["OffshoreOM.Tests", "OffshoreOM.App.Tests"]
               from file in Directory.EnumerateFiles(Repository.PathOf("tests", project), "*Tests.cs", SearchOption.AllDirectories)
               let text = File.ReadAllText(file)
               let code = Regex.Replace(trait.Replace(text, ""), "^ *//.*", "", RegexOptions.Multiline)
               from Match claim in trait.Matches(text)
               from name in claim.Groups["names"].Value.Split(' ')
               where Regex.IsMatch(code, $@"(?<![\w-]){Regex.Escape(name.Split('.')[^1])}(?![\w-])")
               select $"{claim.Groups["owner"]} {name}",
        ];
    }
}
