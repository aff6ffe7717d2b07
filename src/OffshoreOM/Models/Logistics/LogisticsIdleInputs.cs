using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>Finds what a logistics study gives but cannot use. It is no fault, since another case may use it.</summary>
internal static class LogisticsIdleInputs
{
    public static IEnumerable<string> Of(LogisticsStudy study, Feasibility feasibility) =>
    [
        .. OfFarm(study),
        .. study.Vessels.SelectMany(vessel => OfVessel(study, vessel.Key, vessel.Value)),
        .. study.Tasks.SelectMany(task => OfTask(study, task)),
        .. study.Policies.Where(policy => study.Run.Selects(policy.Name))
            .SelectMany(policy => IdleSettings.Of(study, policy, feasibility)),
    ];

    private static IEnumerable<string> OfFarm(LogisticsStudy study)
    {
        if (study.Farm.PortDistanceKm > 0 && study.Vessels.Values.All(vessel => vessel.SpeedKmh is null))
        {
            yield return "farm.port_distance_km has no effect: no vessel has a speed_kmh, so all stay in the field.";
        }

        if (study.Farm.Strings is not null && study.Tasks.All(task => task.Asset == AssetKind.Turbine))
        {
            yield return "farm.strings has no effect: no task is on a cable or a substation.";
        }

        if (study.PredictionErrorSd > 0 && !ReplacesEarly(study))
        {
            yield return "prediction_error_sd has no effect: no policy has a replace_above.";
        }

        if (study.TechnicianCostPerYear > 0 && study.Policies.All(policy => policy.MostTechnicians == 0)
            && !IsSearched(study, "technicians") && !IsSearched(study, "season_technicians"))
        {
            yield return "technician_cost_per_year has no effect: no policy has technicians.";
        }
    }

    private static IEnumerable<string> OfVessel(LogisticsStudy study, string name, VesselSection vessel)
    {
        HireSection[] hires = [.. study.Policies.Select(policy => policy.HireOf(name))];
        if (!study.Tasks.Any(task => task.VesselNames.Contains(name)))
        {
            yield return hires.Any(hire => hire is { IsKept: true } or { IsChartered: true, CampaignMonths.Count: > 0 })
                ? $"vessels.{name} is hired and paid for, but no task uses it."
                : $"vessels.{name} has no effect: no task uses it.";
            yield break;
        }

        if (!hires.Any(hire => hire.IsKept || hire.IsChartered) && !IsSearched(study, $"fleet.{name}."))
        {
            yield return $"vessels.{name} has no effect: no policy's fleet keeps or charters it.";
            yield break;
        }

        if (vessel is { LeadDays: > 0 } or { Mobilisation: > 0 } && !hires.Any(hire => hire.IsChartered)
            && !IsSearched(study, $"fleet.{name}.charter_days"))
        {
            yield return $"The lead_days and mobilisation of vessels.{name} have no effect: no policy charters it.";
        }

        if (vessel.SpeedKmh is not null && study.Farm.PortDistanceKm == 0)
        {
            yield return $"vessels.{name}.speed_kmh has no effect without farm.port_distance_km, so its trips take no time.";
        }
    }

    private static IEnumerable<string> OfTask(LogisticsStudy study, TaskSection task)
    {
        string Idle(string key, string cause) => $"tasks.{task.Name}.{key} has no effect: {cause}.";

        if (task is { Technicians: > 0, IsRemote: false } && task.VesselNames.All(name => study.Vessels[name].Seats is null))
        {
            yield return Idle("technicians", "a vessel without seats brings its own crew");
        }

        if (task.Preventive is not null && !ReplacesEarly(study))
        {
            yield return Idle("preventive", "no policy has a replace_above");
        }

        if (task is { StopsForWork.Stops: false, IsService: false, OutputLoss: 1, Preventive: null })
        {
            yield return Idle("stops_for_work", "the failure itself stops the asset, unless output_loss is below 1");
        }
    }

    private static bool ReplacesEarly(LogisticsStudy study) =>
        study.Policies.Any(policy => policy.ReplaceAbove?.Value is not null) || IsSearched(study, "replace_above");

    private static bool IsSearched(LogisticsStudy study, string start) =>
        study.Optimize?.Variables.Keys.Any(variable => variable.StartsWith(start, StringComparison.Ordinal)) == true;
}
