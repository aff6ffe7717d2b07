using System.Buffers.Binary;
using PureHDF;
using PureHDF.Filters;
using PureHDF.VOL.Native;

namespace OffshoreOM.Site.NetCdf;

/// <summary>Finds the variables of a NetCDF-4 file, which is HDF5 with a dataset for each variable and each dimension.</summary>
internal sealed class HdfFile : IDisposable
{
    private const int MostDepth = 3;

    private readonly NativeFile file;
    private readonly Dictionary<NativeObjectReference1, string> dimensionNames = [];

    static HdfFile() => H5Filter.Register(new ZstdFilter());

    public HdfFile(Stream stream)
    {
        CheckLength(stream);
        file = H5File.Open(stream, leaveOpen: true);
    }

    /// <summary>For each group, its own variables and those of the groups above it, which may be its coordinates.</summary>
    public IEnumerable<(IReadOnlyList<Variable> Own, IReadOnlyList<Variable> Visible)> Groups() => Groups(file, [], depth: 0);

    public void Dispose() => file.Dispose();

    /// <summary>The superblock says where the file ends, and the library does not check that.</summary>
    private static void CheckLength(Stream stream)
    {
        Span<byte> head = stackalloc byte[52];
        stream.ReadExactly(head);
        stream.Position = 0;
        (int addressBytes, int firstAddress) = head[8] < 2 ? (head[13], 24 + (4 * head[8])) : (head[9], 12);
        if (addressBytes == 8 && BinaryPrimitives.ReadInt64LittleEndian(head[(firstAddress + 16)..]) is var end && end > stream.Length)
        {
            throw new InvalidDataException($"Its header promises {end:N0} bytes, but the file holds {stream.Length:N0}.");
        }
    }

    private IEnumerable<(IReadOnlyList<Variable>, IReadOnlyList<Variable>)> Groups(IH5Group group, IReadOnlyList<Variable> above, int depth)
    {
        IH5Object[] children = [.. group.Children()];
        NativeDataset[] datasets = [.. children.OfType<NativeDataset>()];
        Variable[] own = [.. datasets.Select(dataset => HdfVariable.Of(dataset, DimensionsOf(dataset, datasets))).OfType<Variable>()];
        Variable[] visible = [.. own.Concat(above).DistinctBy(variable => variable.Name)];
        return children.OfType<IH5Group>().Where(_ => depth < MostDepth)
            .SelectMany(child => Groups(child, visible, depth + 1))
            .Prepend((own, visible));
    }

    private string[] DimensionsOf(NativeDataset dataset, NativeDataset[] siblings)
    {
        if (dataset.AttributeExists("DIMENSION_LIST")
            && dataset.Attribute("DIMENSION_LIST").Read<NativeObjectReference1[][]>() is var scales
            && scales.Length == dataset.Space.Rank && scales.All(scale => scale is { Length: > 0 }))
        {
            return [.. scales.Select(scale => NameOf(scale[0]))];
        }

        if (dataset.AttributeExists("CLASS"))
        {
            return [.. dataset.Space.Dimensions.Select((_, axis) => axis == 0 ? dataset.Name : $"{dataset.Name} {axis + 1}")];
        }

        // Plain HDF5 names no dimensions, so they are told by their lengths. Two of equal length are taken to be different.
        ulong[] lengths = dataset.Space.Dimensions;
        return [.. lengths.Select((length, axis) => lengths.Count(other => other == length) > 1
            ? $"{dataset.Name} {axis + 1}"
            : Array.Find(siblings, scale => scale.AttributeExists("CLASS") && scale.Space.Dimensions.SequenceEqual([length]))?.Name
                ?? $"length {length}")];
    }

    private string NameOf(NativeObjectReference1 scale) =>
        dimensionNames.TryGetValue(scale, out string? name) ? name : dimensionNames[scale] = file.Get(scale).Name.Split('/')[^1];
}
