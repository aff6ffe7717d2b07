using OffshoreOM.Basics;

namespace OffshoreOM.Binding;

/// <summary>
/// Makes a property a study key, named in snake case. The loader, the JSON Schema and the reference page all
/// read this one declaration. A key is optional unless its property is <c>required</c>. Bounds apply to every
/// number in the value, those inside a list or map too.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class KeyAttribute(string description) : Attribute
{
    public string Description { get; } = description;

    public string? Unit { get; init; }

    public double Min { get; init; } = double.NegativeInfinity;

    /// <summary>A lower bound that is itself excluded.</summary>
    public double Above { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>An upper bound that is itself excluded.</summary>
    public double Below { get; init; } = double.PositiveInfinity;

    public int MinCount { get; init; }

    public int MaxCount { get; init; } = int.MaxValue;

    /// <summary>A dotted path may add an entry to this map, because its names are checked against another.</summary>
    public bool TakesNewEntries { get; init; }

    /// <summary>Left blank it is a fault, as a plain number is, although its value has other forms too.</summary>
    public bool NeedsValue { get; init; }

    /// <summary>The numbers are calendar months, which may also be given by name.</summary>
    public bool IsMonth { get; init; }

    public bool Allows(double number) => number >= Min && number > Above && number <= Max && number < Below;

    /// <summary>The bounds in words, such as "from 1 to 5000"; empty where there are none.</summary>
    public string Bounds()
    {
        if (double.IsFinite(Min) && double.IsFinite(Max))
        {
            return $"from {Text(Min)} to {Text(Max)}";
        }

        (string Words, double Bound)[] bounds = [("at least", Min), ("above", Above), ("at most", Max), ("below", Below)];
        return string.Join(" and ", bounds.Where(side => double.IsFinite(side.Bound)).Select(side => $"{side.Words} {Text(side.Bound)}"));
    }

    private static string Text(double bound) => bound != 0 && Math.Abs(bound) is >= 1e7 or < 1e-4
        ? bound.ToString("0.###############e0", System.Globalization.CultureInfo.InvariantCulture)
        : NumberText.Exact(bound);
}
