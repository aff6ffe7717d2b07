using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>A result's tables and notes as lines for a terminal.</summary>
public static class ResultText
{
    public const string Indent = "  ";

    private const int FoldedWidth = 132;

    public static List<Table> Tables(Presentation shown)
    {
        RunResult result = shown.Result;
        if (shown.IsEachCase)
        {
            // The other tables would take only the first few cases apart. The report has them.
            Table[] ofCases = [PolicyTables.Main(shown), PolicyTables.Closest(shown), PolicyTables.OfEachCase(shown)];
            return [.. ofCases.Where(table => table.RowCount > 0)];
        }

        List<Table> tables = [PolicyTables.Main(shown)];
        if (shown.IsFront)
        {
            tables.AddRange(PolicyTables.Closest(shown), PolicyTables.OwnPolicies(shown), PolicyTables.EarlierFront(shown));
            tables.Add(StepFindings.Table(shown));
        }

        tables.AddRange(DifferenceTables.FromFirstCase(shown), DifferenceTables.BetweenPolicies(shown));
        tables.AddRange([.. Split.AllOf(shown, shown.Featured).Select(split => split.ToTable()), .. RiskTables.Of(shown)]);
        tables.AddRange([.. YearTables.InBrief(shown), .. DecisionTables.Of(shown)]);
        if (result.Sensitivity is { } sensitivity)
        {
            tables.AddRange([.. sensitivity.Metrics.Select(metric => AnalysisTables.Sobol(shown, metric)), AnalysisTables.Spread(shown)]);
        }

        if (result.Comparison is not null)
        {
            tables.AddRange(AnalysisTables.Devices(shown), AnalysisTables.Backends(shown));
        }

        tables.AddRange(PlanTables.SideBySide(shown) is [_, ..] plans ? plans : (result.Timelines ?? []).Select(AnalysisTables.Events));
        return tables.FindAll(table => table.RowCount > 0);
    }

    /// <summary>The table's header and rows. One that is too wide comes in parts, one under the other.</summary>
    public static List<string> Lines(Table table, int width)
    {
        List<string> lines = [];
        width = table.Folds ? Math.Min(width, FoldedWidth) : width;
        foreach (TableLayout part in Parts(table, width - Indent.Length).Select(part => new TableLayout(part)))
        {
            lines.AddRange(lines.Count > 0 ? [""] : Array.Empty<string>());
            lines.AddRange(
            [
                .. part.Header().Select(line => Indent + line),
                Indent + new string('-', Math.Min(part.Width, Math.Max(0, width - Indent.Length))),
            ]);
            for (int row = 0; row < table.RowCount; row++)
            {
                lines.Add(Indent + part.Row(row));
            }
        }

        return lines;
    }

    public static List<string> Notes(Presentation shown) => [.. shown.Notes.Select(note => "Note: " + note)];

    /// <summary>Each part repeats the columns that name a row, and columns under one heading stay together.</summary>
    /// <param name="width">In letters.</param>
    public static List<Table> Parts(Table table, int width)
    {
        bool Fits(Table part) => new TableLayout(part).Width <= width;

        if (Fits(table))
        {
            return [table];
        }

        List<Column> names = [.. table.Columns.TakeWhile((column, index) => index == 0 || column.Heading is Table.Policy or Table.Against)];
        Table Slice(int start, int end) => table with { Columns = [.. names, .. table.Columns.Take(start..end)] };

        List<Table> parts = [];
        int first = names.Count;
        for (int next = first; next < table.Columns.Count; next += Math.Max(1, table.SpanAt(next)))
        {
            if (next > first && !Fits(Slice(first, next + table.SpanAt(next))))
            {
                parts.Add(Slice(first, next));
                first = next;
            }
        }

        return [.. parts, Slice(first, table.Columns.Count)];
    }
}
