using OffshoreOM.Site;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>The rules by which a condition-based study gives something that it cannot use.</summary>
internal static class TurbineIdleInputs
{
    /// <summary>One year of generated weather nearly always has a workable hour, so the longer look is seldom needed.</summary>
    private static readonly int[] YearsSampled = [1, 20];

    public static void Note(InputNotes notes, ConditionBasedStudy study, SiteClimate site)
    {
        ConditionMaintenanceSection work = study.Maintenance;
        NoteImpossibleLimits(notes, new WeatherLimits(work.MaxWaveM, work.MaxWindMps), site);

        bool inspects = study.Policies.Any(policy => policy.Inspects) || study.Searches("inspect_every_hours");
        notes.Unused("maintenance.inspection_cost", !inspects && work.InspectionCost > 0, "no policy inspects");
        notes.Unused(
            [.. study.Components.Where(part => part.Cost.Inspection > 0).Select(part => $"components.{part.Name}.cost.inspection")],
            !inspects,
            "no policy inspects");
        notes.Unused(
            "maintenance.initial_damage",
            work.InitialDamage is not null && study.Components.All(part => part.InitialDamage is not null),
            "every component has its own");

        foreach (ConditionPolicy policy in study.Policies.Where(policy => study.Run.Selects(policy.Name)))
        {
            notes.Unused(
                $"policies.{policy.Name}.replace_above",
                policy is { ReplaceAbove: not null, Inspects: false },
                "without inspect_every_hours");
            notes.AddIf(
                policy.InspectEveryHours?.Shortest > study.Farm.LifeHours,
                $"Policy {policy.Name} never inspects: inspect_every_hours is longer than the life.");
            notes.AddIf(
                policy.ServiceEveryHours?.Shortest > study.Farm.LifeHours,
                $"Policy {policy.Name} never services: service_every_hours is longer than the life.");
        }
    }

    private static void NoteImpossibleLimits(InputNotes notes, WeatherLimits given, SiteClimate site)
    {
        bool CanStart(WeatherLimits limits) => YearsSampled.Any(years => HasHourWithin(limits, site, site.Record(years, seed: 0)));

        if (given is (null, null) || CanStart(given))
        {
            return;
        }

        foreach ((string key, string problem) in given.Culprits(CanStart, "lets a repair start in no hour of the weather", site))
        {
            notes.Add($"A turbine that fails stands for the rest of its life, since maintenance.{key} {problem}.");
        }
    }

    private static bool HasHourWithin(WeatherLimits limits, SiteClimate site, HourlyWeather weather) => weather.WindMps.Zip(weather.WaveM!)
        .Any(hour => !(hour.Second >= (float?)limits.MaxWaveM || hour.First * site.HubWindFactor >= (float?)limits.MaxWindMps));
}
