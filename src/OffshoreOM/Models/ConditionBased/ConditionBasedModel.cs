using OffshoreOM.Backends;
using OffshoreOM.Binding;
using OffshoreOM.Kernels.ConditionBased;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>Turbines that waves wear out, under services, inspections, both or neither.</summary>
internal sealed class ConditionBasedModel : IModel
{
    private const long MostTableBytes = 200 << 20;

    public static Kernel Kernel { get; } = new Kernel<TurbineKernel>("turbine-life");

    public string Name => "condition-based";

    public Type StudyType => typeof(ConditionBasedStudy);

    public IReadOnlyList<Kernel> Kernels => [Kernel];

    public Scenario? Build(StudyFile study, StudyContext context)
    {
        var turbines = (ConditionBasedStudy)study;
        if (SiteClimate.Resolve(turbines.Weather, turbines.Turbine, context) is not { } site)
        {
            return null;
        }

        if (!site.HasWaves)
        {
            context.Fault("weather", site.HasRecord
                ? "the record has no waves, and this model's damage comes from them; see weather.wave_column"
                : "needs hourly waves: give synthetic or file in place of weibull");
            return null;
        }

        if (site.SourceStep > TimeSpan.FromHours(1))
        {
            context.Inputs.Warn(
                "The weather record is coarser than hourly. "
                    + "It hides storm peaks and short calms, so damage and weather delays are approximate.");
        }

        var climate = context.Inputs.Cached($"sea climate {site.Identity}", () => new SeaClimate(site));
        var packer = new TurbinePacker(turbines, climate);
        var scenario =
            new TurbineScenario(turbines, climate, packer, context.Inputs.Cached("sea tables", () => new SeaTableCache(context.Inputs)));
        if (scenario.Replications.TableBytes > MostTableBytes)
        {
            context.Fault(
                "components",
                $"{packer.Layout.LoadColumns} different exponents over this life need more than {MostTableBytes >> 20} MB for each block "
                    + "of weather; let components share an exponent");
        }

        if (turbines.Components.FirstOrDefault(component => component.Degradation.FailuresPerYear is not null) is { } calibrated
            && climate.IsFlat)
        {
            context.Fault(
                $"components.{calibrated.Name}.degradation.failures_per_year", "cannot be calibrated: the waves are zero throughout");
        }

        return scenario;
    }
}
