using System.Globalization;
using MathNet.Numerics.Statistics;

namespace OffshoreOM.Reference.Validation;

/// <summary>The page that shows every figure. The bench's <c>validation</c> command writes it, and a test keeps it current.</summary>
internal static class ValidationPage
{
    private const string Introduction = """
        # Validation

        A **gap** is our figure less theirs, in percent of theirs; for a range, from its nearer end. The typical gap is the median size.
        """;

    private const string Method = """
        The tests hold every published figure to the gap shown here, so a drift either way fails. The **reference** is a separate double-precision implementation of our reading of each method. Ours is rounded to what its sample tells. This command rewrites the page:

        ```sh
        dotnet run -c Release --project bench/OffshoreOM.Bench -- validation
        ```
        """;

    /// <summary>Returns the exit code: 1 if a figure has drifted.</summary>
    public static int Write(string path)
    {
        List<PageTable> tables = [.. ValidationTables.All.Select(Compute)];
        File.WriteAllText(path, TextOf(tables));
        List<PageRow> misses = [.. tables.SelectMany(table => table.Rows).Where(row => !row.IsMet)];
        misses.ForEach(row => Console.WriteLine(row.Figure.Describe(row.Ours)));
        Console.WriteLine($"Wrote {path}. Figures that have drifted: {misses.Count}.");
        return misses.Count == 0 ? 0 : 1;
    }

    public static string Text() => TextOf([.. ValidationTables.All.Select(Compute)]);

    private static string TextOf(List<PageTable> tables)
    {
        List<string> blocks = [Introduction, Overview(tables), Method];
        foreach (var model in tables.GroupBy(table => table.Of.Source.Model))
        {
            blocks.Add($"## {model.Key}");
            blocks.AddRange(model.Where(table => table.Listed.Count > 0).SelectMany(Listing));
            if (model.Where(table => table.Listed.Count == 0).ToList() is [_, ..] checks)
            {
                blocks.AddRange([$"### Further checks of {model.Key}", Checks(checks)]);
            }
        }

        blocks.Add(ImportedFigures.Markdown);
        return string.Join("\n\n", blocks).ReplaceLineEndings("\n") + "\n";
    }

    private static PageTable Compute(FigureTable table) =>
        new(table, [.. table.Figures.Select(figure => new PageRow(figure, figure.Value))]);

    private static string Overview(List<PageTable> tables) => Markdown(
        [.. tables.GroupBy(table => table.Of.Source, table => table.Rows)
            .Select(source => (Source: source.Key, Gaps: source.SelectMany(rows => rows.Select(row => row.Gap)).OfType<double>().ToList()))
            .Where(source => source.Gaps.Count > 0)
            .Append((ImportedFigures.Source, ImportedFigures.Gaps))],
        new("Source", row => $"[{row.Source.Name}](#{row.Source.Model})"),
        new("Figures", row => Fixed(row.Gaps.Count, 0), IsNumber: true),
        new("Typical gap, %", row => Fixed(row.Gaps.Select(Math.Abs).Median(), 1), IsNumber: true),
        new("Worst gap, %", row => Worst(row.Gaps), IsNumber: true),
        new("Cause", row => row.Source.Cause));

    private static IEnumerable<string> Listing(PageTable table)
    {
        List<string> notes = [.. table.Listed.Select(row => row.Figure.Note).OfType<string>().Distinct()];
        yield return $"### {table.Of.Title}";
        yield return table.Of.Method
            + (table.Of.IsSummarised ? $" The worst gap of those not listed is {Worst(GapsOf(table.Rows.Except(table.Listed)))} %." : "");
        yield return Markdown(
            table.Listed,
            new("Quantity", row => row.Figure.Quantity + (row.IsMet ? "" : " **(has drifted)**")),
            new("Ours", row => Fixed(row.Ours, row.Figure.Decimals), IsNumber: true),
            new("Published", row => Describe(row.Figure.Published, row.Figure.Decimals), IsNumber: true),
            new("Gap, %", row => row.Gap is { } gap ? Signed(gap, row.GapDecimals) : "", IsNumber: true),
            new("Reference", row => row.Figure.Reference is { } reference ? AsGiven(reference.Value) : "", IsNumber: true),
            new("Gap, %", row => row.ReferenceGap is { } gap ? Signed(gap, row.GapDecimals) : "", IsNumber: true),
            new("Note", row => row.Figure.Note is { } note ? Fixed(notes.IndexOf(note) + 1, 0) : ""));
        if (notes.Count > 0)
        {
            yield return string.Join('\n', notes.Select((note, index) => $"{index + 1}. {note}"));
        }
    }

