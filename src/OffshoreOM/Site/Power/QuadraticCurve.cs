namespace OffshoreOM.Site.Power;

/// <summary>Rises along the parabola through (cut-in, 0), (rated, 1) and the cube law's value at their midpoint.</summary>
internal sealed class QuadraticCurve : PowerCurve
{
    private readonly double cutInMps;
    private readonly double ratedSpeedMps;
    private readonly double cutOutMps;

    /// <summary>With x running from 0 at cut-in to 1 at rated speed, the share of rated power is x + bend·x·(x − 1).</summary>
    private readonly double bend;

    public QuadraticCurve(double ratedPowerMw, double cutInMps, double ratedSpeedMps, double cutOutMps)
    {
        MaxPowerMw = ratedPowerMw;
        this.cutInMps = cutInMps;
        this.ratedSpeedMps = ratedSpeedMps;
        this.cutOutMps = cutOutMps;
        bend = 2 - (4 * Cube((cutInMps + ratedSpeedMps) / 2 / ratedSpeedMps));

        // A strong bend dips below zero just above cut-in, and output starts where it comes back.
        double start = bend > 1 ? 1 - (1 / bend) : 0;
        CornersMps = [cutInMps + (start * (ratedSpeedMps - cutInMps)), ratedSpeedMps, cutOutMps];
    }

    public override double MaxPowerMw { get; }

    protected override IReadOnlyList<double> CornersMps { get; }

    public override double PowerMw(double windMps)
    {
        if (windMps < cutInMps || windMps > cutOutMps)
        {
            return 0;
        }

        if (windMps >= ratedSpeedMps)
        {
            return MaxPowerMw;
        }

        double x = (windMps - cutInMps) / (ratedSpeedMps - cutInMps);
        return MaxPowerMw * Math.Clamp(x + (bend * x * (x - 1)), 0, 1);
    }
}
