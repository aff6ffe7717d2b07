namespace OffshoreOM.Importing.Wombat;

/// <summary>How a tug tows.</summary>
internal sealed record TugTraits(double SpeedKmh, double TowSpeedKmh, double DistanceKm, double DisconnectHours, double ReconnectHours);

/// <summary>A project's port: its fees, and the quay at which towed turbines are repaired.</summary>
internal sealed class WombatPort
{
    private readonly Project project;

    private WombatPort(Project project, WombatMapping definition, WombatPeriod period)
    {
        (this.project, Definition) = (project, definition);
        definition.Pass("name", "tugboats", "n_crews", "max_operations", "daily_use_fee");
        DistanceKm = definition.Number("site_distance", 0) is > 0 and double own ? own : project.Config.Number("port_distance", 0);
        Workday = WombatPeriod.Workday(definition, (period.StartHour, period.EndHour));
        (double daily, double hourly) = Equipment.CrewPay(project, definition);
        CrewPayPerHour = (daily / 24) + hourly;
    }

    public WombatMapping Definition { get; }

    /// <summary>For tugs that state no distance of their own.</summary>
    public double DistanceKm { get; }

    public (int Start, int End) Workday { get; }

    /// <summary>WOMBAT pays the port's crew only for the hours in which it works, a day's rate being for 24 of them.</summary>
    public double CrewPayPerHour { get; }

    public double FeesPerYear => Definition.Number("annual_fee", 0) + (12 * Definition.Number("monthly_fee", 0));

    /// <summary>Null if the project has no port.</summary>
    public static WombatPort? Read(Project project, WombatPeriod period) =>
        project.Section("port", "project/port") is { } definition ? new WombatPort(project, definition, period) : null;

    /// <summary>The value of the study's key <c>port</c>.</summary>
    public string Line(TugTraits towing)
    {
        (int berths, double fee) = (Definition.Whole("max_operations", 1, least: 1), Definition.Number("daily_use_fee", 0));
        project.Account.Approximated.AddIf(
            berths > 1 && fee > 0, "The port's daily_use_fee is paid for each turbine at the quay, where WOMBAT pays it once for all");
        project.Account.Approximated.AddIf(
            Definition.Whole("n_crews", 1) < berths, "Each berth has a crew of its own, although the port has fewer n_crews than berths");
        return StudyText.Map(
            ("distance_km", towing.DistanceKm), ("berths", berths), ("shift_hours", Workday.End - Workday.Start),
            ("berth_per_day", fee > 0 ? fee : null));
    }
}
