using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>A kind of vessel at this farm.</summary>
/// <param name="TravelMinutes">Each way.</param>
internal sealed record Vessel(int Index, string Name, VesselSection Section, int ShiftHours, int TravelMinutes)
{
    /// <summary>The longest that a team can work, on a day of fair weather.</summary>
    public int WorkMinutes => (60 * ShiftHours) - (2 * (TravelMinutes + Section.TransferMinutes));

    public static Vessel[] AllOf(LogisticsStudy study) =>
    [
        .. study.Vessels.Select((vessel, index) => new Vessel(
            index,
            vessel.Key,
            vessel.Value,
            vessel.Value.ShiftHours ?? study.Shift.Hours,
            (int)Math.Round(60 * study.Farm.PortDistanceKm / vessel.Value.SpeedKmh ?? 0))),
    ];

    /// <summary>0 on a vessel that brings its own crew.</summary>
    public int TeamFor(TaskSection task) => Section.Seats is null ? 0 : task.Technicians ?? 0;
}
