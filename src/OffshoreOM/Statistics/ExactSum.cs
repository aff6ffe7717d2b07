using System.Numerics;

namespace OffshoreOM.Statistics;

/// <summary>A sum of doubles in wide fixed point. Unlike a floating sum it does not depend on the order of its terms.</summary>
internal struct ExactSum
{
    private const int FractionBits = 256;
    private const int MantissaBits = 52;

    private BigInteger scaled;

    public readonly double Value => Math.ScaleB((double)scaled, -FractionBits);

    public void Add(double term)
    {
        if (term != 0)
        {
            int exponent = Math.ILogB(term) - MantissaBits;
            scaled += new BigInteger((long)Math.ScaleB(term, -exponent)) << (exponent + FractionBits);
        }
    }

    public readonly void Save(BinaryWriter writer)
    {
        byte[] bytes = scaled.ToByteArray();
        writer.Write7BitEncodedInt(bytes.Length);
        writer.Write(bytes);
    }

    public void Absorb(BinaryReader reader) => scaled += new BigInteger(reader.ReadBytes(reader.Read7BitEncodedInt()));
}
