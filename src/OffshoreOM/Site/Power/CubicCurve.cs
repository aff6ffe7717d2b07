namespace OffshoreOM.Site.Power;

/// <summary>Rises with the cube of the wind from cut-in to rated speed, and never exceeds rated power.</summary>
/// <param name="mwAtUnitWind">What the cube law gives at 1 m/s.</param>
internal sealed class CubicCurve(double ratedPowerMw, double cutInMps, double ratedSpeedMps, double cutOutMps, double mwAtUnitWind)
    : PowerCurve
{
    public override double MaxPowerMw => ratedPowerMw;

    protected override IReadOnlyList<double> CornersMps { get; } =
        [cutInMps, Math.Clamp(Math.Cbrt(ratedPowerMw / mwAtUnitWind), cutInMps, ratedSpeedMps), ratedSpeedMps, cutOutMps];

    public override double PowerMw(double windMps)
    {
        if (windMps < cutInMps || windMps > cutOutMps)
        {
            return 0;
        }

        return windMps >= ratedSpeedMps ? ratedPowerMw : Math.Min(mwAtUnitWind * Cube(windMps), ratedPowerMw);
    }
}
