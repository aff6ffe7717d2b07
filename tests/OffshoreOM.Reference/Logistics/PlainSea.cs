using OffshoreOM.Binding;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Site;
using OffshoreOM.Studies;

namespace OffshoreOM.Reference.Logistics;

/// <summary>A study's weather record, from its first year on: what a turbine could make, and when a vessel can be at the farm.</summary>
internal sealed class PlainSea
{
    private readonly LogisticsStudy study;
    private readonly SiteClimate climate;
    private readonly HourlyWeather record;
    private readonly double[] mwhBeforeHour, valueBeforeHour;
    private readonly Dictionary<(VesselSection, int), (int, int)> windows = [];

    public PlainSea(Study loaded)
    {
        study = (LogisticsStudy)loaded.File;
        loaded.TryRead(loaded.Cases[0].Plan, out StudyContext context);
        climate = SiteClimate.Resolve(study.Weather, study.Turbine, context)!;
        record = climate.Record(study.Farm.LifeYears, seed: 1);
        MarketPrices? prices = study.Market?.Resolve(context, study.Currency, record);
        mwhBeforeHour = new double[(study.Farm.LifeYears * 8760) + 2];
        valueBeforeHour = new double[mwhBeforeHour.Length];
        for (int hour = 1; hour < mwhBeforeHour.Length; hour++)
        {
            double mwh = climate.Curve!.PowerMw(HubWindMps(hour - 1)) * (1 - study.Farm.EnergyLoss);
            int year = Math.Min(study.Farm.StartYear + ((hour - 1) / 8760), study.Farm.LifeYears);
            double market =
                prices is null ? 0 : (study.Market!.Share?.In(year) ?? 1) * Math.Max(0, prices[(hour - 1) % (8760 * prices.Series.Years)]);
            mwhBeforeHour[hour] = mwhBeforeHour[hour - 1] + mwh;
            valueBeforeHour[hour] = valueBeforeHour[hour - 1] + (mwh * (market + (study.ElectricityPricePerMwh?.In(year) ?? 0)));
        }
    }

    public double MwhUntil(int minute) => Until(mwhBeforeHour, minute);

    public double RevenueUntil(int minute) => Until(valueBeforeHour, minute);

    public int TravelMinutes(VesselSection vessel) => (int)Math.Round(60 * study.Farm.PortDistanceKm / vessel.SpeedKmh ?? 0);

    public int ShiftHours(VesselSection vessel) => vessel.ShiftHours ?? study.Shift.Hours;

    /// <summary>In minutes from the start of life. It closes before it opens if the trip would take all of it.</summary>
    public (int Opens, int Closes) Window(VesselSection vessel, int shiftStartMinute)
    {
        if (!windows.TryGetValue((vessel, shiftStartMinute), out (int, int) window))
        {
            int start = shiftStartMinute / 60, end = start + ShiftHours(vessel);
            int RunFrom(int hour) => hour < end && IsWorkable(vessel, hour) ? 1 + RunFrom(hour + 1) : 0;
            int first = Enumerable.Range(start, end - start).MaxBy(RunFrom);
            windows[(vessel, shiftStartMinute)] =
                window = ((60 * first) + TravelMinutes(vessel), (60 * (first + RunFrom(first))) - TravelMinutes(vessel));
        }

        return window;
    }

    /// <summary>Whether the vessel's limits hold in every hour that a span touches.</summary>
    public bool IsWorkable(VesselSection vessel, int fromMinute, int toMinute) =>
        Enumerable.Range(fromMinute / 60, ((toMinute + 59) / 60) - (fromMinute / 60)).All(hour => IsWorkable(vessel, hour));

    public static DateOnly DateOf(int day) => new DateOnly(2001, 1, 1).AddDays(day % 365);

    private static double Until(double[] beforeHour, int minute) =>
        double.Lerp(beforeHour[minute / 60], beforeHour[(minute / 60) + 1], minute % 60 / 60.0);

    private bool IsWorkable(VesselSection vessel, int hour) => !vessel.ClosedMonths.Contains(DateOf(hour / 24).Month)
        && !(HubWindMps(hour) > vessel.MaxWindMps) && !(record.WaveM?[hour % record.WindMps.Length] > (float?)vessel.MaxWaveM)
        && (vessel.Limits?.All(limit => IsWithin(limit.Value, climate.Column(limit.Key).Values[hour % record.WindMps.Length])) ?? true)
        && (!vessel.Daylight || IsLight(hour % record.WindMps.Length));

    private static bool IsWithin(ColumnRangeSection range, float value) => !(value < (float?)range.Min) && !(value > (float?)range.Max);

    /// <summary>The study must state its time zone.</summary>
    private bool IsLight(int hour) =>
        Daylight.FillsHour(
            study.Weather!.Position!.Value, record.Clock!.TimeAt(hour).AddMinutes(-record.Clock.OffsetMinutesAt(hour)!.Value));

    private double HubWindMps(int hour) => record.WindMps[hour % record.WindMps.Length] * climate.HubWindFactor;
}
