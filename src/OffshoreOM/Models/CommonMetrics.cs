using OffshoreOM.Results;

namespace OffshoreOM.Models;

/// <summary>The metrics that mean the same in every model, so that their results can be overlaid.</summary>
internal static class CommonMetrics
{
    public const string ProfitLossName = "profit_loss_per_year";

    public static MetricInfo LostEnergy { get; } =
        new("lost_mwh_per_year", "Lost energy", "MWh/year") { IsHeadline = true, BestMark = "least-loss" };

    public static MetricInfo Downtime { get; } = new("downtime_days_per_year", "Downtime", "turbine-days/year");

    public static MetricInfo Availability { get; } = new("availability", "Availability", "") { HigherIsBetter = true, IsTabled = true };

    public static MetricInfo Failures { get; } = new("failures_per_year", "Failures", "/year") { IsTabled = true };

    public static MetricInfo PreventiveReplacements { get; } = new("preventive_replacements_per_year", "Preventive replacements", "/year");

    public static MetricInfo Cost(string moneyPerYear) =>
        new("cost_per_year", "Cost", moneyPerYear) { IsHeadline = true, BestMark = "cheapest" };

    public static MetricInfo ProfitLoss(string moneyPerYear) =>
        new(ProfitLossName, "Loss of profit", moneyPerYear) { IsHeadline = true, BestMark = Standings.PricedMark };
}
