using System.Buffers.Binary;
using System.Text;

namespace OffshoreOM.Site.NetCdf;

/// <summary>
/// Reads the header of a NetCDF-3 file: classic, with 64-bit offsets, or with 64-bit data. A count is trusted only once the file is
/// known to hold that many bytes.
/// </summary>
internal sealed class ClassicHeader
{
    private const int DimensionTag = 10, VariableTag = 11, AttributeTag = 12;
    private const int MostItems = 100_000, MostRank = 32, MostAttributeBytes = 1 << 24;

    private readonly Stream file;
    private readonly long fileBytes;
    private readonly byte version;

    private ClassicHeader(Stream file)
    {
        this.file = file;
        fileBytes = file.Length;
        version = Bytes(4)[3];
        if (version is not (1 or 2 or 5))
        {
            throw new InvalidDataException($"There is no NetCDF-3 format {version}.");
        }
    }

    /// <summary>The variables, which read from the stream for as long as it is open.</summary>
    public static IReadOnlyList<Variable> Read(Stream file) => new ClassicHeader(file).ReadVariables();

    private static double Padded(double bytes) => 4 * Math.Ceiling(bytes / 4);

    private List<Variable> ReadVariables()
    {
        long records = Integer(isWide: version == 5);
        (string Name, long Length)[] dimensions = List(DimensionTag, () => (Name(), Count()));
        Attributes();
        Declaration[] declared = List(VariableTag, () => Declare(dimensions));

        // Records interleave their variables, each padded to four bytes unless it is the only one.
        Declaration[] inRecords = Array.FindAll(declared, variable => variable.IsInRecords);
        double recordBytes = inRecords is [var only] ? only.Bytes : inRecords.Sum(variable => Padded(variable.Bytes));

        // A file that was written as a stream does not state its number of records.
        if (records == -1)
        {
            records = recordBytes > 0 ? (long)((fileBytes - inRecords.Min(variable => variable.Offset)) / recordBytes) : 0;
        }

        foreach (Declaration variable in declared.Where(variable => records != 0 || !variable.IsInRecords))
        {
            double end = variable.Offset + variable.Bytes + (variable.IsInRecords ? (records - 1) * recordBytes : 0);
            if (records < 0 || variable.Offset < file.Position || end > fileBytes)
            {
                throw new InvalidDataException(
                    $"Its header puts '{variable.Name}' at bytes {variable.Offset:N0} to {end:N0}, but the data lie from "
                        + $"{file.Position:N0} to {fileBytes:N0}.");
            }
        }

        return [.. declared.Select(variable => new ClassicVariable(file, variable, records, (long)recordBytes))];
    }

    private Declaration Declare((string Name, long Length)[] dimensions)
    {
        string name = Name();
        long rank = Count();
        long[] ids = rank <= MostRank ? [.. Enumerable.Range(0, (int)rank).Select(_ => Count())] : [long.MaxValue];
        if (ids.Any(id => id >= dimensions.Length) || ids.Skip(1).Any(id => dimensions[id].Length == 0))
        {
            throw new InvalidDataException($"Variable '{name}' has dimensions that cannot be.");
        }

        Dictionary<string, NetCdfAttributeValue> attributes = Attributes();
        NetCdfType storage = Type();

        // The stated size overflows in large files, so it is worked out from the shape.
        Integer(isWide: version == 5);
        return new Declaration(
            name, storage, [.. ids.Select(id => dimensions[id].Name)], [.. ids.Select(id => dimensions[id].Length)], attributes,
            Offset: Integer(isWide: version > 1));
    }

    private Dictionary<string, NetCdfAttributeValue> Attributes() =>
        List(AttributeTag, () => (Name: Name(), Value: Attribute())).DistinctBy(attribute => attribute.Name).ToDictionary();

    private NetCdfAttributeValue Attribute()
    {
        NetCdfType storage = Type();
        int size = Variable.SizeOf(storage);
        byte[] bytes = Bytes((double)Count() * size);
        return storage == NetCdfType.Text
            ? new NetCdfAttributeValue(storage, Encoding.UTF8.GetString(bytes).TrimEnd('\0'), [])
            : new NetCdfAttributeValue(storage, "", [.. bytes.Chunk(size).Select(value => ClassicVariable.Decode(storage, value))]);
    }

    private T[] List<T>(int tag, Func<T> readItem) => (Integer(isWide: false), Count()) switch
    {
        (0, 0) => [],
        var (found, count) when found == tag && count <= MostItems => [.. Enumerable.Range(0, (int)count).Select(_ => readItem())],
        _ => throw new InvalidDataException($"Its header has no proper list before byte {file.Position:N0}."),
    };

    private NetCdfType Type() => (NetCdfType)Integer(isWide: false) is var storage && Enum.IsDefined(storage)
        ? storage
        : throw new InvalidDataException($"Its header has an unknown type before byte {file.Position:N0}.");

    private string Name() => Encoding.UTF8.GetString(Bytes(Count()));

    private long Count() => Integer(isWide: version == 5) is >= 0 and long count
        ? count
        : throw new InvalidDataException($"Its header has a negative count before byte {file.Position:N0}.");

    private long Integer(bool isWide) =>
        isWide ? BinaryPrimitives.ReadInt64BigEndian(Bytes(8)) : BinaryPrimitives.ReadInt32BigEndian(Bytes(4));

    private byte[] Bytes(double count)
    {
        if (count > MostAttributeBytes || Padded(count) > fileBytes - file.Position)
        {
            throw new InvalidDataException($"Its header promises more than the file holds, at byte {file.Position:N0} of {fileBytes:N0}.");
        }

        var bytes = new byte[(int)Padded(count)];
        file.ReadExactly(bytes);
        return bytes[..(int)count];
    }
}
