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
        new("service_month", 1, Calendar.MonthsPerYear, IsInteger: true),
        new("replace_above", 1e-6, 1),
        .. study.Vessels.Keys.SelectMany(name => new DecisionVariable[]
        {
            new($"fleet.{name}.count", 0, LogisticsLimits.Vessels, IsInteger: true),
            new($"fleet.{name}.season_count", 0, LogisticsLimits.Vessels, IsInteger: true),
            new($"fleet.{name}.charter_days", 0, LogisticsLimits.Days, IsInteger: true),
            new($"fleet.{name}.call_at_failures", 1, 1e6, IsInteger: true),
            new($"fleet.{name}.call_at_worn", 1, 1e6, IsInteger: true),
            new($"fleet.{name}.call_after_days", 1, LogisticsLimits.Days, IsInteger: true),
        }),
    ];
}
