using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace OffshoreOM.Backends;

/// <summary>Read-only words that travel to a device or a worker once, however many jobs use them.</summary>
internal sealed class SharedTable(int[] words)
{
    private readonly Lazy<string> hash = new(() => Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(words.AsSpan()))));

    public static SharedTable Empty { get; } = new([]);

    public int[] Words { get; } = words;

    public long Bytes => (long)Words.Length * sizeof(int);

    public string Hash => hash.Value;
}
