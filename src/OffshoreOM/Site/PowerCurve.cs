using MathNet.Numerics.Integration;
using OffshoreOM.Site.Power;
using OffshoreOM.Site.Power.Layouts;
using OffshoreOM.Tables;

namespace OffshoreOM.Site;

/// <summary>A turbine's electrical output as a function of the wind at its hub.</summary>
internal abstract class PowerCurve
{
    public const double StandardAirDensityKgPerM3 = 1.225;

    private const int QuadratureOrder = 8;
    private const int MostPanelsPerPiece = 500;

    public abstract double MaxPowerMw { get; }

    /// <summary>Rising wind speeds between which the curve is smooth, and outside which it is zero.</summary>
    protected abstract IReadOnlyList<double> CornersMps { get; }

    /// <summary>The parabola of Li et al. (2022), which meets the cube law halfway from cut-in to rated speed.</summary>
    public static PowerCurve Quadratic(double ratedPowerMw, double cutInMps, double ratedSpeedMps, double cutOutMps) =>
        new QuadraticCurve(ratedPowerMw, cutInMps, ratedSpeedMps, cutOutMps);

    /// <summary>The cube law that reaches rated power at rated speed.</summary>
    public static PowerCurve Cubic(double ratedPowerMw, double cutInMps, double ratedSpeedMps, double cutOutMps) =>
        new CubicCurve(ratedPowerMw, cutInMps, ratedSpeedMps, cutOutMps, ratedPowerMw / Cube(ratedSpeedMps));

    /// <summary>A fixed share of the power that flows through the rotor, up to rated power.</summary>
    public static PowerCurve Cubic(
        double ratedPowerMw, double cutInMps, double ratedSpeedMps, double cutOutMps,
        double rotorDiameterM, double powerCoefficient, double airDensityKgPerM3 = StandardAirDensityKgPerM3)
    {
        double sweptAreaM2 = Math.PI * rotorDiameterM * rotorDiameterM / 4;
        return new CubicCurve(
            ratedPowerMw, cutInMps, ratedSpeedMps, cutOutMps, 0.5e-6 * airDensityKgPerM3 * powerCoefficient * sweptAreaM2);
    }

    /// <summary>The curve in a file of any format that is read.</summary>
    public static TabulatedCurve FromFile(string path, CurveOptions? options = null)
    {
        DataSource file = DataSource.Single(path);
        options ??= new CurveOptions();
        return !CurveXml.IsXml(file) ? CurveReader.Read(file, options)
            : CurveXml.Load(file) is var xml && WtgReader.IsWasp(xml) ? WtgReader.Read(file.Path, xml, options)
            : CurveReader.Read(CurveXml.Read(file.Path, xml), options);
    }

    public abstract double PowerMw(double windMps);

    /// <summary>The expected output when the wind at the hub follows a Weibull distribution.</summary>
    public double MeanPowerMw(double weibullScaleMps, double weibullShape)
    {
        double WeightedPower(double windMps) =>
            PowerMw(windMps) * MathNet.Numerics.Distributions.Weibull.PDF(weibullShape, weibullScaleMps, windMps);

        // The density's peak is about scale / shape wide, and no panel may step over it.
        double panelMps = weibullScaleMps / weibullShape;
        double meanMw = 0;
        for (int corner = 1; corner < CornersMps.Count; corner++)
        {
            double from = CornersMps[corner - 1];
            double width = CornersMps[corner] - from;
            int panels = (int)Math.Min(Math.Ceiling(width / panelMps), MostPanelsPerPiece);
            for (int panel = 0; panel < panels; panel++)
            {
                meanMw += GaussLegendreRule.Integrate(
                    WeightedPower, from + (width * panel / panels), from + (width * (panel + 1) / panels), QuadratureOrder);
            }
        }

        return meanMw;
    }

    protected static double Cube(double value) => value * value * value;
}
