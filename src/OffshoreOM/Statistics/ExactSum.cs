using System.Numerics;
using System.Runtime.CompilerServices;

namespace OffshoreOM.Statistics;

/// <summary>A sum of doubles in wide fixed point. Unlike a floating sum it does not depend on the order of its terms.</summary>
internal struct ExactSum
{
    private const int FractionBits = 256;
    private const int MantissaBits = 52, ExponentBias = 1023;
    private const long LeadingOne = 1L << MantissaBits;

    // Terms of like size gather in 128 bits, which spares a big integer for each: 53 + 48 bits leave room for 2²⁶.
    private const int WidestShift = 48;
    private const int MostRecentTerms = 1 << 20;

    private BigInteger earlier;
    private Int128 recent;
    private int recentExponent, recentTerms;

    public readonly double Value => Math.ScaleB((double)Scaled, -FractionBits);

    private readonly BigInteger Scaled => recentTerms == 0 ? earlier : earlier + ((BigInteger)recent << (recentExponent + FractionBits));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double term)
    {
        if (term == 0)
        {
            return;
        }

        // A subnormal has no leading one, but lies far below the fixed point in any case.
        long bits = BitConverter.DoubleToInt64Bits(term), magnitude = (bits & (LeadingOne - 1)) | LeadingOne;
        int exponent = (int)((bits & long.MaxValue) >> MantissaBits) - ExponentBias - MantissaBits;
        long mantissa = bits < 0 ? -magnitude : magnitude;
        if (exponent < -FractionBits)
        {
            // Each term is cut to the fixed point by itself, so that the order still cannot matter.
            earlier += new BigInteger(mantissa) << (exponent + FractionBits);
            return;
        }

        if (recentTerms is 0 or MostRecentTerms || exponent - recentExponent is < 0 or > WidestShift)
        {
            (earlier, recent, recentTerms) = (Scaled, 0, 0);
            recentExponent = exponent - (WidestShift / 2);
        }

        recent += (Int128)mantissa << (exponent - recentExponent);
        recentTerms++;
    }

    public readonly void Save(BinaryWriter writer)
    {
        byte[] bytes = Scaled.ToByteArray();
        writer.Write7BitEncodedInt(bytes.Length);
        writer.Write(bytes);
    }

    public void Absorb(BinaryReader reader) => earlier += new BigInteger(reader.ReadBytes(reader.Read7BitEncodedInt()));
}
