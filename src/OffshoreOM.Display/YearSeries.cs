using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>One metric year by year, in real money, for a few rows. The report and the console both draw it.</summary>
/// <param name="Lines">The first is drawn with its band.</param>
/// <param name="Marks">Those of the first line.</param>
internal sealed record YearSeries(MetricFormat Format, bool IsMoney, IReadOnlyList<YearLine> Lines, IReadOnlyList<MarkedYear> Marks)
{
    public string Title => $"{Format.Label} in each year{(IsMoney ? ", in real money" : "")}";

    public string Caption => $"The band holds single years, not the mean of a life. Its {(Format.Info.HigherIsBetter ? "lower" : "upper")} "
        + "edge is P90, which is bettered in 90 % of lifetimes, and its other edge P10.";

    /// <summary>Half a year beyond the first and the last.</summary>
    public Extent Across => new(Lines.Min(line => line.Years[0].Year) - 0.5, Lines.Max(line => line.Years[^1].Year) + 0.5);

    /// <summary>In the displayed unit, with room above for the names of the marks.</summary>
    public Extent Up
    {
        get
        {
            var values = Extent.Around(Lines.SelectMany(line => line.Years, (_, year) => year.Summary.Mean)
                .Concat(Lines[0].Years.SelectMany(year => new[] { year.Summary.P10, year.Summary.P90 }))
                .Select(value => value * Format.Factor));
            return Marks.Count > 0 ? values with { High = values.High + (0.12 * values.Size) } : values;
        }
    }

    /// <summary>Cost, availability and cash flow, as far as the rows have them. The owner's cost comes too where it differs.</summary>
    public static List<YearSeries> Charted(Presentation shown, IReadOnlyList<ResultRow> rows)
    {
        bool hasOtherPayer = rows.SelectMany(row => row.Years ?? []).Any(year =>
            year.Metrics.GetValueOrDefault("owner_cost") is { } own && year.Metrics.GetValueOrDefault("cost") is { } all
            && Math.Abs(own.Mean - all.Mean) > 1e-9 * Math.Abs(all.Mean));
        string[] names = ["cost", hasOtherPayer ? "owner_cost" : "", "availability", "cash_flow"];
        return [.. names.Select(name => Of(shown, name, rows)).OfType<YearSeries>()];
    }

    /// <summary>Null unless one of the rows has this metric by year.</summary>
    public static YearSeries? Of(Presentation shown, string metric, IReadOnlyList<ResultRow> rows)
    {
        ResultRow[] having = [.. rows.Where(row => row.Years is [YearResult first, ..] && first.Metrics.ContainsKey(metric))];
        if (having.Length == 0 || shown.Result.YearMetricInfo?.FirstOrDefault(info => info.Name == metric) is not { } info)
        {
            return null;
        }

        YearLine[] lines =
            [.. having.Select(row => new YearLine(shown.NameOf(row), [.. row.Years!.Select(year => (year.Year, year.Metrics[metric]))]))];
        YearSummary[] all = [.. lines.SelectMany(line => line.Years, (_, year) => year.Summary)];

        // One quiet year must not set the digits of all, so they suit the median interval.
        double[] halfWidths = [.. all.Select(year => year.HalfWidth95).Where(width => width > 0).Order().DefaultIfEmpty()];
        MetricFormat format = shown.FormatOf(info, all.Max(year => Math.Abs(year.Mean)), halfWidths[halfWidths.Length / 2]);
        IReadOnlyList<(int Year, YearSummary)> years = lines[0].Years;
        return new YearSeries(
            format,
            info.Unit == shown.Result.Currency,
            lines,
            [.. (having[0].MarkedYears ?? []).Where(mark => mark.Year >= years[0].Year && mark.Year < years[^1].Year)]);
    }
}

/// <param name="Years">In order.</param>
internal sealed record YearLine(string Name, IReadOnlyList<(int Year, YearSummary Summary)> Years);
