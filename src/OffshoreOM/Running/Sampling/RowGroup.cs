using OffshoreOM.Running.Draws;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Sampling;

/// <summary>One row held against another, by their places in a group.</summary>
internal sealed record RowPairing(int Row, int Other, bool IsAcrossCases);

/// <summary>
/// Rows that run in the same batches, and so can be paired replication by replication. A group's statistics are
/// all that is in memory, however many rows a study has.
/// </summary>
/// <param name="Borrowed">Leading rows that are run again only to be paired with: the first case, in later groups.</param>
internal sealed record RowGroup(IReadOnlyList<Trial> Trials, int Borrowed, IReadOnlyList<RowPairing> Pairings)
{
    private const int PreferredRows = 128;
    private const long MostTableBytes = 128 << 20;

    /// <summary>With more policies than this, each is held against the first only.</summary>
    private const int MostPoliciesPairedFully = 12;

    /// <summary>Some two rows of one case are not paired with each other.</summary>
    public bool HasUnpairedPolicies => Pairings.Count(pairing => !pairing.IsAcrossCases)
        < Trials.Skip(Borrowed).CountBy(trial => trial.Case.Name).Sum(rows => rows.Value * (rows.Value - 1) / 2);

    /// <summary>Whole cases, with each policy paired within its case and with its namesake in the first case.</summary>
    /// <param name="draws">For each case, if the study has uncertain inputs.</param>
    public static List<RowGroup> OfCases(IReadOnlyList<Studies.StudyCase> cases, IReadOnlyList<CaseDraws>? draws = null)
    {
        int policies = Math.Max(1, cases.Max(studyCase => studyCase.Policies.Count));
        long casesByMemory = MostTableBytes / Math.Max(1, cases.Max(studyCase => studyCase.Scenario.Replications.TableBytes));
        List<RowGroup> groups = [];
        int casesPerGroup = (int)Math.Max(1, Math.Min(PreferredRows / policies, casesByMemory));
        foreach ((int, Studies.StudyCase)[] members in cases.Index().Chunk(casesPerGroup))
        {
            List<Trial> trials = groups.Count == 0 ? [] : [.. groups[0].Trials.Take(cases[0].Policies.Count)];
            int borrowed = trials.Count;
            List<RowPairing> pairings = [];
            foreach ((int index, Studies.StudyCase studyCase) in members)
            {
                int first = trials.Count;
                trials.AddRange(studyCase.Policies.Select(policy => new Trial(studyCase, policy) { Draws = draws?[index] }));
                for (int row = first; row < trials.Count; row++)
                {
                    int others = policies > MostPoliciesPairedFully ? Math.Min(1, row - first) : row - first;
                    pairings.AddRange(Enumerable.Range(first, others).Select(other => new RowPairing(row, other, IsAcrossCases: false)));
                    if (first > 0
                        && trials.FindIndex(
                            0, cases[0].Policies.Count, trial => trial.Policy.Name == trials[row].Policy.Name) is >= 0 and int namesake)
                    {
                        pairings.Add(new RowPairing(row, namesake, IsAcrossCases: true));
                    }
                }
            }

            groups.Add(new RowGroup(trials, borrowed, pairings));
        }

        return groups;
    }

    public static List<RowGroup> Unpaired(IEnumerable<Trial> trials) =>
        [.. trials.Chunk(PreferredRows).Select(members => new RowGroup(members, 0, []))];

    /// <summary>A few yardsticks, and then the others, each paired with every yardstick before it.</summary>
    public static List<RowGroup> Against(IReadOnlyList<Trial> yardsticks, IEnumerable<Trial> others)
    {
        Trial[] paired = [.. yardsticks.Take(MostPoliciesPairedFully)];
        RowGroup Group(Trial[] members, int index) => new(
            [.. paired, .. members],
            Borrowed: index == 0 ? 0 : paired.Length,
            [
                .. Enumerable.Range(0, paired.Length + members.Length).SelectMany(row =>
                    Enumerable.Range(0, Math.Min(row, paired.Length)).Select(other => new RowPairing(row, other, IsAcrossCases: false))),
            ]);
        return [.. yardsticks.Skip(paired.Length).Concat(others).Chunk(PreferredRows).DefaultIfEmpty([]).Select(Group)];
    }

    public static long ChunksIn(long replications) => (replications + Observations.ChunkSize - 1) / Observations.ChunkSize;
}
