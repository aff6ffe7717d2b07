using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics.Sections;

/// <summary>A study of the logistics model.</summary>
internal sealed class LogisticsStudy : StudyFile
{
    [Key("The value of lost energy. Without it there is no loss of profit.", Unit = "currency/MWh", Min = 0, Max = StudyLimits.Money)]
    public double? ElectricityPricePerMwh { get; init; }

    [Key("The rate at which present_cost and present_profit_loss are discounted.", Unit = "/year", Min = 0, Max = 1)]
    public double DiscountRate { get; init; }

    [Key("What one technician costs. Seasonal ones are paid by the day.", Unit = "currency/year", Min = 0, Max = StudyLimits.Money)]
    public double TechnicianCostPerYear { get; init; }

    [Key("Costs that no policy changes, such as the base and insurance.", Unit = "currency/year", Min = 0, Max = StudyLimits.Money)]
    public double FixedCostPerYear { get; init; }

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

    [Key("The kinds of vessel, by name. A policy's fleet says how each is hired.", MaxCount = LogisticsLimits.VesselTypes)]
    public IReadOnlyDictionary<string, VesselSection> Vessels { get; init; } = new Dictionary<string, VesselSection>();

    [Key("Failures and services, the most urgent first.", MinCount = 1, MaxCount = LogisticsLimits.Tasks)]
    public required IReadOnlyList<TaskSection> Tasks { get; init; }

    [Key("The fleets and strategies to evaluate.", MinCount = 1, MaxCount = StudyLimits.Policies)]
    public required IReadOnlyList<LogisticsPolicy> Policies { get; init; }

    public override IReadOnlyList<PolicySection> AllPolicies => Policies;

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

    public int MinWorkMinutes => WholeMinutes.Of(MinWorkHours);
}

internal static class WholeMinutes
{
    /// <summary>Work takes at least one.</summary>
    public static int Of(double hours) => Math.Max(1, (int)Math.Round(hours * 60));
}
