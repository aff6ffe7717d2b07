using OffshoreOM.Backends;
using OffshoreOM.Kernels.ConditionBased;
using OffshoreOM.Kernels.Launch;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>Turns damages, thresholds and services into the integer margins that the kernel works with.</summary>
internal sealed class TurbinePacker
{
    /// <summary>
    /// The largest margin of a new part, which is the load of sixteen centuries of the highest waves. A part that would last longer is
    /// given this one.
    /// </summary>
    private const double LargestNewMargin = 1L << 55;

    private readonly ConditionBasedStudy study;
    private readonly SeaClimate climate;
    private readonly double[] exponents;
    private readonly Lazy<double[]> coefficients;

    public TurbinePacker(ConditionBasedStudy study, SeaClimate climate)
    {
        (this.study, this.climate) = (study, climate);
        exponents = [.. study.Components.Select(component => component.Degradation.Exponent).Distinct()];
        coefficients = new(() => [.. study.Components.Select(Coefficient)]);
        Layout = new SeaLayout { Hours = study.Farm.LifeHours, LoadColumns = exponents.Length };
        Table = new SeaTable(climate, Layout, exponents, Limit(study.Maintenance.MaxWaveM), Limit(study.Maintenance.MaxWindMps));
    }

    public SeaLayout Layout { get; }

    public SeaTable Table { get; }

    /// <summary>The Paris coefficient of each component, as given or as calibrated.</summary>
    public IReadOnlyList<double> Coefficients => coefficients.Value;

    public int[] Parameters(ConditionPolicy policy)
    {
        PartIntervals[] intervals =
        [
            .. study.Components.Select(component => new PartIntervals
            {
                ServiceEveryHours = policy.ServiceEveryHours?.Of(component.Name) ?? TurbineParameters.Never,
                InspectEveryHours = policy.InspectEveryHours?.Of(component.Name) ?? TurbineParameters.Never,
            }),
        ];
        var plan = new TurbineParameters
        {
            Turbines = study.Farm.Turbines,
            Components = study.Components.Count,
            SetupHours = (int)Math.Ceiling(study.Maintenance.SetupHours),
            ServiceEveryHours = intervals.Min(part => part.ServiceEveryHours),
            InspectEveryHours = intervals.Min(part => part.InspectEveryHours),
            HasFixedTimes = study.Maintenance.RepairTimes == RepairTimes.Fixed ? 1 : 0,
            Sea = Layout,
        };
        var words = new ParameterWriter();
        words.Append(plan);
        foreach (var (component, coefficient) in study.Components.Zip(Coefficients))
        {
            words.Append(Part(component, coefficient, policy.ReplaceAbove?.Of(component.Name) ?? 1));
        }

        if (intervals.Any(part => part.ServiceEveryHours != plan.ServiceEveryHours || part.InspectEveryHours != plan.InspectEveryHours))
        {
            words.Replace(0, plan with { IntervalsOffset = words.Append<PartIntervals>(intervals) });
        }

        return words.ToArray();
    }

    /// <summary>Turns the kernel's margins of a component back into damage.</summary>
    public Func<long, double> DamageAtMargin(int index)
    {
        var law = new ParisLaw(study.Components[index].Degradation.Exponent);
        double unitsPerMargin = UnitsPerMargin(study.Components[index], Coefficients[index]);
        return margin => law.Damage(margin / unitsPerMargin);
    }

    /// <summary>A new part's damage after so many years, if every hour had the mean load of these waves.</summary>
    public Func<double, double> DamageAfterYears(int index, float[] wavesM)
    {
        DegradationSection degradation = study.Components[index].Degradation;
        var law = new ParisLaw(degradation.Exponent);
        double fresh = FreshMargin(study.Components[index]);
        double perYear = fresh * degradation.FailuresPerYear
            ?? (degradation.Coefficient!.Value * Site.HourlyWeather.HoursPerYear * wavesM.Average(waveM => law.Load(waveM)));
        return years => law.Damage(fresh - (perYear * years));
    }

    private static float Limit(double? limit) => (float)(limit ?? double.PositiveInfinity);

    /// <summary>A part that is never maintained runs through its margin once for each failure.</summary>
    private double Coefficient(DegradingComponent component)
    {
        DegradationSection degradation = component.Degradation;
        var law = new ParisLaw(degradation.Exponent);
        return degradation.Coefficient
            ?? degradation.FailuresPerYear!.Value / Site.HourlyWeather.HoursPerYear * FreshMargin(component)
                / climate.MeanLoad(law);
    }

    private double FreshMargin(DegradingComponent component) =>
        new ParisLaw(component.Degradation.Exponent).Margin(study.InitialDamageOf(component));

    private double UnitsPerMargin(DegradingComponent component, double coefficient) => Math.Min(
        SeaTable.TopLoad / (coefficient * new ParisLaw(component.Degradation.Exponent).Load(climate.CeilingM)),
        LargestNewMargin / FreshMargin(component));

    private PartParameters Part(DegradingComponent component, double coefficient, double threshold)
    {
        var law = new ParisLaw(component.Degradation.Exponent);
        (double fresh, double unitsPerMargin) = (FreshMargin(component), UnitsPerMargin(component, coefficient));
        var (factor, offset) = law.Service(1 - (component.ServiceReduction ?? study.Maintenance.ServiceReduction));
        int shift = Math.Clamp(Math.ILogB(factor) + 1, 0, 60);
        return new PartParameters
        {
            LoadColumn = Array.IndexOf(exponents, law.Exponent),
            NewMargin = Units(Math.Ceiling(unitsPerMargin * fresh)),
            ReplaceAtMargin = Units(threshold == 0 ? PartParameters.LargestMargin : unitsPerMargin * law.Margin(threshold)),
            ServiceFactor = (int)Math.Min(Math.Round(Math.ScaleB(factor, PartParameters.FactorBits - shift)), int.MaxValue),
            ServiceShift = shift,
            ServiceOffset = Units(unitsPerMargin * offset),
            ServiceHours = (float)component.Hours.Service,
            PreventiveHours = (float)component.Hours.Preventive,
            FailureHours = (float)component.Hours.Failure,
        };
    }

    private static SplitInt64 Units(double margin) => new((long)Math.Clamp(margin, 0, PartParameters.LargestMargin));
}
