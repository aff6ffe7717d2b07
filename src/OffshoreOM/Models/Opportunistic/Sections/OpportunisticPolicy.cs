using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.Opportunistic.Sections;

internal sealed class OpportunisticPolicy : PolicySection, ICheckedSection
{
    [Key("Parts that seem more worn than this get a major repair. Wear is age over life.", Above = 0, Below = 1)]
    public required double RepairAbove { get; init; }

    [Key("Parts that seem more worn than this are aged, and are replaced.", Above = 0, Below = 1)]
    public required double ReplaceAbove { get; init; }

    [Key("The aged parts that start a cycle: a count, a share of all parts such as 1.2%, or never.", Min = 1, Max = 1e7)]
    public required DispatchThreshold DispatchAtAged { get; init; }

    [Key(
        "The months in which planned work is allowed. In the others, only failed parts are replaced. All by default.",
        Min = 1,
        Max = 12,
        IsMonth = true,
        MinCount = 1)]
    public IReadOnlyList<int>? PlannedMonths { get; init; }

    public void Check(Place place)
    {
        if (RepairAbove >= ReplaceAbove)
        {
            place.Fault(
                "repair_above",
                $"must be below replace_above, but {NumberText.Brief(RepairAbove)} is not below {NumberText.Brief(ReplaceAbove)}");
        }
    }

    public string InWords()
    {
        string trigger = DispatchAtAged switch
        {
            { Share: > 0 } aged => $" or once {Numbers.Short(100 * aged.Share, 3)} % of all parts are due for replacement",
            { Count: > 0 } aged => $" or once {Numbers.Count(aged.Count, "part is", "parts are")} due for replacement",
            _ => "",
        };
        return $"go out at a failure{trigger}; then replace the parts that seem to have used {Numbers.Short(100 * ReplaceAbove, 3)} % "
            + $"of their life, and repair those beyond {Numbers.Short(100 * RepairAbove, 3)} %"
            + (PlannedMonths is null ? "" : $"; do planned work only {MonthNames.Span(PlannedMonths)}");
    }
}
