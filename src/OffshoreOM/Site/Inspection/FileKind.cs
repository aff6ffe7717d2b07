using OffshoreOM.Site.Power;
using OffshoreOM.Site.Power.Layouts;
using OffshoreOM.Site.Prices;
using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Inspection;

/// <summary>Tells prices, a power curve and a weather record apart where no study says which a file is.</summary>
internal static class FileKind
{
    public static bool IsPrices(string path, PriceOptions prices, WeatherOptions weather, CurveOptions curve) =>
        prices.PriceColumn is not null
        || ((weather.WindColumn ?? weather.WaveColumn ?? curve.PowerColumn ?? curve.Name) is null && PriceRecord.IsOne(path, prices));

    public static bool IsPowerCurve(string path, WeatherOptions weather, CurveOptions curve)
    {
        DataSource largest = DataSource.In(path)[0];
        return CurveXml.IsXml(largest) || (curve.PowerColumn ?? curve.PowerUnit ?? curve.Name) is not null
            || (weather.TimeColumn is null && !DataFile.IsNetCdf(largest.Head(4)) && CurveShape.IsCurve(largest, weather.Sheet));
    }
}
