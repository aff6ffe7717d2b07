using OffshoreOM.Binding;

namespace OffshoreOM.Sections;

internal enum InputShape
{
    Uniform,
    LogUniform,
    Triangular,
    Normal,
    Lognormal,
}

internal sealed class InputParameters : ICheckedSection
{
    [Key("The kind of distribution.")]
    public required InputShape Distribution { get; init; }

    [Key("The least value. It cuts off a normal or lognormal distribution.", Min = -1e15, Max = 1e15)]
    public double? Min { get; init; }

    [Key("The most likely value of a triangular distribution.", Min = -1e15, Max = 1e15)]
    public double? Mode { get; init; }

    [Key("The greatest value. It cuts off a normal or lognormal distribution.", Min = -1e15, Max = 1e15)]
    public double? Max { get; init; }

    [Key("The mean of a normal or lognormal distribution, before any cut-off.", Min = -1e15, Max = 1e15)]
    public double? Mean { get; init; }

    [Key("The standard deviation of a normal or lognormal distribution, before any cut-off.", Above = 0, Max = 1e15)]
    public double? Sd { get; init; }

    public (string Key, double? Value)[] Values => [("min", Min), ("mode", Mode), ("max", Max), ("mean", Mean), ("sd", Sd)];

    public void Check(Place place)
    {
        string[] needed = Distribution switch
        {
            InputShape.Normal or InputShape.Lognormal => ["mean", "sd"],
            InputShape.Triangular => ["min", "mode", "max"],
            _ => ["min", "max"],
        };
        place.CheckKeysOfKind(Distribution, needed, optional: ["min", "max"], among: [.. Values.Select(entry => entry.Key)]);
        if (Min >= Max || Mode < Min || Mode > Max)
        {
            place.Fault("expected min below max, and any mode between them");
        }

        if ((Distribution == InputShape.LogUniform && Min <= 0) || (Distribution == InputShape.Lognormal && (Mean <= 0 || Max <= 0)))
        {
            place.Fault("this distribution needs positive values");
        }
    }
}
