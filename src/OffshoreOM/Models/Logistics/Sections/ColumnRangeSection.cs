using OffshoreOM.Binding;

namespace OffshoreOM.Models.Logistics.Sections;

/// <summary>The values of a column of the weather record at which a vessel works.</summary>
internal sealed class ColumnRangeSection : ICheckedSection
{
    private const double Largest = 1e12;

    [Key("The lowest value at which it works, in the column's own unit.", Min = -Largest, Max = Largest)]
    public double? Min { get; init; }

    [Key("The highest value at which it works, in the column's own unit.", Min = -Largest, Max = Largest)]
    public double? Max { get; init; }

    public void Check(Place place)
    {
        if ((Min ?? Max) is null)
        {
            place.Fault("expected min, max or both");
        }

        if (Min > Max)
        {
            place.Fault("max", "must be at least min");
        }
    }
}
