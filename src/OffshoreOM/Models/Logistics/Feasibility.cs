using OffshoreOM.Basics;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>Finds what can never be done under a policy, whatever the weather.</summary>
internal sealed class Feasibility(LogisticsStudy study, IReadOnlyList<Vessel> vessels)
{
    /// <summary>The vessels that can take the task under this policy, best first.</summary>
    public IEnumerable<Vessel> Options(TaskSection task, LogisticsPolicy policy) =>
        Listed(task).Where(vessel => Hindrance(task, vessel, policy) is null);

    public IEnumerable<PolicyFault> Of(LogisticsPolicy policy)
    {
        Vessel[] tooFar = [.. vessels.Where(vessel => vessel.WorkMinutes < 1 && IsHired(vessel, policy))];
        foreach (Vessel vessel in tooFar)
        {
            yield return new PolicyFault($"vessels.{vessel.Name}", $"can never work: {Trip(vessel)}");
        }

        foreach (TaskSection task in study.Tasks.Where(task => !task.IsRemote && task.PerYear != 0 && !Options(task, policy).Any()))
        {
            if (!Listed(task).Intersect(tooFar).Any())
            {
                yield return new PolicyFault(
                    $"tasks.{task.Name}",
                    $"can never be done under policy {policy.Name}: "
                        + string.Join("; ", Listed(task).Select(vessel => Hindrance(task, vessel, policy))));
            }
        }
    }

    private static bool IsHired(Vessel vessel, LogisticsPolicy policy) =>
        policy.HireOf(vessel.Name) is { IsKept: true } or { IsChartered: true };

    private static string Hours(int minutes) => $"{NumberText.Brief(Math.Round(minutes / 60.0, 2))} h";

    private static string Trip(Vessel vessel) =>
        $"the trip there and back takes {Hours((60 * vessel.ShiftHours) - vessel.WorkMinutes)} with its transfers, "
            + $"and the shift is {vessel.ShiftHours} h";

    private IEnumerable<Vessel> Listed(TaskSection task) => task.VesselNames.Select(name => vessels.First(vessel => vessel.Name == name));

    /// <summary>Null if the vessel can take the task.</summary>
    private string? Hindrance(TaskSection task, Vessel vessel, LogisticsPolicy policy)
    {
        int team = vessel.TeamFor(task), neededMinutes = Math.Min(WholeMinutes.Of(task.Hours), study.Shift.MinWorkMinutes);
        return !IsHired(vessel, policy) ? $"its fleet neither keeps nor charters {vessel.Name}"
            : !EverComes(vessel, policy) ? $"nothing ever calls the charter of {vessel.Name}"
            : team > vessel.Section.Seats ? $"its team of {team} is larger than the {vessel.Section.Seats} seats of {vessel.Name}"
            : team > policy.MostTechnicians ? $"its team of {team} is larger than the staff of {policy.MostTechnicians} technicians"
            : vessel.WorkMinutes < neededMinutes ? $"a visit needs {Hours(neededMinutes)}, but on {vessel.Name} {Trip(vessel)}"
            : null;
    }

    private bool EverComes(Vessel vessel, LogisticsPolicy policy)
    {
        HireSection hire = policy.HireOf(vessel.Name);
        bool Serves(Func<TaskSection, bool> kind) => study.Tasks.Any(task => kind(task) && task.VesselNames.Contains(vessel.Name));
        return hire.IsKept || hire.FailuresThatCall is not null || hire.CampaignMonths.Count > 0
            || (hire.CallAfterDays?.Value is not null && Serves(task => !task.IsService))
            || (hire.CallAtWorn?.Value is not null && policy.ReplaceAbove?.Value is not null
                && Serves(task => task.Preventive is not null));
    }
}
