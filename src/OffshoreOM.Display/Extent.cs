namespace OffshoreOM.Display;

/// <summary>The range of an axis.</summary>
public sealed record Extent(double Low, double High)
{
    public double Size => High - Low;

    /// <summary>Holds the values with a margin on both sides, and has a size even if they are all one.</summary>
    public static Extent Around(IEnumerable<double> values, double margin = 0.06)
    {
        double low = double.PositiveInfinity;
        double high = double.NegativeInfinity;
        foreach (double value in values)
        {
            (low, high) = double.IsFinite(value) ? (Math.Min(low, value), Math.Max(high, value)) : (low, high);
        }

        if (low > high)
        {
            return new Extent(0, 1);
        }

        double room = high - low > 1e-9 * Math.Abs(high) ? margin * (high - low) : high == 0 ? 1 : 0.01 * Math.Abs(high);
        return new Extent(low - room, high + room);
    }

    /// <summary>From zero to a little beyond <paramref name="most"/>.</summary>
    public static Extent UpTo(double most) => new(0, most > 0 ? 1.06 * most : 1);

    public bool Holds(double value) => value >= Low && value <= High;

    /// <summary>0 at the low end and 1 at the high one.</summary>
    public double ShareOf(double value) => (value - Low) / Size;
}
