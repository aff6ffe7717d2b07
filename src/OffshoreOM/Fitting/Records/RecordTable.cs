using OffshoreOM.Basics;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

internal sealed record RecordRow(int Line, string[] Cells)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>
/// A table of names, dates and numbers. Unlike weather it is mostly words, so its header is the row that names the most roles.
/// </summary>
internal sealed class RecordTable
{
    private const int HeadRows = 100, MostRows = 2_000_000;

    private readonly IReadOnlyList<ColumnRole> roles;
    private readonly Dictionary<ColumnRole, string> chosen;
    private readonly SortedDictionary<int, ColumnRole> used = [];

    private RecordTable(
        string path, Dialect dialect, RecordRow header, IReadOnlyList<ColumnRole> roles, Dictionary<ColumnRole, string> chosen)
    {
        (Path, Dialect, HeaderLine, this.roles, this.chosen) = (path, dialect, header.Line, roles, chosen);
        Names = [.. header.Cells.Select(name => name.TrimStart('#', ' '))];
    }

    public string Path { get; }

    public Dialect Dialect { get; }

    public int HeaderLine { get; }

    public string[] Names { get; }

    public List<RecordRow> Rows { get; } = [];

    /// <summary>Of lines that were passed over.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The format, and the columns that have been asked for.</summary>
    public string Description =>
        $"{Dialect.Description}; "
            + string.Join(", ", used.Select(column => $"{column.Value.Name} from {CellText.Quote(Names[column.Key])}"));

    public IEnumerable<string> Unused => Names.Where((name, column) => name.Length > 0 && !used.ContainsKey(column));

    /// <param name="columns">Entries of <c>--column</c>.</param>
    public static RecordTable Read(string path, IReadOnlyList<ColumnRole> roles, string? sheet, IReadOnlyList<string> columns)
    {
        Dictionary<ColumnRole, string> chosen = [];
        foreach (string[] parts in columns.Select(column => column.Split('=', 2, StringSplitOptions.TrimEntries)))
        {
            ColumnRole role = roles.FirstOrDefault(role => role.Name == ColumnRole.Key(parts[0]))
                ?? throw new InputException(Spelling.Unknown("role", parts[0], roles.Select(role => role.Name)), "--column");
            chosen[role] = parts is [_, { Length: > 0 } name] ? name : throw new InputException($"write {role.Name}=NAME", "--column");
        }

        return DataFile.Guard(path, () =>
        {
            (Dialect dialect, RecordRow header) = FindHeader(path, roles, sheet, chosen);
            var table = new RecordTable(path, dialect, header, roles, chosen);
            table.ReadRows(header);
            return table.Rows.Count > 0 ? table : throw new InputException("has a header but no rows", path, header.Line);
        });
    }

    public bool Has(ColumnRole role) => Candidates(role).Length > 0;

    /// <summary>Whether the user or a whole name, and not just one word, gives the role to a column.</summary>
    public bool SurelyHas(ColumnRole role) => Candidates(role).Any(column => chosen.ContainsKey(role) || role.Match(Names[column]) == 2);

    public int? Find(ColumnRole role)
    {
        int[] found = Candidates(role);
        if (found.Length > 1)
        {
            throw Fault(
                $"the {role.Name} might be in {string.Join(" or ", found.Select(column => CellText.Quote(Names[column])))}; "
                    + $"{Remedy(role)}");
        }

        if (found is not [int only])
        {
            return null;
        }

        used[only] = role;
        return only;
    }

    public int Require(ColumnRole role) =>
        Find(role) ?? throw Fault($"no column of the {role.Name} is among {Listed(Names)}; {Remedy(role)}");

    /// <summary>A column by its name or its number from 1.</summary>
    public int Named(string name, string option) =>
        Array.FindIndex(Names, other => ColumnRole.Key(other) == ColumnRole.Key(name)) is >= 0 and int column ? column
        : int.TryParse(name, out int number) && number >= 1 && number <= Names.Length ? number - 1
        : throw new InputException(Spelling.Unknown("column", name, Names), option);

    /// <summary>A cell that must name something.</summary>
    public string Text(RecordRow row, int column) =>
        CellText.IsBlank(row[column]) ? throw Fault($"the row has nothing for {CellText.Quote(Names[column])}", row) : row[column];

    public InputException Fault(string message, RecordRow? row = null) => new(message, Path, row?.Line ?? HeaderLine);

    /// <summary>Such as "lines 4, 9, 12 and 3 more".</summary>
    public static string Lines(IReadOnlyList<int> lines) =>
        (lines.Count == 1 ? "line " : "lines ") + string.Join(", ", lines.Order().Take(5))
        + (lines.Count > 5 ? $" and {Numbers.Count(lines.Count - 5)} more" : "");

    private static string Listed(IEnumerable<string> names) => string.Join(", ", names.Take(30).Select(name => CellText.Quote(name)));

    private static bool HasValue(RecordRow row) => row.Cells.Any(CellText.IsValue);

