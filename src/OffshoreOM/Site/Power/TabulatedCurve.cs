using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Site.Power;

/// <param name="Line">Where the file has the point.</param>
internal readonly record struct CurvePoint(double WindMps, double PowerMw, int Line);

/// <summary>How a curve's file was understood.</summary>
internal sealed record CurveSource(
    string Path, string Format, string WindColumn, string WindUnit, string PowerColumn, string PowerUnit, IReadOnlyList<string> Warnings)
{
    public bool IsWindUnitAssumed { get; init; }

    /// <summary>The file has curves for several air densities, and the study's picked one.</summary>
    public bool UsesAirDensity { get; init; }

    /// <summary>The study's rating or air density shaped the curve, which the releases called 1.0.0 did not allow for.</summary>
    public bool WasMisread { get; init; }
}

/// <summary>
/// A curve from a file: straight lines between its points, and no output outside them. Two points at one speed make a step.
/// </summary>
internal sealed class TabulatedCurve : PowerCurve
{
    private readonly double[] speedsMps;
    private readonly double[] powersMw;
    private readonly double cutInMps;
    private readonly double cutOutMps;

    /// <param name="points">In rising or falling order of speed, or in any order if no speed comes twice.</param>
    public TabulatedCurve(List<CurvePoint> points, CurveSource source, double cutInMps = 0, double cutOutMps = double.MaxValue)
    {
        if (points.Count < 2 || points.TrueForAll(point => point.PowerMw <= 0))
        {
            throw new InputException("A power curve needs two or more points, and some output.", source.Path);
        }

        IEnumerable<(CurvePoint Point, int Place)> placed =
            (points[0].WindMps > points[^1].WindMps ? Enumerable.Reverse(points) : points).Select((point, place) => (point, place));
        (CurvePoint Point, int Place)[] sorted = [.. placed.OrderBy(entry => entry.Point.WindMps)];
        foreach (((CurvePoint earlier, int earlierPlace), (CurvePoint later, int laterPlace)) in sorted.Zip(sorted.Skip(1)))
        {
            bool isStep = laterPlace == earlierPlace + 1 && Math.Min(earlier.PowerMw, later.PowerMw) <= 0;
            if (earlier.WindMps == later.WindMps && earlier.PowerMw != later.PowerMw && !isStep)
            {
                throw new InputException(
                    Invariant(
                        $"{later.WindMps:G6} m/s has another power on line {earlier.Line}. If the file holds several curves, keep one."),
                    source.Path,
                    later.Line);
            }
        }

        // An idling turbine draws a little power, which is not lost production.
        Points = [.. sorted.Select(entry => entry.Point with { PowerMw = Math.Max(entry.Point.PowerMw, 0) })];
        speedsMps = [.. Points.Select(point => point.WindMps)];
        powersMw = [.. Points.Select(point => point.PowerMw)];
        MaxPowerMw = powersMw.Max();
        Source = source;
        this.cutInMps = cutInMps;
        this.cutOutMps = cutOutMps;
        CornersMps = [.. speedsMps.Select(speed => Math.Min(Math.Max(speed, cutInMps), cutOutMps))];
    }

    public IReadOnlyList<CurvePoint> Points { get; }

    public CurveSource Source { get; }

    public override double MaxPowerMw { get; }

    /// <summary>Null unless the file itself says where the turbine stops.</summary>
    public double? StatedCutOutMps => cutOutMps < CurveReader.MaxWindMps ? cutOutMps : null;

    protected override IReadOnlyList<double> CornersMps { get; }

    /// <summary>This curve with the output of its last point held up to a higher speed.</summary>
    public TabulatedCurve HeldUpTo(double windMps) => new([.. Points, Points[^1] with { WindMps = windMps }], Source, cutInMps, cutOutMps);

    public override double PowerMw(double windMps)
    {
        if (windMps < cutInMps || windMps > cutOutMps)
        {
            return 0;
        }

        int found = Array.BinarySearch(speedsMps, windMps);
        if (found >= 0)
        {
            return powersMw[found];
        }

        int above = ~found;
        if (above == 0 || above == speedsMps.Length)
        {
            return 0;
        }

        double share = (windMps - speedsMps[above - 1]) / (speedsMps[above] - speedsMps[above - 1]);
        return powersMw[above - 1] + (share * (powersMw[above] - powersMw[above - 1]));
    }
}
