using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>The rules by which a logistics study gives something that it cannot use.</summary>
internal static class LogisticsIdleInputs
{
    /// <summary>A vessel with no more seats has no cabins, so it must go home or to a mother ship at night.</summary>
    private const int MostSeatsOfADayBoat = 12;

    public static InputNotes Of(LogisticsStudy study, Feasibility feasibility)
    {
        InputNotes notes = [];
        NoteFarm(notes, study);
        foreach ((string name, VesselSection vessel) in study.Vessels)
        {
            NoteVessel(notes, study, name, vessel);
        }

        foreach (TaskSection task in study.Tasks)
        {
            NoteTask(notes, study, task);
        }

        foreach (LogisticsPolicy policy in study.Policies.Where(policy => study.Run.Selects(policy.Name)))
        {
            IdleSettings.Note(notes, study, policy, feasibility);
        }

        return notes;
    }

    private static void NoteFarm(InputNotes notes, LogisticsStudy study)
    {
        bool sails = study.Vessels.Values.Any(vessel => vessel.SpeedKmh is not null) || (study.HasTows && study.Port.DistanceKm is null);
        bool hasGridTasks = study.Tasks.Any(task => task.Asset != AssetKind.Turbine || task.Tow?.CutsString == true);
        bool employsAtNight = study.Policies.Any(policy => policy.NightTechnicians > 0) || study.Searches("night_technicians");
        bool stocks = study.Policies.Any(policy => policy.Stock.Values.Any(spares => spares > 0)) || study.Searches("stock");
        bool employs = study.Policies.Any(policy => policy.MostTechnicians > 0) || employsAtNight
            || study.Searches("technicians") || study.Searches("season_technicians");

        notes.Unused(
            "farm.port_distance_km", study.Farm.PortDistanceKm > 0 && !sails, "no vessel has a speed_kmh, so all stay in the field");
        notes.Unused("farm.strings", study.Farm.Strings is not null && !hasGridTasks, "no task is on a cable or a substation");
        notes.Unused("prediction_error_sd", study.PredictionErrorSd > 0 && !ReplacesEarly(study), "no policy has a replace_above");
        notes.Unused("technician_cost_per_year", study.TechnicianCostPerYear > 0 && !employs, "no policy has technicians");
        notes.Unused("shift.night_pay", study.Shift.NightPay != 1 && !employsAtNight, "no policy has night_technicians");
        notes.Unused("holding_cost_share", study.HoldingCostShare > 0 && !stocks, "no policy keeps a stock");
        notes.Unused("port", study.Port is not { DistanceKm: null, Berths: 1, BerthPerDay: 0 } && !study.HasTows, "no task has a tow");
        notes.Unused("warranty", study.Warranty?.Years < study.Farm.StartYear, $"it has ended before year {study.Farm.StartYear}");
        notes.Unused(
            ["warranty.excludes", "warranty.damages_cap_per_year"],
            study.Warranty is { Guarantee: 0 } and ({ Excludes.Count: > 0 } or { DamagesCapPerYear: not null }),
            "without warranty.guarantee");
    }

    private static void NoteVessel(InputNotes notes, LogisticsStudy study, string name, VesselSection vessel)
    {
        string key = $"vessels.{name}";
        HireSection[] hires = [.. study.Policies.Select(policy => policy.HireOf(name))];
        bool tows = study.Tasks.Any(task => task.Tow?.Vessel == name), isMother = study.Vessels.Values.Any(other => other.Mother == name);
        bool isNeeded = tows || isMother || study.Tasks.Any(task => task.VesselNames.Contains(name));
        bool isPaidAnyway = hires.Any(hire => hire is { IsKept: true } or { IsChartered: true, CampaignMonths.Count: > 0 });
        bool isInFleet = hires.Any(hire => hire.IsKept || hire.IsChartered) || study.Searches($"fleet.{name}");
        bool isChartered = hires.Any(hire => hire.IsChartered) || study.Searches($"fleet.{name}.charter_days");

        notes.AddIf(!isNeeded && isPaidAnyway, $"{key} is hired and paid for, but no task uses it.");
        notes.Unused(key, !isNeeded && !isPaidAnyway, "no task uses it");
        notes.Unused(key, isNeeded && !isInFleet, "no policy's fleet keeps or charters it");
        if (isNeeded && isInFleet)
        {
            notes.Unused(
                [$"{key}.lead_days", $"{key}.mobilisation"],
                vessel is { LeadDays: > 0 } or { Mobilisation: > 0 } && !isChartered,
                "no policy charters it");
            notes.Unused(
                $"{key}.speed_kmh",
                vessel.SpeedKmh is not null && study.Farm.PortDistanceKm == 0 && !tows,
                "without farm.port_distance_km, so its trips take no time");
            notes.AddIf(
                vessel is { Seats: <= MostSeatsOfADayBoat, SpeedKmh: null, Mother: null } && study.Farm.PortDistanceKm > 0 && !isMother,
                $"{key} has only {vessel.Seats} seats, but is taken to stay in the field by itself. "
                    + "Give it a speed_kmh, or a mother ship.");
            notes.Unused($"{key}.tow_speed_kmh", vessel.TowSpeedKmh is not null && !tows, "no task's tow names it");
            notes.AddIf(tows && vessel.SpeedKmh is null, $"{key} has no speed_kmh, so its empty trips between tows take no time.");
        }
    }

    private static void NoteTask(InputNotes notes, LogisticsStudy study, TaskSection task)
    {
        string key = $"tasks.{task.Name}";
        notes.Unused(
            $"{key}.technicians",
            task is { Technicians: > 0, Vessel: not null } && task.VesselNames.All(name => study.Vessels[name].Seats is null),
            "a vessel without seats brings its own crew");
        bool isMonitored = study.Policies.Any(policy => policy.Monitors(task)) || study.Searches($"monitor.{task.Name}");
        bool isTowed = study.Policies.Any(policy => policy.Tows(task)) || study.Searches($"tow.{task.Name}");
        notes.Unused(
            $"{key}.preventive",
            task.Preventive is not null && !ReplacesEarly(study) && !isMonitored,
            task.Preventive?.WarningDays is null ? "no policy has a replace_above" : "no policy has a replace_above or monitors it");
        notes.Unused(
            $"{key}.preventive.warning_days", task.Preventive?.WarningDays is not null && ReplacesEarly(study) && !isMonitored,
            "no policy monitors it");
        notes.Unused($"{key}.tow", task.Tow is not null && !isTowed, $"no policy says tow: {{ {task.Name}: true }}");
        notes.Unused(
            $"{key}.hours", task is { IsAlwaysTowed: true, Hours: not null }, "it has no vessel, so it is towed and takes tow.hours");
        notes.Unused(key, task.IsService && task.FirstYear > study.Farm.LifeYears, "its first_year is after the end of life");
        notes.Unused(
            $"{key}.stops_for_work",
            task is { StopsForWork.Stops: false, IsService: false, OutputLoss: 1, Preventive: null },
            "the failure itself stops the asset, unless output_loss is below 1");
    }

    private static bool ReplacesEarly(LogisticsStudy study) =>
        study.Policies.Any(policy => policy.ReplaceAbove?.Value is not null) || study.Searches("replace_above");
}
