using OffshoreOM.Kernels.ConditionBased;
using OffshoreOM.Results;
using static OffshoreOM.Models.LinearForm;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>Turns a replication's counts into money, energy and time: for all its turbines together, and per year.</summary>
internal static class TurbineMetrics
{
    public static List<Metric> Of(ConditionBasedStudy study, SeaClimate climate)
    {
        LinearForm Yearly(int tally) => Tally(tally) / Years(study);
        LinearForm AllComponents(Func<int, int> tally) =>
            Sum(Enumerable.Range(0, study.Components.Count).Select(component => Yearly(tally(component))));

        List<Metric> metrics =
        [
            new(CommonMetrics.Cost($"{study.Currency}/year"), Sum(Costs(study).Select(cost => cost.Amount))),
            new(
                CommonMetrics.Downtime with { IsHeadline = study.Turbine is null, IsTabled = true },
                Yearly(TurbineTally.DowntimeHours) / 24),
            new(
                CommonMetrics.Availability with { IsTabled = false },
                Constant(1) - Tally(TurbineTally.DowntimeHours) / study.Farm.LifeHours / study.Farm.Turbines),
            new(new MetricInfo("weather_delay_days_per_year", "Weather delay", "turbine-days/year"), Yearly(TurbineTally.DelayHours) / 24),
            new(CommonMetrics.Failures, AllComponents(TurbineTally.Failures)),
            new(CommonMetrics.PreventiveReplacements, AllComponents(TurbineTally.Replacements)),
            new(new MetricInfo("services_per_year", "Services", "/year"), Services(study) / Years(study)),
            new(new MetricInfo("inspections_per_year", "Inspections", "/year"), Inspections(study) / Years(study)),
        ];
        if (study.Turbine is not null)
        {
            metrics.Insert(1, new Metric(CommonMetrics.LostEnergy, Yearly(TurbineTally.LostEnergy) * climate.MwPerPowerLevel));
        }

        return metrics;
    }

    public static List<CostShare> Shares(ConditionBasedStudy study) => CostItem.Split(Costs(study));

    private static double Years(ConditionBasedStudy study) => (double)study.Farm.LifeHours / Site.HourlyWeather.HoursPerYear;

    // Services and inspections are counted by visit, however many components a visit is for.
    private static LinearForm Services(ConditionBasedStudy study) =>
        Tally(TurbineTally.Services) + Tally(TurbineTally.PartialServices(study.Components.Count));

    private static LinearForm Inspections(ConditionBasedStudy study) =>
        Tally(TurbineTally.Inspections) + Tally(TurbineTally.PartialInspections(study.Components.Count));

    private static List<CostItem> Costs(ConditionBasedStudy study)
    {
        int components = study.Components.Count;
        CostItem Item(string action, string component, LinearForm count, double cost) =>
            new(action, component, count * cost / Years(study));
        LinearForm Serviced(int index) => Tally(TurbineTally.Services) + Tally(TurbineTally.OwnServices(index, components));
        LinearForm Inspected(int index) => Tally(TurbineTally.Inspections) + Tally(TurbineTally.OwnInspections(index, components));

        return
        [
            .. study.Components.SelectMany(IEnumerable<CostItem> (component, index) =>
            [
                Item("failure", component.Name, Tally(TurbineTally.Failures(index)), component.Cost.Failure),
                Item("preventive", component.Name, Tally(TurbineTally.Replacements(index)), component.Cost.Preventive),
                Item("service", component.Name, Serviced(index), component.Cost.Service),
            ]),
            .. study.Components.Index().Where(entry => entry.Item.Cost.Inspection > 0)
                .Select(entry => Item("inspection", entry.Item.Name, Inspected(entry.Index), entry.Item.Cost.Inspection)),
            Item("inspection", CostItem.Shared, Inspections(study), study.Maintenance.InspectionCost),
        ];
    }
}
