using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace OffshoreOM.Importing;

/// <summary>A study as a person would type it: a line for each thing, and comments, which a YAML emitter cannot place.</summary>
internal sealed partial class StudyText
{
    private const int CommentWidth = 118;

    private readonly StringBuilder text = new();

    /// <summary>In one line, without the keys that have no value.</summary>
    public static string Map(params (string Key, object? Value)[] entries) =>
        $"{{ {string.Join(", ", entries.Where(entry => entry.Value is not null).Select(entry => $"{entry.Key}: {Value(entry.Value)}"))} }}";

    public static string List<T>(IEnumerable<T> items) => $"[{string.Join(", ", items.Select(item => Value(item)))}]";

    /// <summary>Text from the project as a YAML value. Where it needs quotes it is written as a JSON string, which YAML accepts.</summary>
    public static string Quoted(string value) => Plain().IsMatch(value) && value.ToLowerInvariant() is not ("null" or "true" or "false")
        ? value
        : $"\"{JsonEncodedText.Encode(value, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    /// <summary>Numbers keep six digits, and all of their whole part.</summary>
    public static string Value(object? value) =>
        value is double number ? Numbers.Short(number, 6) : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    public void Line(string line = "", string? comment = null) =>
        text.Append(line).Append(comment is null ? "" : $"  # {SafeText.ForTerminal(comment)}").Append('\n');

    public void Comment(string sentences, string bullet = "")
    {
        foreach ((int index, string line) in Prose.Wrap(sentences, CommentWidth - bullet.Length).Index())
        {
            Line($"# {(index == 0 ? bullet : new string(' ', bullet.Length))}{line}");
        }
    }

    public override string ToString() => text.ToString();

    [GeneratedRegex(@"^(\p{L}|\.\.?/|/)([\w./ -]*\w)?\z")]
    private static partial Regex Plain();
}
