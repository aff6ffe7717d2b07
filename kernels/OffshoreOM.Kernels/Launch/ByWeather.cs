using ILGPU.Algorithms.RadixSortOperations;

namespace OffshoreOM.Kernels.Launch;

/// <summary>Tells ILGPU's radix sort to order the entries of a launch's list by weather, which lies above the replication.</summary>
internal readonly struct ByWeather : IRadixSortOperation<long>
{
    /// <summary>Each two bits cost a pass. Weathers that differ only in higher bits are mixed, which costs nothing but speed.</summary>
    private const int WeatherBits = 12;
    private const int ReplicationBits = 32;
    private const int WeatherMask = (1 << WeatherBits) - 1;

    public int NumBits => WeatherBits;

    public long DefaultValue => 0;

    public static long Entry(int weather, int replication) => ((long)(weather & WeatherMask) << ReplicationBits) + replication;

    public int ExtractRadixBits(long value, int shift, int bitMask) => (int)(value >> (ReplicationBits + shift)) & bitMask;
}
