using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace OffshoreOM.Site.NetCdf;

/// <summary>What a NetCDF-3 header says of a variable.</summary>
/// <param name="Lengths">0 for the dimension of records, which can only be the first.</param>
internal sealed record Declaration(
    string Name, NetCdfType Storage, string[] Dimensions, long[] Lengths, Dictionary<string, NetCdfAttributeValue> Attributes, long Offset)
{
    public bool IsInRecords => Lengths is [0, ..];

    /// <summary>Of the whole variable, or of its part in one record. A damaged header may overflow any integer.</summary>
    public double Bytes => Lengths.Aggregate((double)Variable.SizeOf(Storage), (bytes, length) => bytes * Math.Max(length, 1));

    public int Rank => Storage == NetCdfType.Text ? Math.Max(0, Lengths.Length - 1) : Lengths.Length;
}

/// <summary>A variable of a NetCDF-3 file: big-endian values in row-major order, read by seeking to each run of them.</summary>
internal sealed class ClassicVariable(Stream file, Declaration declared, long records, long recordBytes) : Variable(
    declared.Name,
    declared.Storage,
    declared.Dimensions[..declared.Rank],
    [.. declared.Lengths[..declared.Rank].Select(length => length == 0 ? records : length)],
    new CfAttributes(declared.Attributes))
{
    public static double Decode(NetCdfType storage, ReadOnlySpan<byte> bytes) => storage switch
    {
        NetCdfType.Int8 => (sbyte)bytes[0],
        NetCdfType.Int16 => ReadInt16BigEndian(bytes),
        NetCdfType.UInt16 => ReadUInt16BigEndian(bytes),
        NetCdfType.Int32 => ReadInt32BigEndian(bytes),
        NetCdfType.UInt32 => ReadUInt32BigEndian(bytes),
        NetCdfType.Int64 => ReadInt64BigEndian(bytes),
        NetCdfType.UInt64 => ReadUInt64BigEndian(bytes),
        NetCdfType.Float32 => ReadSingleBigEndian(bytes),
        NetCdfType.Float64 => ReadDoubleBigEndian(bytes),
        _ => bytes[0],
    };

    protected internal override double[] ReadValues(Slice[] box, int count)
    {
        var values = new double[count];
        Span<byte> bytes = stackalloc byte[SizeOf(Storage)];
        for (int index = 0; index < count; index++)
        {
            // The stream's buffer serves neighbouring values.
            file.Position = PositionOf(box, index, bytes.Length);
            file.ReadExactly(bytes);
            values[index] = Decode(Storage, bytes);
        }

        return Unpacked(values);
    }

    protected internal override string[] ReadTexts()
    {
        long length = declared.Lengths.LastOrDefault(1);
        double count = Shape.Aggregate(1.0, (product, along) => product * along);
        if (Math.Max(count, 1) * length > MostValues)
        {
            throw new InvalidDataException($"Variable '{Name}' holds more than {MostValues:N0} letters.");
        }

        Slice[] whole = [.. Shape.Select(along => new Slice(0, along))];
        var bytes = new byte[length];
        return [.. Enumerable.Range(0, (int)count).Select(index =>
        {
            file.Position = PositionOf(whole, index, length);
            file.ReadExactly(bytes);
            return Encoding.UTF8.GetString(bytes);
        })];
    }

    /// <param name="index">Of a value within the box.</param>
    private long PositionOf(Slice[] box, long index, long valueBytes)
    {
        long position = declared.Offset, stride = valueBytes;
        for (int axis = box.Length - 1; axis >= 0; axis--)
        {
            (index, long step) = Math.DivRem(index, box[axis].Count);
            position += (box[axis].Start + step) * (axis == 0 && declared.IsInRecords ? recordBytes : stride);
            stride *= Shape[axis];
        }

        return position;
    }
}
