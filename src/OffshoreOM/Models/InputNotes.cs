using System.Collections;

namespace OffshoreOM.Models;

/// <summary>
/// What a model can tell of a case without simulating it, above all which inputs it cannot use. That is no fault, since another case
/// may use them. A model gives only the rule and the cause; the sentence is written here.
/// </summary>
/// <remarks>
/// After a run, the review finds inputs without effect in any model, but it cannot say why. It leaves out those that are explained here.
/// </remarks>
internal sealed class InputNotes : IEnumerable<string>
{
    private readonly List<string> sentences = [];
    private readonly List<string> unusedKeys = [];

    /// <param name="key">A dotted path, which may name a whole section.</param>
    /// <param name="cause">A clause, or a phrase that starts with "without".</param>
    public void Unused(string key, bool when, string cause) => Unused([key], when, cause);

    /// <inheritdoc cref="Unused(string, bool, string)"/>
    public void Unused(IReadOnlyList<string> keys, bool when, string cause)
    {
        if (when && keys.Count > 0)
        {
            string link = cause.StartsWith("without ", StringComparison.Ordinal) ? " " : ": ";
            Add($"{Prose.List(keys)} {(keys.Count > 1 ? "have" : "has")} no effect{link}{cause}.");
            unusedKeys.AddRange(keys);
        }
    }

    public void AddIf(bool applies, string sentence)
    {
        if (applies)
        {
            Add(sentence);
        }
    }

    public void Add(string sentence) => sentences.Add(sentence);

    /// <summary>Whether a note says that this key, or a section that holds it, has no effect.</summary>
    public bool Explains(string path) => unusedKeys.Any(key => $"{path}.".StartsWith($"{key}.", StringComparison.Ordinal));

    public IEnumerator<string> GetEnumerator() => sentences.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
