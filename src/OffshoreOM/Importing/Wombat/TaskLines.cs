using OffshoreOM.Binding;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Importing.Wombat;

/// <summary>Writes chores as a study's tasks, and tells where the two models part.</summary>
internal sealed class TaskLines(Project project, WombatPeriod period, IReadOnlyList<WombatVesselKind> vessels)
{
    private const double DaysPerYear = 365;

    /// <summary>An interval that whole months miss by more than this has its work scaled.</summary>
    private const double IntervalTolerance = 0.03;

    private readonly ImportReport account = project.Account;

    /// <summary>Those that a study can hold and that matter.</summary>
    public List<WombatTask> Select(List<WombatTask> chores)
    {
        List<WombatTask> kept = chores.FindAll(IsKept);
        WombatTask[] failures = [.. kept.Where(chore => !chore.IsService)];
        WombatTask[] harmless = [.. failures.Where(chore => chore is { Asset: AssetKind.Turbine, Loss: 0 })];
        int ofTurbines = failures.Count(chore => chore.Asset == AssetKind.Turbine);
        int running = failures.Count(chore => chore is { Asset: AssetKind.Turbine, Loss: < 1 });
        account.Warnings.AddIf(
            running > 0,
            (running < ofTurbines
                ? $"Of {ofTurbines} kinds of turbine failure, {running} {(running == 1 ? "does" : "do")} not stop"
                : "No failure stops")
                + " the turbine: with an operation_reduction "
                + (harmless.Length == running ? "of 0 it runs at full power" : "under 1 it counts as available")
                + " until work begins, however long it waits for a vessel. That flatters availability, "
                + "and makes more vessels look worthless. "
                + "Set output_loss: 1 where a failure does stop it");
        foreach (WombatTask chore in kept)
        {
            Note(chore, kept);
        }

        return kept.Count > 0 ? kept : throw project.Config.Fault("layout", "names no failure and no maintenance that ever happens");
    }

    /// <summary>The month in which services fall due, which a study has once.</summary>
    public int ServiceMonth(List<WombatTask> chores)
    {
        int usual = WombatTasks.MonthOf(project.Config, "maintenance_start") ?? 1;
        int[] months = [.. chores.Where(chore => chore.IsService).OrderByDescending(chore => chore.Asset == AssetKind.Turbine)
            .Select(chore => chore.StartMonth ?? usual).Distinct()];
        account.Approximated.AddIf(months.Length > 1, "Maintenance with different start dates all starts in one service_month");
        return months.FirstOrDefault(1);
    }

    public string Line(WombatTask chore)
    {
        double months = 12 * chore.Years, whole = Math.Max(1, Math.Round(months)), work = 1;
        if (chore.IsService && Math.Abs(whole - months) > 1e-9)
        {
            work = Math.Abs((whole / months) - 1) > IntervalTolerance ? whole / months : 1;
            account.Approximated.Add(
                "An interval is rounded to whole months"
                    + (work == 1 ? "" : ", with hours and materials scaled to keep their yearly totals"), chore.Task);
        }

        account.Approximated.AddIf(chore.Hours < LogisticsLimits.ShortestHours, "Work of no time takes a minute", chore.Task);
        string[] able = [.. vessels.Where(vessel => vessel.Serves(chore)).Select(vessel => StudyText.Quoted(vessel.Name))];
        return StudyText.Map(
            ("name", StudyText.Quoted(chore.Task)),
            ("asset", chore.Asset == AssetKind.Turbine ? null : SectionType.SnakeCase(chore.Asset.ToString())),
            chore.IsService ? ("every_months", whole)
                : chore.Shape == 1 ? ("per_year", 1 / chore.Years)
                : ("life", StudyText.Map(("distribution", "weibull"), ("shape", chore.Shape), ("scale_days", chore.Years * DaysPerYear))),
            ("hours", Math.Max(chore.Hours * work, LogisticsLimits.ShortestHours)),
            ("vessel", able is [string only] ? only : StudyText.List(able)),
            ("material_cost", chore.Materials > 0 ? chore.Materials * work : null),
            ("output_loss", chore.IsService || chore.OutputLoss == 1 ? null : chore.OutputLoss),
            ("stops_for_work", !chore.IsService && chore.OutputLoss == 1 ? null : chore.IsOnCable ? "false" : "until_done"));
    }

    private bool IsKept(WombatTask chore)
    {
        if (chore.IsService && chore.Years >= period.Years && chore.StartMonth is null && project.Config["maintenance_start"] is null)
        {
            account.LeftOut.Add("Maintenance that first falls due after the project's last year", chore.Task);
            return false;
        }

        if (vessels.Any(vessel => vessel.Serves(chore)))
        {
            return true;
        }

        if (project.Config["port"] is not null && chore.Needs.Contains("AHV", StringComparison.Ordinal))
        {
            throw chore.Source.Fault("service_equipment",
                $"'{chore.Name}' is left to the port's tugs, which the logistics model does not have; list an AHV under service_equipment");
        }

        account.LeftOut.Add("Work that no vessel of the project can do, which WOMBAT never does either", chore.Task);
        return chore.OutputLoss == 0 ? false : throw chore.Source.Fault(
            "service_equipment",
            $"'{chore.Name}' lowers output and is never repaired, since no vessel has the capability {chore.Needs}; "
                + "a study needs one for every task");
    }

    private void Note(WombatTask chore, List<WombatTask> all)
    {
        WombatTask[] rivals =
            [.. all.Where(other => other != chore && vessels.Any(vessel => vessel.Serves(chore) && vessel.Serves(other)))];
        bool isFailure = !chore.IsService;
        account.Approximated.AddIf(
            isFailure,
            "In WOMBAT a failure can recur on an asset while it waits for repair, and parts age while another has stopped it. "
                + "Here neither happens, so long waits bring fewer failures and lower costs");
        account.Approximated.AddIf(
            chore.IsService,
            "Services fall due by the calendar, from the first year on. "
                + "In WOMBAT one with no start date first falls due after a whole interval");
        (Remarks List, bool Applies, string Sentence)[] remarks =
        [
            (account.Approximated, rivals.Any(other => other.Level == chore.Level && other.IsService == chore.IsService),
                "Tasks of one level are taken in the order of the list, not the oldest first"),
            (account.Approximated, chore.IsService && rivals.Any(other => !other.IsService && other.Level <= chore.Level),
                "Services wait for all failures, though their level is no lower"),
            (account.Approximated, isFailure && chore.OutputLoss is > 0 and < 1,
                "Partial losses on one turbine do not multiply: the largest counts"),
            (account.Approximated, chore.Replaces,
                "A replacement renews only its own failure, and cancels no other work on the subassembly"),
            (account.Warnings, chore is { Replaces: true, Loss: 1 },
                "In WOMBAT v0.13 a subassembly or cable never fails again once a replacement with an operation_reduction of 1 is done. "
                    + "Here it does, at the rate given, so availability is lower"),
            (account.Warnings, isFailure && chore.IsOnCable && chore.Loss < 1,
                "Cable faults with an operation_reduction under 1 lose no energy in WOMBAT, even under repair, and so none here"),
            (account.LeftOut, chore.IsService && chore.Loss > 0, "The loss of output while a maintenance is due"),
        ];
        Array.ForEach(remarks, remark => remark.List.AddIf(remark.Applies, remark.Sentence, chore.Task));
    }
}
