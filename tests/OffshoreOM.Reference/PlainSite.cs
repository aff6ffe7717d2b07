using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Site;

namespace OffshoreOM.Reference;

/// <summary>Energy and vessel delays for <see cref="PlainFarm"/>, by walking through the record hour by hour.</summary>
internal sealed record PlainSite
{
    private readonly SiteClimate? climate;
    private readonly HourlyWeather? record;
    private readonly double shiftHours;

    public PlainSite(SiteClimate? climate, OpportunisticStudy study)
    {
        (this.climate, shiftHours) = (climate, study.Maintenance.HoursPerShift);
        record = climate is { HasRecord: true } ? climate.Record(years: 100, (ulong)study.Run.Seed) : null;
    }

    private int FirstHour { get; init; }

    public PlainSite FromSomeYear(Random random) =>
        this with { FirstHour = record is not null && climate!.RandomStartYear ? 8760 * random.Next(record.Years) : 0 };

    public double EnergyMwh(double fromDay, double toDay)
    {
        if (record is null || climate!.Curve is null)
        {
            return (toDay - fromDay) * 24 * (climate?.MeanPowerMw ?? 0);
        }

        double energy = 0;
        for (int hour = (int)(fromDay * 24); hour < toDay * 24; hour++)
        {
            energy += climate.Curve.PowerMw(WindAt(hour)) * (Math.Min(hour + 1, toDay * 24) - Math.Max(hour, fromDay * 24));
        }

        return energy;
    }

    public double DelayDays(FarmVesselSection vessel, double decisionDay, double workHours)
    {
        double blocked = 0, arrival = Math.Round((decisionDay + vessel.LeadDays) * 24, 6);
        for (int hour = (int)arrival; record is not null && workHours > 1e-6; hour++)
        {
            double shiftEnd = hour + Math.Clamp(shiftHours - ((hour + 17) % 24), 0, 1);
            double onShift = Math.Max(0, shiftEnd - Math.Max(hour, arrival));
            bool isWorkable = !(WindAt(hour) > vessel.MaxWindMps)
                && !(record.WaveM?[(FirstHour + hour) % record.WindMps.Length] > (float?)vessel.MaxWaveM);
            (blocked, workHours) = isWorkable ? (blocked, workHours - onShift) : (blocked + onShift, workHours);
        }

        return blocked / shiftHours;
    }

    private double WindAt(int hour) => record!.WindMps[(FirstHour + hour) % record.WindMps.Length] * climate!.HubWindFactor;
}
