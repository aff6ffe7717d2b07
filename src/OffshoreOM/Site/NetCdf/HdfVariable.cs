using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace OffshoreOM.Site.NetCdf;

/// <summary>A variable of a NetCDF-4 file. Only the chunks that a slice touches are unpacked, a few at a time.</summary>
internal sealed partial class HdfVariable : Variable
{
    private const int CachedChunks = 16, CachedBytes = 64 << 20;

    /// <summary>NetCDF puts this before the name of a variable that is called like a dimension without being its coordinate.</summary>
    private const string NonCoordinatePrefix = "_nc4_non_coord_";

    private readonly NativeDataset dataset;

    private HdfVariable(NativeDataset dataset, NetCdfType storage, string[] dimensions, Dictionary<string, NetCdfAttributeValue> attributes)
        : base(
            dataset.Name.Replace(NonCoordinatePrefix, "", StringComparison.Ordinal), storage, dimensions,
            [.. dataset.Space.Dimensions.Take(dimensions.Length).Select(long.CreateChecked)], new CfAttributes(attributes)) =>
        this.dataset = dataset;

    /// <summary>Reads a dataset or an attribute as the type in which it is stored.</summary>
    private interface IValues
    {
        T[] Read<T>();
    }

    /// <summary>Null for a dimension without values, and for types that weather does not have.</summary>
    public static HdfVariable? Of(NativeDataset dataset, string[] dimensions)
    {
        Dictionary<string, NetCdfAttributeValue> attributes = [];
        foreach (IH5Attribute attribute in dataset.Attributes().Where(attribute => attribute.Space.Type != H5DataspaceType.Null))
        {
            if (StorageOf(attribute.Type) is { } kind && !attribute.Name.StartsWith("GRIB_", StringComparison.Ordinal))
            {
                attributes[attribute.Name] = kind == NetCdfType.Text
                    ? new NetCdfAttributeValue(kind, string.Join(' ', attribute.Read<string[]>()).TrimEnd('\0'), [])
                    : new NetCdfAttributeValue(kind, "", AsNumbers(kind, new AttributeValues(attribute)));
            }
        }

        bool isBareDimension =
            attributes.GetValueOrDefault("NAME")?.Text.Contains("not a netCDF variable", StringComparison.Ordinal) is true;
        return isBareDimension || StorageOf(dataset.Type) is not { } storage ? null
            : new HdfVariable(dataset, storage, IsLetters(dataset) ? dimensions[..^1] : dimensions, attributes);
    }

    protected internal override double[] ReadValues(Slice[] box, int count) => Unpacked(AsNumbers(Storage, new BoxValues(dataset, box)));

    protected internal override string[] ReadTexts()
    {
        if (dataset.Space.Dimensions.Aggregate(1.0, (product, length) => product * length) > MostValues)
        {
            throw new InvalidDataException($"Variable '{Name}' holds more than {MostValues:N0} texts.");
        }

        return IsLetters(dataset)
            ? [.. dataset.Read<byte[]>().Chunk((int)dataset.Space.Dimensions[^1]).Select(letters => Encoding.UTF8.GetString(letters))]
            : [.. dataset.Read<string?[]>().Select(text => text ?? "")];
    }

    /// <summary>Text in the manner of NetCDF-3, with a dimension along each string.</summary>
    private static bool IsLetters(NativeDataset dataset) =>
        dataset is { Type: { Class: H5DataTypeClass.String, Size: 1 }, Space.Rank: > 0 };

    private static NetCdfType? StorageOf(IH5DataType type) => (type.Class, type.Size) switch
    {
        (H5DataTypeClass.FixedPoint, 1) => type.FixedPoint.IsSigned ? NetCdfType.Int8 : NetCdfType.UInt8,
        (H5DataTypeClass.FixedPoint, 2) => type.FixedPoint.IsSigned ? NetCdfType.Int16 : NetCdfType.UInt16,
        (H5DataTypeClass.FixedPoint, 4) => type.FixedPoint.IsSigned ? NetCdfType.Int32 : NetCdfType.UInt32,
        (H5DataTypeClass.FixedPoint, 8) => type.FixedPoint.IsSigned ? NetCdfType.Int64 : NetCdfType.UInt64,
        (H5DataTypeClass.FloatingPoint, 4) => NetCdfType.Float32,
        (H5DataTypeClass.FloatingPoint, 8) => NetCdfType.Float64,
        (H5DataTypeClass.String, _) => NetCdfType.Text,
        (H5DataTypeClass.VariableLength, _) when type.VariableLength.BaseType.Size == 1 => NetCdfType.Text,
        _ => null,
    };

    private static double[] AsNumbers(NetCdfType storage, IValues values)
    {
        double[] As<T>()
            where T : INumber<T> => Array.ConvertAll(values.Read<T>(), double.CreateTruncating);

        try
        {
            return Typed();
        }
        catch (Exception error) when (error.GetBaseException().Message.StartsWith("Byte order", StringComparison.Ordinal))
        {
            throw new NotSupportedException("big-endian NetCDF-4, which 'nccopy -k cdf5' converts");
        }
        catch (Exception error) when (MissingFilter().Match(error.GetBaseException().Message) is { Success: true } filter)
        {
            throw new NotSupportedException($"the filter {FilterName(filter.Groups["id"].Value)}, which 'nccopy -F none' removes");
        }

        double[] Typed() => storage switch
        {
            NetCdfType.Int8 => As<sbyte>(),
            NetCdfType.UInt8 => As<byte>(),
            NetCdfType.Int16 => As<short>(),
            NetCdfType.UInt16 => As<ushort>(),
            NetCdfType.Int32 => As<int>(),
            NetCdfType.UInt32 => As<uint>(),
            NetCdfType.Int64 => As<long>(),
            NetCdfType.UInt64 => As<ulong>(),
            NetCdfType.Float32 => As<float>(),
            _ => As<double>(),
        };
    }

    /// <summary>By the numbers that the HDF Group has registered.</summary>
    private static string FilterName(string id) => id switch
    {
        "4" => "szip",
        "5" => "N-bit",
        "307" => "bzip2",
        "32000" => "LZF",
        "32001" or "32026" => "Blosc",
        "32004" => "LZ4",
        "32008" => "bitshuffle",
        "32013" => "ZFP",
        _ => $"number {id}",
    };

    [GeneratedRegex("^Could not find filter .* ID '(?<id>[^']+)'")]
    private static partial Regex MissingFilter();

    private sealed class AttributeValues(IH5Attribute attribute) : IValues
    {
        public T[] Read<T>() => attribute.Read<T[]>();
    }

    private sealed class BoxValues(NativeDataset dataset, Slice[] box) : IValues
    {
        public T[] Read<T>() => dataset.Read<T[]>(
            new H5DatasetAccess(ChunkCache: new SimpleReadingChunkCache(CachedChunks, CachedBytes)),
            box.Length == 0
                ? null
                : new HyperslabSelection(
                    box.Length, [.. box.Select(slice => (ulong)slice.Start)], [.. box.Select(slice => (ulong)slice.Count)]));
    }
}
