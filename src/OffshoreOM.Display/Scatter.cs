using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>Policies in the plane of two measures, in displayed units.</summary>
public sealed record Scatter(Measure X, Measure Y)
{
    public bool Holds(ResultRow row) => X.IsIn(row) && Y.IsIn(row);

    public ScatterPoint PointOf(ResultRow row) => new(X.Scaled(row), Y.Scaled(row), X.ScaledHalfWidth(row), Y.ScaledHalfWidth(row));

    /// <summary>What a search last tried that its front beats; none unless both measures are objectives.</summary>
    /// <remarks>
    /// A final front has been evaluated afresh. A candidate that now seems to beat it does so on other random numbers, and is
    /// left out.
    /// </remarks>
    public IEnumerable<ScatterPoint> Dominated(Presentation shown)
    {
        List<Measure> objectives = [.. shown.Objectives];
        (int x, int y) = (objectives.IndexOf(X), objectives.IndexOf(Y));
        return (shown.Result.Search?.Dominated ?? [])
            .Where(values => x >= 0 && y >= 0 && values.Count == objectives.Count && shown.Rows.Any(row => IsNoWorse(row, values)))
            .Select(values => new ScatterPoint(values[x] * X.Format.Factor, values[y] * Y.Format.Factor));

        bool IsNoWorse(ResultRow row, IReadOnlyList<double> values) => objectives.Zip(values).All(pair =>
            pair.First.IsIn(row) && pair.First.Objective.Minimised(pair.First.Objective.ValueOf(row) - pair.Second) <= 0);
    }

    /// <summary>Every pair of objectives, or else the first two measures.</summary>
    public static List<Scatter> PlanesOf(Presentation shown) => (shown.Objectives, shown.Measures) switch
    {
        ([var first, var second, var third, ..], _) => [new(first, second), new(first, third), new(second, third)],
        (_, [var first, var second, ..]) => [new(first, second)],
        _ => [],
    };
}

/// <param name="HalfWidthX">Of the 95 % interval.</param>
public sealed record ScatterPoint(double X, double Y, double HalfWidthX = 0, double HalfWidthY = 0);
