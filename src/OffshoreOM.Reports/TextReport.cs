using OffshoreOM.Results;

namespace OffshoreOM.Reports;

/// <summary>A result as aligned tables for a person. The findings come last, where a terminal leaves them in view.</summary>
internal static class TextReport
{
    private const int ProseWidth = 110;
    private const string Indent = "  ";

    public static void Write(RunResult result, TextWriter output)
    {
        var shown = new Presentation(result);
        output.WriteLine(SafeText.ForTerminal(result.Study));
        output.WriteLine(SafeText.ForTerminal(FormattableString.Invariant($"{result.Model} model, seed {result.Seed}, {shown.Effort}")));
        foreach (Table table in TablesOf(shown).Where(table => table.RowCount > 0))
        {
            WriteTable(table, output);
        }

        WriteParagraph(Findings.Of(shown), output);
        WriteParagraph([.. (result.Notes ?? []).Prepend(shown.Caveat).OfType<string>().Select(note => "Note: " + note)], output);
    }

    private static List<Table> TablesOf(Presentation shown)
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
        return tables;
    }

    private static void WriteTable(Table table, TextWriter output)
    {
        var layout = new TableLayout(table);
        output.WriteLine();
        output.WriteLine(SafeText.ForTerminal(table.Title));
        layout.Header().ForEach(line => output.WriteLine(Indent + line));
        output.WriteLine(Indent + new string('-', layout.Width));
        for (int row = 0; row < table.RowCount; row++)
        {
            output.WriteLine(Indent + layout.Row(row));
        }

        Prose.Wrap(table.Caption ?? "", ProseWidth).ForEach(line => output.WriteLine(Indent + line));
    }

    private static void WriteParagraph(List<string> sentences, TextWriter output)
    {
        if (sentences.Count > 0)
        {
            output.WriteLine();
            sentences.ForEach(sentence => Prose.Wrap(sentence, ProseWidth).ForEach(output.WriteLine));
        }
    }
}
