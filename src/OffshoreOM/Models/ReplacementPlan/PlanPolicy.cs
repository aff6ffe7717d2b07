using OffshoreOM.Binding;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.ReplacementPlan;

internal sealed class PlanPolicy : PolicySection
{
    [Key("Corrective replaces a part only when it fails. Next-pm follows the next plan, and plans again after every visit.")]
    public required Strategy Strategy { get; init; }

    [Key("This policy's own planning window, in place of the study's.", Unit = "months", Min = 1, Max = ReplacementPlanStudy.MostMonths)]
    public int? WindowMonths { get; init; }

    public string InWords() => Strategy == Strategy.Corrective
        ? "replace parts only when they fail"
        : $"follow the next plan{(WindowMonths is { } months ? $", looking {Numbers.Count(months, "month")} ahead" : "")}, "
            + "and plan again after every visit";
}
