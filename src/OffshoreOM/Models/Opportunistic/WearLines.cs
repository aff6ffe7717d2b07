using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Results;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>A part as the kernel keeps it, in steps.</summary>
internal readonly record struct PartState(float Born, float Life)
{
    public bool IsWrecked => Life == 0;

    public float FailsAt => Born + Life;

    public double WearAt(double step) => IsWrecked ? 1 : Math.Min(1, (step - Born) / Life);
}

/// <summary>The wear of one turbine's parts through a traced life. Other turbines are passed over.</summary>
/// <param name="followed">From 1.</param>
internal sealed class WearLines(OpportunisticStudy study, OpportunisticPolicy policy, int followed)
{
    private readonly List<(double Years, double Wear)>[] wear = [.. study.Components.Select(_ => new List<(double, double)> { (0, 0) })];
    private readonly List<(double Years, double Wear)>[] seeming = [.. study.Components.Select(_ => new List<(double, double)>())];

    /// <summary>Extends a part's line of wear to a step. The wear stays at 1 once the part has failed.</summary>
    public void Age(int component, int turbine, PartState part, double step)
    {
        if (part.FailsAt < step)
        {
            Add(component, turbine, part.FailsAt, 1);
        }

        Add(component, turbine, step, part.WearAt(step));
    }

    /// <param name="seems">How worn it seemed, where that was not the truth.</param>
    public void Jump(int component, int turbine, PartState before, PartState after, double step, double? seems = null)
    {
        Age(component, turbine, before, step);
        Add(component, turbine, step, after.WearAt(step));
        if (seems is { } judged && turbine + 1 == followed)
        {
            seeming[component].Add((wear[component][^1].Years, judged));
        }
    }

    public IEnumerable<LineChart> Charts() => study.Components.Select((component, index) => new LineChart(
        $"Wear of the {component.Name}, turbine {followed}",
        "Years",
        "Age over life",
        [
            ChartLine.Of("true wear", wear[index]),
            .. seeming[index].Count > 0
                ? [ChartLine.Of("as it seemed when treated", seeming[index]) with { IsDots = true }]
                : Array.Empty<ChartLine>(),
        ])
    {
        Levels = [new("fails", 1), new("replace_above", policy.ReplaceAbove), new("repair_above", policy.RepairAbove)],
        Caption = index == 0 ? "A part beyond a threshold is treated only when a cycle takes the team out." : null,
    });

    // An impact ages a part at the end of its step, so a wreck later in that step would otherwise turn the line back.
    private void Add(int component, int turbine, double step, double value)
    {
        if (turbine + 1 == followed)
        {
            wear[component].Add((Math.Max(wear[component][^1].Years, step * study.Farm.StepDays / FarmSection.DaysPerYear), value));
        }
    }
}
