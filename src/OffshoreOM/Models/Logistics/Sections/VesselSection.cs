using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Models.Logistics.Sections;

internal sealed class VesselSection : VesselKeys, ICheckedSection
{
    [Key("Paid for each shift in which it carries a team, or by the hour while it tows.", Unit = "currency/day", Min = 0,
        Max = StudyLimits.Money)]
    public double FuelPerDay { get; init; }

    [Key("Paid each time that it arrives on charter.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double Mobilisation { get; init; }

    [Key("The time from calling a charter to its arrival.", Unit = "days", Min = 0, Max = LogisticsLimits.Days)]
    public int LeadDays { get; init; }

    [Key("With a speed it sails from port and back every day. Without one it stays in the field.", Unit = "km/h", Min = 1, Max = 1000)]
    public double? SpeedKmh { get; init; }

    [Key("The technicians that it carries. Without seats it brings its own crew, as one team.", Min = 1, Max = 1000)]
    public int? Seats { get; init; }

    [Key("The most teams that one vessel can look after.", Min = 1, Max = 1000)]
    public int? MaxTeams { get; init; }

    [Key("The time to put a team on an asset, or to take it off.", Unit = "minutes", Min = 0, Max = 720)]
    public int TransferMinutes { get; init; }

    [Key("Its own working day, in place of shift.hours.", Unit = "hours", Min = 1, Max = 24)]
    public int? ShiftHours { get; init; }

    [Key("Limits on other columns of the weather record, by name, as in { tp: { max: 9 }, visibility: { min: 3000 } }.", MaxCount = 20)]
    public IReadOnlyDictionary<string, ColumnRangeSection>? Limits { get; init; }

    [Key("It works only between sunrise and sunset, at weather.latitude and weather.longitude.")]
    public bool Daylight { get; init; }

    [Key("The months in which it does no work. Days on hire are still paid.", Min = 1, Max = 12, IsMonth = true)]
    public IReadOnlyList<int> ClosedMonths { get; init; } = [];

    [Key("Each vessel is in port, and paid, on one day in so many.", Unit = "days", Min = 2, Max = LogisticsLimits.Days)]
    public int? PortCallEveryDays { get; init; }

    [Key("Makes it a daughter craft of this vessel. No more of them sail than there are mother ships in the field.")]
    public string? Mother { get; init; }

    [Key("Its speed with a turbine in tow. A vessel that tows stands for the whole spread of tugs.", Unit = "km/h", Min = 0.5, Max = 100)]
    public double? TowSpeedKmh { get; init; }

    [Key("Emitted whenever fuel_per_day is paid.", Unit = "tonnes/day", Min = 0, Max = 1e6)]
    public double Co2TonnesPerDay { get; init; }

    public override WeatherLimits WeatherLimits => new(MaxWaveM, MaxWindMps)
    {
        Columns = [.. Limits?.Select(limit => new ColumnLimit(limit.Key, limit.Value.Min, limit.Value.Max)) ?? []],
        NeedsDaylight = Daylight,
    };

    public void Check(Place place)
    {
        if (Seats is null && MaxTeams > 1)
        {
            place.Fault("max_teams", "needs seats: a vessel without them brings its own crew, as one team");
        }
    }
}
