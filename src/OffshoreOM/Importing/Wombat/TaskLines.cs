using OffshoreOM.Binding;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Importing.Wombat;

/// <summary>Writes tasks as a study's tasks, and tells where the two models part.</summary>
internal sealed class TaskLines(Project project, WombatPeriod period, IReadOnlyList<WombatVesselKind> vessels, WombatPort? port)
{
    private const double DaysPerYear = 365;

    /// <summary>An interval that whole months miss by more than this has its work scaled.</summary>
    private const double IntervalTolerance = 0.03;

    private readonly ImportReport report = project.Account;

    /// <summary>Leaves out the tasks that WOMBAT would never do, and reports how the others differ here.</summary>
    public List<WombatTask> Select(List<WombatTask> tasks)
    {
        List<WombatTask> kept = tasks.FindAll(IsKept);
        WombatTask[] failures = [.. kept.Where(task => !task.IsService)];
        WombatTask[] harmless = [.. failures.Where(task => task is { Asset: AssetKind.Turbine, Loss: 0 })];
        int ofTurbines = failures.Count(task => task.Asset == AssetKind.Turbine);
        int running = failures.Count(task => task is { Asset: AssetKind.Turbine, Loss: < 1 });
        report.Warnings.AddIf(
            running > 0,
            (running < ofTurbines
                ? $"Of {ofTurbines} kinds of turbine failure, {running} {(running == 1 ? "does" : "do")} not stop"
                : "No failure stops")
                + " the turbine: with an operation_reduction "
                + (harmless.Length == running ? "of 0 it runs at full power" : "under 1 it counts as available")
                + " until work begins, however long it waits for a vessel. That flatters availability, "
                + "and makes more vessels look worthless. "
                + "Set output_loss: 1 where a failure does stop it");
        foreach (WombatTask task in kept)
        {
            Note(task, kept);
        }

        return kept.Count > 0 ? kept : throw project.Config.Fault("layout", "names no failure and no maintenance that ever happens");
    }

    /// <summary>The month in which most services first fall due. The others get a month of their own.</summary>
    public int ServiceMonth(List<WombatTask> tasks) =>
        tasks.Where(task => task.IsService).CountBy(MonthOf).DefaultIfEmpty(new(1, 0)).MaxBy(month => month.Value).Key;

    public string Line(WombatTask task, int serviceMonth)
    {
        double months = 12 * task.Years, whole = Math.Max(1, Math.Round(months)), work = 1;
        if (task.IsService && Math.Abs(whole - months) > 1e-9)
        {
            work = Math.Abs((whole / months) - 1) > IntervalTolerance ? whole / months : 1;
            report.Approximated.Add(
                "An interval is rounded to whole months"
                    + (work == 1 ? "" : ", with hours and materials scaled to keep their yearly totals"), task.Task);
        }

        report.Approximated.AddIf(task.Hours < LogisticsLimits.ShortestHours, "Work of no time takes a minute", task.Task);
        string[] able = [.. vessels.Where(vessel => vessel.Serves(task)).Select(vessel => StudyText.Quoted(vessel.Name))];
        double hours = Math.Max(task.Hours * work, LogisticsLimits.ShortestHours);
        return StudyText.Map(
            ("name", StudyText.Quoted(task.Task)),
            ("asset", task.Asset == AssetKind.Turbine ? null : SectionType.SnakeCase(task.Asset.ToString())),
            task.IsService ? ("every_months", whole)
                : task.Shape == 1 ? ("per_year", 1 / task.Years)
                : ("life", StudyText.Map(("distribution", "weibull"), ("shape", task.Shape), ("scale_days", task.Years * DaysPerYear))),
            ("first_year", FirstDue(task)?.Year - period.FirstYear is > 0 and int later ? later + 1 : null),
            ("month", task.IsService && MonthOf(task) != serviceMonth ? MonthOf(task) : null),
            ("hours", task.IsTowed ? null : hours),
            ("vessel", task.IsTowed ? null : able is [string only] ? only : StudyText.List(able)),
            ("tow", task.IsTowed ? Tow(hours) : null),
            ("material_cost", task.Materials > 0 ? task.Materials * work : null),
            ("output_loss", task.IsService || task.OutputLoss == 1 ? null : task.OutputLoss),
            ("stops_for_work", task.IsTowed || (!task.IsService && task.OutputLoss == 1) ? null : task.IsOnCable ? "false" : "until_done"));
    }

