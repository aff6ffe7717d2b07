using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>The rules by which a logistics study gives something that it cannot use.</summary>
internal static class LogisticsIdleInputs
{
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
        bool sails = study.Vessels.Values.Any(vessel => vessel.SpeedKmh is not null);
        bool hasGridTasks = study.Tasks.Any(task => task.Asset != AssetKind.Turbine);
        bool employs = study.Policies.Any(policy => policy.MostTechnicians > 0)
            || study.Searches("technicians") || study.Searches("season_technicians");

        notes.Unused(
            "farm.port_distance_km", study.Farm.PortDistanceKm > 0 && !sails, "no vessel has a speed_kmh, so all stay in the field");
        notes.Unused("farm.strings", study.Farm.Strings is not null && !hasGridTasks, "no task is on a cable or a substation");
        notes.Unused("prediction_error_sd", study.PredictionErrorSd > 0 && !ReplacesEarly(study), "no policy has a replace_above");
        notes.Unused("technician_cost_per_year", study.TechnicianCostPerYear > 0 && !employs, "no policy has technicians");
    }

    private static void NoteVessel(InputNotes notes, LogisticsStudy study, string name, VesselSection vessel)
    {
        string key = $"vessels.{name}";
        HireSection[] hires = [.. study.Policies.Select(policy => policy.HireOf(name))];
        bool isNeeded = study.Tasks.Any(task => task.VesselNames.Contains(name));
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
                vessel.SpeedKmh is not null && study.Farm.PortDistanceKm == 0,
                "without farm.port_distance_km, so its trips take no time");
        }
    }

    private static void NoteTask(InputNotes notes, LogisticsStudy study, TaskSection task)
    {
        string key = $"tasks.{task.Name}";
        notes.Unused(
            $"{key}.technicians",
            task is { Technicians: > 0, IsRemote: false } && task.VesselNames.All(name => study.Vessels[name].Seats is null),
            "a vessel without seats brings its own crew");
        notes.Unused($"{key}.preventive", task.Preventive is not null && !ReplacesEarly(study), "no policy has a replace_above");
        notes.Unused(
            $"{key}.stops_for_work",
            task is { StopsForWork.Stops: false, IsService: false, OutputLoss: 1, Preventive: null },
            "the failure itself stops the asset, unless output_loss is below 1");
    }

    private static bool ReplacesEarly(LogisticsStudy study) =>
        study.Policies.Any(policy => policy.ReplaceAbove?.Value is not null) || study.Searches("replace_above");
}
