using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Running;

/// <summary>What the cases of a result have to say together: their metrics and their caveats.</summary>
internal sealed class CaseDigest
{
    private const int MostNotesOfSingleCases = 12;

    public CaseDigest(IReadOnlyList<StudyCase> cases)
    {
        Cases = cases;
        OrderedDictionary<string, MetricInfo> metrics = [];
        List<(string, IEnumerable<string>)> notes = [];
        foreach (StudyCase studyCase in cases)
        {
            notes.Add((studyCase.Name, [.. studyCase.Scenario.Commentary.Notes]));
            foreach (MetricInfo info in studyCase.Scenario.Metrics.Select(metric => metric.Info))
            {
                if (!metrics.TryAdd(info.Name, info) && info.IsTabled)
                {
                    metrics[info.Name] = metrics[info.Name] with { IsTabled = true };
                }
            }
        }

        MetricInfo = [.. metrics.Values];
        Notes = Gather(notes);
    }

    public IReadOnlyList<StudyCase> Cases { get; }

    public IReadOnlyList<MetricInfo> MetricInfo { get; }

    public IReadOnlyList<string> Notes { get; }

    /// <summary>Tells each note once. One that does not hold for all cases names those that have it.</summary>
    public static List<string> Gather(IReadOnlyList<(string Case, IEnumerable<string> Notes)> cases)
    {
        ILookup<bool, IGrouping<string, string>> byWhetherCommon = cases
            .SelectMany(each => each.Notes.Distinct(), (each, note) => (each.Case, Note: note))
            .GroupBy(entry => entry.Note, entry => entry.Case)
            .ToLookup(note => note.Count() == cases.Count);

        // Notes that differ only in a figure, as along a grid, must not crowd out one of another kind.
        List<IGrouping<string, string>> particular =
        [
            .. byWhetherCommon[false].GroupBy(note => string.Concat(note.Key.Where(char.IsLetter)))
                .SelectMany(alike => alike.Index()).OrderBy(note => note.Index).Select(note => note.Item),
        ];
        List<string> notes =
        [
            .. byWhetherCommon[true].Select(note => note.Key),
            .. particular.Take(MostNotesOfSingleCases).Select(note =>
                $"Case {note.First()}{(note.Count() > 1 ? $" and {Numbers.Count(note.Count() - 1)} more" : "")}: {note.Key}"),
        ];
        if (particular.Count > MostNotesOfSingleCases)
        {
            string more = Numbers.Count(particular.Count - MostNotesOfSingleCases, "more note");
            notes.Add($"Other cases have {more}; run one alone to see its own.");
        }

        return notes;
    }
}
