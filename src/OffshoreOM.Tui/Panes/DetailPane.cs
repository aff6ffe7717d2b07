using OffshoreOM.Results;
using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>One policy: its settings, means, risk levels, histogram and cost split.</summary>
internal sealed class DetailPane
{
    private const int MostKeysInBrief = 6;

    // From all there is, down to what 80 × 24 has room for.
    private static readonly DetailLevel[] Levels =
    [
        new(HasHeadings: true, Metrics: int.MaxValue, HistogramRows: 7, Splits: int.MaxValue, Parts: 20),
        new(HasHeadings: true, Metrics: 3, HistogramRows: 7, Splits: 2, Parts: 6),
        new(HasHeadings: true, Metrics: 3, HistogramRows: 7, Splits: 1, Parts: 8),
        new(HasHeadings: true, Metrics: 3, HistogramRows: 4, Splits: 1, Parts: 6),
        new(HasHeadings: false, Metrics: 2, HistogramRows: 4, Splits: 1, Parts: 6),
        new(HasHeadings: false, Metrics: 2, HistogramRows: 2, Splits: 1, Parts: 4),
        new(HasHeadings: false, Metrics: 1, HistogramRows: 2, Splits: 1, Parts: 4),
        new(HasHeadings: false, Metrics: 1, HistogramRows: 1, Splits: 1, Parts: 3),
    ];

    private readonly Flow flow;
    private readonly Presentation shown;
    private readonly ResultRow row;
    private readonly DetailLevel level;

    private DetailPane(Flow flow, Presentation shown, ResultRow row, DetailLevel level) =>
        (this.flow, this.shown, this.row, this.level) = (flow, shown, row, level);

    private bool ShowsAll => level == Levels[0];

    public static void DrawAll(Flow flow, Presentation shown, ResultRow row) => new DetailPane(flow, shown, row, Levels[0]).Draw();

    /// <summary>The fullest version that fits.</summary>
    public static void DrawFitted(Area area, Presentation shown, ResultRow row)
    {
        Area inside = area.Frame(shown.NameOf(row));
        Area nowhere = inside.Rows(0, 0);
        DetailLevel level = Levels.Skip(1)
            .FirstOrDefault(level => new DetailPane(new Flow(nowhere), shown, row, level).Draw() <= inside.Height, Levels[^1]);
        new DetailPane(new Flow(inside), shown, row, level).Draw();
    }

    /// <summary>Returns the rows that it takes.</summary>
    private int Draw()
    {
        if (row.Settings.Count > 0)
        {
            Heading("Settings");
        }

        foreach ((GridAxis axis, string value) in level.HasHeadings ? (shown.Result.Grid ?? []).Zip(row.GridValues ?? []) : [])
        {
            flow.Pair(axis.Path, value, Ink.Strong);
        }

        DrawPolicy();
        DrawMeans();

        // Where room is short, why turbines stand still says more than the spread does.
        bool showsSpread = level.HasHeadings || row.Breakdowns is null;
        DrawRisk("Risk", showsSpread ? shown.RiskMetrics : []);
        DrawRisk("At least", ShowsAll ? shown.ShortfallMetrics : []);
        foreach (MetricFormat metric in shown.Headline.Take(ShowsAll ? int.MaxValue : showsSpread ? 1 : 0))
        {
            if (row.Histograms?.GetValueOrDefault(metric.Name) is { Width: > 0 } histogram)
            {
                flow.Take(level.HasHeadings ? 1 : 0);
                Bars.Histogram(flow.Take(level.HistogramRows + 1), histogram, metric);
            }
        }

        if (ShowsAll)
        {
            YearPane.Draw(flow, shown, row);
        }

        List<Split> splits = row.Breakdowns is null ? Split.Costs(shown, [row]) : Split.AllOf(shown, [row]);
        foreach (Split split in splits.Where(split => split.Entries.Count > 0).Take(level.Splits))
        {
            DrawSplit(split.AtMost(level.Parts));
        }

        if (shown.Result.Status == RunStatus.Running && row.Histograms is null)
        {
            flow.Take(1);
            flow.Paragraph("Risk levels, histogram and cost split come when the run ends.", Ink.Faint);
        }

        return flow.Length;
    }

    /// <summary>Where room is short, many keys give way to the words, and the words to a few keys.</summary>
    private void DrawPolicy()
    {
        List<Setting> settings = PolicySettings.Of(row);
        bool isToldInWords = row.InWords is not null && settings.Count > MostKeysInBrief;
        if (row.InWords is { } words && (ShowsAll || isToldInWords))
        {
            flow.Paragraph($"{char.ToUpperInvariant(words[0])}{words[1..]}.", Ink.Strong);
        }

        if (ShowsAll || !isToldInWords)
        {
            settings.ForEach(setting => flow.Pair(setting.Path, setting.Value, Ink.Strong));
        }

        foreach (string warning in level.HasHeadings ? row.Warnings ?? [] : [])
        {
            flow.Paragraph(warning, Ink.Warning);
        }
    }

