using MathNet.Numerics;

namespace OffshoreOM.Fitting.Estimation;

/// <summary>The standard normal beyond z: the logarithm of its mass, and the density at z as a share of that mass.</summary>
internal readonly record struct NormalTail(double LogSurvival, double Hazard)
{
    public static NormalTail At(double z)
    {
        double logDensity = (-z * z / 2) - Constants.LogSqrt2Pi;
        if (z > 30)
        {
            // The mass would underflow, and this continued fraction is exact to rounding here.
            double hazard = z + (1 / (z + (2 / (z + (3 / (z + (4 / (z + (5 / z)))))))));
            return new NormalTail(logDensity - Math.Log(hazard), hazard);
        }

        double survival = SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2;
        return new NormalTail(Math.Log(survival), Math.Exp(logDensity) / survival);
    }
}
