using OffshoreOM.Site;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>Finds what a condition-based study gives but cannot use. It is no fault, since another case may use it.</summary>
internal static class TurbineIdleInputs
{
    /// <summary>Of generated weather, one year nearly always settles it.</summary>
    private static readonly int[] YearsSampled = [1, 20];

    public static IEnumerable<string> Of(ConditionBasedStudy study, SiteClimate site) => OfMaintenance(study, site).Concat(
        study.Policies.Where(policy => study.Run.Selects(policy.Name)).SelectMany(policy => OfPolicy(study, policy)));

    private static IEnumerable<string> OfMaintenance(ConditionBasedStudy study, SiteClimate site)
    {
        ConditionMaintenanceSection work = study.Maintenance;
        bool CanStart(WeatherLimits limits) => YearsSampled.Any(years => HasHourWithin(limits, site, site.Record(years, seed: 0)));

        var given = new WeatherLimits(work.MaxWaveM, work.MaxWindMps);
        foreach ((string key, string problem) in given is (null, null) || CanStart(given)
            ? []
            : given.Culprits(CanStart, "lets a repair start in no hour of the weather"))
        {
            yield return $"A turbine that fails stands for the rest of its life, since maintenance.{key} {problem}.";
        }

        bool inspects = study.Policies.Any(policy => policy.Inspects)
            || study.Optimize?.Variables.Keys.Any(name => name.StartsWith("inspect_every_hours", StringComparison.Ordinal)) == true;
        if (work.InspectionCost > 0 && !inspects)
        {
            yield return "maintenance.inspection_cost has no effect: no policy inspects.";
        }

        if (!inspects && study.Components.Any(component => component.Cost.Inspection > 0))
        {
            yield return "The components' inspection costs have no effect: no policy inspects.";
        }

        if (work.InitialDamage is not null && study.Components.All(component => component.InitialDamage is not null))
        {
            yield return "maintenance.initial_damage has no effect: every component has its own.";
        }
    }

    private static bool HasHourWithin(WeatherLimits limits, SiteClimate site, HourlyWeather weather) => weather.WindMps.Zip(weather.WaveM!)
        .Any(hour => !(hour.Second >= (float?)limits.MaxWaveM || hour.First * site.HubWindFactor >= (float?)limits.MaxWindMps));

    private static IEnumerable<string> OfPolicy(ConditionBasedStudy study, ConditionPolicy policy)
    {
        if (policy is { ReplaceAbove: not null, Inspects: false })
        {
            yield return $"policies.{policy.Name}.replace_above has no effect without inspect_every_hours.";
        }

        if (policy.InspectEveryHours?.Shortest > study.Farm.LifeHours)
        {
            yield return $"Policy {policy.Name} never inspects: inspect_every_hours is longer than the life.";
        }

        if (policy.ServiceEveryHours?.Shortest > study.Farm.LifeHours)
        {
            yield return $"Policy {policy.Name} never services: service_every_hours is longer than the life.";
        }
    }
}
