using OffshoreOM.Basics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Models.Logistics.Weather;

namespace OffshoreOM.Models.Logistics;

/// <summary>Finds what can never be done under a policy.</summary>
internal sealed class Feasibility(LogisticsStudy study, IReadOnlyList<Vessel> vessels, WeatherTable weather)
{
    public Vessel VesselNamed(string name) => vessels.First(vessel => vessel.Name == name);

    /// <summary>The vessels that can take the task under this policy, best first.</summary>
    public IEnumerable<Vessel> Options(TaskSection task, LogisticsPolicy policy) =>
        Listed(task, policy).Where(vessel => Hindrance(task, vessel, policy) is null);

    public IEnumerable<PolicyFault> Of(LogisticsPolicy policy)
    {
        Vessel[] tooFar = [.. vessels.Where(vessel => vessel is { WorkMinutes: < 1, IsTug: false } && policy.HireOf(vessel.Name).IsHired)];
        foreach (Vessel vessel in tooFar)
        {
            yield return new PolicyFault($"vessels.{vessel.Name}", $"can never work: {Trip(vessel)}");
        }

        foreach (PolicyFault fault in OfShifts(policy).Concat(OfDaughters(policy)).Concat(TaskChoices.FaultsOf(study, policy)))
        {
            yield return fault;
        }

        foreach (TaskSection task in
            study.Tasks.Where(task => !task.IsRemote && Arises(task) && !Listed(task, policy).Intersect(tooFar).Any()))
        {
            string?[] causes = [.. Listed(task, policy).Select(vessel => Hindrance(task, vessel, policy) ?? WantOfWeather(task, vessel))];
            if (!causes.Contains(null))
            {
                yield return new PolicyFault(
                    $"tasks.{task.Name}", $"can never be done under policy {policy.Name}: {string.Join("; ", causes)}");
            }
        }
    }

    private static string Hours(long minutes) => $"{NumberText.Brief(Math.Round(minutes / 60.0, 2))} h";

    private static string Trip(Vessel vessel) =>
        $"the trip there and back takes {Hours((60 * vessel.ShiftHours) - vessel.WorkMinutes)} with its transfers, "
            + $"and the shift is {vessel.ShiftHours} h";

    private bool Arises(TaskSection task) =>
        task.CanHappen || (study.Farm.Ages?.Rows.Any(row => row.AgeDays is null && study.TaskOf(row) == task) ?? false);

    private IEnumerable<PolicyFault> OfShifts(LogisticsPolicy policy)
    {
        string key = $"policies.{policy.Name}";
        string? noRoom = study.Shift.Hours > LogisticsLimits.LongestShiftWithNights
            ? $"needs a shift.hours of {LogisticsLimits.LongestShiftWithNights} or less, since the night shift is as long as the day's"
            : null;
        if (policy.NightTechnicians > 0 && noRoom is not null)
        {
            yield return new PolicyFault($"{key}.night_technicians", noRoom);
        }

        foreach (Vessel vessel in vessels.Where(vessel => vessel.WorksNights(policy) && (vessel.HasLongShift || noRoom is not null)))
        {
            yield return new PolicyFault(
                $"{key}.fleet.{vessel.Name}.nights",
                noRoom ?? $"cannot be: the vessel's own shift of {vessel.ShiftHours} h runs into the night, so it gets jobs only by day");
        }
    }

    private IEnumerable<PolicyFault> OfDaughters(LogisticsPolicy policy) =>
        from vessel in vessels
        where vessel.Section.Mother is { } mother && policy.HireOf(vessel.Name).IsHired && !policy.HireOf(mother).IsHired
        select new PolicyFault(
            $"policies.{policy.Name}.fleet.{vessel.Name}",
            $"is a daughter craft and can never sail, since the fleet has no {vessel.Section.Mother}");

    private IEnumerable<Vessel> Listed(TaskSection task, LogisticsPolicy policy) => policy.VesselsFor(task).Select(VesselNamed);

    private int NeededMinutes(TaskSection task) => Math.Min(WholeMinutes.Of(task.Hours ?? 0), study.Shift.MinWorkMinutesOf(task));

    /// <summary>Null if the vessel can take the task, weather permitting.</summary>
    private string? Hindrance(TaskSection task, Vessel vessel, LogisticsPolicy policy)
    {
        (int team, int staff) = (vessel.TeamFor(task), vessel.MostTechnicians(policy));
        return !policy.HireOf(vessel.Name).IsHired ? $"its fleet neither keeps nor charters {vessel.Name}"
            : !MonthsOnHire(vessel, policy).Any() ? $"nothing ever calls the charter of {vessel.Name}"
            : !MonthsOnHire(vessel, policy).Except(vessel.Section.ClosedMonths).Any()
                ? $"{vessel.Name} is closed in every month in which it could come"
            : vessel.IsTug ? null
            : team > vessel.Section.Seats ? $"its team of {team} is larger than the {vessel.Section.Seats} seats of {vessel.Name}"
            : team > staff ? $"its team of {team} is larger than the staff of {staff} technicians"
            : vessel.WorkMinutes < NeededMinutes(task) ? $"a visit needs {Hours(NeededMinutes(task))}, but on {vessel.Name} {Trip(vessel)}"
            : null;
    }

    /// <summary>
    /// For a tow, or a task with a long window of its own. A vessel that the weather never lets work is refused by itself.
    /// </summary>
    private string? WantOfWeather(TaskSection task, Vessel vessel)
    {
        int neededMinutes = vessel.IsTug ? Math.Max(vessel.LeavingMinutes(task.Tow!), vessel.ReturningMinutes(task.Tow!))
            : task.MinWorkHours is null ? 0
            : NeededMinutes(task);
        return neededMinutes > 0 && weather.LongestWorkMinutes(vessel) is var longest && longest < neededMinutes
            ? $"{(vessel.IsTug ? "a leg of the tow" : "a visit")} needs {Hours(neededMinutes)} within the limits of {vessel.Name}, "
                + $"and the longest window in the weather is {Hours(longest)}"
            : null;
    }

    /// <summary>The months in which a vessel is kept, or in which its charter can arrive.</summary>
    private IEnumerable<int> MonthsOnHire(Vessel vessel, LogisticsPolicy policy)
    {
        HireSection hire = policy.HireOf(vessel.Name);
        IEnumerable<int> allYear = Enumerable.Range(1, Calendar.MonthsPerYear);
        bool Serves(Func<TaskSection, bool> kind) => study.Tasks.Any(task => kind(task) && policy.VesselsFor(task).Contains(vessel.Name));
        return hire.Count > 0 ? allYear
            : hire.IsKept ? policy.SeasonMonths
            : hire.FailuresThatCall is not null
                || (hire.CallAfterDays?.Value is not null && Serves(task => !task.IsService))
                || (hire.CallAtWorn?.Value is not null && Serves(policy.ReplacesEarly))
                ? hire.CampaignMonths.Concat(hire.CallMonths ?? allYear)
            : hire.CampaignMonths;
    }
}
