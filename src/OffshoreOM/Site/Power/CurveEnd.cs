using static System.FormattableString;

namespace OffshoreOM.Site.Power;

/// <summary>Extends a curve to the cut-out. Many tables stop where the turbine reaches rated power, although it runs on.</summary>
internal static class CurveEnd
{
    /// <summary>A table that ends here or later is taken to end at the cut-out.</summary>
    private const double UsualCutOutMps = 25;

    /// <summary>A table of the middles of bins, or of rounded speeds, ends up to this much before the cut-out.</summary>
    private const double HalfBinMps = 0.5;

    /// <summary>The curve up to the file's own cut-out, or else the study's, and what the user should know of that.</summary>
    public static (TabulatedCurve Curve, string? Warning) Settle(TabulatedCurve curve, double? studyCutOutMps)
    {
        CurvePoint last = curve.Points[^1];
        double? cutOutMps = curve.StatedCutOutMps ?? studyCutOutMps;
        string end = Invariant($"The curve ends at {last.WindMps:G4} m/s with {last.PowerMw:G4} MW");
        if (last.PowerMw > 0 && cutOutMps > last.WindMps)
        {
            return (curve.HeldUpTo(cutOutMps.Value), cutOutMps - last.WindMps <= HalfBinMps ? null
                : Invariant($"{end}, which is held up to the cut-out at {cutOutMps:G4} m/s."));
        }

        if (cutOutMps is null)
        {
            return (curve, last is { PowerMw: > 0, WindMps: < UsualCutOutMps - HalfBinMps }
                ? $"{end}, and there is no output above that. Set turbine.cut_out_mps to the speed at which the turbine stops."
                : null);
        }

        // The output falls to nothing somewhere between the last point with power and the point after it.
        double statedMps = curve.StatedCutOutMps ?? double.MaxValue;
        double lastOutputMps = curve.Points.Last(point => point.PowerMw > 0).WindMps;
        double firstZeroMps = curve.Points.FirstOrDefault(point => point.WindMps > lastOutputMps, last).WindMps;
        (lastOutputMps, firstZeroMps) = (Math.Min(statedMps, lastOutputMps), Math.Min(statedMps, firstZeroMps));
        return (curve, studyCutOutMps < lastOutputMps - 1 || studyCutOutMps > Math.Max(firstZeroMps, lastOutputMps + 1)
            ? Invariant($"The curve gives output up to {lastOutputMps:G4} m/s and is used as it is, ")
                + Invariant($"although turbine.cut_out_mps is {studyCutOutMps:G4}.")
            : null);
    }
}
