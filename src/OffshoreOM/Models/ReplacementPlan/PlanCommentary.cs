using OffshoreOM.Results;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.ReplacementPlan;

internal sealed class PlanCommentary(PlanInputs inputs) : Commentary
{
    public override InputNotes Notes => ["This model is simulated on the processor, whichever backend is chosen."];

    public override IEnumerable<LineChart> InputCharts =>
    [
        InputCharting.Lives(
            "Months",
            inputs.LifeMonths / inputs.StepsPerMonth,
            inputs.Parts.Select(part => (part.Name, (Func<double, double>)(age => part.Life.Survival(0, age * inputs.StepsPerMonth))))),
    ];

    public override string InWords(PolicySection policy) => ((PlanPolicy)policy).InWords();
}
