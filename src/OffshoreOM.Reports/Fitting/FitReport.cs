using OffshoreOM.Fitting;
using OffshoreOM.Reports.Html;

namespace OffshoreOM.Reports.Fitting;

/// <summary>A fit for a person: as a page with its charts, and as text.</summary>
internal static class FitReport
{
    private const int ProseWidth = 110;

    /// <summary>The files to write: report.html, then charts/*.svg.</summary>
    public static IReadOnlyList<(string RelativePath, string Content)> Render(FitResult result)
    {
        var page = new HtmlPage();
        page.Element("header", null, () =>
        {
            page.Element("p", HtmlReport.Kicker, "kicker");
            page.Element("h1", Title(result));
        });
        page.Element("div", "finding", () => Array.ForEach([FitTables.Headline(result), result.ReadAs], text => page.Element("p", text)));
        foreach (string note in result.Notes)
        {
            page.Element("p", note, "note");
        }

        page.Table(FitTables.Summary(result));
        foreach (ComponentFit component in result.Components)
        {
            page.Section(component.Name);
            page.Element("p", string.Join(' ', component.Findings));
            page.Charts(component.Best is null ? [] : [SurvivalChart.Of(component, FitTables.UnitOf(result))]);
            page.Table(FitTables.Fits(result, [component]));
            if (component.ForStudy is { } chosen)
            {
                page.Element("h3", "For a study");
                page.Listing($"life: {chosen.Life}{(chosen.Draws is { } draws ? $"\n# under uncertain_inputs: {{ draws: {draws} }}" : "")}",
                    "study");
            }
        }

        page.Section("To repeat this fit");
        page.Listing(
            string.Join('\n', result.InputHashes.Select(file => $"# SHA-256 of {file.Key}: {file.Value}")
                .Prepend(Prose.CommandLine([result.Command, result.Log, .. result.Options]))),
            "study");
        return [(HtmlReport.FileName, HtmlReport.Document(Title(result), page)), .. page.ChartFiles];
    }

    /// <summary>The findings come last, where a terminal leaves them in view.</summary>
    public static void Write(FitResult result, TextWriter output, int width = int.MaxValue)
    {
        IEnumerable<string> Wrapped(string text, string indent = "") =>
            Prose.Wrap(text, Math.Min(width, ProseWidth) - indent.Length).Select(line => indent + line);
        List<string> lines = [.. Wrapped(Title(result)), .. Wrapped(result.ReadAs)];
        foreach (Table table in
            new[] { FitTables.Summary(result), FitTables.Fits(result, result.Components) }.Where(table => table.RowCount > 0))
        {
            lines.AddRange(["", table.Title, .. ResultText.Lines(table, width), .. Wrapped(table.Caption ?? "", ResultText.Indent)]);
        }

        foreach (ComponentFit component in result.Components)
        {
            lines.AddRange(["", .. Wrapped(component.Name), .. Wrapped(string.Join(' ', component.Findings), ResultText.Indent)]);
            lines.AddRange(component.ForStudy is { } chosen ? [$"{ResultText.Indent}life: {chosen.Life}"] : []);
        }

        lines.AddRange(["", .. Wrapped(FitTables.Headline(result)), .. result.Notes.SelectMany(note => Wrapped($"Note: {note}"))]);
        output.WriteLine(string.Join(output.NewLine, lines));
    }

    private static string Title(FitResult result) => $"Lives fitted to {Path.GetFileName(result.Log)}"
        + (result.Options.TakeWhile(result.InputHashes.ContainsKey).Any() ? " and others" : "");
}
