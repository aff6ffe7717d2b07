using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>A kind of vessel at this farm.</summary>
/// <param name="TravelMinutes">From port to the farm.</param>
internal sealed record Vessel(int Index, string Name, VesselSection Section, int ShiftHours, int TravelMinutes)
{
    /// <summary>Some task names it as the vessel that tows. It then carries no teams.</summary>
    public bool IsTug { get; init; }

    /// <summary>Its day is longer than the farm's shift, so it is still out when a night shift starts.</summary>
    public bool HasLongShift { get; init; }

    /// <summary>Those of its section. A check may try others, to find which of them forbids all work.</summary>
    public WeatherLimits Limits { get; init; } = Section.WeatherLimits;

    /// <summary>Between the farm and the quay, with a turbine.</summary>
    public int TowMinutes { get; init; }

    public int EmptyTripMinutes { get; init; }

    /// <summary>The longest that a team can work, in a shift of fair weather.</summary>
    public int WorkMinutes => (Calendar.MinutesPerHour * ShiftHours) - (2 * (TravelMinutes + Section.TransferMinutes));

    public static Vessel[] AllOf(LogisticsStudy study) =>
    [
        .. study.Vessels.Select((vessel, index) => new Vessel(
            index,
            vessel.Key,
            vessel.Value,
            vessel.Value.ShiftHours ?? study.Shift.Hours,
            Minutes(study.Farm.PortDistanceKm, vessel.Value.SpeedKmh))
        {
            IsTug = study.Tasks.Any(task => task.Tow?.Vessel == vessel.Key),
            HasLongShift = vessel.Value.ShiftHours > study.Shift.Hours,
            TowMinutes = Math.Max(1, Minutes(study.QuayDistanceKm, vessel.Value.TowSpeedKmh)),
            EmptyTripMinutes = Minutes(study.QuayDistanceKm, vessel.Value.SpeedKmh),
        }),
    ];

    /// <summary>0 on a vessel that brings its own crew.</summary>
    public int TeamFor(TaskSection task) => Section.Seats is null || IsTug ? 0 : task.Technicians ?? 0;

    public bool WorksNights(LogisticsPolicy policy) => !IsTug && policy.HireOf(Name) is { Nights: true, IsHired: true };

    /// <summary>The most technicians that it can ever draw on in one shift.</summary>
    public int MostTechnicians(LogisticsPolicy policy) =>
        Math.Max(policy.MostTechnicians, WorksNights(policy) ? policy.NightTechnicians : 0);

    public int LeavingMinutes(TowSection tow) => WholeMinutes.Rounded(tow.DisconnectHours) + TowMinutes;

    public int ReturningMinutes(TowSection tow) => TowMinutes + WholeMinutes.Rounded(tow.ReconnectHours);

    private static int Minutes(double distanceKm, double? speedKmh) =>
        (int)Math.Round(Calendar.MinutesPerHour * distanceKm / speedKmh ?? 0);
}
