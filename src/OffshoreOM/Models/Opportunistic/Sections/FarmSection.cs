using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Models.Opportunistic.Sections;

internal sealed class FarmSection : ICheckedSection
{
    public const int DaysPerYear = 365;

    [Key("Identical turbines.", Min = 1, Max = FarmLimits.Turbines)]
    public required int Turbines { get; init; }

    [Key("How long the farm runs.", Unit = "years of 365 days", Min = 0.001, Max = 200)]
    public required double LifeYears { get; init; }

    [Key("The time between decision points. It is adjusted to cut the life into equal steps.", Unit = "days", Above = 0, Max = 73_000)]
    public required double DecisionIntervalDays { get; init; }

    public double LifeDays => LifeYears * DaysPerYear;

    public int Steps => (int)Math.Round(LifeDays / DecisionIntervalDays, MidpointRounding.AwayFromZero);

    public double StepDays => LifeDays / Steps;

    /// <summary>The months, from 1, in which a decision point ever falls.</summary>
    public IReadOnlyList<int> DecisionMonths => field ??= [.. Enumerable.Range(1, Steps).Select(MonthOf).Distinct().Take(12).Order()];

    // The margin keeps a decision point that falls on midnight in the day that starts then.
    public int MonthOf(int step) => new DateOnly(2001, 1, 1).AddDays((int)((step * StepDays) + 1e-7) % DaysPerYear).Month;

    public void Check(Place place)
    {
        if (Steps is < 1 or > FarmLimits.Steps)
        {
            string steps = NumberText.Brief(Math.Round(LifeDays / DecisionIntervalDays));
            place.Fault("decision_interval_days", $"cuts the farm's life into {steps} steps; expected from 1 to {FarmLimits.Steps}");
        }
    }
}
