using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Models.Logistics.Pricing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Models.Logistics.Weather;

namespace OffshoreOM.Models.Logistics;

/// <summary>The rules of a logistics study that span its sections.</summary>
internal static class LogisticsChecks
{
    private const int MostFaultyRows = 5;

    public static void Run(LogisticsStudy study, StudyContext context)
    {
        // Each is worth checking even after another has failed, so soundness is settled first.
        bool hasVessels = context.IsSound("vessels"), hasTasks = context.IsSound("tasks"), hasPolicies = context.IsSound("policies");
        bool hasFarm = context.IsSound("farm"), hasWarranty = context.IsSound("warranty"), hasPort = context.IsSound("port");
        if (context.IsSound("weather"))
        {
            CheckWeather(study, context);
        }

        CheckVessels(study, context, hasTasks && hasPolicies && context.IsSound("optimize"));
        foreach (TaskSection task in hasVessels && hasTasks ? study.Tasks : [])
        {
            CheckVesselsOf(task, study, context);
        }

        foreach (LogisticsPolicy policy in hasVessels && hasPolicies ? study.Policies : [])
        {
            foreach (string name in policy.Fleet.Keys.Except(study.Vessels.Keys))
            {
                context.Fault($"policies.{policy.Name}.fleet.{name}", Spelling.Unknown("vessel", name, study.Vessels.Keys));
            }
        }

        foreach (PolicyFault fault in
            hasTasks && hasPolicies ? study.Policies.SelectMany(policy => TaskChoices.UnknownNames(study, policy)) : [])
        {
            context.Fault(fault.Path, fault.Cause);
        }

        if (hasFarm && hasTasks)
        {
            CheckSchedules(study, hasPolicies ? study.Policies : [], context);
            CheckAges(study, context);
            if (hasPort && study.HasTows && study.QuayDistanceKm == 0)
            {
                context.Fault("port.distance_km", "is required for a tow, unless farm.port_distance_km gives the distance");
            }
        }

        if (hasWarranty && hasVessels && hasTasks && study.Warranty is { } warranty)
        {
            CheckWarranty(warranty, study, context);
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

    private static void CheckVessels(LogisticsStudy study, StudyContext context, bool knowsResources)
    {
        foreach (string name in
            knowsResources ? study.Vessels.Keys.Intersect(LogisticsCosts.OtherResources(study).Select(other => other.Name)) : [])
        {
            context.Fault($"vessels.{name}", "is the name of another share of the cost; give the vessel one of its own");
        }

        foreach ((string name, VesselSection vessel) in study.Vessels.Where(vessel => vessel.Value.Mother is not null))
        {
            if (!study.Vessels.TryGetValue(vessel.Mother!, out VesselSection? mother))
            {
                context.Fault($"vessels.{name}.mother", Spelling.Unknown("vessel", vessel.Mother!, study.Vessels.Keys));
            }
            else if (mother.Mother is not null)
            {
                context.Fault($"vessels.{name}.mother", $"names {vessel.Mother}, which is itself a daughter craft");
            }
        }
    }

    private static void CheckVesselsOf(TaskSection task, LogisticsStudy study, StudyContext context)
    {
        foreach (string name in task.VesselNames)
        {
            if (!study.Vessels.TryGetValue(name, out VesselSection? vessel))
            {
                context.Fault($"tasks.{task.Name}.vessel", Spelling.Unknown("vessel", name, study.Vessels.Keys));
            }
            else if (study.Tasks.FirstOrDefault(other => other.Tow?.Vessel == name) is { } towed)
            {
                context.Fault(
                    $"tasks.{task.Name}.vessel",
                    $"names {name}, which tows for {towed.Name} and so serves no other kind of task; "
                        + "list the vessel twice under different names");
            }
            else if (vessel.Seats is not null && task.Technicians is null or 0)
            {
                context.Fault($"tasks.{task.Name}.technicians", $"must be 1 or more, since {name} has seats and brings no crew of its own");
            }
        }

        if (task.Tow?.Vessel is { } tug && study.Vessels.GetValueOrDefault(tug) is var facts and not { TowSpeedKmh: not null })
        {
            context.Fault(
                $"tasks.{task.Name}.tow.vessel",
                facts is null
                    ? Spelling.Unknown("vessel", tug, study.Vessels.Keys)
                    : $"names {tug}, which needs vessels.{tug}.tow_speed_kmh");
        }
    }

    private static void CheckSchedules(LogisticsStudy study, IEnumerable<LogisticsPolicy> policies, StudyContext context)
    {
        void Check(Schedule? schedule, Func<string> path)
        {
            if (schedule?.Uncovered(study.Farm) is { } problem)
            {
                context.Fault(path(), problem);
            }
        }

        Check(study.ElectricityPricePerMwh, () => "electricity_price_per_mwh");
        Check(study.FixedCostPerYear, () => "fixed_cost_per_year");
        Check(study.Market?.Share, () => "market.share");
        foreach (TaskSection task in study.Tasks)
        {
            Check(task.PerYear, () => $"tasks.{task.Name}.per_year");
        }

        foreach (LogisticsPolicy policy in policies)
        {
            Check(policy.ExtraCostPerYear, () => $"policies.{policy.Name}.extra_cost_per_year");
        }

        if (study is { Market.Share: null, ElectricityPricePerMwh: not null } and { Market: not null })
        {
            context.Fault(
                "market.share",
                "is required beside electricity_price_per_mwh, since an MWh earns the fixed price plus this share of the market's");
        }
    }

    private static void CheckAges(LogisticsStudy study, StudyContext context)
    {
        const string Key = "farm.ages";
        if (study.Farm.Ages is not { } ages)
        {
            return;
        }

        if (ages.Rows.Count > LogisticsLimits.KnownAges)
        {
            context.Fault(
                Key, $"lists {Numbers.Count(ages.Rows.Count)} parts, and the limit is {Numbers.Count(LogisticsLimits.KnownAges)}");
            return;
        }

        var assets = new AssetPlan(study);
        HashSet<(AssetKind, int)> resetting = [];
        string? ProblemOf(PartAge row) => study.TaskOf(row) switch
        {
            null => Spelling.Unknown("task", row.Task, study.Tasks.Where(task => !task.IsService).Select(task => task.Name)),
            { IsService: true } task => $"{task.Name} is a service, which goes by the calendar and has no age",
            var task when assets.Range(task.Asset) is var (first, end) && row.Turbine > end - first =>
                $"there is no {SectionType.SnakeCase(task.Asset.ToString()).Replace('_', ' ')} {row.Turbine}: the farm has {end - first}",
            { IsRemote: true } task when row.AgeDays is null && !resetting.Add((task.Asset, row.Turbine)) =>
                $"turbine {row.Turbine} has another remote reset under way, and can have only one at a time",
            _ => null,
        };

        foreach ((PartAge row, string? problem) in
            ages.Rows.Select(row => (row, ProblemOf(row))).Where(each => each.Item2 is not null).Take(MostFaultyRows))
        {
            context.Add(ages.FaultAt(row, problem!, Key));
        }
    }

    private static void CheckWarranty(WarrantySection warranty, LogisticsStudy study, StudyContext context)
    {
        string[] names = [WarrantySection.Technicians, .. study.Vessels.Keys, .. study.Tasks.Select(task => task.Name)];
        foreach (string name in warranty.Covers.Except(names))
        {
            context.Fault("warranty.covers", Spelling.Unknown("vessel or task", name, names));
        }

        if (warranty.Guarantee > 0 && study is { ElectricityPricePerMwh: null, Market: null }
            && context.IsSound("electricity_price_per_mwh", "market"))
        {
            context.Fault("warranty.guarantee", "needs electricity_price_per_mwh or a market, since damages are a share of the revenue");
        }
    }
}
