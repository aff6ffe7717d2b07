using OffshoreOM.Basics;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Importing.Wombat;

/// <summary>Writes equipment as a study's vessels and a policy's fleet.</summary>
internal sealed class VesselLines(
    ImportReport report, WombatPeriod period, IReadOnlyList<WombatVesselKind> vessels, List<WombatTask> tasks, int turbines)
{
    /// <summary>A study refuses a charter that nothing can call, so this many failures stand for never.</summary>
    private const int Unreachable = 1_000_000;

    private const double FastestKmh = 1000;

    /// <summary>A study has one distance to port, where each of WOMBAT's vessels may have its own.</summary>
    public double PortDistanceKm { get; } = vessels.Select(vessel => vessel.Traits.DistanceKm).DefaultIfEmpty().Max();

    public string Facts(WombatVesselKind vessel)
    {
        VesselTraits traits = vessel.Traits;
        report.Approximated.AddIf(
            traits.SpeedKmh is not null && traits.DistanceKm != PortDistanceKm,
            "A vessel from a nearer port has a higher speed, which keeps the time of its trip",
            vessel.Name);
        report.LeftOut.AddIf(traits.MaxWaveM is not null && !period.HasWaves, "Limits on waves, since the weather has none", vessel.Name);
        report.Approximated.AddIf(
            traits is { ClosedMonths: not null, Hire: <= WombatHireMode.Campaign },
            "A vessel that is on hire in its closed season is still paid",
            vessel.Name);
        static double? Given(double value) => value > 0 ? value : null;
        return StudyText.Map(
            ("day_rate", traits.DayRate),
            ("fuel_per_day", Given(traits.HourlyPay * traits.ShiftHours)),
            ("mobilisation", Given(traits.Mobilisation)),
            ("lead_days", Given(traits.LeadDays)),
            ("speed_kmh", traits.SpeedKmh is { } speed
                ? Math.Clamp(speed * PortDistanceKm / traits.DistanceKm, 1, FastestKmh)
                : traits.Towing?.SpeedKmh),
            ("tow_speed_kmh", traits.Towing?.TowSpeedKmh),
            ("transfer_minutes", Given(traits.TransferMinutes)),
            ("shift_hours", traits.ShiftHours == period.EndHour - period.StartHour || traits.Towing is not null ? null : traits.ShiftHours),
            ("max_wave_m", period.HasWaves ? traits.MaxWaveM : null),
            ("max_wind_mps", traits.MaxWindMps),
            ("closed_months", traits.ClosedMonths));
    }

    public string Hiring(WombatVesselKind vessel)
    {
        VesselTraits traits = vessel.Traits;
        report.Approximated.AddIf(
            traits.Hire >= WombatHireMode.Requests && (traits.Hire == WombatHireMode.Downtime || traits.Threshold > 1)
                && tasks.Any(task => task.IsService && vessel.Serves(task)),
            "A charter is called by the first service that it can do, whatever its threshold",
            vessel.Name);
        return traits.Hire switch
        {
            WombatHireMode.Kept => StudyText.Map(("count", vessel.Count)),
            WombatHireMode.Campaign => StudyText.Map(
                ("charter_days", traits.CharterDays), ("campaign_months", StudyText.List(vessel.Months)), ("call_at_failures", "never")),
            WombatHireMode.Requests =>
                StudyText.Map(("charter_days", traits.CharterDays), ("call_at_failures", Math.Max(1, Math.Ceiling(traits.Threshold)))),
            _ => StudyText.Map(("charter_days", traits.CharterDays), ("call_at_failures", FailuresAtDowntime(vessel))),
        };
    }

    /// <summary>The vessel's own failures that alone would bring the farm down to its threshold.</summary>
    private double FailuresAtDowntime(WombatVesselKind vessel)
    {
        if (tasks.All(task => task.IsService || task.OutputLoss == 0))
        {
            report.Warnings.Add(
                $"No failure lowers the farm's output, so a vessel that waits for downtime is not called by one; "
                    + $"call_at_failures is {Unreachable}", vessel.Name);
            return Unreachable;
        }

        WombatTask[] own = [.. tasks.Where(task => !task.IsService && vessel.Serves(task))];
        double TurbinesLost(WombatTask task) =>
            task.OutputLoss * (task.Asset is AssetKind.Turbine or AssetKind.ArrayCable ? 1 : turbines);
        double Weight(WombatTask task) => (task.Asset is AssetKind.Turbine or AssetKind.ArrayCable ? turbines : 1) / task.Years;
        double loss = own.Sum(task => TurbinesLost(task) * Weight(task)) is > 0 and double sum ? sum / own.Sum(Weight) : 1;
        double failures = Math.Clamp(Math.Ceiling(((1 - vessel.Traits.Threshold) * turbines / loss) - 1e-9), 1, Unreachable);
        report.Approximated.Add(
            $"A call when the farm's output falls to {Numbers.Percent(vessel.Traits.Threshold, 0)} is one at {NumberText.Brief(failures)} "
                + "of the vessel's own failures, so other stops do not bring it sooner",
            vessel.Name);
        return failures;
    }
}
