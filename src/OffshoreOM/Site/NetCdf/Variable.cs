using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>How values are stored. The numbers are those of the classic format.</summary>
internal enum NetCdfType
{
    Int8 = 1,
    Text,
    Int16,
    Int32,
    Float32,
    Float64,
    UInt8,
    UInt16,
    UInt32,
    Int64,
    UInt64,
}

/// <summary>A run of indices along one dimension.</summary>
internal readonly record struct Slice(long Start, long Count = 1);

/// <summary>An array in a NetCDF file of either version. It gives its values unpacked, with NaN for those that are missing.</summary>
/// <param name="dimensions">For text, without the one that runs along each string.</param>
internal abstract class Variable(string name, NetCdfType storage, string[] dimensions, long[] shape, CfAttributes attributes)
{
    /// <summary>
    /// The most values that are read at once. It allows for the coordinates of a very fine map, and is five times the longest record.
    /// </summary>
    public const int MostValues = 50_000_000;

    public string Name => name;

    public NetCdfType Storage => storage;

    public string[] Dimensions => dimensions;

    public long[] Shape => shape;

    public CfAttributes Attributes => attributes;

    public string Units => Text("units");

    public static int SizeOf(NetCdfType storage) => storage switch
    {
        NetCdfType.Int8 or NetCdfType.UInt8 or NetCdfType.Text => 1,
        NetCdfType.Int16 or NetCdfType.UInt16 => 2,
        NetCdfType.Int32 or NetCdfType.UInt32 or NetCdfType.Float32 => 4,
        _ => 8,
    };

    /// <summary>Empty if there is no such attribute.</summary>
    public string Text(string attribute) => attributes[attribute]?.Text.Trim() ?? "";

    public double[] Numbers(string attribute) => attributes[attribute] is not { } found ? []
        : CellText.TryNumber(found.Text, out double number) ? [number]
        : found.Numbers;

    public long Length(string dimension) => shape[Array.IndexOf(dimensions, dimension)];

    /// <summary>Whether it has no dimension that the other lacks, so that it can describe the other's values.</summary>
    public bool Fits(Variable other) => other != this && dimensions.All(other.Dimensions.Contains);

    /// <summary>The values in the file's order. A dimension without a slice is read whole.</summary>
    public double[] Read(IReadOnlyDictionary<string, Slice> slices) =>
        Read([.. dimensions.Select((dimension, axis) => slices.GetValueOrDefault(dimension, new Slice(0, shape[axis])))]);

    public double[] ReadAll() => Read(new Dictionary<string, Slice>());

    /// <param name="box">A slice for each dimension.</param>
    public double[] Read(Slice[] box)
    {
        double count = box.Aggregate(1.0, (product, slice) => product * slice.Count);
        if (count > MostValues || storage == NetCdfType.Text)
        {
            throw new InvalidDataException($"Variable '{name}' is not numeric, or has more than {MostValues:N0} values to read.");
        }

        // Along an unlimited dimension, a variable may end before the others do.
        if (count == 0 || box.Zip(shape).Any(axis => axis.First.Start + axis.First.Count > axis.Second))
        {
            return [.. Enumerable.Repeat(double.NaN, (int)count)];
        }

        return ReadValues(box, (int)count);
    }

    /// <summary>All values as text, for names and labels.</summary>
    public string[] Labels() => storage == NetCdfType.Text
        ? [.. ReadTexts().Select(text => text.Trim('\0', ' '))]
        : [.. ReadAll().Select(value => storage == NetCdfType.Float32 ? CellText.Of((float)value) : CellText.Of(value))];

    /// <summary>The unpacked values in a box that lies within the variable.</summary>
    protected internal abstract double[] ReadValues(Slice[] box, int count);

    protected internal abstract string[] ReadTexts();

    /// <summary>Applies the scale and the offset in place, and turns fill values and those outside the valid range into NaN.</summary>
    protected double[] Unpacked(double[] values)
    {
        double scale = Numbers("scale_factor").FirstOrDefault(1), offset = Numbers("add_offset").FirstOrDefault();
        double[] fills = [.. Numbers("_FillValue").DefaultIfEmpty(DefaultFill()), .. Numbers("missing_value")];
        fills = storage == NetCdfType.Float32 ? Array.ConvertAll(fills, fill => (double)(float)fill) : fills;
        double wrap = Text("_Unsigned") is "true" or "True" && storage is NetCdfType.Int8 or NetCdfType.Int16 or NetCdfType.Int32
            ? 1L << (8 * SizeOf(storage))
            : 0;

        // A valid range should be in stored units, but some archives give it unpacked, and then as floats.
        string[] limits = ["valid_range", "valid_min", "valid_max"];
        bool isRangeUnpacked = storage is not (NetCdfType.Float32 or NetCdfType.Float64)
            && limits.Any(
                limit => attributes[limit]?.Storage is NetCdfType.Float32 or NetCdfType.Float64 or NetCdfType.Text);
        double Unsigned(double value) => value < 0 ? value + wrap : value;
        double low = Unsigned(Numbers("valid_range").Concat(Numbers("valid_min")).FirstOrDefault(double.NegativeInfinity));
        double high = Unsigned(Numbers("valid_range").Skip(1).Concat(Numbers("valid_max")).FirstOrDefault(double.PositiveInfinity));

        // Tools that join files or shift longitudes keep the first file's range, which would then cut off real coordinates.
        if (CfNames.IsTime(this) || CfNames.IsLongitude(this) || dimensions.SequenceEqual([name]))
        {
            (low, high) = (double.NegativeInfinity, double.PositiveInfinity);
        }

        foreach (ref double value in values.AsSpan())
        {
            double stored = Unsigned(value), unpacked = (stored * scale) + offset, judged = isRangeUnpacked ? unpacked : stored;
            value = fills.AsSpan().Contains(value) || judged < low || judged > high || !double.IsFinite(unpacked) ? double.NaN : unpacked;
        }

        return values;
    }

    /// <summary>What the NetCDF library leaves where nothing was written.</summary>
    private double DefaultFill() => storage switch
    {
        NetCdfType.Int16 => -short.MaxValue,
        NetCdfType.UInt16 => ushort.MaxValue,
        NetCdfType.Int32 => -int.MaxValue,
        NetCdfType.UInt32 => uint.MaxValue,
        NetCdfType.Int64 => -long.MaxValue + 1,
        NetCdfType.Float32 or NetCdfType.Float64 => 9.969209968386869e36,
        _ => double.NaN,
    };
}
