using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>The rules of a logistics study that span its sections.</summary>
internal static class LogisticsChecks
{
    public static void Run(LogisticsStudy study, StudyContext context)
    {
        // Each is worth checking even after another has failed, so soundness is settled first.
        (bool hasTasks, bool hasPolicies) = (context.IsSound("vessels", "tasks"), context.IsSound("vessels", "policies"));
        if (context.IsSound("weather"))
        {
            CheckWeather(study, context);
        }

        foreach (string name in study.Vessels.Keys.Intersect(LogisticsCosts.OtherResources))
        {
            context.Fault($"vessels.{name}", "is the name of another share of the cost; give the vessel one of its own");
        }

        foreach (TaskSection task in hasTasks ? study.Tasks : [])
        {
            CheckVessels(study, task, context);
        }

        foreach (LogisticsPolicy policy in hasPolicies ? study.Policies : [])
        {
            foreach (string name in policy.Fleet.Keys.Except(study.Vessels.Keys))
            {
                context.Fault($"policies.{policy.Name}.fleet.{name}", Spelling.Unknown("vessel", name, study.Vessels.Keys));
            }
        }
    }

    private static void CheckWeather(LogisticsStudy study, StudyContext context)
    {
        if (study.Weather.Weibull is not null)
        {
            context.Fault("weather.weibull", "has no hours, and this model needs them: give weather.file or weather.synthetic");
        }

        if (study.Weather.Years > LogisticsLimits.WeatherYears)
        {
            context.Fault(
                "weather.years",
                $"is at most {LogisticsLimits.WeatherYears} in this model, which generates {WeatherTable.GeneratedSeries} such series");
        }
    }

    private static void CheckVessels(LogisticsStudy study, TaskSection task, StudyContext context)
    {
        foreach (string name in task.VesselNames)
        {
            if (!study.Vessels.TryGetValue(name, out VesselSection? vessel))
            {
                context.Fault($"tasks.{task.Name}.vessel", Spelling.Unknown("vessel", name, study.Vessels.Keys));
            }
            else if (vessel.Seats is not null && task.Technicians is null or 0)
            {
                context.Fault($"tasks.{task.Name}.technicians", $"must be 1 or more, since {name} has seats and brings no crew of its own");
            }
        }
    }
}