    private DateTime? FirstDue(WombatTask task) => WombatDates.FirstDue(task, period.FirstYear);

    private int MonthOf(WombatTask service) => FirstDue(service)?.Month ?? 1;

    private string Tow(double hours)
    {
        WombatVesselKind tug = vessels.First(vessel => vessel.Traits.Towing is not null);
        return StudyText.Map(
            ("vessel", StudyText.Quoted(tug.Name)),
            ("disconnect_hours", tug.Traits.Towing!.DisconnectHours),
            ("hours", hours),
            ("reconnect_hours", tug.Traits.Towing.ReconnectHours),
            ("cost", port!.CrewPayPerHour > 0 ? hours * port.CrewPayPerHour : null));
    }

    private bool IsKept(WombatTask task)
    {
        if (task.IsService && (FirstDue(task)?.Year > period.LastYear || (task.StartDate is null && task.Years >= period.Years)))
        {
            report.LeftOut.Add("Maintenance that first falls due after the project's last year", task.Task);
            return false;
        }

        if (vessels.Any(vessel => vessel.Serves(task)))
        {
            return true;
        }

        if (task.IsTowed)
        {
            throw task.Source.Fault(
                "service_equipment",
                $"'{task.Name}' needs towing to port (TOW), but "
                    + (port is null ? "the project has no port" : "none of the port's tugboats has that capability"));
        }

        report.LeftOut.Add("Work that no vessel of the project can do, which WOMBAT never does either", task.Task);
        return task.OutputLoss == 0 ? false : throw task.Source.Fault(
            "service_equipment",
            $"'{task.Name}' lowers output and is never repaired, since no vessel has the capability {task.Needs}; "
                + "a study needs one for every task");
    }

    private void Note(WombatTask task, List<WombatTask> all)
    {
        WombatTask[] rivals =
            [.. all.Where(other => other != task && vessels.Any(vessel => vessel.Serves(task) && vessel.Serves(other)))];
        bool isFailure = !task.IsService;
        report.Approximated.AddIf(
            isFailure,
            "In WOMBAT a failure can recur on an asset while it waits for repair, and parts age while another has stopped it. "
                + "Here neither happens, so long waits bring fewer failures and lower costs");
        report.Approximated.AddIf(
            task is { IsService: true, StartDate: null },
            "Services fall due by the calendar, from the first year on. "
                + "In WOMBAT one with no start date first falls due after a whole interval");
        report.Warnings.AddIf(
            task.IsTowed,
            "WOMBAT pays for the wait for towing weather, but tows without waiting. Here a tow waits for a window that holds for the whole "
                + "leg, so turbines are away for longer and tugs cost more");
        report.Approximated.AddIf(task.IsTowed, "A towed turbine's other jobs wait for its return, where WOMBAT does them at the quay");
        (Remarks List, bool Applies, string Sentence)[] remarks =
        [
            (report.Approximated, FirstDue(task)?.Day > 1, "A service opens on the first of the month of its start date"),
            (report.Approximated, rivals.Any(other => other.Level == task.Level && other.IsService == task.IsService),
                "Tasks of one level are taken in the order of the list, not the oldest first"),
            (report.Approximated, task.IsService && rivals.Any(other => !other.IsService && other.Level <= task.Level),
                "Services wait for all failures, though their level is no lower"),
            (report.Approximated, isFailure && task.OutputLoss is > 0 and < 1,
                "Partial losses on one turbine do not multiply: the largest counts"),
            (report.Approximated, task.Replaces,
                "A replacement renews only its own failure, and cancels no other work on the subassembly"),
            (report.Warnings, task is { Replaces: true, Loss: 1 },
                "In WOMBAT v0.13 a subassembly or cable never fails again once a replacement with an operation_reduction of 1 is done. "
                    + "Here it does, at the rate given, so availability is lower"),
            (report.Warnings, isFailure && task.IsOnCable && task.Loss < 1,
                "Cable faults with an operation_reduction under 1 lose no energy in WOMBAT, even under repair, and so none here"),
            (report.LeftOut, task.IsService && task.Loss > 0, "The loss of output while a maintenance is due"),
        ];
        Array.ForEach(remarks, remark => remark.List.AddIf(remark.Applies, remark.Sentence, task.Task));
    }
}
