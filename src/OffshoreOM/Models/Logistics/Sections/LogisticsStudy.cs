using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics.Sections;

/// <summary>A study of the logistics model.</summary>
internal sealed class LogisticsStudy : StudyFile
{
    [Key(
        "The fixed price of energy, which may be a schedule by year. Without it or a market there is no revenue and no loss of profit.",
        Unit = "currency/MWh",
        Min = 0,
        Max = StudyLimits.Money,
        NeedsValue = true)]
    public Schedule? ElectricityPricePerMwh { get; init; }

    [Key("Hourly prices, for the energy that is sold on a market.")]
    public MarketSection? Market { get; init; }

    [Key("The real rate at which present values are discounted.", Unit = "/year", Min = 0, Max = 1)]
    public double DiscountRate { get; init; }

    [Key("How fast nominal money grows, from the second simulated year on. All inputs are real.", Unit = "/year", Min = -0.5, Max = 1)]
    public double Inflation { get; init; }

    [Key(
        "Spent at the start of the simulation. It enters only the net present value and the LCoE.",
        Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double CapitalCost { get; init; }

    [Key("What one technician costs. Seasonal ones are paid by the day.", Unit = "currency/year", Min = 0, Max = StudyLimits.Money)]
    public double TechnicianCostPerYear { get; init; }

    [Key(
        "Costs that no policy changes, such as the base and insurance. It may be a schedule by year.",
        Unit = "currency/year",
        Min = 0,
        Max = StudyLimits.Money,
        NeedsValue = true)]
    public Schedule FixedCostPerYear { get; init; } = Schedule.Zero;

    [Key("What a spare costs while it lies on the shelf, as a share of its material_cost.", Unit = "/year", Min = 0, Max = 10)]
    public double HoldingCostShare { get; init; }

    [Key("The error in the share of its life at which a part warns.", Min = 0, Max = 10)]
    public double PredictionErrorSd { get; init; }

    [Key("The size, layout and life of the farm.")]
    public required LayoutSection Farm { get; init; }

    [Key("The power curve.")]
    public required TurbineSection Turbine { get; init; }

    [Key("Hourly wind, and waves where vessels have limits on them.")]
    public required WeatherSection Weather { get; init; }

    [Key("The working day.")]
    public ShiftSection Shift { get; init; } = new();

    [Key("Where towed turbines are repaired.")]
    public PortSection Port { get; init; } = new();

    [Key("A service agreement for the first years, with a guarantee of availability.")]
    public WarrantySection? Warranty { get; init; }

    [Key("The kinds of vessel, by name. A policy's fleet says how each is hired.", MaxCount = LogisticsLimits.VesselTypes)]
    public IReadOnlyDictionary<string, VesselSection> Vessels { get; init; } = new Dictionary<string, VesselSection>();

    [Key("Failures and services, the most urgent first.", MinCount = 1, MaxCount = LogisticsLimits.Tasks)]
    public required IReadOnlyList<TaskSection> Tasks { get; init; }

    [Key("The fleets and strategies to evaluate.", MinCount = 1, MaxCount = StudyLimits.Policies)]
    public required IReadOnlyList<LogisticsPolicy> Policies { get; init; }

    public bool HasTows => Tasks.Any(task => task.Tow is not null);

    public double QuayDistanceKm => Port.DistanceKm ?? Farm.PortDistanceKm;

    public override IReadOnlyList<PolicySection> AllPolicies => Policies;

    /// <summary>The task that a row of the table of ages names, or null. Letter case and hyphens matter only where they must.</summary>
    public TaskSection? TaskOf(PartAge row) =>
        Tasks.FirstOrDefault(task => task.Name == row.Task) ?? Tasks.FirstOrDefault(task => AgeTable.IsFor(row, task.Name));

    public override void CheckAcrossSections(StudyContext context) => LogisticsChecks.Run(this, context);
}

internal sealed class ShiftSection
{
    [Key("The morning, when the day's jobs are given out.", Unit = "hour of the day", Min = 0, Max = 23)]
    public int StartHour { get; init; } = 7;

    [Key("The length of a shift, for vessels that have none of their own.", Unit = "hours", Min = 1, Max = 24)]
    public int Hours { get; init; } = 12;

    [Key("The shortest visit that is worth making, unless it finishes the job.", Unit = "hours", Min = 0, Max = 24)]
    public double MinWorkHours { get; init; } = 1;

    [Key("What a technician on the night shift costs, against one by day.", Min = 0, Max = 100)]
    public double NightPay { get; init; } = 1;

    public int MinWorkMinutesOf(TaskSection task) => WholeMinutes.Of(task.MinWorkHours ?? MinWorkHours);
}

internal static class WholeMinutes
{
    /// <summary>Work takes at least one.</summary>
    public static int Of(double hours) => Math.Max(1, Rounded(hours));

    public static int Rounded(double hours) => (int)Math.Round(hours * 60);
}
