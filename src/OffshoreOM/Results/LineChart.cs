namespace OffshoreOM.Results;

/// <summary>Lines over common axes. The report draws one without knowing the model.</summary>
public sealed record LineChart(string Title, string XLabel, string YLabel, IReadOnlyList<ChartLine> Lines)
{
    /// <summary>How to read it.</summary>
    public string? Caption { get; init; }

    /// <summary>Values of y worth a line of their own, such as thresholds.</summary>
    public IReadOnlyList<ChartLevel>? Levels { get; init; }

    /// <summary>Where x stands for named things, such as months: the names at 0, 1, 2…</summary>
    public IReadOnlyList<string>? XNames { get; init; }
}

public sealed record ChartLine(string Name, IReadOnlyList<double> X, IReadOnlyList<double> Y)
{
    /// <summary>More than a chart can tell apart.</summary>
    private const int MostColumns = 1000;

    /// <summary>Its points are separate events, and are not joined.</summary>
    public bool IsDots { get; init; }

    /// <summary>For each point, half the width of its 95 % interval.</summary>
    public IReadOnlyList<double>? HalfWidths { get; init; }

    /// <summary>Rounded to what a chart shows. Where points crowd together, only the first, last, lowest and highest stay.</summary>
    /// <param name="points">In order of x.</param>
    internal static ChartLine Of(string name, IEnumerable<(double X, double Y)> points)
    {
        List<(double X, double Y)> kept = [.. points];
        if (kept.Count > 4 * MostColumns && (kept[^1].X - kept[0].X) / MostColumns is > 0 and double width)
        {
            kept =
            [
                .. kept.Index().GroupBy(point => (long)(point.Item.X / width)).SelectMany(column =>
                    new[] { column.First(), column.MinBy(point => point.Item.Y), column.MaxBy(point => point.Item.Y), column.Last() }
                        .Distinct().OrderBy(point => point.Index).Select(point => point.Item)),
            ];
        }

        return new ChartLine(name, kept.ConvertAll(point => Rounded(point.X)), kept.ConvertAll(point => Rounded(point.Y)));
    }

    private static double Rounded(double value) => Math.Round(value, Numbers.DecimalsFor(value, 6));
}

public sealed record ChartLevel(string Name, double Y);

/// <summary>Spans of time on parallel lanes, such as the outages of each turbine.</summary>
public sealed record LaneChart(string Title, string TimeLabel, double Start, double End, IReadOnlyList<ChartLane> Lanes)
{
    public string? Caption { get; init; }
}

public sealed record ChartLane(string Name, IReadOnlyList<ChartSpan> Spans);

/// <summary>A moment has <paramref name="From"/> equal to <paramref name="To"/>. Spans of one kind look alike.</summary>
public sealed record ChartSpan(string Kind, double From, double To);
