using OffshoreOM.Basics;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>The rows of one or more files of records, and the role of each column. Columns of equal names are one.</summary>
internal sealed class RecordFiles
{
    private const string ColumnFlag = "--column";

    /// <summary>In place of a column's name, these say that there is no such column, or that each file has one value.</summary>
    private const string NoColumn = "none", FileName = "file";

    private readonly IReadOnlyList<ColumnRole> roles;
    private readonly Dictionary<ColumnRole, RecordColumn?> chosen = [];
    private readonly OrderedDictionary<RecordColumn, string> uses = [];
    private readonly List<string> archiveNotes = [];

    private RecordFiles(IReadOnlyList<string> paths, IReadOnlyList<ColumnRole> roles, FitOptions options)
    {
        this.roles = roles;
        Dictionary<ColumnRole, string> names = NamedColumns(options.Column);
        bool IsKnown(string header) =>
            roles.Any(role => role.Match(header) > RoleMatch.None) || names.Values.Any(name => CellText.Key(name) == CellText.Key(header));
        var query = new TableQuery(row => row.Count(IsKnown))
        {
            HoldsRecords = true,
            Sheet = options.Sheet,
            SheetSetting = IsFleet ? null : "--sheet",
        };
        char? decimalMark = DecimalMarkOf(options.DecimalMark);
        Files = TableFinder.FindAll(paths, query, archiveNotes, HoldsMeasurements).ConvertAll(table => new RecordTable(table)
        {
            DecimalMark = decimalMark,
            DecimalMarkAdvice = "say which is the decimal mark with --decimal-mark point or comma",
        });
        Rows = [.. Files.SelectMany(file => file.Rows)];
        Columns = Rows.Count > 0 ? JoinedColumns() : throw Fault("has a header but no rows");
        foreach ((ColumnRole role, string name) in names)
        {
            chosen[role] = name.Equals(NoColumn, StringComparison.OrdinalIgnoreCase) ? null : Named(name, ColumnFlag);
        }

        if (chosen.Where(entry => entry.Value is not null).GroupBy(entry => entry.Value)
            .FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException(
                $"{twice.Key} cannot be both the {string.Join(" and the ", twice.Select(use => use.Key.Name))}", ColumnFlag);
        }
    }

    public IReadOnlyList<RecordTable> Files { get; }

    public IReadOnlyList<TableRow> Rows { get; }

    public IReadOnlyList<RecordColumn> Columns { get; }

    /// <summary>What was passed over or assumed in reading the files. It is complete once their cells have been read.</summary>
    public IEnumerable<string> Notes => archiveNotes.Concat(Files.SelectMany(file => file.Notes).Distinct().Take(10));

    /// <summary>The format, and the columns that have been given a role.</summary>
    public string Description => (Files.Count > 1 ? $"{Files.Count} files; " : $"{Files[0].Table.Dialect.Description}; ")
        + string.Join(
            ", ", uses.Where(use => use.Value.Length > 0).Select(use => $"{use.Value} from {(use.Key.IsOfFile ? use.Key.Name : use.Key)}"));

    /// <summary>The columns that hold something, and have not been read.</summary>
    public IReadOnlyList<RecordColumn> Unused => [.. Columns.Where(column => column.Sample.Count > 0 && !uses.ContainsKey(column))];

    private bool IsFleet => roles == ColumnRole.OfFleet;

    public static RecordFiles Read(IReadOnlyList<string> paths, FitOptions options) =>
        new(paths, ColumnRole.OfRecords, options);

    public static RecordFiles ReadFleet(string path) => new([path], ColumnRole.OfFleet, new FitOptions());

    /// <summary>Whether the user gave the role to a column.</summary>
    public bool IsChosen(ColumnRole role) => chosen.GetValueOrDefault(role) is not null;

    /// <summary>Whether the user said that no column has the role.</summary>
    public bool IsDenied(ColumnRole role) => chosen.ContainsKey(role) && !IsChosen(role);

    public bool Has(ColumnRole role) => IsChosen(role) || Candidates(role).Any(role.Suits);

    /// <summary>Whether the user or a whole name, and not just one word, gives the role to a column.</summary>
    public bool SurelyHas(ColumnRole role) =>
        IsChosen(role) || Candidates(role).Any(column => role.Suits(column) && role.Match(column.Name) == RoleMatch.WholeName);

    /// <summary>The column that the user chose, or else those whose names fit the role best, and whose cells suit it if any do.</summary>
    public RecordColumn[] Candidates(ColumnRole role)
    {
        if (chosen.TryGetValue(role, out RecordColumn? named))
        {
            return named is null ? [] : [named];
        }

        // One word does not take a column from a role whose whole name it has, save that "time" may be a date.
        RoleMatch Match(RecordColumn column) => role.Match(column.Name) is var own && own == RoleMatch.Word && role != ColumnRole.Date
            && roles.Any(other => other.Match(column.Name) == RoleMatch.WholeName) ? RoleMatch.None : own;
        return
        [
            .. Columns.Where(column => !chosen.ContainsValue(column) && !HasRole(column, other: role) && Match(column) > RoleMatch.None)
                .GroupBy(column => (role.Suits(column), Match(column))).MaxBy(same => same.Key) ?? Enumerable.Empty<RecordColumn>(),
        ];
    }

