using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace OffshoreOM.Fitting.Estimation;

/// <summary>Searches along one parameter of a likelihood.</summary>
internal static class ProfileLikelihood
{
    public const int DrawCount = 1000;

    private const int GridCells = 400;

    /// <summary>How far the log-likelihood falls at the ends of a 95 % interval.</summary>
    public static double Drop95 { get; } = ChiSquared.InvCDF(1, 0.95) / 2;

    /// <summary>The first zero on the way from <paramref name="start"/> to <paramref name="limit"/>; null if there is none.</summary>
    public static double? Zero(Func<double, double> function, double start, double limit, double step = 0.25)
    {
        double sign = Math.Sign(function(start) is var first && double.IsNaN(first) ? 0 : first);
        if (sign == 0)
        {
            return first == 0 ? start : null;
        }

        for (double near = start; near != limit; step *= 2)
        {
            double far = limit > start ? Math.Min(near + step, limit) : Math.Max(near - step, limit);
            if (function(far) * sign <= 0)
            {
                // Brent stops at a small value, and the rounding of a long sum grows with its size.
                double Scaled(double x) => function(x) / (1 + Math.Abs(first));
                return Brent.TryFindRoot(Scaled, Math.Min(near, far), Math.Max(near, far), 1e-11, 300, out double root) ? root : null;
            }

            near = far;
        }

        return null;
    }

    /// <summary>The nearest maximum uphill of <paramref name="start"/>; null if the slope lasts to a limit.</summary>
    public static double? Peak(Func<double, double> slope, double start, double least, double most, double step = 0.25) =>
        Zero(slope, start, slope(start) > 0 ? most : least, step);

    /// <summary>The ends of the 95 % interval of a parameter whose logarithm is the argument.</summary>
    public static (double? Low, double? High) Interval(Func<double, double> logLikelihood, double peak, double least, double most)
    {
        double floor = logLikelihood(peak) - Drop95;
        double? End(double limit) => Zero(x => logLikelihood(x) - floor, peak, limit) is { } end ? Finite(Math.Exp(end)) : null;
        return (End(least), End(most));
    }

    public static double? Finite(double value) => double.IsFinite(value) && value > 0 ? value : null;

    /// <summary>The quantile function of a density with one peak, which is given by its logarithm and need not sum to 1.</summary>
    public static Func<double, double> Quantiles(Func<double, double> logDensity, double peak, double least, double most)
    {
        const double NegligibleDrop = 12;
        peak = Math.Clamp(peak, least, most);
        double top = logDensity(peak);
        double End(double limit) => Zero(x => logDensity(x) - top + NegligibleDrop, peak, limit) ?? limit;
        double low = End(least), width = (End(most) - low) / GridCells;
        var below = new double[GridCells + 1];
        for (int cell = 0; cell < GridCells; cell++)
        {
            below[cell + 1] = below[cell] + Math.Exp(logDensity(low + ((cell + 0.5) * width)) - top);
        }

        return share =>
        {
            double mass = share * below[^1];
            int found = Array.BinarySearch(below, mass), cell = Math.Clamp(found < 0 ? ~found - 1 : found, 0, GridCells - 1);
            return low + (width * (cell + ((mass - below[cell]) / (below[cell + 1] - below[cell]))));
        };
    }

    /// <summary>
    /// Points that cover the unit square more evenly than random ones, and need no seed: a lattice whose steps are coprime with its
    /// size, so that each coordinate takes every one of its levels, and any run of rows is a fair sample too.
    /// </summary>
    public static IEnumerable<(double First, double Second)> Lattice() => Enumerable.Range(1, DrawCount)
        .Select(point => (((point * 757 % DrawCount) + 0.5) / DrawCount, ((point * 571 % DrawCount) + 0.5) / DrawCount));
}
