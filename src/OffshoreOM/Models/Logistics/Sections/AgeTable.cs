using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using OffshoreOM.Binding;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Models.Logistics.Sections;

/// <summary>The state of one part when the simulation starts.</summary>
/// <param name="Turbine">Counted from 1.</param>
/// <param name="AgeDays">Null for a part that has failed and awaits its repair.</param>
/// <param name="Line">Where the row stands in the file.</param>
internal sealed record PartAge(int Turbine, string Task, double? AgeDays, int Line);

/// <summary>The value of <c>farm.ages</c>: a file with a row for each part whose age is known.</summary>
internal sealed partial record AgeTable(string File, IReadOnlyList<PartAge> Rows) : IStudyValue<AgeTable>
{
    public const string Failed = "failed";

    /// <summary>The names that each column may have, the usual one first.</summary>
    private static readonly string[][] Names =
    [
        ["turbine", "turbine id", "turbine no", "turbine number", "wtg"], ["task", "component", "part"],
        ["age_days", "age (days)", "age in days"],
    ];

    private static readonly TableQuery Query = TableQuery.OfColumns([.. Names.SelectMany(names => names)]);

    public static AgeTable? Read(Place place) =>
        place.TryRead(out FilePath file) ? place.ReadFile(() => FromFile(file.FullPath, place.Context.Inputs)) : null;

    public static JsonObject Schema(KeyAttribute key) => FilePath.Schema(key);

    /// <summary>Reads the file once for all of a study's cases. A part that is listed twice is refused.</summary>
    public static AgeTable FromFile(string file, StudyInputs inputs) => inputs.Cached($"ages {file}", () =>
    {
        var table = new RecordTable(RecordTable.FindOne(file, Query));
        TableColumn[] columns = Array.ConvertAll(Names, names => table.Columns.FirstOrDefault(column => IsCalled(column, names))
            ?? throw table.Fault(
                "expected a header with the columns turbine, task and age_days, "
                    + $"but {names[0]} is not among {FileTable.List(table.Columns)}"));
        PartAge[] parts =
            [.. table.Rows.Select(row => new PartAge(TurbineOf(row, columns[0]), row.Text(columns[1]), AgeOf(row, columns[2]), row.Line))];
        if (parts.GroupBy(part => (part.Turbine, CellText.Key(part.Task))).FirstOrDefault(same => same.Count() > 1)?.ToArray()
            is [var first, var second, ..])
        {
            throw new InputException($"the {second.Task} of turbine {second.Turbine} is on line {first.Line} too", table.Path, second.Line);
        }

        table.Notes.ForEach(note => inputs.Warn($"{Path.GetFileName(file)}: {note}"));
        return new AgeTable(table.Path, parts);
    });

    /// <summary>Whether a row names this task, whatever its letter case, blanks and hyphens.</summary>
    public static bool IsFor(PartAge row, string task) => CellText.Key(row.Task) == CellText.Key(task);

    /// <summary>A fault at a row, to be added to the study's with the key that names the file.</summary>
    public Fault FaultAt(PartAge row, string message, string key) => new(message, File, row.Line, key);

    private static bool IsCalled(TableColumn column, string[] names) =>
        names.Any(name => CellText.Key(name) == CellText.Key(column.Name) || CellText.Key(name) == CellText.Key(column.Label));

    /// <summary>Takes the number from a name such as T07 too.</summary>
    private static int TurbineOf(TableRow row, TableColumn column) =>
        CellText.TryNumber(Prefix().Replace(row.Text(column), ""), out double number) && double.IsInteger(number)
            && number is >= 1 and < 1e6
            ? (int)number
            : throw row.Fault($"expected the turbine's number, counted from 1, not {CellText.Quote(row[column])}");

    private static double? AgeOf(TableRow row, TableColumn column) => CellText.Key(row[column]) == Failed ? null
        : row.TryNumber(column, out double days) && days >= 0 ? days
        : throw row.Fault($"expected an age of 0 days or more, or '{Failed}', not {CellText.Quote(row[column])}");

    [GeneratedRegex(@"^(t|wt|wtg|turbine)[ _\-]?", RegexOptions.IgnoreCase)]
    private static partial Regex Prefix();
}
