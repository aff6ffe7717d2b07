namespace OffshoreOM.Results;

// What a model may add to a result. The console and the report draw these without knowing the model.

/// <param name="MarkedX">A point worth pointing out, such as the minimum.</param>
public sealed record Curve(
    string Title, string XLabel, string YLabel, IReadOnlyList<double> X, IReadOnlyList<double> Y, double? MarkedX = null)
{
    /// <summary>Charts leave out the points before it, whose size would hide the rest.</summary>
    public double? DrawnFromX { get; init; }

    /// <summary>The part that a chart shows.</summary>
    public Curve Drawn()
    {
        int hidden = X.TakeWhile(x => x < DrawnFromX).Count();
        return this with { X = [.. X.Skip(hidden)], Y = [.. Y.Skip(hidden)] };
    }
}

/// <summary>Events on parallel tracks, such as the replacements of each component.</summary>
public sealed record Timeline(string Title, string TimeLabel, double Start, double End, IReadOnlyList<TimelineTrack> Tracks);

public sealed record TimelineTrack(string Name, IReadOnlyList<double> Times);
