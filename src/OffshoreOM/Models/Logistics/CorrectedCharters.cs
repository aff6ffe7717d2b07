using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>Says which of version 1.0's two faults with charters could touch a study, so that its saved work is not trusted.</summary>
internal static class CorrectedCharters
{
    public static IEnumerable<string> FaultsIn(LogisticsStudy study)
    {
        IEnumerable<string> varied = [.. study.UncertainInputs?.Keys ?? [], .. study.Sensitivity?.Inputs?.Keys ?? []];
        bool Varies(string key) => varied.Any(path => path.EndsWith(key, StringComparison.Ordinal));
        bool MayBeChartered(string vessel) => study.Policies.Any(policy => policy.HireOf(vessel).IsChartered)
            || study.Searches($"fleet.{vessel}.charter_days") || Varies($"{vessel}.charter_days");

        if (study.Tasks.Any(task => !task.IsService && task.VesselNames.Any(
            vessel => MayBeChartered(vessel) && (task.LeadDays > study.Vessels[vessel].LeadDays || Varies("lead_days")))))
        {
            yield return "called a vessel before its spare could be there";
        }

        if (study.Tasks.Any(task => task.VesselNames.Count > 1 && task.VesselNames.Any(MayBeChartered)))
        {
            yield return "let a charter overrun for jobs that other vessels had begun";
        }
    }
}
