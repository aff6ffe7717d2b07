using System.Runtime.InteropServices;
using OffshoreOM.Kernels.Lanes;

namespace OffshoreOM.Backends;

/// <summary>Packs structs of 32-bit fields into the words that a kernel reads.</summary>
internal sealed class ParameterWriter
{
    private readonly List<int> words = new(capacity: 160);

    /// <summary>Returns the offset of the first value.</summary>
    public int Append<T>(params ReadOnlySpan<T> values)
        where T : unmanaged
    {
        int offset = words.Count;
        words.AddRange(MemoryMarshal.Cast<T, int>(values));
        return offset;
    }

    public ChebyshevSeries AppendSeries(float[] coefficients) =>
        new() { Offset = Append<float>(coefficients), Terms = coefficients.Length };

    /// <summary>Rewrites a value once the offsets that it holds are known.</summary>
    public void Replace<T>(int offset, in T value)
        where T : unmanaged => MemoryMarshal.Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(words)[offset..]), in value);

    public int[] ToArray() => [.. words];
}