    private static (Dialect, RecordRow) FindHeader(
        string path, IReadOnlyList<ColumnRole> roles, string? sheet, Dictionary<ColumnRole, string> chosen)
    {
        List<Dialect> dialects = DataFile.Dialects(DataSource.Single(path));
        if (sheet is not null)
        {
            dialects = dialects.FindAll(dialect => sheet.Equals(dialect.Sheet, StringComparison.OrdinalIgnoreCase)) is { Count: > 0 } named
                ? named
                : throw new InputException(
                    Spelling.Unknown("sheet", sheet, dialects.Select(other => other.Sheet).OfType<string>()), "--sheet");
        }

        int Score(RecordRow row) => HasValue(row) ? 0 : row.Cells.Select(cell => roles.Max(role =>
            chosen.TryGetValue(role, out string? name) && ColumnRole.Key(name) == ColumnRole.Key(cell) ? 2 : role.Match(cell))).Sum();

        // Any title can be cut at its blanks, so that is the last resort. A header has data beneath it, or units and then data.
        var headers = dialects.SelectMany(dialect => Head(dialect) is var head
                ? head.Select((row, index) => (Dialect: dialect, Row: row, Score: Score(row),
                    HasData: head.Skip(index + 1).Take(3).Any(next => next.Cells.Length > 1 && HasValue(next))))
                : [])
            .Where(header => header.Row.Cells.Length > 1 && !HasValue(header.Row) && (header.HasData || header.Score > 2))
            .OrderByDescending(header => (header.Score > 1, header.Dialect.Separation != Separation.Spaces, header.HasData, header.Score))
            .ToList();
        if (headers is not [var best, ..])
        {
            throw new InputException(
                "has no header with rows beneath it. "
                    + (roles.Contains(ColumnRole.Age)
                        ? "An event log has columns such as date, turbine and component, and a life table has age and outcome"
                        : "A fleet has the columns turbine and commissioned, and perhaps from and until"),
                path);
        }

        return headers.Find(other =>
            other.Dialect.Sheet != best.Dialect.Sheet && other.Score == best.Score && other.HasData).Dialect is { } rival
            ? throw new InputException(
                $"has records in both '{best.Dialect.Sheet}' and '{rival.Sheet}'; "
                    + (roles.Contains(ColumnRole.Age) ? "choose one with --sheet" : "save the fleet as a file of its own"),
                path)
            : (best.Dialect, best.Row);
    }

    private static List<RecordRow> Head(Dialect dialect)
    {
        List<RecordRow> head = [];
        using RowReader rows = dialect.Open();
        while (head.Count < HeadRows && rows.Read())
        {
            if (rows.Width() > 0)
            {
                head.Add(new RecordRow(rows.Line, rows.ToArray()));
            }
        }

        return head;
    }

    private string Remedy(ColumnRole role) =>
        roles.Contains(ColumnRole.Age) ? $"name it with --column {role.Name}=NAME" : $"call it {role.Name}";

    private int[] Candidates(ColumnRole role)
    {
        if (chosen.TryGetValue(role, out string? name))
        {
            return name.Equals("none", StringComparison.OrdinalIgnoreCase) ? [] : [Named(name, "--column")];
        }

        // One word does not take a column from a role whose whole name it has, save that "time" may be a date.
        int Strength(string header) => chosen.Values.Any(taken => ColumnRole.Key(taken) == ColumnRole.Key(header)) ? 0
            : role.Match(header) is var own && own == 1 && role != ColumnRole.Date && roles.Any(other => other.Match(header) == 2) ? 0
            : own;
        int[] strengths = Array.ConvertAll(Names, Strength);
        return [.. Enumerable.Range(0, Names.Length).Where(column => strengths[column] > 0 && strengths[column] == strengths.Max())];
    }

    private void ReadRows(RecordRow header)
    {
        List<int> asides = [];
        using RowReader rows = Dialect.Open();
        while (rows.Read())
        {
            var row = new RecordRow(rows.Line, rows.ToArray());
            if (row.Line <= header.Line || row.Cells.All(cell => cell.Trim('-', '=', ':', '+').Length == 0)
                || row.Cells.SequenceEqual(header.Cells))
            {
                continue;
            }

            if (Rows.Count == 0 && row.Cells.Length <= Names.Length && !row.Cells.Any(cell => CellText.HasDigit(cell))
                && row.Line == header.Line + 1
                && row.Cells.Any(cell => AgeUnit.In(cell) is not null || cell is ['(' or '[', ..]))
            {
                // A line of units.
                for (int column = 0; column < row.Cells.Length; column++)
                {
                    Names[column] += row[column].Length > 0 ? $" ({row[column].Trim('(', ')', '[', ']')})" : "";
                }
            }
            else if (IsAside(row))
            {
                asides.Add(row.Line);
            }
            else if (row.Cells.Length > Names.Length && Dialect.Separation != Separation.Unmistakable)
            {
                throw Fault($"the row has {row.Cells.Length} cells, but the header has {Names.Length}; "
                    + "put quotes around a cell that holds the separator", row);
            }
            else
            {
                Rows.Add(Rows.Count < MostRows
                    ? row
                    : throw Fault($"has more than {Numbers.Count(MostRows)} rows, which is the limit", row));
            }
        }

        if (asides.Count > 0)
        {
            Notes.Add($"Passed over as a comment or a total: {Lines(asides)} of {System.IO.Path.GetFileName(Path)}.");
        }
    }

    // "#7" is a turbine, and "#N/A" a value that is missing. A fleet's row may hold only a name.
    private bool IsAside(RecordRow row) => row[0] is "#" or ['#', ' ' or '#', ..] or ['/', '/', ..]
        || ColumnRole.Key(row[0]).TrimEnd(':') is "total" or "totals" or "sum" or "grand total" or "summe"
        || (row.Cells is [string only] && !CellText.IsValue(only) && only.Count(char.IsWhiteSpace) > 1 && roles.Contains(ColumnRole.Age)
            && only.Count(letter => letter is ',' or ';' or '\t') < Names.Length - 1);
}
