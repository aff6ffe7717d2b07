using OffshoreOM.Site.Power;
using OffshoreOM.Site.Power.Layouts;
using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Inspection;

/// <summary>Tells a power curve from a weather record where no study says which a file is.</summary>
internal static class FileKind
{
    public static bool IsPowerCurve(string path, WeatherOptions weather, CurveOptions curve)
    {
        DataSource largest = DataSource.In(path)[0];
        return CurveXml.IsXml(largest) || (curve.PowerColumn ?? curve.PowerUnit ?? curve.Name) is not null
            || (weather.TimeColumn is null && !DataFile.IsNetCdf(largest.Head(4)) && CurveShape.IsCurve(largest, weather.Sheet));
    }
}
