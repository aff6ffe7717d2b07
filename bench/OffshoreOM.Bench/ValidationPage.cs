using System.Text;
using OffshoreOM.Reference.Validation;

namespace OffshoreOM.Bench;

/// <summary>The <c>validation</c> command: computes every published figure afresh and writes the page that shows them.</summary>
internal static class ValidationPage
{
    private const string Introduction = """
        # Validation

        Each model is checked against the figures of its source paper. This command computes them and rewrites the page, and the tests check the same rows:

        ```sh
        dotnet run --project bench/OffshoreOM.Bench -- validation
        ```

        **Published** is what the paper prints. **Reference** comes from a separate double-precision implementation of the same method. The tolerance that ours must meet stands in brackets. A published figure that is not reproduced is marked, and the note under its table says why.

        """;

    /// <summary>Returns the exit code: 1 if a figure is outside its tolerance.</summary>
    public static int Write(string path)
    {
        var page = new StringBuilder(Introduction);
        int misses = 0;
        foreach (var model in ValidationTables.All.GroupBy(table => table.Model))
        {
            page.Append("\n## ").Append(model.Key).Append('\n');
            foreach (var table in model)
            {
                Console.Error.WriteLine($"{table.Model}: {table.Title}");
                misses += Append(page, table);
            }
        }

        File.WriteAllText(path, page.ToString().ReplaceLineEndings("\n"));
        Console.WriteLine($"Wrote {path}. Figures outside their tolerance: {misses}.");
        return misses == 0 ? 0 : 1;
    }

    private static int Append(StringBuilder page, FigureTable table)
    {
        var notes = table.Figures.Select(figure => figure.KnownDifference).OfType<string>().Distinct().ToList();
        var ours = table.Figures.ToDictionary(figure => figure, figure => figure.Ours());
        (string Heading, Func<Figure, string> Cell)[] all =
        [
            ("Quantity", figure => figure.Quantity),
            ("Published", figure => Describe(figure.Published)),
            ("Reference", figure => Describe(figure.Reference)),
            ("Ours", figure => Join(ours[figure], "G7") + (figure.IsMetBy(ours[figure]) ? "" : " **outside the tolerance**")),
            ("Beyond the range", figure => figure.Published is not { IsRange: true } range ? ""
                : range.Beyond(ours[figure][0]).ToString("+0.00;-0.00;within", System.Globalization.CultureInfo.InvariantCulture)),
            ("Note", figure => figure.KnownDifference is { } note ? $"{notes.IndexOf(note) + 1}" : ""),
        ];
        var columns = all.Where(column => table.Figures.Any(figure => column.Cell(figure) != "")).ToList();

        List<string> lines = ["", $"### {table.Title}", "", table.Method, ""];
        lines.Add(Row(columns.Select(column => column.Heading)));
        lines.Add(Row(columns.Select(_ => "---")));
        lines.AddRange(table.Figures.Select(figure => Row(columns.Select(column => column.Cell(figure)))));
        if (notes.Count > 0)
        {
            lines.AddRange(["", .. notes.Select((note, index) => $"{index + 1}. {note}")]);
        }

        page.AppendJoin('\n', lines).Append('\n');
        return table.Figures.Count(figure => !figure.IsMetBy(ours[figure]));
    }

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Describe(Target? target) => target switch
    {
        null => "",
        { IsRange: true } => $"{Join(target.Values[..1], "0.0")} to {Join(target.Values[1..], "0.0")}",
        { Tolerance: null } => $"{Join(target.Values, "G")} (not reproduced)",
        { Tolerance: 0 } => $"{Join(target.Values, "G")} (exact)",
        _ => $"{Join(target.Values, "G")} (±{target.Tolerance}{(target.IsPercent ? " %" : "")})",
    };

    private static string Join(double[] values, string format) =>
        string.Join("; ", values.Select(value => value.ToString(format, System.Globalization.CultureInfo.InvariantCulture)));
}
