using OffshoreOM.Binding;
using OffshoreOM.Models.ConditionBased;
using OffshoreOM.Site;
using OffshoreOM.Studies;

namespace OffshoreOM.Reference;

/// <summary>The weather that the kernel's lives meet, for <see cref="PlainTurbine"/> to step through.</summary>
internal static class PlainSeries
{
    public static PlainWeather Of(Study study, long series)
    {
        var file = (ConditionBasedStudy)study.File;
        SiteClimate site = SiteClimate.Resolve(file.Weather, file.Turbine, new StudyContext(study.BaseCase.Root, study.Inputs))!;
        var (weather, start) = new SeaClimate(site).Series(file.Run.Seed, series, file.Farm.LifeHours);
        double[] Hours(float[] record, double factor) =>
            [.. Enumerable.Range(start, file.Farm.LifeHours).Select(hour => record[hour % record.Length] * factor)];
        double[] wind = Hours(weather.WindMps, site.HubWindFactor);
        return new PlainWeather(Hours(weather.WaveM!, 1), wind, Array.ConvertAll(wind, speed => site.Curve?.PowerMw(speed) ?? 0));
    }
}