    private static string Checks(List<PageTable> tables) => Markdown(
        tables,
        new("Check", table => $"{table.Of.Title}. {table.Of.Method}" + (table.Rows.All(row => row.IsMet) ? "" : " **(has drifted)**")),
        new("Against", table => table.Rows.All(row => row.Gap is null) ? "reference" : "published"),
        new("Figures", table => Fixed(table.Rows.Count, 0), IsNumber: true),
        new("Worst gap, %", table => Worst(GapsOf(table.Rows)), IsNumber: true));

    private static IEnumerable<double> GapsOf(IEnumerable<PageRow> rows) => rows.Select(row => row.Gap ?? row.ReferenceGap!.Value);

    /// <summary>Columns that would be empty are left out.</summary>
    private static string Markdown<T>(List<T> rows, params PageColumn<T>[] columns)
    {
        List<PageColumn<T>> shown = [.. columns.Where(column => rows.Any(row => column.Cell(row) != ""))];
        string Line(Func<PageColumn<T>, string> cell) => $"| {string.Join(" | ", shown.Select(cell))} |";

        return string.Join(
            '\n',
            [
                Line(column => column.Heading),
                Line(column => column.IsNumber ? "--:" : "---"),
                .. rows.Select(row => Line(column => column.Cell(row))),
            ]);
    }

    private static string Describe(Published? published, int decimals) => published is null ? ""
        : published.Low == published.High ? AsGiven(published.Low)
        : $"{Fixed(published.Low, decimals)} to {Fixed(published.High, decimals)}";

    private static string Worst(IEnumerable<double> gaps)
    {
        double worst = gaps.MaxBy(Math.Abs);
        return Signed(worst, Math.Abs(worst) < 10 ? 1 : 0);
    }

    private static string Signed(double number, int decimals) =>
        (Math.Round(number, decimals) > 0 ? "+" : "") + Fixed(number, decimals);

    private static string Fixed(double number, int decimals)
    {
        // Adding zero turns a rounded -0 into 0.
        double unit = Math.Pow(10, -decimals), rounded = (Math.Round(number / unit) * unit) + 0.0;
        return rounded.ToString($"F{Math.Max(decimals, 0)}", CultureInfo.InvariantCulture);
    }

    private static string AsGiven(double number) => number.ToString(CultureInfo.InvariantCulture);

    private sealed record PageColumn<T>(string Heading, Func<T, string> Cell, bool IsNumber = false);

    private sealed record PageTable(FigureTable Of, List<PageRow> Rows)
    {
        public List<PageRow> Listed => Rows.FindAll(row => !Of.IsSummarised || row.Figure.Note is not null);
    }

    private sealed record PageRow(Figure Figure, double Ours)
    {
        public bool IsMet => Figure.IsMetBy(Ours);

        public double? Gap => Figure.Published?.GapOf(Ours);

        public double? ReferenceGap => Figure.Reference is { } reference ? Published.Gap(Ours, reference.Value) : null;

        /// <summary>As many as the noise of the figure leaves meaningful.</summary>
        public int GapDecimals => Figure.Published is { } published ? Math.Max(0, (int)Math.Ceiling(-Math.Log10(published.MarginPoints)))
            : Figure.Reference is { } reference && reference.Tolerance > 0.02 * Math.Abs(reference.Value) ? 0
            : 1;
    }
}
