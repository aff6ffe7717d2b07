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
    private readonly double[] mwhBeforeHour;
    private readonly Dictionary<(VesselSection, int), (int, int)> windows = [];

    public PlainSea(Study loaded)
    {
        study = (LogisticsStudy)loaded.File;
        loaded.TryRead(loaded.Cases[0].Plan, out StudyContext context);
        climate = SiteClimate.Resolve(study.Weather, study.Turbine, context)!;
        record = climate.Record(study.Farm.LifeYears, seed: 1);
        mwhBeforeHour = new double[(study.Farm.LifeYears * 8760) + 2];
        for (int hour = 1; hour < mwhBeforeHour.Length; hour++)
        {
            mwhBeforeHour[hour] = mwhBeforeHour[hour - 1] + (climate.Curve!.PowerMw(HubWindMps(hour - 1)) * (1 - study.Farm.EnergyLoss));
        }
    }

    public double MwhUntil(int minute) => double.Lerp(mwhBeforeHour[minute / 60], mwhBeforeHour[(minute / 60) + 1], minute % 60 / 60.0);

    public int TravelMinutes(VesselSection vessel) => (int)Math.Round(60 * study.Farm.PortDistanceKm / vessel.SpeedKmh ?? 0);

    public int ShiftHours(VesselSection vessel) => vessel.ShiftHours ?? study.Shift.Hours;

    /// <summary>In minutes from the start of life. It closes before it opens if the trip would take all of it.</summary>
    public (int Opens, int Closes) Window(VesselSection vessel, int day)
    {
        if (!windows.TryGetValue((vessel, day), out (int, int) window))
        {
            int morning = (24 * day) + study.Shift.StartHour, end = morning + ShiftHours(vessel);
            int RunFrom(int hour) => hour < end && IsWorkable(vessel, hour) ? 1 + RunFrom(hour + 1) : 0;
            int first = Enumerable.Range(morning, end - morning).MaxBy(RunFrom);
            windows[(vessel, day)] =
                window = ((60 * first) + TravelMinutes(vessel), (60 * (first + RunFrom(first))) - TravelMinutes(vessel));
        }

        return window;
    }

    private bool IsWorkable(VesselSection vessel, int hour) =>
        !(HubWindMps(hour) > vessel.MaxWindMps) && !(record.WaveM?[hour % record.WindMps.Length] > (float?)vessel.MaxWaveM);

    private double HubWindMps(int hour) => record.WindMps[hour % record.WindMps.Length] * climate.HubWindFactor;
}