    private void DrawMeans()
    {
        Heading(row.Replications == 0
            ? "Exact values"
            : Numbers.Count(row.Replications, shown.Replication)
                + (flow.Width > 45 && row.Histograms is not null ? ", means ± 95 % interval" : ""));
        IEnumerable<Measure> others = shown.Metrics.Where(metric => ShowsAll && !shown.Headline.Contains(metric)).Select(Measure.MeanOf);
        foreach (Measure measure in shown.Measures.Take(Math.Max(2, level.Metrics)).Union(others).Where(measure => measure.IsIn(row)))
        {
            flow.Pair(measure.Label, measure.TextWithUnit(row));
            if (row.Replications > 0 && row.Exact?.TryGetValue(measure.Format.Name, out double exact) == true)
            {
                flow.Pair("  exact", measure.Format.WithUnit(measure.Format.Value(exact)));
            }

            if (level.HasHeadings && row.ChangeFromFirstCase?.GetValueOrDefault(measure.Format.Name) is { } change)
            {
                flow.Pair(
                    $"  from case {shown.CaseOf(shown.Rows[0])}",
                    $"{DifferenceTables.Amount(measure.Format, change)}, {DifferenceTables.Verdict(change)}",
                    Ink.Faint);
            }
        }

        if (level.HasHeadings && row.BehindFront is not null)
        {
            flow.Pair("Against the front", PolicyTables.Standing(shown, row), Ink.Own);
        }
    }

    private void DrawRisk(string title, IEnumerable<MetricFormat> risks)
    {
        List<MetricFormat> metrics =
            [.. risks.Where(metric => row.Metrics.GetValueOrDefault(metric.Name) is { Sd: > 0 }).Take(level.Metrics)];
        if (metrics.Count == 0)
        {
            return;
        }

        List<string[]> lines = [RiskTables.Headings(), .. metrics.Select(metric => RiskTables.Levels(metric, row.Metrics[metric.Name]))];
        int cellWidth = lines.Max(cells => cells.Max(cell => cell.Length)) + 2;

        // Where room is short, P90 stays longest, and then the worst.
        int room = (flow.Width - metrics.Max(metric => NameOf(metric).Length)) / cellWidth;
        int[] kept = [.. ((int[])[2, 4, 0, 3, 1]).Take(Math.Max(1, room)).Order()];
        string Joined(string[] cells) => string.Concat(kept.Select(index => cells[index].PadLeft(cellWidth))).TrimStart();
        string NameOf(MetricFormat metric) => flow.Width >= 56 ? metric.Title : metric.Label;

        flow.Take(level.HasHeadings ? 1 : 0);
        Area heading = flow.Take(1);
        heading.Write(0, 0, title, Ink.Strong);
        heading.WriteRight(0, Joined(lines[0]), Ink.Strong);
        for (int index = 0; index < metrics.Count; index++)
        {
            flow.Pair(NameOf(metrics[index]), Joined(lines[index + 1]));
        }
    }

    private void DrawSplit(Split split)
    {
        Heading(split.Title);
        if (!level.HasHeadings && row.Breakdowns is not null)
        {
            flow.Line(split.Info.Title, Ink.Strong);
        }

        double full = split.Info.Unit.Length == 0 ? 1 : split.Values[0].Max() ?? 0, total = split.Sum(0);
        int nameWidth = Math.Min(flow.Width / 2, split.Entries.Max(name => name.Length));
        foreach ((string name, double? value) in split.Entries.Zip(split.Values[0]))
        {
            string share = Numbers.Percent(total == 0 ? 0 : (value ?? 0) / total, 0).PadLeft(5);
            string text = split.Info.Kind != BreakdownKind.Parts ? $"{split.Text(value),7}"
                : level.HasHeadings ? $"{split.Text(value),7} {share}"
                : share;
            Bars.Labelled(flow.Take(1), name, nameWidth, (value ?? 0) / full, text);
        }
    }

    private void Heading(string text)
    {
        if (level.HasHeadings)
        {
            flow.Heading(text);
        }
    }

    /// <param name="Parts">Of a cost split, beyond which the smallest are joined.</param>
    private sealed record DetailLevel(bool HasHeadings, int Metrics, int HistogramRows, int Splits, int Parts);
}
