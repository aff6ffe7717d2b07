namespace OffshoreOM.Importing;

/// <summary>
/// One of the lists that an import prints. A sentence that holds for many tasks or vessels is listed once, with their names.
/// </summary>
internal sealed class Remarks
{
    private const int MostNamed = 6;

    private readonly OrderedDictionary<string, List<string>> subjects = [];

    /// <param name="sentence">Without its full stop.</param>
    public void Add(string sentence, string? subject = null)
    {
        subjects.TryAdd(sentence, []);
        subjects[sentence].AddRange(subject is null || subjects[sentence].Contains(subject) ? [] : [subject]);
    }

    public void AddIf(bool applies, string sentence, string? subject = null)
    {
        if (applies)
        {
            Add(sentence, subject);
        }
    }

    public List<string> ToList() => [.. subjects.Select(entry => entry.Value switch
    {
        [] => $"{entry.Key}.",
        { Count: > MostNamed + 1 } names => $"{entry.Key} ({string.Join(", ", names.Take(MostNamed))} and {names.Count - MostNamed} more).",
        var names => $"{entry.Key} ({string.Join(", ", names)}).",
    })];
}

/// <summary>All that an import reports: its warnings, what it approximated, and what it left out.</summary>
internal sealed record ImportReport(Remarks Warnings, Remarks Approximated, Remarks LeftOut);
