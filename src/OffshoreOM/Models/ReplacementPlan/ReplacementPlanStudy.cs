using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.ReplacementPlan;

internal sealed class ReplacementPlanStudy : StudyFile
{
    public const int MostMonths = 1200;

    /// <summary>The renewal equation takes time in proportion to the square of the cells.</summary>
    private const int MostCells = 12_000;

    [Key("The life of the turbine or farm.", Unit = "months", Min = 1, Max = MostMonths)]
    public required int LifeMonths { get; init; }

    [Key("How far ahead the next replacement is looked for.", Unit = "months", Min = 1, Max = MostMonths)]
    public int WindowMonths { get; init; } = 60;

    [Key("The months of the life that have passed.", Unit = "months", Min = 0, Max = MostMonths)]
    public int CurrentMonth { get; init; }

    [Key("The calendar month of month 1.", Min = 1, Max = 12, IsMonth = true)]
    public int FirstMonth { get; init; } = 1;

    [Key("The cost of a visit: one number, or twelve from January on or by name.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public required MonthlyCosts VisitCost { get; init; }

    [Key(
        "The cost of a visit in given months of the life, in place of visit_cost: a list from month 1, or a map such as "
            + "{ 54: 30000, 100-111: 2000 }.",
        Unit = "currency",
        Min = 0,
        Max = StudyLimits.Money)]
    public CostsInMonths? VisitCostInMonth { get; init; }

    [Key("The dates in a month on which a visit may fall. With 10 the time unit is three days.", Min = 1, Max = 30)]
    public int StepsPerMonth { get; init; } = 1;

    [Key("A failure a share x of the way to a planned replacement saves x to this power of that replacement's cost.", Min = 0, Max = 50)]
    public double CreditExponent { get; init; } = 3;

    [Key("The resolution of expected failure counts. Raise it for parts that last only a few months.", Min = 1, Max = 1000)]
    public int CellsPerMonth { get; init; } = 10;

    [Key("The components that share visits, from one turbine or many.", MinCount = 1, MaxCount = 500)]
    public required IReadOnlyList<PlanComponent> Components { get; init; }

    [Key("The strategies to simulate. A plan needs none.", MaxCount = StudyLimits.Policies)]
    public IReadOnlyList<PlanPolicy> Policies { get; init; } = [];

    public override IReadOnlyList<PolicySection> AllPolicies => Policies;

    private int CellsPerStep => (CellsPerMonth + StepsPerMonth - 1) / StepsPerMonth;

    public override void CheckAcrossSections(StudyContext context)
    {
        if (!context.IsSound("life_months", "current_month", "cells_per_month", "steps_per_month"))
        {
            return;
        }

        if (VisitCostInMonth?.ByMonth.Keys.DefaultIfEmpty().Max() is int last && last > LifeMonths)
        {
            context.Fault("visit_cost_in_month", $"reaches month {last}, but life_months is {LifeMonths}");
        }

        if (CurrentMonth >= LifeMonths)
        {
            context.Fault("current_month", $"must be below life_months, which is {LifeMonths}: nothing is left to plan");
        }
        else if ((LifeMonths - CurrentMonth) * StepsPerMonth * CellsPerStep > MostCells)
        {
            int left = LifeMonths - CurrentMonth, most = MostCells / left;
            context.Fault(
                StepsPerMonth > most ? "steps_per_month" : "cells_per_month",
                $"may be at most {(StepsPerMonth > most ? most : most - most % StepsPerMonth)} with {left} months left");
        }
    }

    public PlanInputs ToInputs() => new()
    {
        Parts =
        [
            .. Components.Select(part => new PlannedPart(
                part.Name,
                part.Life.ToWeibull().Times(StepsPerMonth),
                part.Cost.Failure,
                part.Cost.Preventive,
                part.AgeMonths * StepsPerMonth)),
        ],

        // A plan looks up to two steps past the life.
        VisitCosts =
        [
            .. Enumerable.Range(1, VisitCostInMonth is null ? 12 : LifeMonths + 2)
                .SelectMany(month => Enumerable.Repeat(VisitCostIn(month), StepsPerMonth)),
        ],
        LifeMonths = LifeMonths * StepsPerMonth,
        WindowMonths = WindowMonths * StepsPerMonth,
        CurrentMonth = CurrentMonth * StepsPerMonth,
        CreditExponent = CreditExponent,
        CellsPerMonth = CellsPerStep,
        StepsPerMonth = StepsPerMonth,
    };

    private double VisitCostIn(int month) => VisitCostInMonth is { } own && own.ByMonth.TryGetValue(month, out double cost)
        ? cost
        : VisitCost.FromJanuary[(FirstMonth + month - 2) % 12];
}
