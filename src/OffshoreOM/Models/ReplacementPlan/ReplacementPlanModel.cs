using OffshoreOM.Backends;
using OffshoreOM.Binding;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>When to replace which component next.</summary>
internal sealed class ReplacementPlanModel : IModel
{
    /// <summary>With fewer cells in a mean life, expected failure counts are off by more than about a percent.</summary>
    private const int FewestCellsPerLife = 10;

    public string Name => "replacement-plan";

    public Type StudyType => typeof(ReplacementPlanStudy);

    public bool MakesPlans => true;

    public IReadOnlyList<Kernel> Kernels => [RollingKernel.Instance];

    public Scenario Build(StudyFile study, StudyContext context)
    {
        var plan = (ReplacementPlanStudy)study;
        PlanInputs inputs = plan.ToInputs();
        foreach (PlannedPart part in inputs.Parts.Where(part => part.Life.MeanMonths * inputs.CellsPerMonth < FewestCellsPerLife))
        {
            context.Inputs.Warn($"The life of {part.Name} is too short for cells_per_month, so its expected failures are rough.");
        }

        foreach (PlanPolicy policy in plan.Policies.Where(policy => policy is { Strategy: not Strategy.NextPm, WindowMonths: not null }))
        {
            context.Inputs.Warn($"policies.{policy.Name}.window_months has no effect: that strategy makes no plan.");
        }

        return new PlanScenario(inputs, plan.Currency, plan.FirstMonth);
    }
}
