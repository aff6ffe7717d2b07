namespace OffshoreOM.Results;

/// <summary>A result's tables and notes as lines for a terminal.</summary>
internal static class ResultText
{
    private const string Indent = "  ";

    public static List<Table> Tables(Presentation shown)
    {
        RunResult result = shown.Result;
        List<Table> tables = [PolicyTables.Main(shown)];
        if (shown.IsFront)
        {
            tables.AddRange(PolicyTables.OwnPolicies(shown), PolicyTables.EarlierFront(shown));
        }

        tables.AddRange(DifferenceTables.FromFirstCase(shown), DifferenceTables.BetweenPolicies(shown), PolicyTables.Risk(shown));
        if (result.Sensitivity is { } sensitivity)
        {
            tables.AddRange([.. sensitivity.Metrics.Select(metric => AnalysisTables.Sobol(shown, metric)), AnalysisTables.Spread(shown)]);
        }

        if (result.Comparison is not null)
        {
            tables.AddRange(AnalysisTables.Devices(shown), AnalysisTables.Backends(shown));
        }

        tables.AddRange([.. (result.Timelines ?? []).Select(AnalysisTables.Events), AnalysisTables.Figures(shown)]);
        return tables.FindAll(table => table.RowCount > 0);
    }

    /// <summary>What goes under the table's title. Only the caption is wrapped.</summary>
    public static List<string> Lines(Table table, int proseWidth)
    {
        var layout = new TableLayout(table);
        List<string> lines = [.. layout.Header(), new string('-', layout.Width)];
        for (int row = 0; row < table.RowCount; row++)
        {
            lines.Add(layout.Row(row));
        }

        lines.AddRange(Prose.Wrap(table.Caption ?? "", proseWidth - Indent.Length));
        return lines.ConvertAll(line => Indent + line);
    }

    public static List<string> Notes(Presentation shown) => [.. (shown.Result.Notes ?? []).Prepend(shown.Caveat).OfType<string>().Select(note => "Note: " + note)];
}
