using System.Text.RegularExpressions;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Weather;

/// <summary>
/// The quality flags of one column of values. Values that are flagged as bad become missing. Those that are only suspect stay, since
/// automatic checks also mark the peaks of storms so. Either is told, as are flags that cannot be understood.
/// </summary>
internal sealed partial class QualityFlags(TableColumn flags, TableColumn flagged)
{
    public const string Bad = "bad", Suspect = "suspect", Good = "good";

    private const int MostFlagsNamed = 6;

    private readonly List<string> cells = [];
    private readonly HashSet<string> distinct = [];

    /// <summary>The column named as this one's flags; else a column such as "QC" that follows it, or that the whole row shares.</summary>
    public static TableColumn? ColumnFor(FileTable table, TableColumn column)
    {
        TableColumn[] others = [.. table.Columns.Where(other => other.Index != column.Index)];
        TableColumn[] unspecific = Array.FindAll(others, other => IsFlagOf(other.Name, ""));
        TableColumn[] named = Array.FindAll(others, other => IsFlagOf(other.Name, column.Name));
        return Array.Find(named, other => other.Index > column.Index) ?? named.FirstOrDefault()
            ?? (unspecific is [var only] ? only : Array.Find(unspecific, other => other.Index == column.Index + 1));
    }

    public static bool IsFlag(string name) => FlagWord().IsMatch(Words(name));

    /// <summary>Whether the name is the other's with words such as QC or "quality flag" before or after it.</summary>
    public static bool IsFlagOf(string name, string flaggedName) => IsFlag(name)
        && Words(FlagFiller().Replace(FlagWord().Replace(Words(name), " "), " ")) is var stem
        && (stem == Words(flaggedName) || (stem.Length > 0 && stem == Words(WithoutUnit().Replace(flaggedName, ""))));

    /// <summary><see cref="Bad"/>, <see cref="Suspect"/> or <see cref="Good"/>; null for words that say none of these.</summary>
    public static string? VerdictOn(string meaning) => Words(meaning) switch
    {
        var words when Harmless().IsMatch(words) => Good,
        var words when BadWord().IsMatch(words) => Bad,
        var words when SuspectWord().IsMatch(words) => Suspect,
        var words when words.Length == 0 || GoodWord().IsMatch(words) => Good,
        _ => null,
    };

    public void Add(RowReader row)
    {
        // A record has millions of flags, but few different ones, so they share their strings.
        HashSet<string>.AlternateLookup<ReadOnlySpan<char>> known = distinct.GetAlternateLookup<ReadOnlySpan<char>>();
        known.Add(row[flags.Index]);
        cells.Add(known.TryGetValue(row[flags.Index], out string? cell) ? cell : "");
    }

    /// <summary>Turns the bad values into NaN, and tells whether there were any.</summary>
    public bool Apply(List<double> values, List<string> warnings)
    {
        Dictionary<string, int> counts = cells.Where((_, row) => double.IsFinite(values[row])).CountBy(cell => cell).ToDictionary();
        bool isUsualScale = IsUsualScale(counts);
        Dictionary<string, string?> verdicts = counts.Keys.ToDictionary(cell => cell, cell =>
            CellText.IsBlank(cell) ? Good
            : !CellText.TryNumber(cell, out double code) ? VerdictOn(cell)
            : !isUsualScale ? null
            : code is 3 or 4 or 9 ? Bad
            : Good);
        int CountOf(string? verdict) => counts.Where(cell => verdicts[cell.Key] == verdict).Sum(cell => cell.Value);
        for (int row = 0; row < values.Count; row++)
        {
            values[row] = verdicts.GetValueOrDefault(cells[row]) is Bad ? double.NaN : values[row];
        }

        if (CountOf(Bad) > 0)
        {
            warnings.Add(
                $"Column {flagged}: {Numbers.Count(CountOf(Bad), "value")} taken as missing, being flagged as bad in {flags}."
                    + (isUsualScale ? " The file does not explain its flags, so 3, 4 and 9 are taken for bad, as in OceanSITES." : ""));
        }

        if (CountOf(Suspect) > 0)
        {
            warnings.Add($"Column {flagged}: {Numbers.Count(CountOf(Suspect), "value")} used, although flagged as suspect in {flags}.");
        }

        // One flag throughout tells no value from another.
        if (CountOf(null) > 0 && (counts.Count > 1 || CodeOf(counts.Keys.First()) > 2))
        {
            IEnumerable<string> seen = counts.OrderByDescending(cell => cell.Value).Take(MostFlagsNamed)
                .Select(cell => $"{CellText.Quote(cell.Key)} on {Numbers.Count(cell.Value)}");
            warnings.Add(
                $"Column {flagged} has flags in {flags} that the file does not explain ({string.Join(", ", seen)}), and those values "
                    + $"are used. To keep only the rows with a good flag, set {FileSetting.Where}.");
        }

        return CountOf(Bad) > 0;
    }

    /// <summary>
    /// OceanSITES, Copernicus Marine and SeaDataNet count from 1 for good to 4 for bad. Flags of only 0 and 1 could mean either, and
    /// many fives or sixes belong to another scale.
    /// </summary>
    private static bool IsUsualScale(Dictionary<string, int> counts)
    {
        int CountOf(Func<double, bool> isWanted) => counts.Where(cell => isWanted(CodeOf(cell.Key))).Sum(cell => cell.Value);
        return CountOf(code => code is 1 or 2) > 0 && CountOf(code => code is 3 or 4 or 9) + CountOf(code => code is 2 or 7 or 8) > 0
            && CountOf(code => code is < 0 or > 9) == 0 && 20 * CountOf(code => code is 5 or 6) < counts.Values.Sum();
    }

    private static double CodeOf(string cell) => CellText.TryNumber(cell, out double code) ? code : double.NaN;

    private static string Words(string name) => Separators().Replace(name, " ").Trim().ToLowerInvariant();

    [GeneratedRegex(@"[^\p{L}0-9]+|(?<=[\p{Ll}0-9])(?=QC|Flag|Quality|Primary|Code)")]
    private static partial Regex Separators();

    [GeneratedRegex(@"\s*[(\[].*")]
    private static partial Regex WithoutUnit();

    [GeneratedRegex(@"\b(qc|qf|qcflag|qflag|flags?|quality|qartod)\b")]
    private static partial Regex FlagWord();

    [GeneratedRegex(@"\b(control|code|agg|aggregate|rollup|primary|status|data|seadatanet|indicator)\b")]
    private static partial Regex FlagFiller();

    [GeneratedRegex(@"\b(no|not|never) (bad|missing|fail|error|suspect|reject|invalid)")]
    private static partial Regex Harmless();

    [GeneratedRegex(
        @"\b(bad|fail(s|ed|ure)?|missing|invalid|reject(ed)?|erroneous|error|wrong|unusable"
            + @"|out of range|not (good|ok|valid|use|usable))\b")]
    private static partial Regex BadWord();

    [GeneratedRegex(@"suspect|suspicious|questionable|doubtful|dubious|indeterminate|inconsistent|\bpoor\b")]
    private static partial Regex SuspectWord();

    [GeneratedRegex(@"\b(good|ok|pass(ed)?|valid|accepted|correct|verified)\b")]
    private static partial Regex GoodWord();
}