    public RecordColumn? Find(ColumnRole role) => Candidates(role) switch
    {
        [] => null,
        [var only] => Use(only, role),
        var several => throw Ambiguous(role, several),
    };

    public RecordColumn Require(ColumnRole role) => Find(role) ?? throw Missing(role);

    /// <summary>Records that a column is read, in a role or only to select rows. It must then be in every file.</summary>
    public RecordColumn Use(RecordColumn column, ColumnRole? role = null)
    {
        uses[column] = role?.Name ?? uses.GetValueOrDefault(column, "");
        return Files.FirstOrDefault(file => file.Rows.Count > 0 && !column.IsIn(file)) is { } lacking
            ? throw lacking.Fault($"has no column {column}, which the other files have; give all of them the same header")
            : column;
    }

    /// <summary>A column by its name or its number from 1. Where no column is called "file", that word gives each file's name.</summary>
    public RecordColumn Named(string name, string flag) =>
        Files.Select(file => file.Column(name) is { } found ? Columns.FirstOrDefault(column => column.Is(file, found)) : null)
            .FirstOrDefault(column => column is not null)
        ?? (name.Equals(FileName, StringComparison.OrdinalIgnoreCase) ? FileLabels.OfNames(this)
            : throw new InputException(Spelling.Unknown("column", name, Columns.Select(column => column.Name)), flag));

    public InputException Missing(ColumnRole role, string advice = "") => Fault(Files[0].Table.HasHeader
        ? $"no column of the {role.Name} is among {CellText.List(Columns.Select(column => column.Name))}; {Remedy(role)}{advice}"
        : "has no header; " + (IsFleet ? "add one" : $"give each column's number, as in {ColumnFlag} {role.Name}=1") + advice);

    public InputException Ambiguous(ColumnRole role, IEnumerable<RecordColumn> columns) =>
        Fault($"the {role.Name} might be in {string.Join(" or ", columns)}; {Remedy(role)}");

    public InputException Fault(string message) => Files[0].Fault(message);

    public string Places(IReadOnlyCollection<TableRow> rows) => Files.Count > 1 ? TableRow.FilesAndLines(rows) : TableRow.Lines(rows);

    private static char? DecimalMarkOf(string? typed) => typed?.ToLowerInvariant() switch
    {
        null => null,
        "point" or "." => DecimalMarks.Point,
        "comma" or "," => DecimalMarks.Comma,
        _ => throw new InputException(Spelling.Unknown("mark", typed, ["point", "comma"]), "--decimal-mark"),
    };

    /// <summary>A farm's export packs its event logs with ten-minute measurements, which have dates and turbines too.</summary>
    private static bool HoldsMeasurements(FileTable table) => table.Columns.Count > 12
        && table.Sample.Take(20).SelectMany(row => row).ToArray() is var cells
        && cells.Count(cell => CellText.IsBlank(cell) || CellText.TryNumber(cell, out _)) > 0.85 * cells.Length;

    private bool HasRole(RecordColumn column, ColumnRole other) =>
        uses.GetValueOrDefault(column) is { Length: > 0 } role && role != other.Name;

    private string Remedy(ColumnRole role) => IsFleet ? $"call it {role.Name}" : $"name it with {ColumnFlag} {role.Name}=NAME";

    private Dictionary<ColumnRole, string> NamedColumns(IReadOnlyList<string> entries)
    {
        Dictionary<ColumnRole, string> names = [];
        foreach (string[] parts in entries.Select(entry => entry.Split('=', 2, StringSplitOptions.TrimEntries)))
        {
            ColumnRole role = roles.FirstOrDefault(role => role.Name == CellText.Key(parts[0]))
                ?? throw new InputException(Spelling.Unknown("role", parts[0], roles.Select(role => role.Name)), ColumnFlag);
            names[role] = parts is [_, { Length: > 0 } name] ? name : throw new InputException($"write {role.Name}=NAME", ColumnFlag);
        }

        return names;
    }

    private RecordColumn[] JoinedColumns()
    {
        static string NameOf(TableColumn column) =>
            column.Below.Length > 0 ? $"{column.Name} ({column.Below.Trim('(', ')', '[', ']')})" : column.Name;

        // Two columns of one file may have the same name, and are kept apart by their order.
        var places =
            from file in Files
            from twins in file.Columns.GroupBy(column => CellText.Key(NameOf(column)))
            from twin in twins.Index()
            group (File: file, Column: twin.Item) by (twins.Key, twin.Index);
        return [.. places.Select(same => new RecordColumn(NameOf(same.First().Column), Rows, same.ToDictionary()))];
    }
}
