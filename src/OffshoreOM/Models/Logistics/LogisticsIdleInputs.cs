namespace OffshoreOM.Models.Logistics;

/// <summary>Finds what a logistics study gives but cannot use. It is no fault, since another case may use it.</summary>
internal static class LogisticsIdleInputs
{
    public static IEnumerable<string> Of(LogisticsStudy study) => OfFarm(study).Concat(
        study.Policies.Where(policy => study.Run.Policies?.Contains(policy.Name) ?? true).SelectMany(policy => OfPolicy(study, policy)));

    private static IEnumerable<string> OfFarm(LogisticsStudy study)
    {
        foreach (string name in study.Vessels.Keys)
        {
            bool isListed = study.Tasks.Any(task => task.VesselNames.Contains(name));
            if (!isListed && study.Policies.Any(policy => policy.HireOf(name) is { IsKept: true } or { CampaignMonths.Count: > 0 }))
            {
                yield return $"vessels.{name} is hired and paid for, but no task uses it.";
            }
            else if (!isListed)
            {
                yield return $"vessels.{name} has no effect: no task uses it.";
            }
            else if (!study.Policies.Any(policy => policy.HireOf(name) is { IsKept: true } or { IsChartered: true })
                && !IsSearched(study, $"fleet.{name}."))
            {
                yield return $"vessels.{name} has no effect: no policy's fleet keeps or charters it.";
            }
        }

        if (study.Farm.PortDistanceKm > 0 && study.Vessels.Values.All(vessel => vessel.SpeedKmh is null))
        {
            yield return "farm.port_distance_km has no effect: no vessel has a speed_kmh, so all stay in the field.";
        }

        if (study.PredictionErrorSd > 0 && study.Policies.All(policy => policy.ReplaceAbove?.Value is null)
            && !IsSearched(study, "replace_above"))
        {
            yield return "prediction_error_sd has no effect: no policy has a replace_above.";
        }
    }

    private static IEnumerable<string> OfPolicy(LogisticsStudy study, LogisticsPolicy policy)
    {
        string Idle(string key, string cause) => $"policies.{policy.Name}.{key} has no effect: {cause}.";

        if (policy.ReplaceAbove?.Value is not null && study.Tasks.All(task => task.Preventive is null))
        {
            yield return Idle("replace_above", "no task has a preventive replacement");
        }

        if (policy.ServiceMonth != 1 && !study.Tasks.Any(task => task.IsService))
        {
            yield return Idle("service_month", "no task is a service");
        }

        if (policy.MostTechnicians > 0 && study.Vessels.Values.All(vessel => vessel.Seats is null))
        {
            yield return $"The technicians of policy {policy.Name} never work: no vessel has seats, so each brings its own crew.";
        }

        foreach ((string name, HireSection hire) in policy.Fleet)
        {
            if (!hire.IsChartered
                && (hire.CampaignMonths.Count > 0 || (hire.CallAtFailures ?? hire.CallAtWorn ?? hire.CallAfterDays)?.Value is not null))
            {
                yield return $"Under policy {policy.Name}, the calls and campaigns of {name} have no effect without charter_days.";
            }
            else if (hire.CallAtWorn?.Value is not null && policy.ReplaceAbove?.Value is null)
            {
                yield return Idle($"fleet.{name}.call_at_worn", "without replace_above no part is found worn");
            }
        }
    }

    private static bool IsSearched(LogisticsStudy study, string start) =>
        study.Optimize?.Variables.Keys.Any(variable => variable.StartsWith(start, StringComparison.Ordinal)) == true;
}
