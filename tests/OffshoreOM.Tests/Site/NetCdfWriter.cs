using System.Runtime.InteropServices;
using System.Text;
using PureHDF;
using PureHDF.Filters;

namespace OffshoreOM.Tests.Site;

/// <summary>Writes small NetCDF files of every format. In formats 1, 2 and 5, the dimension called "time" is the one of records.</summary>
internal sealed class NetCdfWriter(params (string Name, int Length)[] dimensions)
{
    /// <summary>NetCDF-4, beside the three formats of NetCDF-3.</summary>
    public const int Hdf = 4;

    private readonly List<Entry> entries = [];

    /// <summary>What packs the chunks of NetCDF-4.</summary>
    public ushort Filter { get; init; } = DeflateFilter.Id;

    /// <param name="value">From the indices along the dimensions.</param>
    public NetCdfWriter Add<T>(string name, string along, Func<int[], T> value, params (string Name, object Value)[] attributes)
    {
        string[] names = along.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        int[] shape = [.. names.Select(dimension => dimensions.Single(known => known.Name == dimension).Length)];
        IEnumerable<int[]> indices = shape.Aggregate<int, IEnumerable<int[]>>(
            [[]], (outer, length) => outer.SelectMany(_ => Enumerable.Range(0, length), (start, index) => (int[])[.. start, index]));
        entries.Add(new Entry(name, names, shape, indices.Select(value).ToArray(), attributes));
        return this;
    }

    public NetCdfWriter Hours(string name = "time", int first = 0, int step = 1) =>
        Add(name, name, at => first + (step * at[0]), ("units", "hours since 2021-01-01 00:00:00.0"));

    public NetCdfWriter Axis(string name, params float[] values) => Add(name, name, at => values[at[0]]);

    public byte[] Write(int format) => format == Hdf ? WriteHdf() : WriteClassic(format);

    private static byte[] BigEndian(Array values) => values switch
    {
        char[] letters => Encoding.ASCII.GetBytes(letters),
        short[] numbers => Reversed(numbers),
        int[] numbers => Reversed(numbers),
        long[] numbers => Reversed(numbers),
        float[] numbers => Reversed(numbers),
        _ => Reversed((double[])values),
    };

    private static byte[] Reversed<T>(params T[] numbers)
        where T : struct =>
            [.. MemoryMarshal.AsBytes(numbers.AsSpan()).ToArray().Chunk(Marshal.SizeOf<T>()).SelectMany(Enumerable.Reverse)];

    private static byte[] Padded(byte[] bytes) => [.. bytes, .. new byte[-bytes.Length & 3]];

    private static byte[] TypeOf(Array values) =>
        Reversed(values switch { char[] => 2, short[] => 3, int[] => 4, float[] => 5, double[] => 6, _ => 10 });

    private static Array AsArray(object value)
    {
        var one = Array.CreateInstance(value.GetType(), 1);
        one.SetValue(value, 0);
        return value is string text ? text.ToCharArray() : value as Array ?? one;
    }

    private byte[] WriteClassic(int format)
    {
        byte[] Count(long count) => format == 5 ? Reversed(count) : Reversed((int)count);
        byte[] Name(string name) => [.. Count(name.Length), .. Padded(Encoding.ASCII.GetBytes(name))];
        byte[] List<T>(int tag, IReadOnlyCollection<T> items, Func<T, byte[]> write) =>
            [.. Reversed(items.Count == 0 ? 0 : tag), .. Count(items.Count), .. items.SelectMany(write)];
        byte[] Attribute(string name, Array values) =>
            [.. Name(name), .. TypeOf(values), .. Count(values.Length), .. Padded(BigEndian(values))];

        int records = dimensions.FirstOrDefault(dimension => dimension.Name == "time").Length;
        Entry[] ordered = [.. entries.OrderBy(entry => entry.IsInRecords)];
        byte[][][] slabs =
        [
            .. ordered.Select(entry => BigEndian(entry.Values) is var bytes && entry.IsInRecords
                ? bytes.Chunk(bytes.Length / records).Select(Padded).ToArray()
                : [Padded(bytes)]),
        ];
        byte[] Declaration(int index, long offset) =>
        [
            .. Name(ordered[index].Name), .. Count(ordered[index].Along.Length),
            .. ordered[index].Along.SelectMany(name => Count(Array.FindIndex(dimensions, dimension => dimension.Name == name))),
            .. List(12, ordered[index].Attributes, attribute => Attribute(attribute.Name, AsArray(attribute.Value))),
            .. TypeOf(ordered[index].Values), .. Count(slabs[index][0].Length), .. format == 1 ? Reversed((int)offset) : Reversed(offset),
        ];
        byte[] Header(int length) =>
        [
            .. "CDF"u8, (byte)format, .. Count(records),
            .. List(10, dimensions, dimension => [.. Name(dimension.Name), .. Count(dimension.Name == "time" ? 0 : dimension.Length)]),
            .. List<int>(12, [], _ => []),
            .. List(11, [.. Enumerable.Range(0, ordered.Length)], index =>
                Declaration(index, length + slabs[..index].Sum(slab => slab[0].Length))),
        ];
        int whole = ordered.Count(entry => !entry.IsInRecords);
        return
        [
            .. Header(Header(0).Length), .. slabs[..whole].SelectMany(slab => slab[0]),
            .. Enumerable.Range(0, records).SelectMany(record => slabs[whole..].SelectMany(slab => slab[record])),
        ];
    }

    private byte[] WriteHdf()
    {
        var file = new H5File();
        foreach (Entry entry in entries)
        {
            bool isText = entry.Values is char[];
            int[] shape = isText ? entry.Shape[..^1] : entry.Shape;
            object values = entry.Values is char[] letters ? letters.Chunk(entry.Shape[^1]).Select(text => new string(text)).ToArray()
                : entry.Values;
            H5Dataset dataset = shape.Length == 0 ? new H5Dataset(entry.Values.GetValue(0)) : new H5Dataset(
                values,
                chunks: shape.Length > 1 ? [.. shape.Select(length => (uint)(length + 1) / 2)] : null,
                fileDims: [.. shape.Select(length => (ulong)length)],
                datasetCreation: shape.Length > 1 ? new(Filters: [ShuffleFilter.Id, Filter]) : default);
            dataset.Attributes = entry.Attributes.ToDictionary();
            file[entry.Name] = dataset;
        }

        foreach ((string name, int length) in dimensions)
        {
            file.TryAdd(name,
                new H5Dataset(new float[length]) { Attributes = { ["NAME"] = "This is a netCDF dimension but not a netCDF variable." } });
            ((H5Dataset)file[name]).Attributes["CLASS"] = "DIMENSION_SCALE";
        }

        foreach (Entry entry in entries.Where(entry => entry.Along.Length > 0 && entry.Along[0] != entry.Name))
        {
            ((H5Dataset)file[entry.Name]).Attributes["DIMENSION_LIST"] = entry.Along.SkipLast(entry.Values.GetValue(0) is char ? 1 : 0)
                .Select(name => new H5ObjectReference[] { (H5Dataset)file[name] }).ToArray();
        }

        var bytes = new MemoryStream();
        file.Write(bytes);
        return bytes.ToArray();
    }

    private sealed record Entry(string Name, string[] Along, int[] Shape, Array Values, (string Name, object Value)[] Attributes)
    {
        public bool IsInRecords => Along is ["time", ..];
    }
}
