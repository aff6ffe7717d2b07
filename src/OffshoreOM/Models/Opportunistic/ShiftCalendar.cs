using OffshoreOM.Backends;
using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Models.Opportunistic;

/// <summary>
/// Sorts a record into time off shift, time in which a vessel can work, and time in which the weather stops it.
/// It goes by cells of an hour, or of a half or a quarter where a shift ends within an hour.
/// </summary>
internal sealed class ShiftCalendar
{
    private const int ShiftStartHour = 7;

    private readonly HourlyWeather weather;
    private readonly double hubWindFactor;
    private readonly float maxWindMps, maxWaveM;
    private readonly int cellsPerHour, cellsPerShift;

    public ShiftCalendar(HourlyWeather weather, double hubWindFactor, FarmVesselSection vessel, double shiftHours)
    {
        this.weather = weather;
        this.hubWindFactor = hubWindFactor;

        // In single precision, as the record is, so that a wave of exactly the limit is within it.
        (maxWindMps, maxWaveM) =
            ((float)(vessel.MaxWindMps ?? double.PositiveInfinity), (float)(vessel.MaxWaveM ?? double.PositiveInfinity));
        cellsPerHour = double.IsInteger(shiftHours) ? 1 : double.IsInteger(2 * shiftHours) ? 2 : 4;
        cellsPerShift = (int)Math.Round(shiftHours * cellsPerHour);
    }

    private enum CalendarCell
    {
        OffShift,
        Workable,
        Blocked,
    }

    private int Cells => weather.WindMps.Length * cellsPerHour;

    public bool CanEverWork() => Enumerable.Range(0, Cells).Any(cell => KindOf(cell) == CalendarCell.Workable);

    /// <summary>Appends the vessel's tables, for arrivals at the given ticks of the record.</summary>
    public VesselParameters Pack(int[] arrivalTicks, ParameterWriter table, out int longestSpellTicks)
    {
        int cellTicks = RecordParameters.TicksPerHour / cellsPerHour;
        var before = new VesselArrival[Cells + 1];
        List<int> blockedBeforeWorkable = [];
        for (int cell = 0; cell < Cells; cell++)
        {
            CalendarCell kind = KindOf(cell);
            before[cell + 1] = Advance(before[cell], kind, cellTicks);
            if (kind == CalendarCell.Workable)
            {
                blockedBeforeWorkable.Add(before[cell].BlockedTicks);
            }
        }

        // The spell that ends the record goes on into the one that starts it.
        longestSpellTicks = before[^1].BlockedTicks - blockedBeforeWorkable[^1] + blockedBeforeWorkable[0];
        for (int cell = 1; cell < blockedBeforeWorkable.Count; cell++)
        {
            longestSpellTicks = Math.Max(longestSpellTicks, blockedBeforeWorkable[cell] - blockedBeforeWorkable[cell - 1]);
        }

        return new VesselParameters
        {
            ArrivalsOffset = table.Append<VesselArrival>(
                Array.ConvertAll(arrivalTicks, tick => Advance(before[tick / cellTicks], KindOf(tick / cellTicks), tick % cellTicks))),
            BlockedOffset = table.Append<int>([.. blockedBeforeWorkable]),
            CellBits = int.Log2(cellTicks),
            WorkableTicks = before[^1].WorkableTicks,
            BlockedTicks = before[^1].BlockedTicks,
        };
    }

    private static VesselArrival Advance(VesselArrival from, CalendarCell kind, int ticks) => new()
    {
        WorkableTicks = from.WorkableTicks + (kind == CalendarCell.Workable ? ticks : 0),
        BlockedTicks = from.BlockedTicks + (kind == CalendarCell.Blocked ? ticks : 0),
    };

    private CalendarCell KindOf(int cell)
    {
        int hour = cell / cellsPerHour;
        return (cell + ((24 - ShiftStartHour) * cellsPerHour)) % (24 * cellsPerHour) >= cellsPerShift ? CalendarCell.OffShift
            : (float)(weather.WindMps[hour] * hubWindFactor) > maxWindMps || weather.WaveM?[hour] > maxWaveM ? CalendarCell.Blocked
            : CalendarCell.Workable;
    }
}
