using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.Logistics;

internal sealed class LogisticsSearchRules(LogisticsStudy study, Feasibility feasibility) : SearchRules(VariablesOf(study))
{
    public override IEnumerable<PolicyFault> FaultsOf(PolicySection policy) => feasibility.Of((LogisticsPolicy)policy);

    private static DecisionVariable[] VariablesOf(LogisticsStudy study) =>
    [
        new("technicians", 0, LogisticsLimits.Technicians, IsInteger: true),
        new("season_technicians", 0, LogisticsLimits.Technicians, IsInteger: true),
        new("night_technicians", 0, LogisticsLimits.Technicians, IsInteger: true),
        new("dispatch_every_hours", 1, Calendar.HoursPerDay, IsInteger: true),
        new("replace_until_year", 1, LogisticsLimits.Years, IsInteger: true),
        new("service_month", 1, Calendar.MonthsPerYear, IsInteger: true),
        new("replace_above", 1e-6, 1),
        .. study.Vessels.Keys.SelectMany(name => new DecisionVariable[]
        {
            new($"fleet.{name}.count", 0, LogisticsLimits.Vessels, IsInteger: true),
            new($"fleet.{name}.season_count", 0, LogisticsLimits.Vessels, IsInteger: true),
            new($"fleet.{name}.charter_days", 0, LogisticsLimits.Days, IsInteger: true),
            new($"fleet.{name}.extend_days", 0, LogisticsLimits.Days, IsInteger: true),
            Switch($"fleet.{name}.nights"),
            new($"fleet.{name}.call_at_failures", 1, 1e6, IsInteger: true),
            new($"fleet.{name}.call_at_worn", 1, 1e6, IsInteger: true),
            new($"fleet.{name}.call_after_days", 1, LogisticsLimits.Days, IsInteger: true),
        }),
        .. study.Tasks.Where(task => !task.IsService && !task.IsRemote)
            .Select(task => new DecisionVariable($"stock.{task.Name}", 0, LogisticsLimits.Stock, IsInteger: true)),
        .. study.Tasks.Where(task => task.Preventive?.WarningDays is not null).Select(task => Switch($"monitor.{task.Name}")),
        .. study.Tasks.Where(task => task.Tow is not null && !task.IsAlwaysTowed).Select(task => Switch($"tow.{task.Name}")),
    ];

    private static DecisionVariable Switch(string name) => new(name, 0, 1, IsInteger: true) { IsSwitch = true };
}
