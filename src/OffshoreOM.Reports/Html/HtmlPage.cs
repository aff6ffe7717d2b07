using System.Globalization;
using System.Net;
using System.Text;
using OffshoreOM.Reports.Charts;

namespace OffshoreOM.Reports.Html;

/// <summary>The body of the report. Tags are the caller's literals; every text is escaped here.</summary>
/// <param name="chartFolder">Where the files of its charts go.</param>
internal sealed class HtmlPage(string chartFolder = "charts")
{
    public const int MostRows = 200;

    /// <summary>A table that would be wider as text does not fit the page, even with its headings wrapped.</summary>
    private const int MostLetters = 136;

    private readonly StringBuilder html = new();
    private readonly Dictionary<string, int> chartsByName = [];
    private readonly List<string> headings = [];
    private string? pendingHeading;
    private int? contentsAt;

    /// <summary>Whether the sections that follow stand in the table of contents.</summary>
    public bool ListsSections { get; set; } = true;

    /// <summary>Each chart as a file of its own.</summary>
    public List<(string RelativePath, string Content)> ChartFiles { get; } = [];

    public static string Escape(string text) => WebUtility.HtmlEncode(SafeText.ForTerminal(text));

    /// <summary>The heading appears only if something follows it.</summary>
    public void Section(string? heading) => pendingHeading = heading;

    public void Element(string tag, string text, string? style = null)
    {
        Open(tag, style);
        html.Append(Escape(text));
        Close(tag);
    }

    public void Element(string tag, string? style, Action content)
    {
        Open(tag, style);
        content();
        Close(tag);
    }

    /// <summary>Keeps the line breaks.</summary>
    public void Listing(string text, string style) =>
        Element("pre", style, () => html.AppendJoin('\n', text.ReplaceLineEndings("\n").TrimEnd().Split('\n').Select(Escape)));

    public void Charts(IEnumerable<Chart> charts)
    {
        List<Chart> all = [.. charts];
        if (all.Count > 0)
        {
            Element("div", "charts", () => all.ForEach(Figure));
        }
    }

    public void Table(Table table)
    {
        if (table.RowCount == 0)
        {
            return;
        }

        Element("div", table.RowCount <= 15 ? "table short" : "table", () =>
        {
            Element("h3", table.Title);
            ResultText.Parts(table.FirstRows(MostRows), MostLetters).ForEach(Grid);
            string omitted = table.RowCount > MostRows
                ? $" These are the first {MostRows} of {Numbers.Count(table.RowCount)} rows; result.json has all."
                : "";
            Element("p", table.Caption + omitted, "caption");
        });
    }

    /// <summary>The table of contents goes here, once the headings are known.</summary>
    public void Contents() => contentsAt = html.Length;

    /// <summary>A heading that stands in the table of contents.</summary>
    public void ListedHeading(string tag, string text)
    {
        headings.Add(text);
        html.Append(CultureInfo.InvariantCulture, $"<{tag} id=\"part-{headings.Count}\">{Escape(text)}");
        Close(tag);
    }

    public override string ToString()
    {
        IEnumerable<string> entries =
            headings.Select((text, index) => FormattableString.Invariant($"<li><a href=\"#part-{index + 1}\">{Escape(text)}</a></li>\n"));
        return contentsAt is { } place
            ? html.ToString().Insert(place, $"<nav><h2>Contents</h2>\n<ol>\n{string.Concat(entries)}</ol></nav>\n")
            : html.ToString();
    }

    private void Figure(Chart chart)
    {
        int number = chartsByName[chart.Name] = chartsByName.GetValueOrDefault(chart.Name) + 1;
        ChartFiles.Add(($"{chartFolder}/{chart.Name}{(number == 1 ? "" : $"-{number}")}.svg", chart.Svg + "\n"));
        Element("figure", chart.IsWide ? "wide" : null, () =>
        {
            html.Append(chart.Svg);
            Element("figcaption", chart.Caption, "caption");
        });
    }

    private void Grid(Table table) => Element("table", table.Columns.Count > 9 ? "dense" : null, () =>
    {
        Element("thead", null, () => Headings(table));
        for (int row = 0; row < table.RowCount; row++)
        {
            Row("td", table, column => column.Cells[row]);
        }
    });

    private void Headings(Table table)
    {
        Element("tr", null, () =>
        {
            for (int index = 0; index < table.Columns.Count; index++)
            {
                if (table.SpanAt(index) is > 0 and int span)
                {
                    Column column = table.Columns[index];
                    string style = span > 1 ? "group" : column.IsNumeric ? "number" : "text";
                    html.Append("<th colspan=\"")
                        .Append(span)
                        .Append("\" class=\"")
                        .Append(style)
                        .Append("\">")
                        .Append(Escape(column.Heading))
                        .Append("</th>");
                }
            }
        });
        if (table.Columns.Any(column => column.Subheading.Length > 0))
        {
            Row("th", table, column => column.Subheading, "units");
        }
    }

    private void Row(string cellTag, Table table, Func<Column, string> textOf, string? style = null) => Element("tr", style, () =>
    {
        foreach (Column column in table.Columns)
        {
            string text = textOf(column);
            Element(cellTag, text, !column.IsNumeric ? null : text == DifferenceTables.WithinNoise ? "number noise" : "number");
        }
    });

    private void Open(string tag, string? style)
    {
        if (pendingHeading is { } heading)
        {
            pendingHeading = null;
            if (ListsSections)
            {
                ListedHeading("h2", heading);
            }
            else
            {
                Element("h2", heading);
            }
        }

        html.Append('<').Append(tag).Append(style is null ? ">" : $" class=\"{style}\">");
    }

    private void Close(string tag) => html.Append("</").Append(tag).Append(tag is "td" or "th" or "b" or "span" ? ">" : ">\n");
}
