using OffshoreOM.Binding;
using OffshoreOM.Models.LifeDistributions;

namespace OffshoreOM.Models.Opportunistic.Sections;

internal sealed class UncertaintySection
{
    [Key("Replaces every component's life distribution, keeping its mean life.")]
    public LifeShapeSection? Life { get; init; }

    [Key("How wrongly a part's wear is judged.")]
    public PredictionErrorSection? PredictionError { get; init; }

    [Key("The standard deviation of a major repair's age factor, which is then Beta-distributed.", Min = 0, Below = 0.5)]
    public double RepairQualitySd { get; init; }

    [Key("The standard deviation of a major repair's cost exponent.", Min = 0, Max = 20)]
    public double CostExponentSd { get; init; }

    [Key("The standard deviation of a major repair's time exponent.", Min = 0, Max = 20)]
    public double TimeExponentSd { get; init; }

    public bool HasRandomRepairs => RepairQualitySd > 0 || CostExponentSd > 0 || TimeExponentSd > 0;
}

internal sealed class PredictionErrorSection
{
    [Key("The mean error in wear at the end of a part's life.", Min = 0, Max = 1)]
    public double Mean { get; init; }

    [Key("What the mean gains with the whole life remaining.", Min = 0, Max = 1)]
    public double MeanSlope { get; init; }

    [Key("The standard deviation of the error at the end of a part's life.", Min = 0, Max = 1)]
    public double Sd { get; init; }

    [Key("What the standard deviation gains with the whole life remaining.", Min = 0, Max = 1)]
    public double SdSlope { get; init; }

    public bool IsZero => Mean + MeanSlope + Sd + SdSlope == 0;
}
